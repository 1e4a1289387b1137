using System.Globalization;
using System.Text;
using Linewright.Formats.Reports.Documents;

namespace Linewright.Formats.Reports.Renderers;

/// <summary>Results as CSV, with the keys, units and precision of the JSON.</summary>
internal static class CsvRenderer
{
    /// <summary>A row for each value, beside its path in the JSON.</summary>
    public static string Render(Document document)
    {
        var csv = new StringBuilder("key,value\n");
        foreach (var (path, cell) in Flatten("", DocumentData.Of(document), Measure.Plain))
        {
            csv.Append(path).Append(',').Append(cell).Append('\n');
        }
        return csv.ToString();
    }

    /// <summary>A row for each group of facts, and a column for each path that any of them has.</summary>
    public static string Render(IReadOnlyList<Facts> rows)
    {
        Dictionary<string, string>[] cells = [.. rows.Select(row => Flatten("", row, Measure.Plain).ToDictionary())];
        HashSet<string> filled = [.. cells.SelectMany(row => row.Keys)];
        string[] paths = [.. rows.SelectMany(row => row.Select(fact => fact.Key)).Concat(filled).Distinct().Where(filled.Contains)];
        IEnumerable<string> lines = cells.Select(row => string.Join(',', paths.Select(path => row.GetValueOrDefault(path, ""))));
        return string.Join('\n', lines.Prepend(string.Join(',', paths))) + "\n";
    }

    private static IEnumerable<(string Path, string Cell)> Flatten(string path, object? value, Measure measure) =>
        value switch
        {
            null => [],
            Facts facts => facts.SelectMany(fact => Flatten(path.Length == 0 ? fact.Key : $"{path}.{fact.Key}", fact.Value, fact.Measure)),
            double number => [(path, DocumentData.InMetric(number, measure).ToString("R", CultureInfo.InvariantCulture))],
            int count => [(path, count.ToString(CultureInfo.InvariantCulture))],
            bool flag => [(path, flag ? "true" : "false")],
            string text => [(path, Tables.CsvEncoder.TextCell(text))],
            _ => DocumentData.ItemsOf(value)!.SelectMany((item, index) => Flatten($"{path}[{index}]", item, measure)),
        };
}
