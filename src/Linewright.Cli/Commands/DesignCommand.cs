using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class DesignCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "design",
            "Run every study that the file has data for, and check the results. Exits with 1 if a check fails.",
            terminal,
            StudyRunner.Design,
            Offers.Scan | Offers.Weather
        );
}
