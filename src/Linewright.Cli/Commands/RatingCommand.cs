using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class RatingCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "rating",
            "Thermal ratings by IEEE 738 and CIGRE TB 601: steady, transient and emergency, in one weather or over a weather file.",
            terminal,
            (source, options) => StudyRunner.Run(new RatingStudy(), source, options),
            Offers.Weather
        );
}
