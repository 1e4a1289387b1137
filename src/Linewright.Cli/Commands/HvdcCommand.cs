using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class HvdcCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create("hvdc", "The steady state of an HVDC link, its valves, and its comparison with AC.", terminal, (source, options) =>
            StudyRunner.Run(new HvdcStudy(), source, options)
        );
}
