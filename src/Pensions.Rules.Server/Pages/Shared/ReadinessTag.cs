namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>A state in words. Its colour only repeats them.</summary>
internal sealed record ReadinessTag(string Words, string Style)
{
    /// <summary>Null in a brief list, and where the tag for its own suspension says it all.</summary>
    public static ReadinessTag? Of(CalculationSummary calculation)
    {
        if (calculation.Readiness is not { } readiness)
        {
            return null;
        }

        var words = ReadinessWords.Of(readiness);
        return readiness.Obstacles switch
        {
            [] => new ReadinessTag($"Factors {words}", readiness.State.Name()),
            [{ Kind: ObstacleKind.Suspended } first, ..] when first.Workflow == calculation.Name => null,
            _ => new ReadinessTag(Wording.Capitalised(words), readiness.State.Name()),
        };
    }

    public static ReadinessTag Of(FactorNeed need) =>
        new(Wording.Capitalised(ReadinessWords.Of(need)), need.Optional ? "optional" : need.State.Name());
}
