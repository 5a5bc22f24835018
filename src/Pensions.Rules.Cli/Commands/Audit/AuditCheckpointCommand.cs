namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditCheckpointCommand : PensionsCommand
{
    private readonly Option<string> output = Define.Required(
        "--out",
        "file",
        "Where to write it. Keep it where those who can write the store cannot."
    );

    public AuditCheckpointCommand()
        : base(
            "checkpoint",
            "Write down where the ledger ends now, so that cutting or rewriting it can be caught later."
        )
    {
        Takes(output);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var path = run.Get(output);
        var checkpoint = await run.Pensions.Audit.CheckpointAsync(OutputFile.At(path));
        run.Print(checkpoint, $"Wrote a checkpoint at entry {checkpoint.Position} to {path}.");
        return ExitCode.Done;
    }
}
