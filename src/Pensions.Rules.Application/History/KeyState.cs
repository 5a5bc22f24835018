namespace Pensions.Rules.Application.History;

/// <summary>An API key. Only its hash is ever stored.</summary>
internal sealed record KeyState(StoredChange Created)
{
    public string Name { get; } = Created.Id;

    public string Sha256 { get; } = Created.Sha256;

    public StoredChange? Revoked { get; init; }

    public bool IsLive => Revoked is null;

    /// <summary>Whom it stands for. It is made once, since every request with the key needs it.</summary>
    public Identity Identity =>
        field ??= new Identity(new Actor(Name, Created.KeyHolder, "key:" + Name), Created.KeyRoles)
        {
            KeyHash = Sha256,
        };
}
