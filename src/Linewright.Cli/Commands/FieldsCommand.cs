using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class FieldsCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "fields",
            "Electric and magnetic fields: profiles, maps, limits, the right of way and the best phasing.",
            terminal,
            (source, options) => StudyRunner.Run(new FieldsStudy(), source, options)
        );
}
