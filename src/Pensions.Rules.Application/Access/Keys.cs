using System.Buffers.Text;
using System.Security.Cryptography;
using Pensions.Rules.Application.Releasing;

namespace Pensions.Rules.Application.Access;

/// <param name="Key">Given only when it is created.</param>
internal sealed record KeyReport(
    string Name,
    string Person,
    string[] Roles,
    Act Created,
    Act? Revoked,
    string? Key = null
);

internal sealed record KeyList(List<KeyReport> Keys);

/// <summary>API keys. Each is 256 random bits, so a plain hash is all that is needed to keep it safe.</summary>
internal static class Keys
{
    public const string Prefix = "pk_";

    public static string NewSecret(string prefix) =>
        prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static KeyReport Create(
        Workspace workspace,
        string name,
        string? person,
        IReadOnlyList<string> roles,
        Actor actor
    )
    {
        (name, person) = (Actor.Line(name, "The key's name"), Actor.Line(person ?? name, "The person"));
        if (roles.Count == 0 || roles.Except(Roles.All).Any())
            throw PensionsException.Refused($"Give the key at least one role. Each must be {Show.Either(Roles.All)}.");
        var key = NewSecret(Prefix);
        var after = workspace.Change(now =>
            Live(now, name) is not null
                ? throw PensionsException.Conflict(
                    $"There is already a key named {Show.Quoted(name)}. Revoke it first, or choose another name."
                )
                : transaction => transaction.Append(actor.Says(Change.Key, json =>
                        {
                            json.WriteString("id", name);
                            json.WriteString("holder", person);
                            json.WriteTexts("roles", roles.Distinct());
                            json.WriteString("sha256", JsonText.Sha256(key));
                        }))
        );
        return Report(after.Keys.Last(state => state.Name == name)) with { Key = key };
    }

    public static KeyReport Revoke(Workspace workspace, string name, Actor actor) =>
        Report(
            workspace
                .Change(now =>
                    Live(now, name) is null
                        ? throw PensionsException.NotFound(
                            $"There is no key named {Show.Quoted(name)} in use.{Spelling.DidYouMean(name, now.Keys.Where(key => key.Revoked is null).Select(key => key.Name))}"
                        )
                        : transaction => transaction.Append(Change.About(Change.KeyRevocation, actor, name, null))
                )
                .Keys.Last(state => state.Name == name)
        );

    public static KeyList List(Knowledge now) => new([.. now.Keys.Select(Report)]);

    /// <summary>Null if the key is unknown or revoked.</summary>
    public static Identity? Identify(Knowledge now, string key) =>
        now.LiveKey(JsonText.Sha256(key)) is { } found
            ? new Identity(new Actor(found.Name, found.Person, "key:" + found.Name), found.Roles, found.Sha256)
            : null;

    private static KeyState? Live(Knowledge now, string name) =>
        now.Keys.FirstOrDefault(key => key.Name == name && key.Revoked is null);

    private static KeyReport Report(KeyState key) =>
        new(key.Name, key.Person, key.Roles, Act.Of(key.Created)!, Act.Of(key.Revoked));
}
