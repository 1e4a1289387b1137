using System.Globalization;
using System.Text.RegularExpressions;
using Linewright.Formats.Input;
using Linewright.Formats.Tables;
using Linewright.Formats.Units;

namespace Linewright.Formats.Batches;

/// <summary>Turns <c>path=FROM..TO step S</c> and <c>path=A;B;C</c> into a table of every combination, in which the first runs fastest.</summary>
internal static partial class Sweep
{
    private const string Name = "--vary";

    /// <exception cref="InputException">A sweep is malformed, or too long.</exception>
    public static TableFile TableOf(IReadOnlyList<string> sweeps)
    {
        (string Header, string[] Values)[] columns = [.. sweeps.Select(Read)];
        if (columns.Aggregate(1.0, (rows, column) => rows * column.Values.Length) > InputLimits.SweepRows)
        {
            throw TooLong(sweeps[^1]);
        }
        IEnumerable<string[]> rows = columns.Aggregate(
            (IEnumerable<string[]>)
                [
                    [],
                ],
            (before, column) => column.Values.SelectMany(value => before.Select(row => (string[])[.. row, value]))
        );
        static string Line(IEnumerable<string> cells) =>
            string.Join(',', cells.Select(cell => $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""));
        return TableFile.Of(TextFile.FromText(Name, string.Join('\n', rows.Prepend([.. columns.Select(column => column.Header)]).Select(Line))));
    }

    /// <summary>A sweep of something that is no key would give the same row again and again.</summary>
    public static void DemandKeys(KeyTable table)
    {
        if (table.Table.Header.Cells.FirstOrDefault(header => table.Columns.All(column => column.Header != header)) is { } idle)
        {
            throw Wrong(idle, "This is no key of the line file. Write its path, as in circuits[0].bundle.spacing.");
        }
    }

    private static (string Header, string[] Values) Read(string sweep)
    {
        if (
            sweep.Length > 10 * InputLimits.TextLength
            || sweep.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } path, var text]
            || !Range().IsMatch(text) && (text.Contains("..", StringComparison.Ordinal) || !text.Contains(';', StringComparison.Ordinal))
        )
        {
            throw Wrong(sweep, "Write a key and a range, as in 'length=50..400 km step 50 km', or a list, as in 'conductor=Drake;Hawk'.");
        }
        if (Range().Match(text) is not { Success: true } range)
        {
            return (path, text.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
        }
        NumberText[] parts =
        [
            .. range
                .Groups.Values.Skip(1)
                .Select(group => NumberText.Parse(group.Value.Trim()) is var (number, error) && error is null ? number : throw Wrong(sweep, error!)),
        ];
        string unit = parts.Select(part => part.Rest).FirstOrDefault(rest => rest.Length > 0) ?? "";
        double InUnit(NumberText part, bool isDifference)
        {
            if (part.Rest.Length == 0 || part.Rest == unit)
            {
                return part.Value;
            }
            var (own, common) = Dimension
                .All.Select(dimension => (UnitText.FindUnit(part.Rest, dimension), UnitText.FindUnit(unit, dimension)))
                .Where(pair => (pair.Item1.Error ?? pair.Item2.Error) is null)
                .Select(pair => (pair.Item1.Value.Unit, pair.Item2.Value.Unit))
                .Cast<(Unit, Unit)?>()
                .FirstOrDefault()
                ?? throw Wrong(sweep, $"{Wording.Quote(part.Rest)} and {Wording.Quote(unit)} are not units of one kind.");
            return isDifference ? part.Value * own.Scale / common.Scale : common.FromSi(own.ToSi(part.Value));
        }
        var (from, to, step) = (InUnit(parts[0], false), InUnit(parts[1], false), Math.Abs(InUnit(parts[2], true)));
        double steps = Math.Floor(Math.Abs(to - from) / step + 1e-9);
        return !(steps < InputLimits.SweepRows)
            ? throw TooLong(sweep)
            : (
                unit.Length == 0 ? path : $"{path} [{unit}]",
                [
                    .. Enumerable
                        .Range(0, (int)steps + 1)
                        .Select(index => from + Math.CopySign(index * step, to - from))
                        .Select(value => (Math.Abs(value) < 1e-9 * step ? 0 : value).ToString("G12", CultureInfo.InvariantCulture)),
                ]
            );
    }

    private static InputException TooLong(string sweep) => Wrong(sweep, $"The limit of a sweep is {InputLimits.SweepRows} rows. Take a larger step.");

    private static InputException Wrong(string sweep, string message) => new(new($"{Name} {Wording.Quote(sweep)}"), "", message);

    [GeneratedRegex(@"^(.+?)\.\.(.+)\sstep\s(.+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Range();
}
