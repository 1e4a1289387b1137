using Linewright.Conductors;
using Linewright.Geometry;
using Linewright.Mechanical;
using static System.FormattableString;

namespace Linewright.Design;

/// <summary>What is asked of a line's sag.</summary>
/// <param name="Section">The spans and limits that all circuits share.</param>
/// <param name="Weathers">The rows of the sag table.</param>
internal sealed record SagRequest(TensionSection Section, IReadOnlyList<LoadCase> Weathers)
{
    /// <summary>An earth wire's final sag in the creep weather, over that of the highest circuit.</summary>
    public double EarthWireShare { get; init; } = 0.8;

    /// <summary>By circuit and span.</summary>
    public IReadOnlyList<IReadOnlyList<GroundClearance>?>? Clearances { get; init; }

    /// <summary>The weathers in which the clearance is checked; null for all.</summary>
    public IReadOnlyList<LoadCase>? ClearanceWeathers { get; init; }
}

/// <summary>Every overhead wire of a line, strung. It gives the other studies their heights.</summary>
internal sealed class LineSag
{
    private readonly List<Remark> remarks = [];

    /// <param name="line">With the heights of the attachments. A circuit may have no phases.</param>
    /// <param name="request">The spans and the limits.</param>
    public LineSag(Line line, SagRequest request)
    {
        (Line, Request) = (line, request);
        Circuits = [.. line.Circuits.Select(StringCircuit)];
        Highest = Circuits.SelectMany(wires => wires).MaxBy(wire => wire.Height ?? 0)!;
        EarthWires = [.. line.EarthWires.Select(StringEarthWire)];
    }

    public Line Line { get; }

    public SagRequest Request { get; }

    /// <summary>For each circuit, its kinds of wire. A circuit of cables has none.</summary>
    public IReadOnlyList<IReadOnlyList<SaggedWire>> Circuits { get; }

    /// <summary>Null for one that is buried, or has no mechanical data.</summary>
    public IReadOnlyList<SaggedWire?> EarthWires { get; }

    public IEnumerable<SaggedWire> AllWires => Circuits.SelectMany(wires => wires).Concat(EarthWires.OfType<SaggedWire>());

    public IEnumerable<Remark> Remarks => AllWires.SelectMany(wire => wire.Strung.Remarks).Concat(remarks);

    private SaggedWire Highest { get; }

    public static IEnumerable<Conductor> BareConductors(Circuit circuit) =>
        (circuit.Phases.Count == 0 ? [circuit.Conductor] : circuit.Conductors).Where(conductor => conductor.Screen is null).Distinct();

    public static string NameOf(Line line, int circuit) => line.Circuits[circuit].Name ?? Invariant($"circuit {circuit + 1}");

    /// <summary>The drop of a wire below its attachments, averaged over the whole section.</summary>
    public static double MeanDrop(SectionState state) =>
        state.Hung.Sum(span => span.Curve.MeanSag * span.Length) / state.Hung.Sum(span => span.Length);

    /// <summary>The same line with each overhead wire at its final sag, bare and in still air. Earth wires are taken in the creep weather.</summary>
    /// <param name="attached">This line, as another study read it.</param>
    /// <param name="temperatureC">Of a circuit's conductor.</param>
    /// <param name="drop">Which part of the sag counts.</param>
    /// <exception cref="NoSolutionException">A wire then lies on the ground, or on another.</exception>
    public Line Lower(Line attached, Func<int, Conductor, double> temperatureC, Func<SectionState, double> drop)
    {
        Phase LowerPhase(int circuit, int phase) =>
            attached.Circuits[circuit].Phases[phase] with
            {
                Positions =
                [
                    .. attached
                        .Circuits[circuit]
                        .Phases[phase]
                        .Positions.Select(
                            (position, index) =>
                            {
                                Conductor conductor = Line.Circuits[circuit].ConductorAt(Line.Circuits[circuit].Phases[phase].Positions[index]);
                                SaggedWire? wire = Circuits[circuit].FirstOrDefault(each => each.Strung.Wire.Conductor == conductor);
                                return wire is null
                                    ? position
                                    : position with
                                    {
                                        Y = position.Y - drop(wire.InService(temperatureC(circuit, conductor))),
                                    };
                            }
                        ),
                ],
            };
        double EarthWireDrop(int index) =>
            (EarthWires[index] is null ? Request.EarthWireShare : 1)
            * drop((EarthWires[index] ?? Highest).InService(Request.Section.CreepWeather.TemperatureC));

        Line lowered = attached with
        {
            Circuits =
            [
                .. attached.Circuits.Select(
                    (circuit, index) => circuit with { Phases = [.. circuit.Phases.Select((_, phase) => LowerPhase(index, phase))] }
                ),
            ],
            EarthWires = [.. attached.EarthWires.Select((wire, index) => wire.Y < 0 ? wire : wire with { Y = wire.Y - EarthWireDrop(index) })],
        };
        foreach (var (before, after) in Wire.AllOf(attached).Zip(Wire.AllOf(lowered)))
        {
            if (before.Y != after.Y && after.Y <= after.Conductor.OverallRadius)
            {
                throw new NoSolutionException(
                    Invariant(
                        $"The sag brings {before.Place.Describe(attached)} to the ground: it hangs from {before.Y:G4} m and drops by {before.Y - after.Y:G4} m. With a sag section, heights are those of the attachments."
                    )
                );
            }
        }
        return LineRules.FindFaults(lowered) is [var fault, ..] ? throw new NoSolutionException($"With the sag, {fault.Message}.") : lowered;
    }

