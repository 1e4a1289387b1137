namespace Linewright.Design;

/// <summary>The quantities that a design is checked on.</summary>
internal enum CheckKind
{
    HighestVoltage,
    LowestVoltage,
    OpenEndVoltage,
    Angle,
    CollapseMargin,
    Regulation,
    Efficiency,
    Current,
    NegativeSequenceUnbalance,
    ZeroSequenceUnbalance,
    Rating,
    LoadRating,
    WeatherRating,
    TransientTemperature,
    Tension,
    GroundClearance,
    WeightSpan,
    Swing,
    BlowOut,
    LongestSpan,
    ShortestSpan,
    WindSpan,
    LargestWeightSpan,
    LineAngle,
    NoGoZone,
    SectionLength,
    TowerTension,
    TowerVertical,
    TowerTransverse,
    ElectricField,
    EdgeElectricField,
    MagneticField,
    EdgeMagneticField,
    Gradient,
    Noise,
    RadioInterference,
    InducedVoltage,
    FaultVoltage,
    InducedCurrent,
    Creepage,
    DiscVoltage,
    ShieldingAngle,
    ShieldingStroke,
    CableStress,
    SheathVoltage,
    FiringAngle,
    ExtinctionAngle,
    HighestBusVoltage,
    LowestBusVoltage,
    Loading,
    OutageLoading,
    LostLoad,
    PlantOutput,
}

/// <summary>One figure of a study against its limit, both in SI.</summary>
/// <param name="Kind">What is checked.</param>
/// <param name="Value">What the study found.</param>
/// <param name="Limit">What is allowed.</param>
/// <param name="IsMaximum">True when the value may not exceed the limit, false when it must reach it.</param>
/// <param name="Subject">The circuit, where a line has several.</param>
internal sealed record Check(CheckKind Kind, double Value, double Limit, bool IsMaximum, string? Subject = null)
{
    /// <summary>How far the value is on the safe side of the limit. A value on the limit but for rounding has none, and passes.</summary>
    public double Margin =>
        Math.Abs(Limit - Value) <= 1e-12 * Math.Abs(Limit) ? 0
        : IsMaximum ? Limit - Value
        : Value - Limit;

    public double? RelativeMargin => Limit == 0 ? null : Margin / Math.Abs(Limit);

    public bool Passed => Margin >= 0;

    /// <summary>Of the checks that are alike, the one with the least margin.</summary>
    public static IEnumerable<Check> WorstOf<TLikeness>(IEnumerable<Check> checks, Func<Check, TLikeness> likeness) =>
        checks.GroupBy(likeness).Select(alike => alike.MinBy(check => check.Margin)!);
}
