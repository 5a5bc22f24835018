namespace Pensions.Rules.Server.Pages.Records;

/// <summary>One line of the working, as a sheet shows it.</summary>
/// <param name="CellPath">For a factor, the page that marks it in its table.</param>
internal sealed record WorkingRow(WorkingLine Line, string CellPath)
{
    private const int DeepestIndent = 6;

    public string Style => $"depth-{Display.Digits(Math.Min(Line.Depth, DeepestIndent))} {Line.Kind.Name()}";

    public string Label => Line.Kind == LineKind.Turn ? $"{Line.Label} {Line.Value}" : Line.Label;

    /// <summary>Null for a heading, and for a list, which is too long for the column.</summary>
    public string? Value => Line.IsHeading || !Line.Value.IsScalar ? null : Line.Value.ToString();

    /// <summary>A list, to go under its label. Each record in it has a line of its own.</summary>
    public IReadOnlyList<string> Items
    {
        get
        {
            if (Line.Value.IsScalar)
            {
                return [];
            }

            return Line.Value.Columns.Count > 0 ? Display.Lines(Line.Value) : [Line.Value.ToString()];
        }
    }
}
