using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class ConstantsCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "constants",
            "Resistance, inductance and capacitance: GMD values, phase matrices, sequence values and frequency scans. It also reads OpenDSS scripts.",
            terminal,
            (source, options) => StudyRunner.Run(new ConstantsStudy(), source, options),
            Offers.Scan | Offers.Scripts
        );
}
