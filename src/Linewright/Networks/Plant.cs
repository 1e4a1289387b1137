namespace Linewright.Networks;

internal enum PlantKind
{
    Thermal,
    Hydro,
    Nuclear,
    Biomass,
}

/// <summary>A power station that turns a stream of fuel or water into electricity, in SI.</summary>
/// <param name="Kind">What it runs on.</param>
/// <param name="Efficiency">From that stream to the terminals.</param>
/// <param name="SpecificEnergy">Of the stream, in J/kg: a fuel's calorific value or burn-up, or g times the water's head.</param>
internal sealed record Plant(PlantKind Kind, double Efficiency, double SpecificEnergy)
{
    public const double WaterDensity = 1000;

    /// <summary>The stream that it has, in kg/s.</summary>
    public double? Supply { get; init; }

    public int? Poles { get; init; }

    /// <summary>In revolutions a second.</summary>
    public double? Speed { get; init; }

    public double? Capacity => Supply * SpecificEnergy * Efficiency;

    /// <summary>A machine turns by one pair of poles in a cycle. The same relation gives the poles for a speed.</summary>
    public static double SpeedOf(double poles, double frequency) => 2 * frequency / poles;

    /// <summary>In kg/s.</summary>
    public double UseAt(double power) => Math.Max(0, power) / (SpecificEnergy * Efficiency);
}
