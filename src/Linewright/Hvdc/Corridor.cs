namespace Linewright.Hvdc;

/// <summary>What one way of carrying the power costs, in the user's currency.</summary>
internal readonly record struct CorridorCost(double Terminals, double PerMetre)
{
    public double Over(double length) => Terminals + PerMetre * length;
}

/// <summary>A DC link beside a three-phase line of the same conductors.</summary>
/// <param name="Poles">Of the link.</param>
/// <param name="PowerFactor">Of the AC line.</param>
/// <param name="VoltageRatio">The direct voltage over the rms one, both to earth: √2 for the same insulation.</param>
/// <param name="ResistanceRatio">A conductor's AC resistance over its DC one.</param>
internal sealed record Corridor(int Poles, double PowerFactor, double VoltageRatio, double ResistanceRatio)
{
    /// <summary>DC over AC, at the same heating of a conductor.</summary>
    public double PowerPerConductor => VoltageRatio * Math.Sqrt(ResistanceRatio) / PowerFactor;

    public double PowerPerCircuit => PowerPerConductor * Poles / 3;

    /// <summary>DC over AC, in the phases' and poles' conductors at the same power.</summary>
    public double LossRatio => 3.0 / Poles / (PowerPerConductor * PowerPerConductor);
}
