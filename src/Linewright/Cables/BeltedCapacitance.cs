namespace Linewright.Cables;

/// <summary>The capacitances of a three-core belted cable, in F/m.</summary>
/// <param name="ToNeutral">3 C_c + C_s, which sets the charging current.</param>
/// <param name="ToSheath">C_s, of one core; null when the measurements do not tell it apart.</param>
internal sealed record BeltedCapacitance(double ToNeutral, double? ToSheath)
{
    /// <summary>C_c, between two cores.</summary>
    public double? BetweenCores => (ToNeutral - ToSheath) / 3;

    /// <summary>From any two of three measurements, or from the last alone. Null when they are too few.</summary>
    /// <param name="allToSheath">The three cores joined, against the sheath: 3 C_s.</param>
    /// <param name="oneToRest">One core against the others and the sheath: 2 C_c + C_s.</param>
    /// <param name="coreToCore">Between two cores, with the third free or on the sheath: (3 C_c + C_s)/2.</param>
    public static BeltedCapacitance? From(double? allToSheath, double? oneToRest, double? coreToCore) =>
        (2 * coreToCore ?? 1.5 * oneToRest - allToSheath / 6) is { } toNeutral
            ? new(toNeutral, allToSheath / 3 ?? 3 * oneToRest - 2 * toNeutral)
            : null;
}
