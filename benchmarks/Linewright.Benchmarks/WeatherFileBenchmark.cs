namespace Linewright.Benchmarks;

/// <summary>CSV to CSV as a whole process, on every core: its start, the reading, the rating, the writing and the flush to disk.</summary>
internal static class WeatherFileBenchmark
{
    private const string Line = """
        site: {latitude: 45 deg, longitude: -75 deg, altitude: 200 m, azimuth: 90 deg}
        circuits: {conductor: Drake, voltage: 230 kV}
        rating: {max_temperature: 100 C}
        """;

    public static void Run(string tool)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("linewright-benchmark-");
        string line = Path.Combine(folder.FullName, "line.yaml"),
            weather = Path.Combine(folder.FullName, "weather.csv");
        File.WriteAllText(line, Line);
        Console.WriteLine("| rows | seconds | rows a second | peak memory, MB |");
        Console.WriteLine("|---|---|---|---|");
        foreach (int millions in (int[])[1, 10])
        {
            File.WriteAllLines(
                weather,
                Enumerable.Range(0, millions).SelectMany(Rows).Prepend("time,air_temperature_c,wind_speed_m_per_s,wind_direction_deg")
            );
            (double Seconds, long Bytes)[] runs =
            [
                .. Enumerable
                    .Range(0, 5)
                    .Select(_ =>
                        WholeProcess.Measure(tool, "rating", line, "--weather", weather, "--out", Path.Combine(folder.FullName, "ratings.csv"))
                    ),
            ];
            double seconds = runs.Select(run => run.Seconds).Order().ElementAt(runs.Length / 2);
            Console.WriteLine(
                $"| {millions * 1_000_000:N0} | {seconds:F2} | {millions * 1e6 / seconds:N0} | {runs.Max(run => run.Bytes) / 1e6:F0} |"
            );
        }
        folder.Delete(recursive: true);
    }

    private static IEnumerable<string> Rows(int million)
    {
        RandomWeather rows = RandomWeather.Of(1_000_000, seed: million);
        var start = new DateTime(2005, 1, 1).AddMinutes(1e6 * million);
        return rows.AirC.Select(
            (air, row) => $"{start.AddMinutes(row):s}Z,{air:F1},{rows.WindSpeed[row]:F2},{double.RadiansToDegrees(rows.WindDirection[row]):F0}"
        );
    }
}
