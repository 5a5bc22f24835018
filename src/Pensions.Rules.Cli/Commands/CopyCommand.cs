namespace Pensions.Rules.Cli.Commands;

/// <summary><c>backup</c> and <c>copy</c>, which differ only in their words, and in that a copy can be for testing.</summary>
internal sealed class CopyCommand : PensionsCommand
{
    private readonly Option<string> target;
    private readonly Option<bool> newIdentity = Define.Flag(
        "--new-identity",
        "Make a test copy: it gets an id of its own, and the name 'Test copy'."
    );

    private CopyCommand(string name, string description, Option<string> target)
        : base(name, description)
    {
        this.target = target;
        Takes(target);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    public static CopyCommand Backup() =>
        new(
            "backup",
            "Take a consistent copy of the store while others write, and verify it.",
            Define.Required("--out", "file", "A new file. It is itself a store.")
        );

    public static CopyCommand Copy()
    {
        var command = new CopyCommand(
            "copy",
            "Copy the store into an empty database, with the same ids and hashes, and verify it.",
            Define.Required("--to", "store", "A postgres:// URL, or a new file.")
        );
        command.Takes(command.newIdentity);
        return command;
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var audit = run.Pensions.Audit;
        var report =
            run.Has(newIdentity) && run.Get(newIdentity)
                ? await audit.CopyForTestAsync(run.Get(target), run.Actor, run.Progress, run.Interrupted)
                : await audit.CopyAsync(run.Get(target), run.Progress, run.Interrupted);
        run.Print(report, Write);
        return ExitCode.OfCheck(report.Verified.Ok);
    }

    private static void Write(Page page, CopyReport report)
    {
        page.Line($"Copied to {report.To}.");
        Audit.AuditVerifyCommand.Write(page, report.Verified);
        if (report.Store is { } store)
        {
            page.Line($"Its results will name the store {store}.");
            page.HasNamedStore = true;
        }
    }
}
