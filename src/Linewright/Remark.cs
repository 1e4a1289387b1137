using System.Globalization;

namespace Linewright;

/// <summary>Something that the reader of a result should know.</summary>
/// <param name="IsWarning">True when a formula is outside its range, or a figure rests on a guess or was left out.</param>
/// <param name="Text">One or two sentences.</param>
public sealed record Remark(bool IsWarning, string Text)
{
    internal static Remark Warning(FormattableString text) => new(true, text.ToString(CultureInfo.InvariantCulture));

    internal static Remark Note(FormattableString text) => new(false, text.ToString(CultureInfo.InvariantCulture));
}
