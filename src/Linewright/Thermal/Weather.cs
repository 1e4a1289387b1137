namespace Linewright.Thermal;

/// <summary>The two skies of IEEE 738.</summary>
public enum Atmosphere
{
    /// <summary>Clear air.</summary>
    Clear,

    /// <summary>Industrial haze.</summary>
    Industrial,
}

/// <summary>What stays the same about the sky and the ground.</summary>
public sealed record Sky
{
    /// <summary>Of the computed sun, by IEEE 738.</summary>
    public Atmosphere Atmosphere { get; init; }

    /// <summary>Of the computed sun, by CIGRE TB 601: 1 for standard air.</summary>
    public double Clearness { get; init; } = 1;

    /// <summary>The share of the light that the ground reflects.</summary>
    public double Albedo { get; init; } = 0.2;
}

/// <summary>The weather at a conductor. It needs a <see cref="Time"/>, or an <see cref="Irradiance"/>.</summary>
/// <param name="AirTemperatureC">In °C.</param>
/// <param name="WindSpeed">At the conductor, in m/s.</param>
public sealed record Weather(double AirTemperatureC, double WindSpeed)
{
    /// <summary>Between the wind and the line, in radians. For a compass direction, subtract the line's azimuth from it.</summary>
    public double WindAngle { get; init; } = Math.PI / 2;

    /// <summary>Places the sun.</summary>
    public DateTimeOffset? Time { get; init; }

    /// <summary>All the light that falls on the conductor, in W/m² of its outline. It replaces any other word on the sun.</summary>
    public double? Irradiance { get; init; }

    /// <summary>The measured beam, in W/m². It needs one of the two horizontal values.</summary>
    public double? DirectNormal { get; init; }

    /// <summary>The measured light of the sky, in W/m².</summary>
    public double? DiffuseHorizontal { get; init; }

    /// <summary>The measured sum of beam and sky on level ground, in W/m².</summary>
    public double? GlobalHorizontal { get; init; }

    /// <summary>The clearness and the ground.</summary>
    public Sky Sky { get; init; } = new();

    internal WeatherSeries AsSeries()
    {
        static double[]? Column(double? value) => value is { } known ? [known] : null;
        return new([AirTemperatureC], [WindSpeed], [WindAngle])
        {
            UnixSeconds = Column(Time?.ToUnixTimeMilliseconds() / 1e3),
            Irradiance = Column(Irradiance),
            DirectNormal = Column(DirectNormal),
            DiffuseHorizontal = Column(DiffuseHorizontal),
            GlobalHorizontal = Column(GlobalHorizontal),
            Sky = Sky,
        };
    }
}
