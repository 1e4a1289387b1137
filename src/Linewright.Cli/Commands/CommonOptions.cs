using System.CommandLine;
using System.Text;
using Linewright.Formats;
using Linewright.Formats.Input;
using Linewright.Formats.LineFiles.Shapes;
using Linewright.Formats.Reports.Documents;
using Linewright.Formats.Reports.Renderers;

namespace Linewright.Cli.Commands;

/// <summary>The options that every command with a result shares: how its files are read, and how it is printed.</summary>
internal sealed class CommonOptions
{
    private readonly Option<string> format = Choice("--format", "How the result is printed.", "text", "json", "csv");
    private readonly Option<string> units = Choice("--units", "The units that people read. JSON and CSV are always metric.", "metric", "us");
    private readonly Option<bool> explain = new("--explain") { Description = "Show the working: each formula, the numbers put in, and the result." };
    private readonly Option<string> catalogue = new("--catalogue", "--catalog")
    {
        Description = "A CSV file of your own conductors, searched first.",
        HelpName = "FILE",
    };
    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "The code page of files that are not Unicode. [default: windows-1252]",
        HelpName = "NAME",
    };

    public CommonOptions(Command command)
    {
        foreach (Option option in new Option[] { format, units, explain, catalogue, encoding })
        {
            command.Add(option);
        }
    }

    /// <summary>An option with a few values in any letter case. The first is its default.</summary>
    public static Option<string> Choice(string name, string description, params string[] values) =>
        new(name)
        {
            Description = description,
            HelpName = string.Join('|', values),
            DefaultValueFactory = _ => values[0],
            CustomParser = result =>
            {
                string value = result.Tokens[0].Value.ToLowerInvariant();
                if (!values.Contains(value))
                {
                    result.AddError($"{name}: {Wording.Quote(value)} is not a choice here. Use {Wording.List(values)}.");
                }
                return value;
            },
        };

    /// <summary>The value of an option that is written like a value of the line file.</summary>
    public static T Read<T>(ParseResult parsed, Option<string> option, ScalarShape<T> shape)
        where T : notnull
    {
        var (value, error) = shape.Parse(parsed.GetValue(option)!);
        return error is null ? value : throw new InputException(new(option.Name), "", error);
    }

    public bool Explains(ParseResult parsed) => parsed.GetValue(explain);

    public UnitSystem Units(ParseResult parsed) => parsed.GetValue(units) == "us" ? UnitSystem.Us : UnitSystem.Metric;

    public Encoding? Encoding(ParseResult parsed) =>
        parsed.GetValue(encoding) is not { } name
            ? null
            : TextFile.FindEncoding(name)
                ?? throw new InputException(
                    new(encoding.Name),
                    "",
                    $"{Wording.Quote(name)} is not a known code page. Use a name such as windows-1251 or shift_jis."
                );

    public TextFile? Catalogue(ParseResult parsed) => parsed.GetValue(catalogue) is { } path ? TextFile.Load(path, Encoding(parsed)) : null;

    /// <param name="parsed">The command line.</param>
    /// <param name="document">The result.</param>
    /// <param name="terminal">Where it goes.</param>
    /// <param name="csvRows">For a result that is one table: its rows, which then make the CSV.</param>
    public void Print(ParseResult parsed, Document document, Terminal terminal, IReadOnlyList<Facts>? csvRows = null)
    {
        terminal.Output.Write(
            parsed.GetValue(format) switch
            {
                "json" => JsonRenderer.Render(document),
                "csv" => csvRows is null ? CsvRenderer.Render(document) : CsvRenderer.Render(csvRows),
                _ => TextRenderer.Render(document, Units(parsed)),
            }
        );

        // Last, where they are still on the screen.
        terminal.Report("warning", document.Warnings);
    }
}
