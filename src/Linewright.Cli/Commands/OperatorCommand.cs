using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class OperatorCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "operator",
            "Ratings by air temperature and by season, day and night, normal and emergency, capped by other equipment.",
            terminal,
            (source, options) => StudyRunner.Run(new OperatorStudy(), source, options),
            Offers.OwnTable | Offers.Trolie
        );
}
