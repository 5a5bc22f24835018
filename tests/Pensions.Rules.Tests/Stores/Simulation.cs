using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Releasing;
using Pensions.Rules.Files;

namespace Pensions.Rules.Tests.Stores;

/// <summary>Random imports, approvals, withdrawals, suspensions, cases and erasures, beside a model that copies its whole state at each change.</summary>
internal sealed class Simulation(Scratch scratch, int seed)
{
    private static readonly Actor First = Actor.Local("first"),
        Second = Actor.Local("second");

    private readonly Random random = new(seed);
    private readonly List<(string At, List<Issue> Live, LocalDate? Suspended)> states = [];
    private readonly List<Issue> drafts = [];
    private readonly List<(string Id, LocalDate On, decimal? Pension)> records = [];
    private int imports,
        erased,
        trials;

    public void Run(int steps)
    {
        using var workspace = Workspace.Open(scratch.Store);
        states.Add((workspace.Read().Now.At!, [new Issue("", new LocalDate(2018, 10, 29), 9.731m)], null));
        Action<Workspace>[] moves =
        [
            Import,
            Approve,
            Approve,
            Withdraw,
            SuspendOrResume,
            Calculate,
            Calculate,
            Calculate,
            Calculate,
            Calculate,
            Erase,
        ];
        for (var step = 0; step < steps; step++)
            moves[random.Next(moves.Length)](workspace);

        Assert.True(new Application.Auditing.Verifier(workspace.Database).Verify([], Progress.None).Ok);
        var replay = Replayer.All(workspace, Progress.None);
        Assert.Equal((records.Count + trials, erased, 0), (replay.Checked, replay.Erased, replay.Differ));

        // Between them, the releases account for exactly the cases whose answer is no longer today's.
        var stale = records
            .Where(record => record.Pension is not null && record.Pension != Expected(states[^1].Live, null, record.On))
            .Select(record => record.Id);
        var listed = states
            .SelectMany(state => state.Live)
            .Where(issue => issue.Id != "")
            .Distinct()
            .SelectMany(issue =>
                new Affected(workspace, issue.Id).Find(Progress.None, int.MaxValue, null, null).Records
            )
            .Where(change => change.OldOutcome == "calculated");
        Assert.Equal(stale.Order(), listed.Select(change => change.Id).Distinct().Order());
    }

    private static decimal? Expected(List<Issue> live, LocalDate? suspended, LocalDate on) =>
        on >= suspended
            ? null
            : decimal.Round(
                5000 / live.Where(issue => issue.From <= on).OrderBy(issue => issue.From).Last().Factor,
                2,
                MidpointRounding.AwayFromZero
            );

    private LocalDate AnyDate() => new LocalDate(2019, 1, 10).PlusMonths(random.Next(6));

    private void Now(Workspace workspace, List<Issue> live, LocalDate? suspended) =>
        states.Add((workspace.Read().Now.At!, live, suspended));

    private void Import(Workspace workspace)
    {
        var (from, factor) = (AnyDate(), 10 + (++imports / 100m));
        var request = new ImportRequest([
            SourceFile.Of("INVCOMM1.csv", Encoding.UTF8.GetBytes(Commutation.Table(factor))),
        ])
        {
            Set = Commutation.Set,
            EffectiveFrom = from,
        };
        drafts.Add(new Issue(Importer.Import(workspace, request, First).Id, from, factor));
    }

    private void Approve(Workspace workspace)
    {
        var chosen = drafts.FindAll(_ => random.Next(2) == 0);
        if (chosen.Count == 0)
            return;
        Approvals.Approve(workspace, chosen.ConvertAll(issue => issue.Id), "Checked", Second);
        drafts.RemoveAll(chosen.Contains);
        Now(workspace, [.. states[^1].Live, .. chosen], states[^1].Suspended);
    }

    private void Withdraw(Workspace workspace)
    {
        if (states[^1].Live[random.Next(states[^1].Live.Count)] is not { Id: not "" } issue)
            return;
        Approvals.Withdraw(workspace, issue.Id, "In error", First);
        Approvals.Approve(workspace, [issue.Id], null, Second);
        Now(workspace, states[^1].Live.FindAll(other => other != issue), states[^1].Suspended);
    }

    private void SuspendOrResume(Workspace workspace)
    {
        LocalDate? from = states[^1].Suspended is null ? AnyDate().PlusMonths(2) : null;
        if (from is { } date)
            Approvals.Suspend(workspace, Commutation.Calculation, date, "Rate change", First);
        else
            Approvals.Approve(
                workspace,
                [Approvals.Resume(workspace, Commutation.Calculation, null, First).Id],
                null,
                Second
            );
        Now(workspace, states[^1].Live, from);
    }

    private void Calculate(Workspace workspace)
    {
        var (on, past, draft) = (AnyDate(), random.Next(4) == 0, random.Next(5) == 0 ? drafts.LastOrDefault() : null);
        var (at, live, suspended) = past ? states[random.Next(states.Count)] : states[^1];
        var request = new CaseRequest(Commutation.Calculation, RawCase.Parse(Commutation.Case(on: on.Iso()), ""))
        {
            KnownAt = past ? at : null,
            Drafts = draft is null ? [] : [draft.Id],
        };
        var result = new Calculator(workspace).CalculateAsync(request, First).GetAwaiter().GetResult();
        var pension = result.Outputs.GetValueOrDefault("additionalPension")?.Number;
        Assert.Equal(
            (Expected(draft is null ? live : [.. live, draft], suspended, on), past || draft is not null),
            (pension, result.IsTrial)
        );
        if (result.IsTrial)
            trials++;
        else
            records.Add((result.Id!, on, pension));
    }

    private void Erase(Workspace workspace)
    {
        if (records.Count == 0 || random.Next(3) > 0)
            return;
        var record = records[random.Next(records.Count)];
        erased += Eraser.Erase(workspace, [], [record.Id], "Asked", First).Erased.Count;
        records.Remove(record);
    }

    private sealed record Issue(string Id, LocalDate From, decimal Factor);
}