    private static StrungWire String(string name, Conductor conductor, TensionSection section)
    {
        try
        {
            return StrungWire.Of(conductor, section);
        }
        catch (NoSolutionException error)
        {
            throw new NoSolutionException($"{name}: {error.Message}");
        }
    }

    private SaggedWire[] StringCircuit(Circuit circuit, int index)
    {
        int count = circuit.Bundle?.Count ?? 1;
        double below = Enumerable.Range(0, count).Min(subconductor => circuit.Bundle?.Offset(subconductor).Y ?? 0);
        TensionSection section = Request.Section with { Strings = Request.Section.Strings is { } strings ? strings with { Wires = count } : null };
        Conductor[] conductors = [.. BareConductors(circuit)];
        return
        [
            .. conductors.Select(conductor =>
            {
                string name = conductors.Length > 1 ? $"{NameOf(Line, index)}, {conductor.Name}" : NameOf(Line, index);
                double? height = Line.Earth is null
                    ? null
                    : circuit
                        .Phases.SelectMany(phase => phase.Positions)
                        .Where(position => circuit.ConductorAt(position) == conductor)
                        .Min(position => position.Y) + below;
                return new SaggedWire(name, String(name, conductor, section), count, height, Request.Clearances?[index]);
            }),
        ];
    }

    /// <summary>It follows the phases' sag, unless that would break a limit that is a share of its own strength.</summary>
    private SaggedWire? StringEarthWire(EarthWire wire, int index)
    {
        string name = Invariant($"earth wire {index + 1}");
        if (wire.Y < 0 || WireMechanics.FindFault(wire.Conductor) is not null)
        {
            if (wire.Y > 0)
            {
                remarks.Add(
                    Remark.Note(
                        $"The earth wire {wire.Conductor.Name} lacks mechanical data. Its sag is taken as {Request.EarthWireShare * 100:G3} % of the phases', and its tension is not checked."
                    )
                );
            }
            return null;
        }
        TensionSection phases = Request.Section;
        double sag = Request.EarthWireShare * Highest.Strung.At(phases.CreepWeather, Condition.Final).LargestSag;
        TensionSection section = phases with
        {
            Strings = null,
            Model = phases.Model == ElongationModel.Polynomial ? null : phases.Model,
            Limits = [new(phases.CreepWeather, LimitQuantity.Sag, sag) { Condition = Condition.Final }],
        };
        SagLimit[] shares = [.. phases.Limits.Where(limit => limit.IsShareOfStrength && WireMechanics.StrengthOf(wire.Conductor) is not null)];
        StrungWire strung = String(name, wire.Conductor, section);
        if (shares.Any(limit => LimitSearch.Use(strung.Stringing, limit).Share > 1 + 1e-6))
        {
            strung = String(name, wire.Conductor, section with { Limits = shares });
            remarks.Add(
                Remark.Warning(
                    $"The limit on the {strung.Controlling.Description} keeps {name} from being pulled up to {Request.EarthWireShare * 100:G3} % of the phases' sag. It sags more, and shields them less at midspan."
                )
            );
        }
        return new(name, strung, 1, wire.Y, null);
    }
}
