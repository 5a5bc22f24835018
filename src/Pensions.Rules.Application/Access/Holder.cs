namespace Pensions.Rules.Application.Access;

/// <summary>Whom something is held for. As with records and jobs, that is a person who came in one way.</summary>
/// <param name="Id">The same in each of their sessions. It does not show who they are.</param>
public sealed record Holder(string Id)
{
    /// <summary>Two actors have the same holder if they are the same caller.</summary>
    public static Holder Of(Actor actor) => new(JsonText.Sha256(Fingerprints.OfOwner(actor)));
}
