namespace Linewright.Geometry;

/// <summary>Where a line stands. Angles are in radians.</summary>
public sealed record Site
{
    /// <summary>North is positive.</summary>
    public double? Latitude { get; init; }

    /// <summary>East is positive.</summary>
    public double? Longitude { get; init; }

    /// <summary>Above sea level, in m.</summary>
    public double Altitude { get; init; }

    /// <summary>The line's direction, clockwise from north. When null, the sun is taken to shine square on the conductor.</summary>
    public double? Azimuth { get; init; }
}
