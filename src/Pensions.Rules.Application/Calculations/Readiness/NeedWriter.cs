namespace Pensions.Rules.Application.Calculations;

/// <summary>Gathers shortfalls into needs, and says what each asks of a manager.</summary>
internal static class NeedWriter
{
    /// <summary>The worst first, and the optional last.</summary>
    public static List<SharedNeed> Gather(IEnumerable<Shortfall> shortfalls)
    {
        var inOrder = shortfalls
            .GroupBy(shortfall => shortfall.Lack)
            .OrderBy(alike => alike.Key.IsOptional)
            .ThenByDescending(alike => alike.Key.State)
            .ThenBy(alike => alike.Key.Set, StringComparer.Ordinal)
            .ThenBy(alike => alike.Key.Date);
        return [.. inOrder.Select(alike => new SharedNeed(NeedOf(alike.Key, [.. alike]), CalculationsOf(alike)))];
    }

    private static List<string> CalculationsOf(IEnumerable<Shortfall> shortfalls) =>
        [.. shortfalls.Select(shortfall => shortfall.Calculation).Distinct()];

    private static FactorNeed NeedOf(Lack lack, List<Shortfall> shortfalls)
    {
        var tables = NamesOf(shortfalls.Where(shortfall => shortfall.IsOfTable));
        var constants = NamesOf(shortfalls.Where(shortfall => !shortfall.IsOfTable));
        var drafts = shortfalls.SelectMany(shortfall => shortfall.WaitingDrafts).Distinct().ToList();
        string?[] kinds = [Named("table", tables), Named("constant", constants)];
        var items = string.Join(", and ", kinds.OfType<string>());
        var message = WhatToLoad(lack, items, isOne: tables.Count + constants.Count == 1) + Waiting(drafts);
        return new FactorNeed(lack.Set, lack.State, tables, constants, lack.Date, message)
        {
            Optional = lack.IsOptional,
            WaitingDrafts = drafts,
        };
    }

    private static List<string> NamesOf(IEnumerable<Shortfall> shortfalls) =>
        ItemNames.InOrder(shortfalls.Select(shortfall => shortfall.Use.Item));

    private static string? Named(string noun, List<string> names) =>
        names switch
        {
            [] => null,
            [var only] => $"{noun} {only}",
            _ => $"{noun}s {ItemNames.InWords(names)}",
        };

    private static string WhatToLoad(Lack lack, string items, bool isOne)
    {
        var them = isOne ? "it" : "them";
        var were = isOne ? "was" : "were";
        return lack switch
        {
            { IsOptional: true } => $"A manager may load {items} into {lack.Set}. Cases are worked without {them}.",
            { Date: null } => $"Load {items} into {lack.Set}. A case that needs {them} gets no figure until then.",
            { State: ReadinessState.Missing, Date: { } date } =>
                $"Load a new issue of {lack.Set}, when there is one: {items} {were} withdrawn from {Show.Date(date)}. "
                    + $"A case that needs {them} gets no figure until then.",
            { State: ReadinessState.PastReview, Date: { } date } =>
                $"Load the current issue of {lack.Set}: {items} {were} due for review from {Show.Date(date)}.",
            { Date: { } date } => $"Load {items} into {lack.Set} from the original source: "
                + $"the issue from {Show.Date(date)} is an unconfirmed copy.",
        };
    }

    private static string Waiting(List<ReleaseId> drafts) =>
        drafts switch
        {
            [] => "",
            [var only] => $" Draft {only} waits for approval.",
            _ => $" Drafts {Show.All(drafts.Select(draft => draft.Value))} wait for approval.",
        };
}
