using System.CommandLine;
using Linewright.Formats;
using Linewright.Formats.Input;
using Linewright.Formats.LineFiles;
using Linewright.Formats.Reports.Documents;
using Linewright.Formats.Reports.Renderers;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

/// <summary>A command that reads a line file and prints a document.</summary>
internal static class StudyCommand
{
    /// <param name="name">What the user types.</param>
    /// <param name="description">For the help.</param>
    /// <param name="terminal">Where results go.</param>
    /// <param name="run">Makes the document.</param>
    /// <param name="offersScan">Whether it has the option --scan.</param>
    /// <param name="offersWeather">Whether it has the options of a weather file.</param>
    public static Command Create(
        string name,
        string description,
        Terminal terminal,
        Func<LineSource, StudyOptions, Document> run,
        bool offersScan = false,
        bool offersWeather = false
    )
    {
        var file = new Argument<string>("FILE") { Description = "The line file, in YAML or JSON; - for standard input." };
        var set = new Option<string[]>("--set")
        {
            Description = "Change a key for this run, as in 'circuits[0].bundle.count=3'. May be repeated.",
            HelpName = "PATH=VALUE",
        };
        var report = new Option<string>("--report")
        {
            Description = "Also write a self-contained HTML report, with the drawing and the plots.",
            HelpName = "FILE",
        };
        var scan = new Option<bool>("--scan") { Description = "Scan the frequency, from DC to 10 MHz unless the file says otherwise." };
        var command = new Command(name, description) { file, set, report };
        var common = new CommonOptions(command);
        if (offersScan)
        {
            command.Add(scan);
        }

        WeatherFileOptions? weather = offersWeather ? new(command) : null;

        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            string? reportPath = parsed.GetValue(report),
                rowsPath = weather?.OutputPath(parsed),
                weatherPath = weather?.InputPath(parsed);
            TextFile Guarded(TextFile input)
            {
                RefuseToReplace(input.Name, reportPath, rowsPath);
                return input;
            }
            RefuseToReplace(weatherPath, reportPath, rowsPath);
            RefuseToReplace(rowsPath, reportPath);

            TextFile text =
                path == "-"
                    ? TextFile.Read("standard input", terminal.OpenInput(), common.Encoding(parsed))
                    : Guarded(TextFile.Load(path, common.Encoding(parsed)));
            LineSource onDisk = LineSource.OnDisk(text, Path.GetDirectoryName(path), common.Encoding(parsed));
            LineSource source = onDisk with
            {
                OpenBeside = other => Guarded(onDisk.OpenBeside(other)),
                Overrides = parsed.GetValue(set) ?? [],
                Catalogue = common.Catalogue(parsed) is { } catalogue ? Guarded(catalogue) : null,
            };

            Document document;
            using (RereadableFile? weatherFile = weatherPath is null ? null : new(weatherPath, terminal))
            using (var progress = new ProgressBar(terminal))
            {
                document = run(
                    source,
                    new()
                    {
                        Explain = common.Explains(parsed),
                        Scan = offersScan && parsed.GetValue(scan),
                        Weather = weather?.Read(parsed, weatherFile is null ? null : weatherFile.Open, common.Encoding(parsed), progress),
                    }
                );
            }
            if (reportPath is not null)
            {
                OutputFile.Write(reportPath, HtmlRenderer.Render(document, common.Units(parsed)), mayReplace: true);
            }
            common.Print(parsed, document, terminal);
            return document.Passed ? ExitCode.Done : ExitCode.CheckFailed;
        });
        return command;
    }

    private static void RefuseToReplace(string? used, params string?[] outputs)
    {
        if (used is not null && outputs.FirstOrDefault(output => output is not null && OutputFile.AreSame(output, used)) is { } same)
        {
            throw new InputException(new(same), "", "This would replace a file that this run reads or writes. Give it another name.");
        }
    }
}
