using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Application.Access;

/// <summary>Browser sessions, and the single-use links that start one. They are in the store, so every node honours them.</summary>
internal sealed class SignIns(Workspace workspace)
{
    public static readonly TimeSpan SessionLife = TimeSpan.FromHours(8),
        LinkLife = TimeSpan.FromMinutes(15);

    private const string Session = "s_",
        Link = "l_";

    private long Now => workspace.Database.Clock.GetUtcNow().ToUnixTimeSeconds();

    public string StartSession(Identity identity) => Add(Session, identity, SessionLife);

    public string CreateLink(Identity identity) => Add(Link, identity, LinkLife);

    /// <summary>Null if the session has ended, or the key behind it has been revoked.</summary>
    public Identity? FindSession(string token, Knowledge now) =>
        Find(Session, token) is { } identity && (identity.KeyHash is null || now.LiveKey(identity.KeyHash) is not null)
            ? identity
            : null;

    /// <summary>Null if the link has been used, or has expired.</summary>
    public Identity? UseLink(string token) => Find(Link, token) is { } identity && End(token) ? identity : null;

    public bool End(string token) =>
        workspace.Database.Write(transaction => transaction.Connection.RemoveSignIn(JsonText.Sha256(token)));

    private Identity? Find(string kind, string token) =>
        token.StartsWith(kind, StringComparison.Ordinal)
        && workspace.Database.Read(connection => connection.FindSignIn(JsonText.Sha256(token), Now)) is { } json
            ? Reports.FromJson<Identity>(json)
            : null;

    private string Add(string kind, Identity identity, TimeSpan life)
    {
        var token = Keys.NewSecret(kind);
        workspace.Database.Write(transaction =>
            transaction.Connection.AddSignIn(
                JsonText.Sha256(token),
                Reports.ToJson(identity),
                Now,
                Now + (long)life.TotalSeconds
            )
        );
        return token;
    }
}
