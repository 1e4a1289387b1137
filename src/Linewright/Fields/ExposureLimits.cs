namespace Linewright.Fields;

/// <summary>The sets of reference levels for exposure to fields at power frequency.</summary>
internal enum ExposureCode
{
    Icnirp2010,
    Icnirp1998,
    IeeeC956,
    None,
}

/// <summary>The most that the rms resultants may be, in V/m and T. A null one is not limited.</summary>
internal readonly record struct ExposureLimits(double? Electric, double? Magnetic)
{
    public double? this[FieldKind kind] => kind == FieldKind.Electric ? Electric : Magnetic;

    /// <summary>They are screening levels for 50 and 60 Hz; none are given for another frequency.</summary>
    /// <param name="code">The source.</param>
    /// <param name="frequency">In Hz.</param>
    /// <param name="isRestricted">True within a right of way: ICNIRP's level for workers, or IEEE's for the public there.</param>
    public static ExposureLimits Of(ExposureCode code, double frequency, bool isRestricted)
    {
        double perHertz = (isRestricted ? 500e3 : 250e3) / Math.Max(frequency, 50);
        return frequency is < 45 or > 65
            ? default
            : code switch
            {
                ExposureCode.Icnirp2010 => new(perHertz, isRestricted ? 1000e-6 : 200e-6),
                ExposureCode.Icnirp1998 => new(perHertz, (isRestricted ? 25e-3 : 5e-3) / frequency),
                ExposureCode.IeeeC956 => new(isRestricted ? 10e3 : 5e3, 904e-6),
                _ => default,
            };
    }
}
