using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class ConstantsCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "constants",
            "Resistance, inductance and capacitance: GMD values, phase matrices, sequence values and frequency scans.",
            terminal,
            (source, options) => StudyRunner.Run(new ConstantsStudy(), source, options),
            offersScan: true
        );
}
