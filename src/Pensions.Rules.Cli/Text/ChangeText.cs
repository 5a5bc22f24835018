namespace Pensions.Rules.Cli.Text;

/// <summary>How answers change, as text.</summary>
internal static class ChangeText
{
    public static void Write(Page page, ChangeTotals totals, string heading, IReadOnlyList<CaseChange> cases)
    {
        page.Section("Totals over the cases that change", Outputs(totals.Outputs));
        page.Section("Changes of outcome", Outcomes(totals.Outcomes));
        page.Section(heading, Cases(cases));
    }

    public static void Write(Page page, ImpactReport impact)
    {
        page.Paragraph(Sentences.Of(impact));
        foreach (var warning in impact.Warnings)
        {
            page.Paragraph(warning);
        }

        Write(page, impact.Totals, "Largest changes", impact.Largest);
    }

    private static Table Outputs(IReadOnlyList<OutputTotal> totals)
    {
        var table = new Table("Calculation", "Output", "Cases", "Old", "New", "Difference")
        {
            FigureColumns = [2, 3, 4, 5],
        };
        foreach (var total in totals)
        {
            table.Add(
                total.Calculation,
                total.Output,
                Display.Count(total.Cases),
                Display.Money(total.Old),
                Display.Money(total.New),
                Display.SignedMoney(total.Difference)
            );
        }

        return table;
    }

    private static Table Outcomes(IReadOnlyList<OutcomeChange> changes)
    {
        var table = new Table { FigureColumns = [1] };
        foreach (var change in changes)
        {
            table.Add($"{change.From.Name()} becomes {change.To.Name()}", Display.Count(change.Cases, "case"));
        }

        return table;
    }

    private static Table Cases(IReadOnlyList<CaseChange> cases)
    {
        var table = new Table { FigureColumns = [2] };
        foreach (var change in cases)
        {
            var difference = change.Difference is { } pounds ? Display.SignedMoney(pounds) : null;
            var successor = change.NewId is { } id ? $"now {id}" : null;
            table.Add(change.Id?.Value, change.Reference, difference, Sentences.Of(change), successor);
        }

        return table;
    }
}
