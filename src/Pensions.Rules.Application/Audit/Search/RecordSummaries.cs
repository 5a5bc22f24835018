namespace Pensions.Rules.Application.Audit;

/// <summary>Makes the line that stands for a record in a list.</summary>
internal static class RecordSummaries
{
    public static RecordSummary Of(Entry entry, RecordLife life, RecordReader reader)
    {
        var body = reader.BodyOf(entry);
        var isErased = entry.ErasedBy is not null;
        var summary = new RecordSummary(
            RecordId.Of(entry),
            StoredTime.Require(entry.At, $"Record {entry.Id}"),
            body.Calculation,
            entry.Reference == "" ? null : entry.Reference,
            body.Outcome,
            body.By.Name,
            body.IsTrial,
            isErased,
            body.Batch,
            body.Recalculates
        )
        {
            Status = life.StatusOf(body, isErased),
            SupersededBy = life.SupersededBy,
            AlsoSupersededBy = life.AlsoSupersededBy,
        };
        return isErased ? summary : WithAnswer(summary, entry, reader);
    }

    /// <summary>A record that has been altered is still listed, with no figure. Opening it says what is wrong.</summary>
    private static RecordSummary WithAnswer(RecordSummary summary, Entry entry, RecordReader reader)
    {
        try
        {
            var record = reader.Open(entry);
            var figure = Answer.Recorded(record, reader).MainFigure;
            return summary with { EffectiveDate = record.Answer.EffectiveDate, Figure = figure };
        }
        catch (PensionsException e) when (e.Failure != Failure.Unavailable)
        {
            return summary;
        }
    }
}
