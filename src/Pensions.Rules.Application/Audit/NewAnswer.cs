namespace Pensions.Rules.Application.Audit;

/// <summary>A past case's new answer, ready to be recorded with a link to the old.</summary>
internal sealed record NewAnswer(long OldPosition, Subject Subject, PersonalPart Personal)
{
    public static NewAnswer Of(StoredRecord old, Run run, Knowledge now, Actor actor, LocalDate today)
    {
        var asked = new RecordBody(old.Body.Calculation, now.Position, actor)
        {
            Recalculates = old.Id,

            // An example's inputs are nobody's, so its recalculation is still a trial.
            Trial = old.Body.Trial & TrialGrounds.Example,
        };
        var body = asked.For(run);
        var personal = RecordWriter.Part(run, old.AsAt, Advice.For(run, body, now, now, today));
        return new NewAnswer(old.Entry.Position, body.ToSubject(), personal);
    }

    /// <summary>Null if the old record has been erased meanwhile, since its data must not come back.</summary>
    public RecordId? AppendTo(Transaction transaction) =>
        transaction.HasPersonalPart(OldPosition) ? RecordId.Of(transaction.Append(Subject, Personal)) : null;
}
