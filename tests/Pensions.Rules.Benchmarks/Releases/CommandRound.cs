namespace Pensions.Rules.Benchmarks;

/// <summary>Each job as a whole process, which must read the store's history afresh.</summary>
internal sealed class CommandRound(GrownStore store) : IRound
{
    public async Task RunAsync(Timings timings)
    {
        var issue = store.NextIssue();
        var file = store.Scratch.Write("INVCOMM1.csv", issue.Text);
        var draft = await timings.TimeAsync("An import", () =>
            CommandAsync(
                "release",
                "import",
                file,
                "--set",
                Commutation.Set,
                "--effective-from",
                issue.From,
                "--as",
                "importer"
            )
        );
        var approved = await timings.TimeAsync("An approval", () =>
            CommandAsync("release", "approve", draft.Text("id")!, "--accept-warnings", "Checked", "--as", "approver")
        );
        var replay = await timings.TimeAsync("A replay", () => CommandAsync("audit", "replay", store.Record));
        Scoreboard.Require(approved.Each("releases", "status") is ["approved"], "the draft is approved");
        Scoreboard.Require(replay.Number("checked") == 1, "the record replays");
    }

    private Task<JsonElement> CommandAsync(params string[] args)
    {
        using var child = Child.Pensions(store.Scratch.Store, [.. args, "--format", "json"]);
        return Task.FromResult(child.Wait().Expect(0).Json);
    }
}
