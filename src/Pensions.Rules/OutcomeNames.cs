namespace Pensions.Rules;

/// <summary>Outcomes as workflows, results and the ledger spell them.</summary>
internal static class OutcomeNames
{
    /// <summary>In the order of <see cref="Outcome"/>.</summary>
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

    public static Outcome? Parse(string? name)
    {
        var index = Array.IndexOf(All, name);
        return index < 0 ? null : (Outcome)index;
    }
}
