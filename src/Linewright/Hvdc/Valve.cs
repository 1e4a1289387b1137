namespace Linewright.Hvdc;

/// <summary>A kind of thyristor, and how its samples differ. A spread that is not known is null.</summary>
/// <param name="Voltage">The peak that it blocks.</param>
/// <param name="Current">That it carries while it conducts.</param>
/// <param name="Derating">The share of each rating that is left unused.</param>
internal sealed record Thyristor(double Voltage, double Current, double Derating)
{
    public double? LeakageSpread { get; init; }

    public double? ChargeSpread { get; init; }

    public double? OnStateSpread { get; init; }
}

/// <summary>Thyristors in series and in parallel. Each sharing part is sized for the worst case, in which one thyristor differs from all the others.</summary>
/// <param name="Voltage">The peak across the valve.</param>
/// <param name="Current">Through it while it conducts.</param>
/// <param name="Thyristor">Its unit.</param>
internal sealed record Valve(double Voltage, double Current, Thyristor Thyristor)
{
    public int InSeries => CountFor(Voltage / Thyristor.Voltage);

    public int InParallel => CountFor(Current / Thyristor.Current);

    public double VoltageEfficiency => Voltage / (InSeries * Thyristor.Voltage);

    public double CurrentEfficiency => Current / (InParallel * Thyristor.Current);

    /// <summary>The largest across each level: (n V_T − V)/((n − 1) ΔI).</summary>
    public double? SharingResistance => SpareVoltage / Thyristor.LeakageSpread;

    /// <summary>In that resistor, at the thyristor's full voltage.</summary>
    public double? SharingPower => Thyristor.Voltage * Thyristor.Voltage / SharingResistance;

    /// <summary>The smallest across each level: (n − 1) ΔQ/(n V_T − V).</summary>
    public double? SharingCapacitance => Thyristor.ChargeSpread / SpareVoltage;

    /// <summary>The smallest in series with each parallel path: (m − 1) ΔV/(m I_T − I).</summary>
    public double? BalancingResistance =>
        InParallel > 1 ? Thyristor.OnStateSpread * (InParallel - 1) / (InParallel * Thyristor.Current - Current) : null;

    private double? SpareVoltage => InSeries > 1 ? (InSeries * Thyristor.Voltage - Voltage) / (InSeries - 1) : null;

    private int CountFor(double ratio) => Math.Max(1, (int)Math.Ceiling(ratio / (1 - Thyristor.Derating) - 1e-9));
}
