namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditRecalculateCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.RecordId();
    private readonly Option<string[]> inputs = Define.Inputs("Correct an input. An empty value removes it.");

    public AuditRecalculateCommand()
        : base("recalculate", "Work a past case on today's knowledge, record it, and say what made any difference.")
    {
        Takes(id, inputs);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new RecalculateRequest(new RecordId(run.Get(id))) { Changes = run.Changes(inputs) };
        var recalculation = await run.Pensions.Audit.RecalculateAsync(request, run.Actor);
        if (recalculation.Outcome == Outcome.Invalid)
        {
            CalcCommand.WarnOfInvalid(run, recalculation.New);
            run.PrintIfJson(recalculation);
        }
        else
        {
            run.Print(recalculation, Write);
        }

        return ExitCode.Of(recalculation.Outcome);
    }

    private static void Write(Page page, Recalculation recalculation)
    {
        CalculationSheet.WriteTitle(page, recalculation.New);
        var notices = new NoticeGroups(recalculation.New);
        CalculationSheet.WriteChecksOnCase(page, notices);
        page.Heading(Sentences.Of(recalculation));
        page.Line();
        page.Table(SideBySide(recalculation));

        var releases = new Table();
        AddReleases(releases, "No longer used", recalculation.NoLongerUsed());
        AddReleases(releases, "Now used", recalculation.NowUsed());
        page.Section("Releases", releases);
        CalculationSheet.WriteOtherNotices(page, notices);
        page.Heading($"It is recorded in the store {recalculation.New.Store}.");
    }

    private static Table SideBySide(Recalculation recalculation)
    {
        var table = new Table("", "Old", "New", "Difference") { FigureColumns = [1, 2, 3] };
        table.Add("Record", recalculation.Old.Id, recalculation.New.Id);
        table.Add("Outcome", recalculation.Old.Outcome.Name(), recalculation.Outcome.Name());
        foreach (var input in recalculation.CorrectedInputs())
        {
            table.Add("Input: " + input.Label, input.Old, input.New);
        }

        foreach (var output in recalculation.WorthShowing())
        {
            table.Add(output.Label, Sentences.Old(output), Sentences.New(output), Sentences.Difference(output));
        }

        return table;
    }

    private static void AddReleases(Table table, string words, IReadOnlyList<ReleaseUsed> releases)
    {
        foreach (var release in releases)
        {
            table.Add(words, release.Id, release.Kind, release.Name);
        }
    }
}
