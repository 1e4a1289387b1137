using Linewright.Corona;
using Linewright.Design;
using Linewright.Formats.LineFiles.Keys;
using Linewright.Formats.LineFiles.Readers;
using Linewright.Formats.LineFiles.Shapes;
using Linewright.Formats.Reports.Documents;
using Linewright.Formats.Reports.Presenters;
using Linewright.Geometry;

namespace Linewright.Formats.Studies;

/// <summary>The <c>corona</c> study.</summary>
internal sealed class CoronaStudy : IStudy
{
    public Key Section => FileKeys.Corona;

    public bool HasData(StudyInput input) => input.Root.Has(Section);

    public Func<Chapter> Prepare(StudyInput input)
    {
        Section root = input.Root,
            section = root.Child(FileKeys.Corona),
            limits = section.Child(CoronaKeys.Limits);
        CoronaOptions options = CoronaReader.Read(root, input.ReadLine());
        if (input.ReadLine() is not { } line)
        {
            return IStudy.Unreachable;
        }
        double factor = section.Get(ProfileKeys.VoltageFactor);
        (double, double)? edges = line.HasGround ? CrossSectionReader.ReadEdges(root, line) : null;
        Listening? listening = line.HasGround
            ? new(
                CrossSectionReader.ReadPlaces(section, line, edges),
                section.Get(CoronaKeys.Height),
                section.Get(CoronaKeys.AntennaHeight),
                section.Get(CoronaKeys.RadioFrequency),
                edges
            )
            : null;
        foreach (Key key in new Key[] { CoronaKeys.NoiseLimit, CoronaKeys.RadioLimit }.Where(key => listening is null && limits.Has(key)))
        {
            limits.Warn(key, "This limit is not checked: noise and interference need the heights of the wires, and an earth.");
        }
        return () =>
        {
            var corona = new LineCorona(input.InService.AtMeanHeights.WithVoltages(factor), options);
            EmissionProfile? profile = listening is null || corona.Emissions is null ? null : new(corona.Emissions, listening);
            RefuseAmongWires(section, corona.Line, listening);
            Chapter chapter = CoronaPresenter.Present(corona, profile);
            return chapter with
            {
                Remarks = [.. input.InService.Remarks, .. chapter.Remarks],
                Drawing = CrossSectionPresenter.Draw(line),
                Checks = input.Options.Check
                    ? CheckPresenter.Present(
                        Section.Name,
                        FieldChecks.Of(
                            corona,
                            profile,
                            limits.Find(CoronaKeys.GradientLimit),
                            limits.Find(CoronaKeys.NoiseLimit),
                            limits.Find(CoronaKeys.RadioLimit)
                        )
                    )
                    : [],
            };
        };
    }

    private static void RefuseAmongWires(Section section, Line line, Listening? listening)
    {
        foreach (var (key, height) in new[] { (CoronaKeys.Height, listening?.Height), (CoronaKeys.AntennaHeight, listening?.AntennaHeight) })
        {
            if (Wire.AllOf(line).Any(wire => wire is { IsEarthWire: false, Conductor.Screen: null } && Math.Abs(wire.Y - height ?? double.NaN) < 1))
            {
                section.Fail(key, "The profile passes inside a conductor, or within a metre of one. Choose another height.");
            }
        }
        section.Diagnostics.ThrowOnErrors();
    }
}
