using Linewright.Design;
using Linewright.Formats.LineFiles.Keys;
using Linewright.Formats.LineFiles.Readers;
using Linewright.Formats.LineFiles.Shapes;
using Linewright.Formats.Reports.Documents;
using Linewright.Formats.Reports.Presenters;

namespace Linewright.Formats.Studies;

/// <summary>The <c>sag</c> study, with the clearance.</summary>
internal sealed class SagStudy : IStudy
{
    public Key Section => FileKeys.Sag;

    /// <summary>A clearance alone asks for it too, and is then told what is missing.</summary>
    public bool HasData(StudyInput input) => input.Root.Has(Section) || input.Root.Has(FileKeys.Clearance);

    public Func<Chapter> Prepare(StudyInput input)
    {
        Section section = input.Root.Child(FileKeys.Sag),
            stringing = section.Child(SagKeys.Stringing);
        SagRequest? request = input.ReadSag();
        IReadOnlyList<double> temperaturesC = SagReader.ReadStringingTemperatures(stringing);
        int returns = stringing.Get(SagKeys.Returns);
        return () =>
        {
            LineSag sag = input.Sag!;
            OrderedDictionary<SaggedWire, SagTable> tables = new(
                sag.AllWires.Select(wire => KeyValuePair.Create(wire, new SagTable(wire, request!, temperaturesC)))
            );
            return SagPresenter.Present(sag, tables, returns) with
            {
                Checks = input.Options.Check
                    ? CheckPresenter.Present(Section.Name, Check(sag, [.. tables.Values], section.Child(SagKeys.Checks)))
                    : [],
            };
        };
    }

    private static IEnumerable<Check> Check(LineSag sag, SagTable[] tables, Section checks)
    {
        bool hasTowers = sag.Request.Section.Spans.Count > 1,
            hasStrength = tables.Any(table => table.Wire.Strung.Wire.RatedStrength is not null);
        foreach (
            var (key, lack) in new[]
            {
                (SagKeys.Swing, hasTowers ? null : "one span has no tower between its ends"),
                (SagKeys.WeightSpan, hasTowers ? null : "one span has no tower between its ends"),
                (SagKeys.MaxTension, hasStrength ? null : "no conductor has a rated_strength"),
            }
        )
        {
            if (lack is not null && checks.Has(key))
            {
                checks.Warn(key, $"This limit is not checked: {lack}.");
            }
        }
        var limits = new SagLimits(
            hasStrength ? checks.Get(SagKeys.MaxTension) : 1,
            hasTowers ? checks.Get(SagKeys.WeightSpan) : null,
            checks.Find(SagKeys.Swing),
            checks.Find(SagKeys.BlowOut)
        );
        return tables.SelectMany(table =>
            DesignChecks.Of(table, limits, isPhase: !sag.EarthWires.Contains(table.Wire), tables.Length > 1 ? table.Wire.Name : null)
        );
    }
}
