using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class InsulatorsCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "insulators",
            "The insulator string, its discs and their voltages, and the shielding from lightning.",
            terminal,
            (source, options) => StudyRunner.Run(new InsulatorsStudy(), source, options)
        );
}
