using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class SpotCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "spot",
            "The cheapest towers for a ground profile, or a check of given ones; --out writes their schedule.",
            terminal,
            (source, options) => StudyRunner.Run(new SpotStudy(), source, options),
            Offers.OwnTable,
            SpotStudy.Drawing,
            SpotStudy.Template
        );
}
