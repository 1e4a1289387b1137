namespace Linewright.Benchmarks;

/// <summary>A folder that lasts for one benchmark.</summary>
internal sealed class WorkFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("linewright-benchmark-");

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(PathOf(name), lines);
        return PathOf(name);
    }

    public void Dispose() => folder.Delete(recursive: true);
}
