using Linewright.Geometry;

namespace Linewright.Fields;

/// <summary>The coating of a buried pipe.</summary>
/// <param name="Resistance">Of a square metre, in Ω·m².</param>
/// <param name="Thickness">In m.</param>
/// <param name="RelativePermittivity">Of its material.</param>
internal sealed record Coating(double Resistance, double Thickness, double RelativePermittivity);

/// <summary>Something that runs beside the line: a fence or a pipe of one wire, a telephone pair, or a dead circuit.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Wires">Its own; empty when it is one of the line's circuits.</param>
internal sealed record Neighbour(string Name, IReadOnlyList<EarthWire> Wires)
{
    /// <summary>The index of the line's circuit that is switched out.</summary>
    public int? DeadCircuit { get; init; }

    /// <summary>Over which it runs in parallel.</summary>
    public double? Length { get; init; }

    public Coating? Coating { get; init; }
}

/// <summary>One phase to earth, fed from one side. Its current returns through the earth and the earth wires.</summary>
/// <param name="Current">In A.</param>
/// <param name="Circuit">Its index; null for the worst.</param>
/// <param name="Phase">Null for the worst.</param>
/// <param name="ShiftsNeutral">True when the neutral is isolated, so that the sound phases rise to the line voltage.</param>
internal sealed record EarthFault(double Current, int? Circuit, PhaseName? Phase, bool ShiftsNeutral);
