using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class SagCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "sag",
            "Sag and tension in every weather, tower loads, stringing tables and ground clearance.",
            terminal,
            (source, options) => StudyRunner.Run(new SagStudy(), source, options)
        );
}
