namespace Pensions.Rules.Application.Audit;

/// <summary>Counts every case that was tried, and lists the first of those that are changed or questioned.</summary>
internal sealed class AffectedTally(int mostListed)
{
    private readonly ChangeTally changes = new();
    private readonly List<CaseChange> listedChanges = [];
    private readonly List<QuestionedCase> listedQuestions = [];
    private long questions;

    /// <summary>Both are null for a case that is untouched.</summary>
    public void Add(CaseChange? change, QuestionedCase? questioned)
    {
        changes.Add(change);
        if (change is not null)
        {
            ListIfRoom(listedChanges, change);
        }

        if (questioned is not null)
        {
            questions++;
            ListIfRoom(listedQuestions, questioned);
        }
    }

    public AffectedReport Report(List<ReleaseId> releases) =>
        new(releases[0], changes.Totals, listedChanges)
        {
            Releases = releases.Count == 1 ? null : releases,
            Questioned = questions == 0 ? null : new QuestionedCases(questions, listedQuestions),
        };

    private void ListIfRoom<T>(List<T> list, T item)
    {
        if (list.Count < mostListed)
        {
            list.Add(item);
        }
    }
}
