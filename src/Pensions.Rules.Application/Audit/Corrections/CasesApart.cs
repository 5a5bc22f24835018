namespace Pensions.Rules.Application.Audit;

/// <summary>Gathers what a correction touches but does not count: quotes, new checks, and second answers.</summary>
/// <param name="isBesideFile">If the cases go to a file, the report lists only the first of each kind.</param>
internal sealed class CasesApart(bool isBesideFile)
{
    public const int ListedBesideFile = 1000;

    private const int MostRivalsNamed = 10;

    private readonly PackedChanges quotes = new(int.MaxValue);
    private readonly List<QuestionedCase> questioned = [];
    private readonly List<string> rivals = [];
    private long questionedCount;

    /// <summary>How many of each kind of case a report lists.</summary>
    public int MostListed => isBesideFile ? ListedBesideFile : int.MaxValue;

    public IReadOnlyList<CaseChange> AllQuotes => quotes;

    public ListedCases? Quotes
    {
        get
        {
            if (quotes.Count == 0)
            {
                return null;
            }

            IReadOnlyList<CaseChange> listed = isBesideFile ? [.. quotes.Take(MostListed)] : quotes;
            return new ListedCases(quotes.Count, listed);
        }
    }

    public QuestionedCases? Questioned =>
        questionedCount == 0 ? null : new QuestionedCases(questionedCount, questioned);

    public long CasesWithRivals { get; private set; }

    public List<string> Warnings => CasesWithRivals == 0 ? [] : [RivalsWarning()];

    public void Add(CaseEffect effect)
    {
        if (effect.Quote is { } quote)
        {
            quotes.Add(quote);
        }

        if (effect.Questioned is { } toCheck)
        {
            questionedCount++;
            if (questioned.Count < MostListed)
            {
                questioned.Add(toCheck);
            }
        }

        if (effect.Rivals.Count > 0)
        {
            CasesWithRivals++;
            if (rivals.Count < MostRivalsNamed)
            {
                rivals.Add(Show.All(effect.Rivals.Select(id => id.Value)));
            }
        }
    }

    private string RivalsWarning() =>
        $"More than one answer stands for {Show.Count(CasesWithRivals, "case")}. Each is counted once, by its first "
        + $"recalculation. Make void all but the right one, starting with these: {string.Join("; ", rivals)}.";
}
