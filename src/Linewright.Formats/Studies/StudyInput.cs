using Linewright.Constants;
using Linewright.Formats.LineFiles;
using Linewright.Formats.LineFiles.Readers;
using Linewright.Formats.LineFiles.Shapes;
using Linewright.Geometry;

namespace Linewright.Formats.Studies;

/// <summary>What the studies of one run share. Each part is read or computed once, and only if a study asks for it.</summary>
internal sealed class StudyInput
{
    private readonly Lazy<Line?> line;
    private readonly Lazy<LineConstants> constants;

    public StudyInput(LineSource source, StudyOptions options)
    {
        Options = options;
        Root = source.Bind();
        line = new(() => LineReader.Read(Root, source));
        constants = new(() => LineConstants.Of(line.Value!));
    }

    public Section Root { get; }

    public StudyOptions Options { get; }

    public LineConstants Constants => constants.Value;

    /// <summary>Reports the errors of the geometry, and is null after one.</summary>
    public Line? ReadLine() => line.Value;
}

/// <summary>What the command line asks beyond the file.</summary>
internal sealed record StudyOptions
{
    public bool Explain { get; init; }

    /// <summary>Scan the frequency even if the file has no scan section.</summary>
    public bool Scan { get; init; }

    /// <summary>Hold the results against the limits.</summary>
    public bool Check { get; init; }
}
