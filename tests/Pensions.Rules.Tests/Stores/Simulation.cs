using Pensions.Rules.Application.Audit;
using Pensions.Rules.Application.Calculations;
using Pensions.Rules.Application.Comparison;
using Pensions.Rules.Application.Releases;

namespace Pensions.Rules.Tests.Stores;

/// <summary>
/// Random imports, approvals, withdrawals, suspensions, cases and erasures, beside a model that copies its whole state
/// at each change.
/// </summary>
internal sealed class Simulation(IPensionsService pensions, int seed)
{
    private static readonly Actor First = Actor.Local("first");
    private static readonly Actor Second = Actor.Local("second");
    private static readonly Issue Bundled = new(default, new LocalDate(2018, 10, 29), 9.731m);

    private readonly Random random = new(seed);
    private readonly List<State> states = [];
    private readonly List<Issue> drafts = [];
    private readonly List<Recorded> records = [];
    private int imports;
    private int erased;
    private int trials;

    private State Now => states[^1];

    public async Task RunAsync(int steps)
    {
        await NoteAsync([Bundled], suspendedFrom: null);
        Func<Task>[] moves =
        [
            ImportAsync,
            .. Enumerable.Repeat(ApproveAsync, 2),
            WithdrawAsync,
            SuspendOrResumeAsync,
            .. Enumerable.Repeat(CalculateAsync, 5),
            EraseAsync,
        ];
        for (var step = 0; step < steps; step++)
        {
            await moves[random.Next(moves.Length)]();
        }

        await CheckLedgerAsync();
        await CheckAffectedAsync();
    }

    private static decimal? Expected(List<Issue> live, LocalDate? suspendedFrom, LocalDate on)
    {
        if (on >= suspendedFrom)
        {
            return null;
        }

        var inForce = live.Where(issue => issue.From <= on).OrderBy(issue => issue.From).Last();
        return decimal.Round(5000 / inForce.Factor, 2, MidpointRounding.AwayFromZero);
    }

    private async Task CheckLedgerAsync()
    {
        var verified = await pensions.Audit.VerifyAsync([]);
        var replay = await pensions.Audit.ReplayAllAsync();

        Assert.Null(verified.FirstBad);
        Assert.Equal(records.Count + trials, replay.Checked);
        Assert.Equal(erased, replay.Erased);
        Assert.Empty(replay.Differences);
    }

    /// <summary>Between them, the releases account for exactly the cases whose answer is no longer today's.</summary>
    private async Task CheckAffectedAsync()
    {
        var stale = records.Where(record =>
            record.Pension is not null && record.Pension != Expected(Now.Live, null, record.On)
        );
        var listed = new HashSet<RecordId>();
        foreach (var issue in states.SelectMany(state => state.Live).Except([Bundled]))
        {
            var affected = await pensions.Audit.AffectedAsync(new AffectedRequest(issue.Id));
            var hadFigures = affected.Records.Where(change => change.OldOutcome == CaseOutcome.Calculated);
            listed.UnionWith(hadFigures.Select(change => change.Id!.Value));
        }

        Assert.Equal(stale.Select(record => record.Id).ToHashSet(), listed);
    }

    private LocalDate AnyDate() => new LocalDate(2019, 1, 10).PlusMonths(random.Next(6));

    private bool OneIn(int chances) => random.Next(chances) == 0;

    private async Task NoteAsync(List<Issue> live, LocalDate? suspendedFrom)
    {
        var factor = await pensions.Factors.FindAsync(new(Commutation.Set, "INVCOMM1"));
        states.Add(new State(factor.KnownAt!.Value, live, suspendedFrom));
    }

    private async Task ImportAsync()
    {
        imports++;
        var from = AnyDate();
        var factor = 10 + (imports / 100m);
        var file = InputFile.Of("INVCOMM1.csv", Encoding.UTF8.GetBytes(Commutation.Table(factor)));
        var request = new ImportRequest([file]) { Set = Commutation.Set, EffectiveFrom = from };

        var draft = await pensions.Releases.ImportAsync(request, First);
        drafts.Add(new Issue(draft.Id, from, factor));
    }

    private async Task ApproveAsync()
    {
        var chosen = drafts.FindAll(_ => OneIn(2));
        if (chosen.Count == 0)
        {
            return;
        }

        await pensions.Releases.ApproveAsync(chosen.ConvertAll(issue => ChangeId.Of(issue.Id)), "Checked", Second);
        drafts.RemoveAll(chosen.Contains);
        await NoteAsync([.. Now.Live, .. chosen], Now.SuspendedFrom);
    }

    private async Task WithdrawAsync()
    {
        var issue = Now.Live[random.Next(Now.Live.Count)];
        if (issue == Bundled)
        {
            return;
        }

        await pensions.Releases.WithdrawAsync(issue.Id, "In error", First);
        await pensions.Releases.ApproveAsync([ChangeId.Of(issue.Id)], acceptWarnings: null, Second);
        await NoteAsync(Now.Live.FindAll(other => other != issue), Now.SuspendedFrom);
    }

    private async Task SuspendOrResumeAsync()
    {
        if (Now.SuspendedFrom is null)
        {
            var from = AnyDate().PlusMonths(2);
            await pensions.Releases.SuspendAsync(Commutation.Calculation, from, "Rate change", First);
            await NoteAsync(Now.Live, from);
            return;
        }

        await pensions.Releases.ResumeAsync(Commutation.Calculation, reason: null, First);
        await pensions.Releases.ApproveAsync(
            [ChangeId.Resuming(Commutation.Calculation)],
            acceptWarnings: null,
            Second
        );
        await NoteAsync(Now.Live, suspendedFrom: null);
    }

    private async Task CalculateAsync()
    {
        var on = AnyDate();
        var isOnPastKnowledge = OneIn(4);
        var draft = OneIn(5) ? drafts.LastOrDefault() : null;
        var known = isOnPastKnowledge ? states[random.Next(states.Count)] : Now;
        var request = new CalculationRequest(
            Commutation.Calculation,
            CaseInput.FromJson(Commutation.Case(on: on.Iso()))
        )
        {
            KnownAt = isOnPastKnowledge ? DayOrTime.At(known.At) : null,
            Drafts = draft is null ? [] : [draft.Id],
        };

        var result = await pensions.Calculations.CalculateAsync(request, First);

        var pension = result.Outputs.GetValueOrDefault("additionalPension")?.Number;
        Assert.Equal(Expected(draft is null ? known.Live : [.. known.Live, draft], known.SuspendedFrom, on), pension);
        Assert.Equal(isOnPastKnowledge || draft is not null, result.IsTrial);
        if (result.IsTrial)
        {
            trials++;
        }
        else
        {
            records.Add(new Recorded(new RecordId(result.Id!), on, pension));
        }
    }

    private async Task EraseAsync()
    {
        if (records.Count == 0 || !OneIn(3))
        {
            return;
        }

        var record = records[random.Next(records.Count)];
        var report = await pensions.Audit.EraseAsync(new EraseRequest("Asked") { Ids = [record.Id] }, First);
        erased += report.Erased.Count;
        records.Remove(record);
    }

    private sealed record Issue(ReleaseId Id, LocalDate From, decimal Factor);

    private sealed record State(Instant At, List<Issue> Live, LocalDate? SuspendedFrom);

    private sealed record Recorded(RecordId Id, LocalDate On, decimal? Pension);
}
