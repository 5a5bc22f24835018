namespace Pensions.Rules.Cli.Text;

/// <summary>The calculations with the state of each, and then what to load, once for all that need it.</summary>
internal static class CalculationListText
{
    /// <summary>The margin, the gaps between the columns, and the longest state.</summary>
    private const int BesideNameAndTitle = 17;
    private const int NarrowestTitle = 30;
    private const int WidestTitle = 64;
    private const int NeedStateWidth = 13;

    public static void Write(Page page, CalculationList list)
    {
        page.Table(TableOf(list.Calculations));
        WriteObstacles(page, list.Calculations);
        if (list.ToLoad is [_, ..] needs)
        {
            WriteNeeds(page, needs);
        }
    }

    /// <summary>A long title runs on below, so that the states stay in line and on the page.</summary>
    private static Table TableOf(IReadOnlyList<CalculationSummary> calculations)
    {
        var nameWidth = calculations.Select(calculation => calculation.Name.Length).DefaultIfEmpty().Max();
        var titleWidth = Math.Clamp(Page.Width - nameWidth - BesideNameAndTitle, NarrowestTitle, WidestTitle);
        var table = new Table();
        foreach (var calculation in calculations)
        {
            var title = Page.Wrapped(calculation.Title, titleWidth);
            table.Add(calculation.Name, title[0], StateOf(calculation));
            foreach (var line in title.Skip(1))
            {
                table.Add("", line);
            }
        }

        return table;
    }

    private static string StateOf(CalculationSummary calculation)
    {
        var readiness = calculation.Readiness!;
        var state = ReadinessWords.Of(readiness);
        if (calculation.SuspendedFrom is not { } from)
        {
            return state;
        }

        var suspension = $"SUSPENDED from {Display.Date(from)}";
        var hasBegun = readiness.Obstacles is [{ Kind: ObstacleKind.Suspended }, ..];
        return hasBegun ? suspension : $"{suspension}  {state}";
    }

    private static void WriteObstacles(Page page, IReadOnlyList<CalculationSummary> calculations)
    {
        var stopped =
            from calculation in calculations
            from obstacle in calculation.Readiness!.Obstacles
            group calculation.Name by obstacle;
        var obstacles = stopped.ToList();
        if (obstacles.Count > 0)
        {
            page.Heading("What cannot be worked today");
        }

        foreach (var names in obstacles)
        {
            page.Paragraph(names.Key.Message, "  - ");
            var callers = names.Where(name => name != names.Key.Workflow).ToList();
            if (callers.Count > 0)
            {
                page.Paragraph($"It is called by {string.Join(", ", callers)}.", "    ");
            }
        }
    }

    private static void WriteNeeds(Page page, IReadOnlyList<SharedNeed> needs)
    {
        page.Heading("What a manager must load, for cases dated today");
        foreach (var (need, calculations) in needs)
        {
            var state = "  " + ReadinessWords.Of(need).PadRight(NeedStateWidth);
            page.Paragraph(need.Message, state);
            page.Paragraph(string.Join(", ", calculations), new string(' ', state.Length) + "For: ");
        }

        page.Line();
        page.Line("Load factors with 'pensions release import'. A second person then approves them.");
    }
}
