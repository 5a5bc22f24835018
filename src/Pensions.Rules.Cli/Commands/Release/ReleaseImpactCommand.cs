namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseImpactCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.ReleaseId();
    private readonly Option<string?> cases = Define.Text(
        "--cases",
        "file",
        "Try these cases, in place of the recorded ones."
    );
    private readonly Option<string?> calculation = Define.Text(
        "--calculation",
        "name",
        "What the file's cases are for, if its columns do not show it."
    );
    private readonly Option<string[]> drafts = Define.Repeated(
        "--with-draft",
        "id",
        "Another draft that would be approved with it."
    );

    public ReleaseImpactCommand()
        : base("impact", "Show what a draft or a waiting withdrawal would do to real cases. Nothing is recorded.")
    {
        Takes(id, cases, calculation, drafts);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new ImpactRequest(run.Release(id))
        {
            Cases = run.Get(cases) is { } path ? InputFile.At(path) : null,
            Calculation = run.Get(calculation),
            WithDrafts = run.Releases(drafts),
        };
        run.Print(await run.Pensions.Releases.ImpactAsync(request, run.Progress, run.Interrupted), Write);
        return ExitCode.Done;
    }

    private static void Write(Page page, ImpactReport impact)
    {
        page.Paragraph(Sentences.Of(impact));
        foreach (var warning in impact.Warnings)
        {
            page.Paragraph(warning);
        }

        ChangeText.Write(page, impact.Totals, "Largest changes", impact.Largest);
    }
}
