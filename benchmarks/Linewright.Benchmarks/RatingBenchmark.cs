using Linewright.Conductors;
using Linewright.Thermal;

namespace Linewright.Benchmarks;

/// <summary>A million random rows in memory, on one thread. Every call makes its model, places the sun and allocates its result.</summary>
internal static class RatingBenchmark
{
    private const int Rows = 1_000_000;
    private const double Azimuth = Math.PI / 2;

    /// <summary>peers.py has the same conductor and site.</summary>
    private static readonly Conductor Drake = new()
    {
        Radius = 0.01407,
        OuterStrandDiameter = 0.00444,
        AcResistance = ResistanceCurve.Through([(25, 7.283e-5), (75, 8.688e-5)]),
        Masses = [new(Material.Aluminium, 1.116), new(Material.Steel, 0.5119)],
    };

    public static void Run(PythonPeers peers)
    {
        RandomWeather rows = RandomWeather.Of(Rows);
        var weather = new WeatherSeries(rows.AirC, rows.WindSpeed, [.. rows.WindDirection.Select(direction => direction - Azimuth)])
        {
            UnixSeconds = rows.UnixSeconds,
        };
        double[] startsC = [.. Enumerable.Repeat(75.0, Rows)];
        static ThermalModel Model(RatingStandard standard) =>
            new(
                Drake,
                new(standard)
                {
                    Site = new()
                    {
                        Latitude = double.DegreesToRadians(45),
                        Longitude = double.DegreesToRadians(-75),
                        Altitude = 200,
                        Azimuth = Azimuth,
                    },
                }
            );

        // The recorded rates are the faster peer's, on one core of an AMD EPYC.
        (string Name, string Label, double Recorded, double Target, Func<double[]> Work)[] cases =
        [
            ("ieee", "ampacity, IEEE", 154_000, 200, () => Model(RatingStandard.Ieee738).Ampacities(weather, 100)),
            ("cigre", "ampacity, CIGRE", 134_000, 100, () => Model(RatingStandard.Cigre601).Ampacities(weather, 100)),
            ("temperature", "temperature, IEEE", 187_000, 40, () => Model(RatingStandard.Ieee738).Temperatures(weather, rows.Currents)),
            ("emergency", "15-minute emergency, CIGRE", 5_600, 40, () => Model(RatingStandard.Cigre601).EmergencyRatings(weather, startsC, 125, 900)),
        ];
        Console.WriteLine(
            "| work | rows a second | peers in this run, and their largest difference | ratio to the faster | to the recorded rate | target |"
        );
        Console.WriteLine("|---|---|---|---|---|---|");
        foreach (var (name, label, recorded, target, work) in cases)
        {
            double rate = Rows / Timing.MedianSeconds(() => work()[0])[0];
            double[] ours = work();
            var theirs = peers.Run(name, rows).ToArray();
            string Difference(double[] results) =>
                name == "temperature"
                    ? $"{results.Zip(ours, (one, other) => Math.Abs(one - other)).Max():F2} K"
                    : $"{results.Zip(ours, (one, other) => Math.Abs(one / other - 1)).Max():P2}";
            string beside = string.Join("; ", theirs.Select(peer => $"{peer.Name} {peer.Rate:N0}, {Difference(peer.Results)}"));
            Console.WriteLine(
                $"| {label} | {rate:N0} | {beside} | {rate / theirs.Max(peer => (double?)peer.Rate):F0} | {rate / recorded:F0} | {target} |"
            );
        }
    }
}
