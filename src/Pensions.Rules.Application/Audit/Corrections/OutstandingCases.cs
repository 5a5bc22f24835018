namespace Pensions.Rules.Application.Audit;

/// <summary>
/// The live records that each past approval has left outstanding, on one set of releases in force. The ledger is read
/// once, and after that only what has been added to it.
/// </summary>
internal sealed class OutstandingCases
{
    private readonly Database database;
    private readonly RecordReader reader;
    private readonly Dictionary<Correction, HashSet<long>> outstanding;
    private long readTo;
    private bool hasRivals;

    public OutstandingCases(Workspace workspace, LongWork work)
    {
        // The head is read first, so that an approval made meanwhile is among the entries still to take in.
        database = workspace.Database;
        readTo = database.Read(LedgerQueries.Head).Position;
        reader = new RecordReader(workspace.Read());
        outstanding = Corrections().ToDictionary(correction => correction, _ => new HashSet<long>());
        if (outstanding.Count == 0)
        {
            return;
        }

        var cases = new RecordedCases(database, reader, [.. outstanding.Keys.SelectMany(each => each.Calculations)]);
        foreach (var examined in cases.Select(Examine, work))
        {
            Add(examined);
        }
    }

    public CorrectionList List()
    {
        var waiting = outstanding.Where(pair => pair.Value.Count > 0);
        var latestFirst = waiting.OrderByDescending(pair => ReleaseChange.MadeAt(pair.Key.States[0]));
        return new CorrectionList([.. latestFirst.Select(pair => Describe(pair.Key, pair.Value.Count))]);
    }

    /// <summary>Takes in the entries made since it last looked.</summary>
    /// <returns>False if they change too much for that, so that the ledger must be read afresh.</returns>
    public bool CatchUp()
    {
        var head = database.Read(LedgerQueries.Head).Position;
        foreach (var entry in database.Pages(head, start: readTo).SelectMany(page => page))
        {
            if (!TakeIn(entry))
            {
                return false;
            }
        }

        readTo = head;
        return true;
    }

    private static OutstandingCorrection Describe(Correction correction, long count)
    {
        var first = correction.States[0];
        var names = correction.States.Select(state => state.Release.Name).Distinct();
        return new OutstandingCorrection(
            correction.Releases,
            [.. names],
            Act.Of(first.Withdrawn ?? first.Approved!),
            count
        )
        {
            IsWithdrawal = first.Withdrawn is not null,
        };
    }

    private static bool IsWaiting(CaseEffect effect) => effect.Remaining is not null || effect.Rivals.Count > 0;

    /// <summary>One for each approval that came after the first record.</summary>
    private IEnumerable<Correction> Corrections()
    {
        var firstRecord = database.Positions(new RecordFilter(), PositionRange.After(0)).FirstOrDefault(long.MaxValue);
        var approved = reader.History.Now.States.Where(state => state.Approved is not null);
        var byApproval = approved.GroupBy(ReleaseChange.MadeAt).Where(group => group.Key > firstRecord);
        return byApproval.Select(group => new Correction([.. group], reader));
    }

    private bool TakeIn(Entry entry)
    {
        if (entry.Subject.IsGovernance)
        {
            return ChangeKinds.Of(entry.Subject) != ChangeKind.Approval;
        }

        if (VoidEntry.RecordIn(entry) is { } voided)
        {
            // Another of the case's answers may now be the one that stands.
            Remove(voided);
            return !hasRivals;
        }

        if (!entry.Subject.IsRecord)
        {
            Array.ForEach(ErasureEntry.RecordsIn(entry), Remove);
            return true;
        }

        var body = reader.BodyOf(entry);
        if (body.Recalculates is { } replaced)
        {
            Remove(replaced);
            if (hasRivals)
            {
                // The new record alone does not show whether its case has other answers.
                return false;
            }
        }

        // A batch goes on with what it knew when it began, so even a new record may be outstanding.
        var status = RecordLife.Untouched.StatusOf(body, isErased: entry.ErasedBy is not null);
        Add(Examine(new CaseHistory([entry], status)));
        return true;
    }

    private Examined Examine(CaseHistory history)
    {
        var calculation = reader.BodyOf(history.Last).Calculation;
        var bearing = outstanding.Keys.Where(correction => correction.Calculations.Contains(calculation));
        List<Correction> waitedFor =
            history.Status == RecordStatus.Live
                ? [.. bearing.Where(correction => IsWaiting(correction.EffectOn(history)))]
                : [];
        return new Examined(history.Last.Position, waitedFor, HasRivals: history.Rivals.Count > 0);
    }

    private void Add(Examined examined)
    {
        hasRivals |= examined.HasRivals;
        examined.WaitedFor.ForEach(correction => outstanding[correction].Add(examined.Position));
    }

    private void Remove(RecordId record)
    {
        foreach (var positions in outstanding.Values)
        {
            positions.Remove(record.Position ?? 0);
        }
    }

    private sealed record Examined(long Position, List<Correction> WaitedFor, bool HasRivals);
}
