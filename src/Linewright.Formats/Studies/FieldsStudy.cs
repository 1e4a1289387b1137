using Linewright.Design;
using Linewright.Fields;
using Linewright.Formats.LineFiles.Keys;
using Linewright.Formats.LineFiles.Readers;
using Linewright.Formats.LineFiles.Shapes;
using Linewright.Formats.Reports.Documents;
using Linewright.Formats.Reports.Presenters;
using Linewright.Geometry;
using static System.FormattableString;

namespace Linewright.Formats.Studies;

/// <summary>The <c>fields</c> study.</summary>
internal sealed class FieldsStudy : IStudy
{
    public Key Section => FileKeys.Fields;

    public bool HasData(StudyInput input) => input.Root.Has(Section);

    public Func<Chapter> Prepare(StudyInput input)
    {
        Section root = input.Root,
            section = root.Child(FileKeys.Fields);
        if (CrossSectionReader.Check(root, input.ReadLine()) is not { } line)
        {
            return IStudy.Unreachable;
        }
        FieldKind[] kinds = ReadKinds(root, section, line);
        (double, double)? edges = CrossSectionReader.ReadEdges(root, line);
        if (line.Earth is null && (!section.Has(FieldKeys.Points) || line is { Circuits.Count: > 1, Parallel: false }))
        {
            root.Find(FileKeys.Circuits)!
                .First(circuit => !CircuitReader.HasHeights(circuit))
                .Fail(
                    CircuitKeys.Layout,
                    "The fields at the ground need the height of the wires. Add it, as in \"layout: {flat: 8 m, height: 14 m}\"."
                );
        }
        FieldCriteria? criteria = line.Earth is null ? null : ReadCriteria(section, line, edges);
        double[] places = criteria is null ? [] : CrossSectionReader.ReadPlaces(section, line, edges);
        FieldPlace[] points =
        [
            .. (section.Find(FieldKeys.Points) ?? []).Select(
                (point, index) =>
                    new FieldPlace(
                        point.Find(FieldKeys.PointName) ?? Invariant($"point {index + 1}"),
                        point.Require(CircuitKeys.X) ?? 0,
                        point.Require(CircuitKeys.Y) ?? 0
                    )
            ),
        ];
        MapGrid? map = criteria is null ? null : ReadMap(section, line, edges);
        bool hasCurrents = kinds.Contains(FieldKind.Magnetic),
            induced = hasCurrents && section.Get(FieldKeys.Induced);
        double factor = kinds.Contains(FieldKind.Electric) ? section.Get(ProfileKeys.VoltageFactor) : 1;
        bool usesRating =
            line.Earth is not null && root.Has(FileKeys.Sag) && root.Has(FileKeys.Rating) && !section.Has(FieldKeys.Temperature) && hasCurrents;
        if (usesRating)
        {
            input.ReadRating();
        }
        return () =>
        {
            var (lowered, notes) = input.InService.AtMidspan(circuit =>
                section.Find(FieldKeys.Temperature) ?? (usesRating ? input.Ratings[circuit]?.OperatingTemperatureC() : null)
            );
            var fields = LineFields.Of(lowered.WithVoltages(factor), induced, section.Find(FieldKeys.EarthReturn) ?? induced);
            RefuseInsideWires(section, fields, criteria, points);
            FieldAssessment? assessment = criteria is null ? null : new(fields, criteria, kinds);
            Chapter chapter = new FieldsPresenter(fields, kinds, assessment).Present(places, points, map);
            return chapter with
            {
                Remarks = [.. notes, .. chapter.Remarks.Where(remark => kinds.Contains(FieldKind.Electric) || lowered.Frequency > 0)],
                Drawing = CrossSectionPresenter.Draw(line),
                Checks = input.Options.Check && assessment is not null ? CheckPresenter.Present(Section.Name, FieldChecks.Of(assessment)) : [],
            };
        };
    }

