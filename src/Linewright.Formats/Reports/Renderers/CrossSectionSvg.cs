using System.Globalization;
using System.Text;
using Linewright.Formats.Reports.Documents;

namespace Linewright.Formats.Reports.Renderers;

/// <summary>The cross-section of a line at one scale in both directions, with its heights and offsets on the axes.</summary>
internal sealed class CrossSectionSvg
{
    private const double MostWidth = 620,
        MostHeight = 440,
        LeftMargin = 70,
        Margin = 44,
        SmallestDot = 2.2;
    private const int MostLabels = 40;

    /// <summary>In m. A lower support is drawn as a pole, and a higher one as a lattice.</summary>
    private const double TallestPole = 15;

    private readonly StringBuilder svg = new();
    private readonly CrossSection section;
    private readonly ShownUnit unit;
    private readonly double left,
        top,
        pixelsPerMetre,
        width,
        height;

    private CrossSectionSvg(CrossSection section, UnitSystem units)
    {
        this.section = section;
        unit = Measure.Metres.In(units);
        var wires = section.Groups.SelectMany(group => group.Wires).ToArray();
        double right = wires.Max(wire => wire.X + wire.Radius),
            bottom = wires.Min(wire => wire.Y - wire.Radius);
        (left, top) = (wires.Min(wire => wire.X - wire.Radius), wires.Max(wire => wire.Y + wire.Radius));
        (bottom, top) = section.HasGround ? (Math.Min(bottom, 0), Math.Max(top, 0)) : (bottom, top);

        pixelsPerMetre = Math.Min(MostWidth / (right - left), MostHeight / (top - bottom)) * (section.HasGround ? 1 : 0.6);
        double drawnWidth = Math.Max((right - left) * pixelsPerMetre, 300);
        left -= (drawnWidth / pixelsPerMetre - (right - left)) / 2;
        width = LeftMargin + drawnWidth + 2 * Margin;
        height = (top - bottom) * pixelsPerMetre + 2 * Margin + (bottom < 0 ? Margin / 2 : 0);
    }

    public static string Render(CrossSection section, UnitSystem units) => new CrossSectionSvg(section, units).Draw();

    private double X(double metres) => LeftMargin + Margin + (metres - left) * pixelsPerMetre;

    private double Y(double metres) => Margin + (top - metres) * pixelsPerMetre;

    private string Draw()
    {
        Add(
            $"<svg viewBox=\"0 0 {width:F0} {height:F0}\" width=\"{width:F0}\" role=\"img\" aria-label=\"Cross-section of the line\" font-size=\"11\">"
        );
        if (section.HasGround)
        {
            Add($"<rect class=\"soil\" x=\"{LeftMargin}\" y=\"{Y(0):F1}\" width=\"{width - LeftMargin:F1}\" height=\"{height - Y(0) - 24:F1}\"/>");
            Add($"<path class=\"ground\" d=\"M{LeftMargin} {Y(0):F1}H{width:F1}\"/>");
            DrawSupport([.. section.Groups.Where(group => group.Y > 0)]);
        }
        DrawDimensions();
        foreach (DrawnGroup group in section.Groups)
        {
            string colour = group.Colour < 0 ? "#555555" : ChartSvg.Colours[group.Colour % 3];
            foreach (var (x, y, radius) in group.Wires)
            {
                Add($"<circle cx=\"{X(x):F1}\" cy=\"{Y(y):F1}\" r=\"{Math.Max(radius * pixelsPerMetre, SmallestDot):F1}\" fill=\"{colour}\"/>");
            }
            if (section.Groups.Count <= MostLabels)
            {
                // A phase hangs below its arm and an earth wire stands on top, so their labels go to the free sides.
                double y =
                    group.Colour < 0 ? Y(group.Wires.Max(wire => wire.Y + wire.Radius)) - 8 : Y(group.Wires.Min(wire => wire.Y - wire.Radius)) + 16;
                Add($"<text class=\"wire\" x=\"{X(group.X):F1}\" y=\"{y:F1}\" fill=\"{colour}\">{HtmlRenderer.Escape(group.Label)}</text>");
            }
        }
        return svg.Append("</svg>").ToString();
    }

