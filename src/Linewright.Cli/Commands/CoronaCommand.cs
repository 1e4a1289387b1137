using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class CoronaCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "corona",
            "Surface gradients, corona onset and loss, audible noise and radio interference.",
            terminal,
            (source, options) => StudyRunner.Run(new CoronaStudy(), source, options)
        );
}
