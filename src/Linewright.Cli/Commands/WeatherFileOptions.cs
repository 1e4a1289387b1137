using System.CommandLine;
using System.Text;
using Linewright.Formats;
using Linewright.Formats.Input;
using Linewright.Formats.LineFiles.Shapes;
using Linewright.Formats.Tables;
using Linewright.Formats.Units;
using Linewright.Formats.WeatherFiles;

namespace Linewright.Cli.Commands;

/// <summary>The options that name a weather file, settle how it is read, and say where its ratings go.</summary>
internal sealed class WeatherFileOptions
{
    private readonly Option<string> weather = Text(
        "--weather",
        "FILE",
        "Rate every row of a TMY3, EPW, NSRDB or Open-Meteo file, or of a CSV, xlsx or Parquet table."
    );
    private readonly Option<string> output = Text("--out", "FILE", "Write those rows' results, as .csv, .xlsx or .parquet.");
    private readonly Option<bool> transient = new("--transient")
    {
        Description = "Follow the temperature from row to row, with the conductor's heat capacity.",
    };
    private readonly Option<string> zone = Text("--time-zone", "ZONE", "Of times that name none: UTC, UTC+01:00, Europe/Oslo or solar.");
    private readonly Option<string> order = Text("--date-order", "dmy|mdy|ymd", "Of a date such as 01/02/2026.");
    private readonly Option<string> mark = Text("--decimal", "point|comma", "The decimal mark, where the table does not show it.");
    private readonly Option<string> sheet = Text("--sheet", "NAME", "Of a workbook. [default: the first with weather]");
    private readonly Option<string[]> columns = new("--column")
    {
        Description = "Name a column, as in 'wind_speed=Mast 2'; 'current=' leaves one out. May be repeated.",
        HelpName = "FIELD=HEADER",
    };
    private readonly Option<string[]> units = new("--unit")
    {
        Description = "Give a column its unit, as in wind_speed=km/h. May be repeated.",
        HelpName = "FIELD=UNIT",
    };

    public WeatherFileOptions(Command command)
    {
        foreach (Option option in Others.Prepend(weather))
        {
            command.Add(option);
        }
    }

    private Option[] Others => [output, transient, zone, order, mark, sheet, columns, units];

    public string? InputPath(ParseResult parsed) => parsed.GetValue(weather);

    public string? OutputPath(ParseResult parsed) => parsed.GetValue(output);

    /// <summary>Null when no weather file is named.</summary>
    public WeatherOptions? Read(ParseResult parsed, Func<Stream>? open, Encoding? legacyEncoding, ProgressBar progress)
    {
        if (open is null)
        {
            return Others.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle
                ? throw new InputException(new(idle.Name), "", "This belongs to a weather file. Name one with --weather.")
                : null;
        }
        T? Value<T>(Option<string> option, ScalarShape<T> shape)
            where T : notnull => parsed.GetValue(option) is null ? default : CommonOptions.Read(parsed, option, shape);

        return new(
            new(InputPath(parsed) is "-" ? "standard input" : InputPath(parsed)!, open)
            {
                LegacyEncoding = legacyEncoding,
                Sheet = parsed.GetValue(sheet),
            }
        )
        {
            Zone = Value(zone, Values.Custom("", Zone.Parse)),
            DateOrder = Value(order, Values.Choice(("dmy", DateOrder.DayFirst), ("mdy", DateOrder.MonthFirst), ("ymd", DateOrder.YearFirst))),
            DecimalMark = Value(mark, Values.Choice(("point", DecimalMark.Point), ("comma", DecimalMark.Comma))),
            Columns = Pairs(parsed, columns, "time"),
            Units = Pairs(parsed, units),
            Transient = parsed.GetValue(transient),
            Output = OutputPath(parsed) is { } path
                ? new(TableWriter.FormatOf(path), write => OutputFile.Write(path, write, mayReplace: true))
                : null,
            Progress = progress.Show,
        };
    }

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    private static Dictionary<string, string> Pairs(ParseResult parsed, Option<string[]> option, params string[] otherFields)
    {
        string[] fields = [.. otherFields, .. WeatherField.All.Select(field => field.Name)];
        Dictionary<string, string> pairs = [];
        foreach (string pair in parsed.GetValue(option) ?? [])
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var field, var value] || !fields.Contains(Names.Fold(field)))
            {
                throw new InputException(
                    new(option.Name),
                    "",
                    $"{Wording.Quote(pair)} is not of the form {option.HelpName}. The field is one of {Wording.List(fields)}."
                );
            }
            pairs[Names.Fold(field)] = value;
        }
        return pairs;
    }
}
