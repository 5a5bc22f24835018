using Pensions.Rules.Store.Ledger;

namespace Pensions.Rules.Cli.Calculating;

/// <summary>A result as a sheet to put on file: the answer first, then what must be known, then how it was reached.</summary>
internal static class CalculationSheet
{
    public static void Write(Page page, CalculationResult result)
    {
        var (label, value) = Words.Lead(result);
        page.Line($"{result.Title}{(result.IsTrial ? " (TRIAL)" : "")}");
        page.Heading(
            $"{label}: {value}{(result.Outcome == Outcome.Calculated || result.IsErased ? "" : $" ({result.Outcome.Name()})")}"
        );
        if (result.Figures.Count > 1)
            Figures(page, "Results", result.Figures);
        if (result.Notices.Count > 0)
            page.Heading("Notices");
        page.Notices(result.Notices);
        if (result.Inputs.Count > 0)
            Figures(page, "Inputs", result.Inputs);
        if (result.Trace.Count > 0)
            Working(page, result);

        page.Heading("Releases used");
        page.Table(
            result.Releases.Select(release =>
                new[]
                {
                    release.Id,
                    release.Kind,
                    release.Name,
                    "from " + release.EffectiveFrom.Iso(),
                    release.ApprovedBy is { } approver ? "approved by " + approver : "NOT APPROVED",
                }
            )
        );
        page.Heading("Record");
        page.Facts(
            ("Id", result.Id),
            ("Calculation", result.Calculation),
            ("Reference", result.Reference),
            (
                "Effective date",
                result.EffectiveDate is { } date
                    ? Show.Date(date) + (result.AsAt is null ? "" : " (given by the caller)")
                    : null
            ),
            ("Guidance", result.Guidance),
            ("Asked by", $"{result.Record!.By} ({result.Record.By.Via})"),
            ("Recorded", LedgerTime.Words(result.RecordedAt!)),
            ("Recalculates", result.Record.Recalculates),
            ("Receipt", $"{result.Receipt!.Position}:{result.Receipt.Hash}")
        );
    }

    private static void Figures(Page page, string heading, IEnumerable<Figure> figures)
    {
        page.Heading(heading);
        page.Table(
            figures
                .Where(figure => figure.Value.Type.IsScalar)
                .Select(figure => new[] { figure.Label, figure.Value.ToString() }),
            1
        );
        foreach (var figure in figures.Where(figure => !figure.Value.Type.IsScalar))
            List(page, "  " + figure.Label, figure.Value);
    }

    private static void List(Page page, string label, ResultValue value)
    {
        page.Line(label + ":");
        foreach (var line in Words.Lines(value))
            page.Paragraph(line, "    - ");
    }

    private static void Working(Page page, CalculationResult result)
    {
        page.Heading("Working");
        page.Table(result.Trace.Select(Row).Prepend(["Step", "Value", "Paragraph", "From"]), 1);
    }

    private static string?[] Row(WorkingLine line)
    {
        var label = new string(' ', 2 * line.Depth) + line.Label;
        return line.Kind == "turn" ? [$"{label} {line.Value}", null, line.Paragraph]
            : line.Kind == "call" ? [label, null, line.Paragraph, line.Value.ToString()]
            : line.Value.Type.IsScalar
                ?
                [
                    label,
                    line.Value.ToString(),
                    line.Paragraph,
                    line.Cell ?? line.Table ?? (line.Kind == "constant" ? $"constant {line.From!.Item}" : line.Formula),
                ]
            : [label, null, line.Paragraph, line.Value.ToString()];
    }
}
