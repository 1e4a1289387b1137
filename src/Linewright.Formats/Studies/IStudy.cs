using Linewright.Formats.LineFiles.Shapes;
using Linewright.Formats.Reports.Documents;

namespace Linewright.Formats.Studies;

/// <summary>What only some studies' commands offer.</summary>
[Flags]
internal enum Offers
{
    Nothing = 0,
    Scan = 1,
    Weather = 2,

    /// <summary>It reads OpenDSS scripts.</summary>
    Scripts = 4,

    /// <summary>It has a table of its own for --out.</summary>
    OwnTable = 8,

    /// <summary>That table can also be TROLIE JSON.</summary>
    Trolie = 16,
}

/// <summary>Joins one study's reader, its physics and its presenter.</summary>
internal interface IStudy
{
    /// <summary>Its section of the line file.</summary>
    Key Section { get; }

    /// <summary>What the user types to run it.</summary>
    string Command => Section.Name;

    /// <summary>For the help.</summary>
    string Description { get; }

    Offers Offers => Offers.Nothing;

    /// <summary>The files that its chapter can write.</summary>
    Attachment[] Attachments => [];

    /// <summary>Whether <c>design</c> should run it.</summary>
    bool HasData(StudyInput input);

    /// <summary>
    /// Reads all that the study needs and reports every error, but computes nothing.
    /// The calculation that it returns is run only if the whole file had no error.
    /// </summary>
    Func<Chapter> Prepare(StudyInput input);

    /// <summary>What <see cref="Prepare"/> returns when an error has left it nothing to prepare.</summary>
    static Chapter Unreachable() => throw new System.Diagnostics.UnreachableException();
}
