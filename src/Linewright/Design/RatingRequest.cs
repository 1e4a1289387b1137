using Linewright.Thermal;

namespace Linewright.Design;

/// <summary>The state before an event: a temperature, or the steady state of a phase current. With neither, that of the circuit's own current.</summary>
internal readonly record struct StartState(double? TemperatureC, double? Current);

/// <summary>A rating for a limited time, in seconds, up to a temperature.</summary>
internal sealed record EmergencyRequest(double Duration, double MaxTemperatureC, StartState Start);

/// <summary>A phase current that is held for a time, in seconds.</summary>
internal sealed record LoadStep(double Current, double Duration, Weather Weather);

/// <summary>What is asked of a line's rating.</summary>
/// <param name="Methods">One for each standard.</param>
/// <param name="MaxTemperatureC">The conductor's own limit.</param>
/// <param name="Weather">That of the static rating.</param>
internal sealed record RatingRequest(IReadOnlyList<RatingOptions> Methods, double MaxTemperatureC, Weather Weather)
{
    public IReadOnlyList<EmergencyRequest> Emergencies { get; init; } = [];

    public StartState TransientStart { get; init; }

    public IReadOnlyList<LoadStep> Steps { get; init; } = [];
}
