using Linewright.Constants;
using Linewright.Performance;

namespace Linewright.Design;

/// <summary>The limits on a line's steady state, in SI. A null limit is not checked.</summary>
internal sealed record PerformanceLimits
{
    public double? HighestVoltage { get; init; }

    public double? LowestVoltage { get; init; }

    public double? Angle { get; init; }

    public double? CollapseMargin { get; init; }

    public double? Regulation { get; init; }

    public double? Efficiency { get; init; }

    public double? Current { get; init; }
}

/// <summary>Holds the results of the studies against the designer's limits.</summary>
internal static class DesignChecks
{
    public static IEnumerable<Check> Of(LinePerformance performance, PerformanceLimits limits)
    {
        OperatingPoint? point = performance.Point;
        Terminal[] states = point is null ? [] : [point.Sending, point.Receiving, .. performance.Profile.Select(place => place.State)];

        // A line is energised from a bus at its nominal voltage, not at the voltage that full load would need there.
        double? openEnd = performance.NominalVoltage * (1 + performance.Open.Rise);
        Check?[] checks =
        [
            AtMost(CheckKind.HighestVoltage, states.Max(state => (double?)state.Voltage), limits.HighestVoltage),
            AtLeast(CheckKind.LowestVoltage, states.Min(state => (double?)state.Voltage), limits.LowestVoltage),
            AtMost(CheckKind.OpenEndVoltage, openEnd, limits.HighestVoltage),
            AtMost(CheckKind.Angle, Size(point?.Angle), limits.Angle),
            AtLeast(CheckKind.CollapseMargin, point?.CollapseMargin, limits.CollapseMargin),
            AtMost(CheckKind.Regulation, Size(point?.Regulation), limits.Regulation),
            AtLeast(CheckKind.Efficiency, point?.Efficiency, limits.Efficiency),
            AtMost(CheckKind.Current, states.Max(state => (double?)state.Current.Magnitude), limits.Current),
        ];
        return checks.OfType<Check>();
    }

    public static IEnumerable<Check> Of(LineConstants constants, double? negativeUnbalance, double? zeroUnbalance)
    {
        IEnumerable<(CircuitGroup Group, Unbalance? Unbalance)> circuits = constants.GmdGroups.Select(
            (group, index) => (group, constants.MatrixBeside(index)?.Unbalance)
        );
        return circuits
            .SelectMany(circuit =>
                new[]
                {
                    AtMost(CheckKind.NegativeSequenceUnbalance, circuit.Unbalance?.NegativeCurrent, negativeUnbalance, circuit.Group.Name),
                    AtMost(CheckKind.ZeroSequenceUnbalance, circuit.Unbalance?.ZeroCurrent, zeroUnbalance, circuit.Group.Name),
                }
            )
            .OfType<Check>();
    }

    private static double? Size(double? value) => value is { } known ? Math.Abs(known) : null;

    private static Check? AtMost(CheckKind kind, double? value, double? limit, string? subject = null) =>
        value is null || limit is null ? null : new(kind, value.Value, limit.Value, IsMaximum: true, subject);

    private static Check? AtLeast(CheckKind kind, double? value, double? limit) =>
        AtMost(kind, value, limit) is { } check ? check with { IsMaximum = false } : null;
}
