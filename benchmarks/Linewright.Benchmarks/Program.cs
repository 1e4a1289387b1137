using Linewright.Benchmarks;

string[] suites = ["constants", "rating", "sag", "fields", "network", "weather", "batch", "workbench"];
string[] options = ["--opendss", "--linerate", "--thermohl", "--python", "--tool"];
string[] chosen = [.. args.TakeWhile(suites.Contains)];
string[][] pairs = [.. args.Skip(chosen.Length).Chunk(2)];
if (pairs.Any(pair => pair.Length < 2 || !options.Contains(pair[0])))
{
    Console.Error.WriteLine(
        $"usage: Linewright.Benchmarks [{string.Join('|', suites)}]... {string.Join(' ', options.Select(option => $"[{option} PATH]"))}"
    );
    return 2;
}
string? PathOf(string option) => pairs.LastOrDefault(pair => pair[0] == option)?[1];
string tool = PathOf("--tool") ?? Path.Combine(AppContext.BaseDirectory, "Linewright.Cli");

Console.WriteLine(
    $"{System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}, {Environment.ProcessorCount} cores, AVX-512 {(System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated ? "on" : "off")}"
);
foreach (string suite in chosen.Length > 0 ? chosen : suites)
{
    Console.WriteLine();
    switch (suite)
    {
        case "constants":
            ConstantsBenchmark.Towers(PathOf("--opendss") is { } library ? new OpenDssPeer(library) : null);
            Console.WriteLine();
            ConstantsBenchmark.Scaling();
            break;
        case "rating":
            RatingBenchmark.Run(new(PathOf("--python") ?? "python3", PathOf("--linerate"), PathOf("--thermohl")));
            break;
        case "sag":
            SagBenchmark.Run();
            break;
        case "fields":
            FieldsBenchmark.Run();
            break;
        case "network":
            NetworkBenchmark.Run();
            break;
        case "batch":
            BatchBenchmark.Run(tool);
            break;
        case "workbench":
            await WorkbenchBenchmark.RunAsync(tool);
            break;
        default:
            WeatherFileBenchmark.Run(tool);
            break;
    }
}
return 0;
