namespace Pensions.Rules.Cli.Commands.Key;

internal sealed class KeyCreateCommand : PensionsCommand
{
    private readonly Option<string> name = Define.Required("--name", "name", "What the ledger will call it.");
    private readonly Option<string?> person = Define.Text(
        "--person",
        "name",
        "Who answers for it. The two-person rule compares this. By default, its name."
    );
    private readonly Option<string[]> roles = Define.Repeated(
        "--role",
        "role",
        $"{string.Join(", ", EnumNames.All<Role>())}."
    );

    public KeyCreateCommand()
        : base("create", "Create a key. It is shown once, and only its hash is kept.")
    {
        roles.AllowMultipleArgumentsPerToken = true;
        Takes(name, person, roles);
    }

    public static string RolesOf(KeyReport key) => string.Join(", ", key.Roles.Select(EnumNames.Name));

    protected override async Task<int> RunAsync(Invocation run)
    {
        var roleNames = run.Get(roles).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries));
        var request = new KeyRequest(run.Get(name), [.. roleNames.Select(ParseRole)]) { Person = run.Get(person) };
        run.PrintBare(await run.Pensions.Access.CreateKeyAsync(request, run.Actor), Write);
        return ExitCode.Done;
    }

    private static Role ParseRole(string text) =>
        EnumNames.Parse<Role>(text)
        ?? throw Remedies.Refusal(
            $"{Display.Quoted(text)} is not a role. Each must be {Display.Either(EnumNames.All<Role>())}."
        );

    private static void Write(Page page, KeyReport key)
    {
        page.Line(
            $"Created the key {Display.Quoted(key.Name)} for {key.Person}, as {RolesOf(key)}. "
                + "Copy it now: it cannot be shown again."
        );
        page.Line(key.Key!);
    }
}
