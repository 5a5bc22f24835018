namespace Pensions.Rules.Application.Audit;

/// <summary>
/// The recorded cases whose answer a release changes. A case counts when its recorded answer is not today's, and this
/// release alone, added to or taken from what the case knew, would have changed it. Making one checks the request.
/// </summary>
internal sealed class AffectedCases
{
    private const int ListedBesideFile = 1000;
    private const int RecordsInCommit = 1000;

    private readonly Workspace workspace;
    private readonly AffectedRequest request;
    private readonly RecordReader reader;
    private readonly ReleaseState state;
    private readonly ReleaseChange change;

    /// <summary>With the release if it is a draft, and with no suspension.</summary>
    private readonly Catalogue today;

    public AffectedCases(Workspace workspace, AffectedRequest request)
    {
        this.workspace = workspace;
        this.request = request;
        reader = new RecordReader(workspace.Read());
        state = Now.Require(request.Release);
        if (state.Rejected is not null)
        {
            throw PensionsException.Conflict($"Release {state.Id} was rejected, so it affects nothing.");
        }

        change = new ReleaseChange(state, reader.History);
        today = state.IsDraft ? Now.Catalogue.Unsuspended.With([state.Release]) : Now.Catalogue.Unsuspended;
    }

    private Knowledge Now => reader.History.Now;

    public AffectedReport Find(LongWork work)
    {
        if (request.RecalculateAs is not null && state.IsDraft)
        {
            throw PensionsException.Conflict(
                $"Release {state.Id} is a draft. Cases can be recalculated once it is approved."
            );
        }

        request.Changes?.RefuseIfInUse(workspace);
        using var file = request.Changes?.Begin();
        var sheet = file is null ? null : new ChangeSheet(file.Start(), request.Changes!.Format);
        var mostListed = file is null ? int.MaxValue : ListedBesideFile;
        var tally = new ChangeTally();
        var listed = new List<CaseChange>();
        foreach (var caseChange in TryAll(work))
        {
            tally.Add(caseChange);
            if (caseChange is null)
            {
                continue;
            }

            sheet?.Write(caseChange);
            if (listed.Count < mostListed)
            {
                listed.Add(caseChange);
            }
        }

        sheet?.Finish();
        file?.Keep();
        return new AffectedReport(state.Id, tally.Totals, listed);
    }

    private static CaseChange? Record(Effect effect, Transaction transaction) =>
        effect.NewAnswer is { } answer ? effect.Change! with { NewId = answer.AppendTo(transaction) } : effect.Change;

    /// <summary>Gives null for each case that is unchanged.</summary>
    private IEnumerable<CaseChange?> TryAll(LongWork work)
    {
        var records = new LiveRecords(workspace.Database, reader, today.Dependants([state.Release]));
        return records.Select(EffectOn, work).Chunk(RecordsInCommit).SelectMany(RecordNewAnswers);
    }

    private CaseChange?[] RecordNewAnswers(Effect[] effects)
    {
        if (Array.TrueForAll(effects, effect => effect.NewAnswer is null))
        {
            return Array.ConvertAll(effects, effect => effect.Change);
        }

        return workspace.Database.Write(transaction =>
            Array.ConvertAll(effects, effect => Record(effect, transaction))
        );
    }

    private Effect EffectOn(StoredRecord record)
    {
        if (!change.CouldAffect(record.Body))
        {
            return Effect.None;
        }

        var theCase = ComparedCase.Of(record);
        var recorded = Answer.Recorded(record, reader);
        var withChangeAlone = theCase.AnswerOn(change.AppliedTo(record.Body.Knowledge));
        if (recorded.IsSameAs(withChangeAlone) || !change.Explains(withChangeAlone))
        {
            return Effect.None;
        }

        var answerToday = theCase.AnswerOn(today);
        if (theCase.ChangeBetween(recorded, answerToday) is not { } caseChange)
        {
            return Effect.None;
        }

        return new Effect(caseChange, NewAnswerFor(record, theCase, answerToday));
    }

    /// <summary>Null if none was asked for, or if there is none to give yet.</summary>
    private NewAnswer? NewAnswerFor(StoredRecord record, ComparedCase theCase, Answer answerToday)
    {
        if (request.RecalculateAs is not { } actor || answerToday.Run is not { Outcome: not Outcome.Invalid })
        {
            return null;
        }

        // A case that is suspended today keeps its place on the list until it can be given a figure.
        var withSuspensions = today == Now.Catalogue ? answerToday : theCase.AnswerOn(Now.Catalogue);
        if (withSuspensions.Outcome != answerToday.Outcome)
        {
            return null;
        }

        return NewAnswer.Of(record, withSuspensions.Run!, Now, actor);
    }

    private sealed record Effect(CaseChange? Change, NewAnswer? NewAnswer)
    {
        public static readonly Effect None = new(null, null);
    }
}
