using System.Drawing;
using Pensions.Rules.Values;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Pensions.Rules.Files.Sheets;

/// <summary>
/// The styles of a workbook. All are added first, in one order, so that a sheet of one workbook can take the place of a
/// sheet of another.
/// </summary>
internal sealed class ExcelStyles
{
    private const int TitleSize = 14;
    private const int LongestShownText = 200;

    private static readonly Color HeadingFill = Color.FromArgb(0xE4, 0xF1, 0xEF);
    private static readonly Color RequiredFill = Color.FromArgb(0xFC, 0xE3, 0xA8);

    /// <summary>In the order of <see cref="FormatIndexOf"/>.</summary>
    private static readonly string?[] Formats = [null, "\"£\"#,##0.00", "0.00####%", "dd/mm/yyyy"];

    private readonly Spreadsheet book;
    private readonly StyleId[][] byLookAndFormat;

    public ExcelStyles(Spreadsheet book)
    {
        this.book = book;
        byLookAndFormat = Array.ConvertAll(Enum.GetValues<CellLook>(), look =>
            Array.ConvertAll(Formats, format => book.AddStyle(StyleOf(look, format)))
        );
    }

    /// <summary>
    /// For a column that is yet to be filled in. Text stays text there, so that it keeps its leading zeros.
    /// </summary>
    public static Style ForTyping(DataType type) =>
        type.Kind == Kind.Text
            ? new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) }
            : StyleOf(CellLook.Plain, Formats[FormatIndexOf(type)]);

    public StyleId Of(CellLook look, DataType type) => byLookAndFormat[(int)look][FormatIndexOf(type)];

    /// <summary>
    /// A heading that shows this text, whatever it holds. A format's fourth part is the one for text.
    /// </summary>
    public StyleId HeadingShownAs(string text, bool standsOut)
    {
        var literal = Show.OneLine(text).Replace('"', '\'');
        var style = StyleOf(CellLook.Heading, $";;;\"{literal[..Math.Min(literal.Length, LongestShownText)]}\"");
        style.Fill.Color = standsOut ? RequiredFill : HeadingFill;
        return book.AddStyle(style);
    }

    private static int FormatIndexOf(DataType type) =>
        type switch
        {
            { Unit: Unit.Money } => 1,
            { Unit: Unit.Percent } => 2,
            { Kind: Kind.Date } => 3,
            _ => 0,
        };

    private static Style StyleOf(CellLook look, string? format)
    {
        var isHeading = look is CellLook.Heading or CellLook.FigureHeading;
        var style = new Style { Format = format is null ? null : NumberFormat.Custom(format) };
        style.Font.Bold = look is not (CellLook.Plain or CellLook.Wrapped);
        style.Alignment.WrapText = isHeading || look == CellLook.Wrapped;
        style.Alignment.Vertical = VerticalAlignment.Top;
        if (isHeading)
        {
            style.Fill.Color = HeadingFill;
        }

        if (look == CellLook.FigureHeading)
        {
            style.Alignment.Horizontal = HorizontalAlignment.Right;
        }

        if (look == CellLook.Title)
        {
            style.Font.Size = TitleSize;
        }

        return style;
    }
}
