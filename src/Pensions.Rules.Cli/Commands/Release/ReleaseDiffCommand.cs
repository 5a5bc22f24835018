namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseDiffCommand : PensionsCommand
{
    private readonly Argument<string> first = Define.ReleaseId();
    private readonly Argument<string?> second = Define.Optional(
        "second",
        "A second release. The changes are then from the first to this one."
    );

    public ReleaseDiffCommand()
        : base("diff", "Show the cells, constants or steps that a release, or its waiting withdrawal, changes.")
    {
        Takes(first, second);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var releases = run.Pensions.Releases;
        var diff = run.Get(second) is { } id
            ? await releases.DiffAsync(new ReleaseId(id), against: run.Release(first))
            : await releases.DiffAsync(run.Release(first));
        run.Print(diff, Write);
        return ExitCode.Done;
    }

    private static void Write(Page page, DiffReport diff)
    {
        page.Line(diff.Withdrawal == true ? ReleaseSentences.Withdrawal(diff) : Summary(diff));
        DiffText.Write(page, diff.Kind, diff.Changes);
        page.Section(ConfirmationSentences.Heading, ConfirmationSentences.Of(diff.Confirmation));
    }

    private static string Summary(DiffReport diff)
    {
        var against = diff.Against.Count == 0 ? "nothing" : string.Join(", ", diff.Against);
        return $"Release {diff.Id} of {diff.Name} against {against}: {Display.Count(diff.Changes.Count, "change")}.";
    }
}
