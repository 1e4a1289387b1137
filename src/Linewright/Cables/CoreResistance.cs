namespace Linewright.Cables;

/// <summary>A core's resistance by IEC 60287, in Ω/m.</summary>
/// <param name="Dc">R′, at its temperature.</param>
/// <param name="Argument">x² over k, which is 8π f 10⁻⁷/R′.</param>
/// <param name="Skin">y_s.</param>
/// <param name="Proximity">y_p, for three cores. It holds up to x = 2.8.</param>
internal sealed record CoreResistance(double Dc, double Argument, double Skin, double Proximity)
{
    public const double HighestArgument = 2.8;

    public double Ac => Dc * (1 + Skin + Proximity);

    /// <param name="core">With a resistance and a metal.</param>
    /// <param name="temperatureC">Of the core.</param>
    /// <param name="frequency">In Hz.</param>
    /// <param name="spacing">Between axes; infinite for a core by itself.</param>
    public static CoreResistance Of(CableCore core, double temperatureC, double frequency, double spacing)
    {
        static double Fit(double squared) => squared * squared / (192 + 0.8 * squared * squared);

        double dc = core.Resistance!.Value * core.Metal!.FactorAt(temperatureC),
            argument = 8e-7 * Math.PI * frequency / dc;
        double x = Math.Sqrt(argument * core.SkinFactor),
            near = Fit(argument * core.ProximityFactor),
            closeness = Math.Pow(core.Diameter / spacing, 2);
        double skin =
            x <= HighestArgument ? Fit(x * x)
            : x <= 3.8 ? 0.0563 * x * x - 0.0177 * x - 0.136
            : 0.354 * x - 0.733;
        return new(dc, argument, skin, near * closeness * (0.312 * closeness + 1.18 / (near + 0.27)));
    }
}
