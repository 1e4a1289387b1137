using Linewright.Geometry;

namespace Linewright.Thermal;

/// <summary>The two methods for the heat balance of a bare overhead conductor.</summary>
public enum RatingStandard
{
    /// <summary>IEEE 738-2012.</summary>
    Ieee738,

    /// <summary>CIGRE Technical Brochure 601.</summary>
    Cigre601,
}

/// <summary>What a heat balance needs besides the conductor and the weather.</summary>
/// <param name="Standard">The method.</param>
public sealed record RatingOptions(RatingStandard Standard)
{
    /// <summary>A computed sun needs its latitude and longitude.</summary>
    public Site Site { get; init; } = new();

    /// <summary>Of the current, in Hz. When null, that of the conductor's table.</summary>
    public double? Frequency { get; init; }

    /// <summary>Of the span, in radians. CIGRE only.</summary>
    public double Slope { get; init; }

    /// <summary>A stronger wind counts as one of this Reynolds number. CIGRE only.</summary>
    public double? ReynoldsLimit { get; init; }

    /// <summary>From the core to the surface, in W/(m·K): 0.7 with slack aluminium, 1.5 with taut.</summary>
    public double RadialConductivity { get; init; } = 0.7;
}
