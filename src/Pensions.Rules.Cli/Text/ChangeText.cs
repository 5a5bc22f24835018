namespace Pensions.Rules.Cli.Text;

/// <summary>How answers change, as text.</summary>
internal static class ChangeText
{
    /// <summary>A table is held whole to line it up, so a long list is set out as several.</summary>
    private const int CasesInTable = 1000;

    public static void WriteTotals(Page page, IReadOnlyList<OutputTotal> outputs, IReadOnlyList<OutcomeChange> outcomes)
    {
        page.Section("Totals over the cases that change", Outputs(outputs));
        page.Section("Changes of outcome", Outcomes(outcomes));
    }

    public static void WriteCases(Page page, string heading, IReadOnlyList<CaseChange> cases)
    {
        if (cases.Count > 0)
        {
            page.Line();
            page.Paragraph(heading);
        }

        foreach (var some in cases.Chunk(CasesInTable))
        {
            page.Table(Cases(some));
        }
    }

    public static void Write(Page page, ImpactReport impact)
    {
        page.Paragraph(Sentences.Of(impact));
        foreach (var warning in impact.Warnings)
        {
            page.Paragraph(warning);
        }

        WriteTotals(page, impact.Totals.Outputs, impact.Totals.Outcomes);
        WriteCases(page, "Largest changes", impact.Largest);
    }

    private static Table Outputs(IReadOnlyList<OutputTotal> totals)
    {
        var table = new Table("Calculation", "Output", "Cases", "Old", "New", "Increases", "Decreases", "Net")
        {
            FigureColumns = [2, 3, 4, 5, 6, 7],
        };
        foreach (var total in totals)
        {
            table.Add(
                total.Calculation,
                total.Output,
                Display.Count(total.Cases),
                Display.Money(total.Old),
                Display.Money(total.New),
                Display.Money(total.Increases!.Value),
                Display.Money(total.Decreases!.Value),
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

    private static Table Cases(CaseChange[] cases)
    {
        var table = new Table { FigureColumns = [3] };
        foreach (var change in cases)
        {
            var difference = change.Difference is { } pounds ? Display.SignedMoney(pounds) : null;
            var date = change.EffectiveDate is { } effective ? Display.Iso(effective) : null;
            var state = change is { State: CaseState.Done, NewId: { } id } ? $"done: now {id}" : change.State?.Name();
            table.Add(change.Id?.Value, change.Reference, date, difference, Sentences.Of(change), state);
        }

        return table;
    }
}
