namespace Pensions.Rules.Cli.Commands.Key;

internal sealed class KeyRevokeCommand : PensionsCommand
{
    private readonly Argument<string> name = Define.One("name", "The key's name.");

    public KeyRevokeCommand()
        : base("revoke", "Revoke a key, at once and on every node.")
    {
        Takes(name);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var key = await run.Pensions.Access.RevokeKeyAsync(run.Get(name), run.Actor);
        run.Print(key, $"Revoked the key {Display.Quoted(key.Name)}.");
        return ExitCode.Done;
    }
}
