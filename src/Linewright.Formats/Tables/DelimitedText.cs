using Linewright.Formats.Input;
using Linewright.Formats.Units;
using nietras.SeparatedValues;

namespace Linewright.Formats.Tables;

/// <summary>One row of a table: its line in the file, and its cells with no space round them.</summary>
internal sealed record TableRow(int Line, IReadOnlyList<string> Cells)
{
    public string this[int column] => column < Cells.Count ? Cells[column] : "";
}

/// <summary>A CSV table as spreadsheets save it: with commas, semicolons or tabs, titles above its header, and empty rows.</summary>
internal sealed record DelimitedText(TableRow Header, IReadOnlyList<TableRow> Rows, char Separator)
{
    private const int MostLinesAboveHeader = 30;

    /// <summary>Null when no line near the top is a header by <paramref name="isHeader"/>, with any separator.</summary>
    public static DelimitedText? Read(TextFile file, Func<TableRow, bool> isHeader)
    {
        string[] top = file.Text.Split('\n', MostLinesAboveHeader + 1);
        for (int index = 0, start = 0; index < Math.Min(top.Length, MostLinesAboveHeader); start += top[index++].Length + 1)
        {
            foreach (char separator in ",;\t|")
            {
                if (
                    top[index].Contains(separator, StringComparison.Ordinal)
                    && Split(top[index], separator, index).FirstOrDefault() is { } header
                    && isHeader(header)
                )
                {
                    RefuseOpenQuote(file, start, index);
                    return new(header, [.. Split(file.Text[start..], separator, index).Skip(1)], separator);
                }
            }
        }
        return null;
    }

    /// <summary>The one decimal mark that the numbers of these columns show; unknown when they show both or neither.</summary>
    public DecimalMark DecimalMarkOf(IReadOnlyCollection<int> columns)
    {
        bool Shows(DecimalMark mark, char sign) =>
            Rows.Any(row =>
                columns.Any(column =>
                    row[column].Contains(sign, StringComparison.Ordinal)
                    && NumberText.Parse(row[column]) is { Error: null } number
                    && number.Value.Mark == mark
                )
            );

        bool comma = Shows(DecimalMark.Comma, ','),
            point = Shows(DecimalMark.Point, '.');
        return comma == point ? DecimalMark.Unknown
            : comma ? DecimalMark.Comma
            : DecimalMark.Point;
    }

    /// <summary>A stray quotation mark, such as an inch sign, would swallow the rows below it without a word.</summary>
    private static void RefuseOpenQuote(TextFile file, int start, int linesAbove)
    {
        int line = linesAbove + 1,
            openedAt = 0;
        bool openedInsideCell = false;
        for (int index = start; index < file.Text.Length; index++)
        {
            char c = file.Text[index];
            if (c == '"')
            {
                openedInsideCell = openedAt == 0 && index > start && char.IsLetterOrDigit(file.Text[index - 1]);
                openedAt = openedAt == 0 ? line : 0;
            }
            else if (c == '\n' && openedInsideCell)
            {
                break;
            }
            line += c == '\n' ? 1 : 0;
        }
        if (openedAt > 0)
        {
            throw new InputException(
                new(file.Name, openedAt),
                "",
                "A quotation mark is not closed. To keep one in a cell, put the cell in quotation marks and double the one inside."
            );
        }
    }

    private static List<TableRow> Split(string text, char separator, int linesAbove)
    {
        using SepReader reader = new SepReaderOptions(new Sep(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,
            Trim = SepTrim.All,
        }.FromText(text);
        List<TableRow> rows = [];
        foreach (SepReader.Row row in reader)
        {
            var cells = new string[row.ColCount];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = row[column].Span.Trim().ToString();
            }
            if (cells.Any(cell => cell.Length > 0))
            {
                // The library counts its first row twice when it is told that there is no header.
                rows.Add(new(linesAbove + (rows.Count == 0 ? 1 : row.LineNumberFrom), cells));
            }
        }
        return rows;
    }
}
