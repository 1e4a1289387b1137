using Linewright.Constants;
using Linewright.Formats;
using Linewright.Geometry;
using MathNet.Numerics.LinearAlgebra;

namespace Linewright.Benchmarks;

/// <summary>Z and C with Carson's exact integral. Every call starts from the line's description: it checks it, fills the matrices and reduces them.</summary>
internal static class ConstantsBenchmark
{
    /// <summary>OpenDSS's rate is that of DSS C-API 0.14.5 with its default Deri model, on one core of an AMD EPYC.</summary>
    private static readonly (int Wires, double RecordedPeerRate, double Target)[] Cases = [(4, 255_000, 2), (14, 13_900, 5), (26, 2_790, 5)];

    public static void Towers(OpenDssPeer? peer)
    {
        Console.WriteLine(
            $"| wires | µs a call | calls a second | OpenDSS, {(peer is null ? "as recorded" : "in this run")} | ratio | target | C against OpenDSS |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (var (wires, recordedPeerRate, target) in Cases)
        {
            Line line = Tower(wires);
            peer?.Define(line);
            double[] seconds = peer is null ? Timing.MedianSeconds(() => Work(line)) : Timing.MedianSeconds(() => Work(line), peer.Work);
            double peerRate = peer is null ? recordedPeerRate : 1 / seconds[1];

            // The same capacitance shows that both sides were given the same tower.
            string agreement = peer is null
                ? ""
                : $"{PhaseMatrices.Of(line).Capacitance[0, 0] / peer.CapacitanceOfFirst(line.Circuits[0].Phases[0].Positions.Count) - 1:0.0e0}";
            Console.WriteLine(
                $"| {wires} | {seconds[0] * 1e6:F2} | {1 / seconds[0]:N0} | {peerRate:N0} | {1 / seconds[0] / peerRate:F1} | {target} | {agreement} |"
            );
        }
    }

    /// <summary>Copies of the 26-wire tower's first circuit side by side, and earth wires up to the count.</summary>
    public static void Scaling()
    {
        Console.WriteLine("| wires | µs a call | growth | growth of n³ | µs for Math.NET's LU of one such matrix |");
        Console.WriteLine("|---|---|---|---|---|");
        Line tower = Tower(26);
        double? previous = null;
        foreach (int wires in (int[])[25, 50, 100, 200, 400])
        {
            Circuit Moved(int copy) =>
                tower.Circuits[0] with
                {
                    Phases =
                    [
                        .. tower
                            .Circuits[0]
                            .Phases.Select(phase =>
                                phase with
                                {
                                    Positions = [.. phase.Positions.Select(place => place with { X = place.X + 15 * copy })],
                                }
                            ),
                    ],
                };
            Line line = tower with
            {
                Circuits = [.. Enumerable.Range(0, wires / 25 * 2).Select(Moved)],
                EarthWires = [.. Enumerable.Range(0, wires / 25).Select(copy => tower.EarthWires[0] with { X = 30 * copy })],
            };
            Matrix<Complex> matrix = Matrix<Complex>.Build.Random(wires, wires, seed: 1);
            MathNet.Numerics.Control.UseSingleThread();
            double[] seconds = Timing.MedianSeconds(() => Work(line), () => matrix.LU().U[0, 0].Real);
            Console.WriteLine(
                $"| {wires} | {seconds[0] * 1e6:F1} | {seconds[0] / previous:F1} | {(previous is null ? "" : "8.0")} | {seconds[1] * 1e6:F1} |"
            );
            previous = seconds[0];
        }
    }

    public static Line Tower(int wires) => LineFile.Load(Path.Combine(AppContext.BaseDirectory, "towers", $"{wires}-wires.yaml")).Line;

    private static double Work(Line line)
    {
        PhaseMatrices matrices = PhaseMatrices.Of(line);
        return matrices.Impedance[0, 0].Real + matrices.Capacitance[0, 0];
    }
}
