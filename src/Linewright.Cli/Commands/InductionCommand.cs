using System.CommandLine;
using Linewright.Formats.Studies;

namespace Linewright.Cli.Commands;

internal static class InductionCommand
{
    public static Command Create(Terminal terminal) =>
        StudyCommand.Create(
            "induction",
            "What the line induces in a telephone pair, a fence, a pipeline or a dead circuit.",
            terminal,
            (source, options) => StudyRunner.Run(new InductionStudy(), source, options)
        );
}
