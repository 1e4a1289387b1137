using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class PerformanceCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "performance",
            "ABCD constants, end voltages, regulation, losses, compensation and loadability.",
            terminal,
            (source, options) => StudyRunner.Run(new PerformanceStudy(), source, options)
        );
}
