using Pensions.Rules.Application.Access;

namespace Pensions.Rules.Cli.Serving;

internal static class KeyCommands
{
    public static Command Create()
    {
        var (name, person) = (
            Define.Required("--name", "name", "What the ledger will call it."),
            Define.Text(
                "--person",
                "name",
                "Who answers for it. The two-person rule compares this. By default, its name."
            )
        );
        var roles = Define.Repeated("--role", "role", $"{string.Join(", ", Roles.All)}.");
        roles.AllowMultipleArgumentsPerToken = true;
        var create = Define.Command(
            "create",
            "Create a key. It is shown once, and only its hash is kept.",
            [name, person, roles],
            run =>
                run.Print(
                    Keys.Create(
                        run.Open(),
                        run.Get(name),
                        run.Get(person),
                        [.. run.Get(roles).SelectMany(role => role.Split(',', StringSplitOptions.TrimEntries))],
                        run.Actor
                    ),
                    (page, key) =>
                    {
                        page.Line(
                            $"Created the key {Show.Quoted(key.Name)} for {key.Person}, as {string.Join(", ", key.Roles)}. Copy it now: it cannot be shown again."
                        );
                        page.Line(key.Key!);
                    }
                )
        );

        var list = Define.Command("list", "List the keys.", [], run =>
            run.Print(Keys.List(run.Open().Read().Now), (page, all) =>
                page.Table(
                    all.Keys.Select(key =>
                            new[]
                            {
                                key.Name,
                                key.Person,
                                string.Join(", ", key.Roles),
                                key.Revoked is null ? "in use" : "revoked by " + Words.Of(key.Revoked),
                            }
                        )
                        .Prepend(["Name", "Person", "Roles", "Status"])
                )
            )
        );

        var revoked = Define.One("name", "The key's name.");
        var revoke = Define.Command("revoke", "Revoke a key, at once and on every node.", [revoked], run =>
            run.Print(Keys.Revoke(run.Open(), run.Get(revoked), run.Actor), (page, key) =>
                page.Line($"Revoked the key {Show.Quoted(key.Name)}.")
            )
        );
        return new Command("key", "Manage the keys of the HTTP service.") { create, list, revoke };
    }
}
