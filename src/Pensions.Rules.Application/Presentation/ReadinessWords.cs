namespace Pensions.Rules.Application.Presentation;

/// <summary>How ready a calculation is, in the words that the command and the pages share.</summary>
public static class ReadinessWords
{
    /// <summary>Such as "past review". An obstacle is named in place of the state, as "suspended" or "no rules".</summary>
    public static string Of(Readiness readiness) =>
        readiness.Obstacles is [var first, ..] ? Spaced(first.Kind.Name()) : Spaced(readiness.State.Name());

    /// <summary>Its state in the same way, or "optional".</summary>
    public static string Of(FactorNeed need) => need.Optional ? "optional" : Spaced(need.State.Name());

    private static string Spaced(string name) => name.Replace('-', ' ');
}
