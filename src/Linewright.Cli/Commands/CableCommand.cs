using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class CableCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "cable",
            "A cable's capacitance, stress, grading, IEC 60287 rating and sequence impedances.",
            terminal,
            (source, options) => StudyRunner.Run(new CableStudy(), source, options)
        );
}
