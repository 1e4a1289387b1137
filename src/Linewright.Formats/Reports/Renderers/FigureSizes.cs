namespace Linewright.Formats.Reports.Renderers;

/// <summary>In px. A figure is drawn at the size at which it is shown, so that its lettering is never scaled down.</summary>
/// <param name="Narrow">The width of one column.</param>
/// <param name="Wide">That of the page.</param>
/// <param name="Height">Of a chart.</param>
internal sealed record FigureSizes(int Narrow, int Wide, int Height)
{
    public static FigureSizes OfReport { get; } = new(460, 950, 280);
}
