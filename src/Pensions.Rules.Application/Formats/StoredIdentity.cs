using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

/// <summary>Whom a session or a sign-in link stands for.</summary>
internal sealed record StoredIdentity(
    [property: JsonPropertyName("actor")] StoredActor Actor,
    [property: JsonPropertyName("roles")] string[] Roles,
    [property: JsonPropertyName("keyHash")] string? KeyHash
)
{
    public static StoredIdentity Of(Identity identity) =>
        new(StoredActor.Of(identity.Actor), StoredRoles.Write(identity.Roles), identity.KeyHash);

    public Identity ToIdentity() => new(Actor.ToActor(), StoredRoles.Read(Roles)) { KeyHash = KeyHash };
}

internal sealed record StoredActor(
    [property: JsonPropertyName("name")] string Name,
    [property: JsonPropertyName("person")] string Person,
    [property: JsonPropertyName("via")] string Via
)
{
    public static StoredActor Of(Actor actor) => new(actor.Name, actor.Person, actor.Via);

    public Actor ToActor() => new(Name, Person, Via);
}
