using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class OptimizeCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "optimize",
            "The conductor, bundle, spacing and height of least lifetime cost, or the best new conductor for old towers; --out writes all that pass.",
            terminal,
            (source, options) => StudyRunner.Run(new OptimizeStudy(), source, options),
            Offers.OwnTable,
            OptimizeStudy.Winner
        );
}
