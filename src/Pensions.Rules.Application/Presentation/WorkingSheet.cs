using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application.Presentation;

/// <summary>A result's working as a sheet sets it out: the same on a page and on the command line.</summary>
public sealed class WorkingSheet
{
    /// <summary>Sets out a result's <see cref="CalculationResult.Trace"/>.</summary>
    public WorkingSheet(IReadOnlyList<WorkingLine> trace)
    {
        var steps = trace.Select((line, index) => new SheetLine(line, index, line.IsDetail || line.AddsNothing));
        Lines = WithHeadingsSettled([.. steps.Where(step => step.Line.Kind != LineKind.Constant)]);

        var constants = trace.Where(line => line.Kind == LineKind.Constant);
        Constants = [.. constants.DistinctBy(line => new ConstantRead(line.Release, line.Constant)).Select(AsConstant)];
    }

    /// <summary>Every line but those of constants, whose values stand in the sums.</summary>
    public IReadOnlyList<SheetLine> Lines { get; }

    /// <summary>Each constant that the case read, once.</summary>
    public IReadOnlyList<SheetConstant> Constants { get; }

    /// <summary>How many of the lines are folded away.</summary>
    public int FoldedCount => Lines.Count(line => line.IsFolded);

    private static SheetConstant AsConstant(WorkingLine line) =>
        new(Naming.LabelOf(line.Constant!, line.Label), line.Value.ToString(), line.Paragraph);

    /// <summary>A line that shows keeps the headings above it, and a turn with nothing to show loses its own.</summary>
    private static List<SheetLine> WithHeadingsSettled(List<SheetLine> lines)
    {
        // Going upwards, this is the depth of the nearest line that shows, or of a shallower one since.
        var depthBelow = 0;
        for (var i = lines.Count - 1; i >= 0; i--)
        {
            var line = lines[i].Line;
            var headsShownLine = line.IsHeading && depthBelow > line.Depth;
            if (headsShownLine || line.Kind == LineKind.Turn)
            {
                lines[i] = lines[i] with { IsFolded = !headsShownLine };
            }

            depthBelow = lines[i].IsFolded ? Math.Min(depthBelow, line.Depth) : line.Depth;
        }

        return lines;
    }

    private sealed record ConstantRead(ReleaseId? Release, string? Name);
}

/// <summary>A constant that a case read.</summary>
/// <param name="Label">Its name in words.</param>
/// <param name="Value">Its value, in its own unit.</param>
/// <param name="Paragraph">The paragraph of the guidance that gives it.</param>
public sealed record SheetConstant(string Label, string Value, string? Paragraph);
