using Linewright.Benchmarks;

if (args is not ([] or ["--opendss", _]))
{
    Console.Error.WriteLine("usage: Linewright.Benchmarks [--opendss PATH_OF_THE_DSS_C_API_LIBRARY]");
    return 2;
}
Console.WriteLine(
    $"{System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}, vectors of {Vector<double>.Count} doubles, one thread\n"
);
ConstantsBenchmark.Towers(args is [_, var library] ? new OpenDssPeer(library) : null);
Console.WriteLine();
ConstantsBenchmark.Scaling();
return 0;
