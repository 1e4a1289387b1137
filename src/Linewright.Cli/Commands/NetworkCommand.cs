using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class NetworkCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "network",
            "The power flow and the outages of a network, from a line file or a MATPOWER case.",
            terminal,
            (source, options) => StudyRunner.Run(new NetworkStudy(), source, options)
        );
}
