namespace Pensions.Rules.Cli.Text;

/// <summary>
/// An approval or a rejection as text. It leads with the kind of change, since one id names both a draft and its
/// withdrawal.
/// </summary>
internal static class DecisionText
{
    public static void Write(Page page, ReleaseList decided)
    {
        foreach (var decision in decided.Decisions ?? [])
        {
            page.Line(ReleaseSentences.Of(decision));
            page.Findings(decision.Warnings);
        }

        if (decided.Releases.Count > 0)
        {
            page.Line();
        }

        ReleaseListText.WriteTables(page, decided);
        page.Heading($"This was in the store {decided.Store}.");
    }
}
