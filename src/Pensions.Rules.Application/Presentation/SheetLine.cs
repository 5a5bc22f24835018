using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application.Presentation;

/// <summary>One line of the working, as a calculation sheet shows it.</summary>
/// <param name="Line">The line of the trace.</param>
/// <param name="Index">Its position in the trace.</param>
/// <param name="IsFolded">Whether the sheet leaves it out until the reader asks for the detail.</param>
public sealed record SheetLine(WorkingLine Line, int Index, bool IsFolded)
{
    /// <summary>The step in words, with the title of a turn.</summary>
    public string Label
    {
        get
        {
            var label = Naming.LabelOf(Line.Step, Line.Label);
            return Line.Kind == LineKind.Turn ? $"{label} {Line.Value}" : label;
        }
    }

    /// <summary>Null for a heading, and for a list, which has <see cref="Items"/> instead.</summary>
    public string? Value
    {
        get
        {
            if (Line.IsHeading || !Line.Value.IsScalar)
            {
                return null;
            }

            return Line.Kind == LineKind.Stop ? Naming.Spaced(Line.Value.Text) : Line.Value.ToString();
        }
    }

    /// <summary>How the value was reached. Null where that would only repeat it.</summary>
    public string? Sum
    {
        get
        {
            if (Line.IsHandled)
            {
                var reason = Line.Worked is null ? "" : $"{Line.Worked}. ";
                return reason + "This stop was handled, so the working goes on.";
            }

            // A list that is made turn by turn has no formula, and its items say more than the range of its turns.
            if (Line is { Value.IsScalar: false, Formula: null })
            {
                return null;
            }

            // A record that does not replay has only the name of its table.
            return Line.Worked == Value ? null : Line.Worked ?? Line.Table;
        }
    }

    /// <summary>A list of values on one line, or a line for each record. Empty for a single value.</summary>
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
