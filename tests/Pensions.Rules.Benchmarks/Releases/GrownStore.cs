using Pensions.Rules.Application.Releases;

namespace Pensions.Rules.Benchmarks;

/// <summary>
/// A store in which one calculation has had many releases and as many suspensions. They are all of one set and one
/// workflow, since that is the most that a check can have to look through.
/// </summary>
internal sealed class GrownStore : IDisposable
{
    private const int TablesToEachWorkflow = 10;

    private static readonly Actor Importer = Actor.Local("importer");
    private static readonly Actor Approver = Actor.Local("approver");

    private LocalDate lastDate = new(2030, 1, 1);
    private decimal lastFactor = 10;

    public Scratch Scratch { get; } = new Scratch().Created();

    /// <summary>A case that was recorded half way through the store's history.</summary>
    public string Record { get; private set; } = "";

    public static async Task<GrownStore> WithAsync(int releases)
    {
        var store = new GrownStore();
        using var pensions = PensionsService.Open(store.Scratch.Store);
        for (var count = 1; count <= releases; count++)
        {
            await store.ReleaseAsync(pensions.Releases, isOfRules: count % TablesToEachWorkflow == 0);
            await store.SuspendAsync(pensions.Releases, isLifted: count % 2 == 1);
            if (count == releases / 2)
            {
                store.Record = (await pensions.CalculateAsync(Commutation.Calculation, Commutation.Case())).Id!;
            }
        }

        return store;
    }

    /// <summary>A table with other figures than any before, for a later date.</summary>
    public (string Text, string From) NextIssue()
    {
        lastDate = lastDate.PlusDays(7);
        lastFactor += 0.001m;
        return (Commutation.Table(lastFactor), lastDate.Iso());
    }

    public void Dispose() => Scratch.Dispose();

    private async Task ReleaseAsync(IReleaseService releases, bool isOfRules)
    {
        var issue = NextIssue();
        var request = isOfRules
            ? new ImportRequest(InputFile.Under(RulesTitled(issue.From)))
            : new ImportRequest([InputFile.At(Scratch.Write("INVCOMM1.csv", issue.Text))]) { Set = Commutation.Set };
        var draft = await releases.ImportAsync(request with { EffectiveFrom = lastDate }, Importer);
        await releases.ApproveAsync([ChangeId.Of(draft.Id)], "Checked", Approver);
    }

    private string RulesTitled(string date) =>
        Scratch.EditedRules(Commutation.Rules, ("\"title\": \"", $"\"title\": \"{date} "));

    private async Task SuspendAsync(IReleaseService releases, bool isLifted)
    {
        await releases.SuspendAsync(Commutation.Calculation, lastDate.PlusDays(1), "Under review", Importer);
        if (isLifted)
        {
            await releases.ResumeAsync(Commutation.Calculation, reason: null, Importer);
            await releases.ApproveAsync([ChangeId.Resuming(Commutation.Calculation)], acceptWarnings: null, Approver);
        }
    }
}
