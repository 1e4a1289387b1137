using Linewright.Numerics;

namespace Linewright.Fields;

/// <summary>Finds the peaks and the reach of the fields at one height, wherever they lie.</summary>
internal sealed class LateralSearch
{
    private const double FarthestReach = 50_000;

    private readonly FieldSources sources;
    private readonly double height;
    private readonly FieldProfile samples;

    public LateralSearch(LineFields fields, double height)
    {
        (sources, this.height) = (fields.Sources, height);

        // A field changes over about its distance from the nearest wire, so the steps are a small share of that.
        double left = fields.Wires.Min(wire => wire.X) - FarthestReach,
            right = fields.Wires.Max(wire => wire.X) + FarthestReach;
        List<double> xs = [];
        for (
            double x = left;
            x < right;
            x += 0.1 * fields.Wires.Min(wire => Math.Max(double.Hypot(x - wire.X, height - wire.Y), wire.Conductor.OverallRadius))
        )
        {
            xs.Add(x);
        }
        Xs = [.. xs];
        samples = sources.Profile(Xs, height);
    }

    public double[] Xs { get; }

    public double At(FieldKind kind, double x) => sources.Profile([x], height)[kind][0];

    public (double Value, double X) Peak(FieldKind kind)
    {
        IReadOnlyList<double> values = samples[kind];
        double highest = values.Max();

        // Of two peaks that are nearly alike, the samples may favour the lower.
        return highest == 0
            ? (0, Xs[Xs.Length / 2])
            : Enumerable
                .Range(1, Xs.Length - 2)
                .Where(index => values[index] >= 0.97 * highest && values[index] >= values[index - 1] && values[index] >= values[index + 1])
                .Select(index => Roots.Trough(x => -At(kind, x), Xs[index - 1], Xs[index + 1]))
                .Select(x => (At(kind, x), x))
                .DefaultIfEmpty((highest, Xs[0]))
                .Max();
    }

    /// <summary>The outermost places at which a field is at a limit; null when it is below that everywhere.</summary>
    public (double Left, double Right)? Reach(FieldKind kind, double limit)
    {
        var (peak, peakX) = Peak(kind);
        if (peak <= limit)
        {
            return null;
        }
        double[] above = [peakX, .. Xs.Where((_, index) => samples[kind][index] > limit)];
        double Crossing(double inside, double outside) =>
            Roots.Between(x => At(kind, x) / limit - 1, Math.Min(inside, outside), Math.Max(inside, outside)) ?? outside;
        var (first, last) = (above.Min(), above.Max());
        return (Crossing(first, Xs.LastOrDefault(x => x < first, first)), Crossing(last, Xs.FirstOrDefault(x => x > last, last)));
    }
}