    private static FieldKind[] ReadKinds(Section root, Section section, Line line)
    {
        bool electric = line.Circuits.Any(CrossSectionReader.IsBare) && (section.Find(FieldKeys.Electric) ?? true);
        bool magnetic = !electric || line.Circuits.Any(circuit => circuit.Current is not null);
        CrossSectionReader.Demand(
            root,
            line,
            CircuitKeys.Voltage,
            (_, circuit) => electric && CrossSectionReader.IsBare(circuit),
            "The electric field needs each circuit's voltage. For the magnetic field alone, set fields.electric to false."
        );
        CrossSectionReader.Demand(
            root,
            line,
            CircuitKeys.Current,
            (_, _) => magnetic,
            "The magnetic field needs each circuit's current; 0 A is valid."
        );
        if (!magnetic)
        {
            root.Warn(FileKeys.Circuits, "No circuit has a current, so the magnetic field is left out.");
        }
        return [.. Enum.GetValues<FieldKind>().Where(kind => kind == FieldKind.Electric ? electric : magnetic)];
    }

    private static FieldCriteria ReadCriteria(Section section, Line line, (double, double)? edges)
    {
        Section limits = section.Child(FieldKeys.Limits);
        ExposureCode code = limits.Get(FieldKeys.Code);
        ExposureLimits inside = ExposureLimits.Of(code, line.Frequency, isRestricted: edges is not null),
            outside = ExposureLimits.Of(code, line.Frequency, isRestricted: false);
        if (code != ExposureCode.None && outside == default && limits.Count == (limits.Has(FieldKeys.Code) ? 1 : 0))
        {
            section.Warn(
                FieldKeys.Limits,
                "The codes' levels are included for 50 and 60 Hz only, so the fields are not checked. Give limits of your own, or set this to none."
            );
        }
        var underLine = new ExposureLimits(
            limits.Find(FieldKeys.ElectricLimit) ?? inside.Electric,
            limits.Find(FieldKeys.MagneticLimit) ?? inside.Magnetic
        );

        // What is not allowed anywhere is not allowed at the edge.
        static double? Lower(double? one, double? other) => new[] { one, other }.Min();
        return new(
            section.Get(FieldKeys.Height),
            edges,
            underLine,
            new(
                limits.Find(FieldKeys.EdgeElectricLimit) ?? Lower(outside.Electric, underLine.Electric),
                limits.Find(FieldKeys.EdgeMagneticLimit) ?? Lower(outside.Magnetic, underLine.Magnetic)
            )
        );
    }

    private static MapGrid ReadMap(Section section, Line line, (double, double)? edges)
    {
        Section map = section.Child(FieldKeys.Map);
        var (from, to) = CrossSectionReader.ReadRange(map, line, edges);
        double top = map.Find(FieldKeys.MapTop) ?? Math.Max(0.3 * (to - from), 4.0 / 3 * Wire.AllOf(line).Max(wire => wire.Y));
        return section.Has(FieldKeys.Map)
            ? new(from, to, top)
            {
                Columns = map.Get(FieldKeys.MapColumns),
                Rows = map.Get(FieldKeys.MapRows),
                IsListed = true,
            }
            : new(from, to, top);
    }

    /// <summary>Where a wire hangs is only known once its sag is.</summary>
    private static void RefuseInsideWires(Section section, LineFields fields, FieldCriteria? criteria, FieldPlace[] points)
    {
        foreach (var (point, source) in points.Zip(section.Find(FieldKeys.Points) ?? []))
        {
            if (point.Y < 0 && fields.Line.HasGround)
            {
                source.Fail(CircuitKeys.Y, "The point is below ground, where the fields are not worked out.");
            }
            else if (fields.WireAt(point.X, point.Y) is { } wire)
            {
                source.Fail($"The point lies inside a conductor of {wire.Place.Describe(fields.Line)}. Move it to the surface or beyond.");
            }
        }
        foreach (Wire wire in fields.Wires.Where(wire => Math.Abs(wire.Y - criteria?.Height ?? double.NaN) <= wire.Conductor.OverallRadius).Take(1))
        {
            section.Fail(
                FieldKeys.Height,
                Invariant(
                    $"The profile passes inside a conductor of {wire.Place.Describe(fields.Line)}, at x = {wire.X:G4} m. Choose another height."
                )
            );
        }
        section.Diagnostics.ThrowOnErrors();
    }
}
