namespace Pensions.Rules;

/// <summary>Outcomes as workflows, results and the ledger spell them.</summary>
internal static class OutcomeNames
{
    public static readonly string[] All =
    [
        "calculated",
        "refer",
        "not-permitted",
        "not-applicable",
        "no-factors",
        "invalid",
    ];

    public static string Name(this Outcome outcome) => All[(int)outcome];

    public static Outcome? Parse(string? name) =>
        Array.IndexOf(All, name) is >= 0 and var index ? (Outcome)index : null;
}
