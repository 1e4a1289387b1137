using Linewright.Corona;
using Linewright.Design;
using Linewright.Formats.LineFiles.Keys;
using Linewright.Formats.LineFiles.Readers;
using Linewright.Formats.LineFiles.Shapes;
using Linewright.Formats.Reports.Documents;
using Linewright.Formats.Reports.Presenters;
using Linewright.Geometry;
using Linewright.Performance;

namespace Linewright.Formats.Studies;

/// <summary>The <c>performance</c> study.</summary>
internal sealed class PerformanceStudy : IStudy
{
    public Key Section => FileKeys.Performance;

    /// <summary>Without a section of its own, a length and a complete first circuit still give the two-port and the open line.</summary>
    public bool HasData(StudyInput input) =>
        input.Root.Has(Section)
        || LineReader.HasGeometry(input.Root)
            && input.ReadLine() is { Length: not null, Frequency: > 0 } line
            && line.Circuits[0].Kind != CircuitKind.Partial
            && Wire.AllOf(line).All(wire => wire.Conductor.HasResistance);

    public Func<Chapter> Prepare(StudyInput input)
    {
        Section root = input.Root;
        var reader = new PerformanceReader(root);
        double? length = root.Require(FileKeys.Length);
        if (root.Find(FileKeys.Frequency) == 0)
        {
            root.Fail(FileKeys.Frequency, "Performance is that of an AC line. Give a frequency above zero.");
        }
        bool isGiven = reader.Section.Has(PerformanceKeys.Parameters);
        if (!isGiven && !LineReader.HasGeometry(root))
        {
            reader.Section.Fail(
                "The line has no constants. Give them under parameters, as in {r: 0.05 ohm/km, x: 0.4 ohm/km, b: 3 uS/km}, or describe its circuits."
            );
        }
        Line? line = isGiven || !LineReader.HasGeometry(root) ? null : input.ReadLine();
        bool useGmd = line is not null && (line.Earth is null || reader.Section.Get(PerformanceKeys.UseGmd));
        if (line is { Earth: null } && reader.Section.Find(PerformanceKeys.UseGmd) == false)
        {
            reader.Section.Fail(PerformanceKeys.UseGmd, "The matrix method needs the heights of the wires. Add them, or choose gmd.");
        }
        bool? isFoul = reader.Section.Find(PerformanceKeys.CoronaIsFoul);
        if (isFoul is not null && isGiven)
        {
            reader.Section.Fail(
                PerformanceKeys.CoronaIsFoul,
                "The corona loss follows from the circuits' geometry, and not from given parameters. Put it into their conductance."
            );
        }
        CoronaOptions? corona = isFoul is null || line is null ? null : CoronaReader.Read(root, line);
        int circuit = reader.ReadCircuit();
        LineParameters? given = reader.ReadParameters(length);
        Func<LineParameters, PerformanceRequest> request = reader.ReadRequest(circuit, length);

        return () =>
        {
            LineParameters parameters = given ?? LineParameters.From(input.Constants, circuit, useGmd);
            double? conductance = corona is null ? null : CoronaConductance(new(input.InService.AtMeanHeights, corona), circuit, isFoul!.Value);
            parameters = parameters with { Admittance = parameters.Admittance + (conductance ?? 0) };
            var result = LinePerformance.Of(parameters, request(parameters));
            if (line is not null && DesignChecks.HighestCurrent(result) is { } current)
            {
                // Circuits in parallel are taken to share it equally.
                foreach (int index in line.Parallel ? Enumerable.Range(0, line.Circuits.Count) : [circuit])
                {
                    input.LoadCurrents[index] = current / (line.Parallel ? line.Circuits.Count : 1);
                }
            }
            Chapter chapter = PerformancePresenter.Present(
                result,
                given is not null ? "as given"
                    : useGmd ? "GMD method"
                    : "matrix method"
            ) with
            {
                Checks = input.Options.Check ? CheckPresenter.Present(Section.Name, DesignChecks.Of(result, reader.ReadLimits(result))) : [],
            };
            return line is null
                ? chapter
                : chapter with
                {
                    Remarks =
                    [
                        .. input.Constants.Remarks.Where(remark => remark.IsWarning),
                        .. input.InService.Remarks,
                        .. RemarksOn(line, circuit, useGmd, conductance),
                        .. chapter.Remarks,
                    ],
                    Drawing = CrossSectionPresenter.Draw(line),
                };
        };
    }

    /// <summary>As the source sees it: between the wires of a two-wire circuit, that of the two in series.</summary>
    private static double CoronaConductance(LineCorona corona, int circuit, bool isFoul) =>
        (corona.Line.Parallel ? Enumerable.Range(0, corona.Circuits.Count) : [circuit]).Sum(index => corona.ConductanceOf(index, isFoul))
        / (corona.Line.Circuits[circuit].Kind == CircuitKind.TwoWire ? 2 : 1);

    private static IEnumerable<Remark> RemarksOn(Line line, int circuit, bool useGmd, double? coronaConductance)
    {
        if (coronaConductance is not null)
        {
            yield return Remark.Note(
                $"Corona adds {coronaConductance * 1e9:G4} µS/km to the shunt conductance, which gives its loss at the nominal voltage."
            );
        }
        if (line.Circuits.Count > 1)
        {
            yield return line.Parallel
                ? Remark.Note($"Performance is that of all {line.Circuits.Count} circuits in parallel: powers and currents are their sums.")
                : Remark.Note($"Performance is that of circuit {circuit + 1} alone, with no current in the others.");
        }
        if (!useGmd && !line.Circuits[circuit].Transposed)
        {
            yield return Remark.Note(
                $"Performance is worked out in positive sequence, so it leaves out the unbalance of a line that is not transposed."
            );
        }
    }
}
