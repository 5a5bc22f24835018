namespace Pensions.Rules.Cli.Commands.Key;

internal sealed class KeyListCommand() : PensionsCommand("list", "List the keys.")
{
    protected override async Task<int> RunAsync(Invocation run)
    {
        run.PrintBare(await run.Pensions.Access.ListKeysAsync(), Write);
        return ExitCode.Done;
    }

    private static void Write(Page page, KeyList list)
    {
        var table = new Table("Name", "Person", "Roles", "Status");
        foreach (var key in list.Keys)
        {
            var status = key.Revoked is null ? "in use" : "revoked by " + Sentences.Of(key.Revoked);
            table.Add(key.Name, key.Person, KeyCreateCommand.RolesOf(key), status);
        }

        page.Table(table);
    }
}