    /// <summary>A faint pole, mast or portal with an arm over each wire. The line file does not describe the tower, so this only guides the eye.</summary>
    private void DrawSupport(DrawnGroup[] groups)
    {
        if (groups.Length is 0 or > MostLabels || groups.Max(group => group.X) - groups.Min(group => group.X) > 2 * groups.Max(group => group.Y))
        {
            return;
        }
        double tall = groups.Max(group => group.Y),
            centre = (groups.Min(group => group.X) + groups.Max(group => group.X)) / 2;
        double ArmOf(DrawnGroup group) => group.Colour < 0 ? group.Y : group.Y + Math.Min(0.06 * tall, 0.6 * Margin / pixelsPerMetre);
        double summit = groups.Max(ArmOf),
            reach = groups.Max(group => group.X) - centre;

        // A phase in the middle hangs between two legs.
        bool isPole = tall < TallestPole,
            isPortal = !isPole && reach > 0.15 * tall && groups.Any(group => group.Colour >= 0 && Math.Abs(group.X - centre) < 0.08 * tall);
        double[] masts = isPortal ? [centre - reach / 2, centre + reach / 2] : [reach < 0.02 * tall ? centre - 0.12 * tall : centre];
        var (foot, neck) =
            isPole ? (0.012 * tall, 0.008 * tall)
            : isPortal ? (0.03 * tall, 0.012 * tall)
            : (0.075 * tall, 0.012 * tall);
        double HalfWidth(double y) => double.Lerp(foot, neck, y / summit);
        double Leg(double mast, double y, int side) => X(mast + side * HalfWidth(y));

        Add($"<path class=\"support\" d=\"");
        foreach (double mast in masts)
        {
            Add(
                $"M{Leg(mast, 0, -1):F1} {Y(0):F1}L{Leg(mast, summit, -1):F1} {Y(summit):F1}H{Leg(mast, summit, 1):F1}L{Leg(mast, 0, 1):F1} {Y(0):F1}"
            );
            for (double low = 0, high; !isPole && low < summit; low = high)
            {
                high = Math.Min(summit, low + 2.4 * HalfWidth(low));
                Add(
                    $"M{Leg(mast, low, -1):F1} {Y(low):F1}L{Leg(mast, high, 1):F1} {Y(high):F1}M{Leg(mast, low, 1):F1} {Y(low):F1}L{Leg(mast, high, -1):F1} {Y(high):F1}"
                );
            }
        }
        foreach (DrawnGroup group in groups)
        {
            double arm = ArmOf(group),
                brace = group.Colour < 0 || arm + 0.04 * tall > summit ? arm - 0.04 * tall : arm + 0.04 * tall;
            foreach (
                double mast in masts.Where(mast =>
                    Math.Abs(group.X - mast) > HalfWidth(arm) && (!isPortal || Math.Abs(group.X - mast) < 0.75 * reach)
                )
            )
            {
                int side = group.X < mast ? -1 : 1;
                Add($"M{Leg(mast, arm, side):F1} {Y(arm):F1}H{X(group.X):F1}L{Leg(mast, brace, side):F1} {Y(Math.Max(0, brace)):F1}");
            }
            Add($"M{X(group.X):F1} {Y(arm):F1}V{Y(group.Y):F1}");
        }
        Add($"\"/>");
    }

    /// <summary>A guide and a figure for each height and each offset, but for those that would overprint their neighbour.</summary>
    private void DrawDimensions()
    {
        string Figure(double metres) => Numbers.Format(Math.Round(unit.Unit.FromSi(metres), 3));

        double previous = double.MinValue;
        foreach (DrawnGroup group in section.Groups.OrderByDescending(group => group.Y).ThenBy(group => group.X))
        {
            if (Y(group.Y) - previous > 12)
            {
                previous = Y(group.Y);
                Add($"<path class=\"guide\" d=\"M{LeftMargin} {previous:F1}H{X(group.X) - 8:F1}\"/>");
                Add($"<text x=\"{LeftMargin - 6}\" y=\"{previous + 4:F1}\" text-anchor=\"end\">{Figure(group.Y)} {unit.Symbol}</text>");
            }
        }
        previous = double.MinValue;
        foreach (DrawnGroup group in section.Groups.OrderBy(group => group.X).ThenBy(group => group.Y))
        {
            if (X(group.X) - previous > 7 * (Figure(group.X).Length + 2))
            {
                previous = X(group.X);
                Add($"<path class=\"guide\" d=\"M{previous:F1} {Y(group.Y) + 22:F1}V{height - 20:F1}\"/>");
                Add($"<text x=\"{previous:F1}\" y=\"{height - 6:F1}\" text-anchor=\"middle\">{Figure(group.X)} {unit.Symbol}</text>");
            }
        }
    }

    private void Add(FormattableString markup) => svg.Append(markup.ToString(CultureInfo.InvariantCulture));
}
