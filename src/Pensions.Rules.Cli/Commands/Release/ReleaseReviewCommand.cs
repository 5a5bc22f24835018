namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseReviewCommand : PensionsCommand
{
    private readonly Argument<string[]> ids = Define.OneOrMore("id", Define.WaitingReleases);
    private readonly Option<bool> detail = Define.Flag(
        "--detail",
        "Show every change to the rules, every new factor and every warning. JSON always has them all."
    );

    public ReleaseReviewCommand()
        : base("review", "Show what one approval of several drafts would do: the changes, the findings and the impact.")
    {
        Takes(ids, detail);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new JointReviewRequest(run.Releases(ids)) { WaitsForImpact = true };
        var review = await run.Pensions.Releases.ReviewTogetherAsync(request, run.Progress, run.Interrupted);
        run.Print(review, new JointReviewText(request.Releases, run.Get(detail)).Write);
        return ExitCode.Done;
    }
}
