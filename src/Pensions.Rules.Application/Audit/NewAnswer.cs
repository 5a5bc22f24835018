namespace Pensions.Rules.Application.Audit;

/// <summary>A past case's new answer, ready to be recorded with a link to the old.</summary>
internal sealed record NewAnswer(Subject Subject, PersonalPart Personal)
{
    public static NewAnswer Of(StoredRecord old, Run run, Knowledge now, Actor actor, LocalDate today)
    {
        var asked = new RecordBody(old.Body.Calculation, now.Position, actor)
        {
            Recalculates = old.Id,
            IsQuote = old.Body.IsQuote,

            // An example's inputs are nobody's, so its recalculation is still a trial.
            Trial = old.Body.Trial & TrialGrounds.Example,
        };
        var body = asked.For(run);
        var personal = RecordWriter.Part(run, old.AsAt, Advice.For(run, body, now, now, today));
        return new NewAnswer(body.ToSubject(), personal);
    }

    /// <summary>The caller must have found the old record open, within the same write.</summary>
    public RecordId AppendTo(Transaction transaction) => RecordId.Of(transaction.Append(Subject, Personal));
}
