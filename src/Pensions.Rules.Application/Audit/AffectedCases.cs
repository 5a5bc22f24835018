namespace Pensions.Rules.Application.Audit;

/// <summary>
/// The recorded cases whose answer some releases change. A case counts when its recorded answer is not today's, and
/// these releases alone, added to or taken from what the case knew, would have changed it. Making one checks the
/// request.
/// </summary>
internal sealed class AffectedCases
{
    private const int ListedBesideFile = 1000;
    private const int RecordsInCommit = 1000;

    private readonly Workspace workspace;
    private readonly AffectedRequest request;
    private readonly RecordReader reader;
    private readonly List<ReleaseState> states;
    private readonly ReleaseChange change;

    /// <summary>With any of the releases that are drafts, and with no suspension.</summary>
    private readonly Catalogue today;

    public AffectedCases(Workspace workspace, AffectedRequest request)
    {
        this.workspace = workspace;
        this.request = request;
        reader = new RecordReader(workspace.Read());
        states = NamedReleases.ToAudit(Now, [request.Release, .. request.Also]);
        if (states.Find(state => state.Rejected is not null) is { } rejected)
        {
            throw PensionsException.Conflict($"Release {rejected.Id} was rejected, so it affects nothing.");
        }

        change = new ReleaseChange(states, reader.History);
        var drafts = states.FindAll(state => state.IsDraft).ConvertAll(state => state.Release);
        today = drafts.Count > 0 ? Now.Catalogue.Unsuspended.With(drafts) : Now.Catalogue.Unsuspended;
    }

    private Knowledge Now => reader.History.Now;

    public AffectedReport Find(LongWork work)
    {
        if (request.RecalculateAs is not null && states.Find(state => state.IsDraft) is { } draft)
        {
            throw PensionsException.Conflict(
                $"Release {draft.Id} is a draft. Cases can be recalculated once it is approved."
            );
        }

        request.Changes?.RefuseIfInUse(workspace);
        using var file = request.Changes?.Begin();
        var sheet = file is null ? null : new ChangeSheet(file.Start(), request.Changes!.Format);
        var tally = new AffectedTally(mostListed: file is null ? int.MaxValue : ListedBesideFile);
        foreach (var effect in TryAll(work))
        {
            tally.Add(effect.Change, effect.Questioned);
            if (effect.Change is not null)
            {
                sheet?.Write(effect.Change);
            }
        }

        sheet?.Finish();
        file?.Keep();
        return tally.Report(states.ConvertAll(state => state.Id));
    }

    private static Effect Record(Effect effect, Transaction transaction)
    {
        if (effect.NewAnswer is not { } answer)
        {
            return effect;
        }

        return effect with
        {
            Change = effect.Change! with { NewId = answer.AppendTo(transaction) },
        };
    }

    /// <summary>A record keeps its notices' codes but not their levels, so a check is new if its code is.</summary>
    private static List<Notice> NewChecks(StoredRecord record, Answer answer)
    {
        var checks = answer.Run?.Notices.FindAll(notice => notice.IsCheckOnCase()) ?? [];
        return checks.FindAll(check => !record.Answer.Notices().Exists(given => given.Code == check.Code));
    }

    private IEnumerable<Effect> TryAll(LongWork work)
    {
        var calculations = today.Dependants(states.Select(state => state.Release));
        var records = new LiveRecords(workspace.Database, reader, calculations);
        return records.Select(EffectOn, work).Chunk(RecordsInCommit).SelectMany(RecordNewAnswers);
    }

    private Effect[] RecordNewAnswers(Effect[] effects)
    {
        if (Array.TrueForAll(effects, effect => effect.NewAnswer is null))
        {
            return effects;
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
        var changesAnswer = !recorded.IsSameAs(withChangeAlone);
        var addsCheck = NewChecks(record, withChangeAlone).Count > 0;
        if (!(changesAnswer || addsCheck) || !change.Explains(record.Body, withChangeAlone))
        {
            return Effect.None;
        }

        var answerToday = theCase.AnswerOn(today);
        if (changesAnswer && theCase.ChangeBetween(recorded, answerToday) is { } caseChange)
        {
            return new Effect(caseChange, NewAnswerFor(record, theCase, answerToday));
        }

        return addsCheck ? Question(record, answerToday) : Effect.None;
    }

    private static Effect Question(StoredRecord record, Answer answerToday)
    {
        var checks = NewChecks(record, answerToday);
        var questioned = new QuestionedCase(record.Id, record.Reference, record.Body.Calculation, checks);
        return checks.Count == 0 ? Effect.None : Effect.None with { Questioned = questioned };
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

        return NewAnswer.Of(record, withSuspensions.Run!, Now, actor, workspace.Today);
    }

    private sealed record Effect(CaseChange? Change, NewAnswer? NewAnswer)
    {
        public static readonly Effect None = new(null, null);

        public QuestionedCase? Questioned { get; init; }
    }
}
