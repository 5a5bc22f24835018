namespace Pensions.Rules.Application.Audit;

/// <summary>The first place at which a replay parts from its record.</summary>
internal sealed record Divergence(string Step, string? Recorded, string? Replayed)
{
    /// <summary>
    /// Compares every step, the outcome, the outputs, the notices and the releases. Null if all agree.
    /// </summary>
    public static Divergence? First(StoredRecord record, Run run)
    {
        var recordedOutcome = record.Body.Outcome.Name();
        if (run.Outcome == Outcome.Invalid)
        {
            return new Divergence("outcome", recordedOutcome, "invalid: " + run.Notices[0].Message);
        }

        var bytes = RecordWriter.Current.Answer(run);
        if (bytes.SequenceEqual(record.AnswerBytes) && record.Body.Describes(run))
        {
            return null;
        }

        var recorded = record.Answer;
        var replayed = new StoredAnswer(JsonElement.Parse(bytes));
        return InSteps(recorded.Steps(), replayed.Steps())
            ?? InText("outcome", recordedOutcome, run.Outcome.Name())
            ?? InJson("outputs", recorded.Outputs, replayed.Outputs)
            ?? InText("effectiveDate", recorded.EffectiveDate?.Iso(), replayed.EffectiveDate?.Iso())
            ?? InText("notices", CodesOf(recorded), CodesOf(replayed))
            ?? InText("releases", ReleasesOf(record.Body), ReleasesOf(record.Body.For(run)));
    }

    /// <summary>A message may be reworded in a later version, so only its code must stay.</summary>
    private static string CodesOf(StoredAnswer answer) =>
        string.Join(", ", answer.Notices().Select(notice => notice.Code));

    private static string ReleasesOf(RecordBody body) => string.Join(", ", body.Releases);

    private static Divergence? InSteps(List<StoredStep> recorded, List<StoredStep> replayed)
    {
        for (var i = 0; i < Math.Max(recorded.Count, replayed.Count); i++)
        {
            var recordedStep = recorded.ElementAtOrDefault(i);
            var replayedStep = replayed.ElementAtOrDefault(i);
            var name = (recordedStep ?? replayedStep)!.Name;
            if (InJson(name, recordedStep?.Json, replayedStep?.Json) is { } divergence)
            {
                return divergence;
            }
        }

        return null;
    }

    private static Divergence? InText(string step, string? recorded, string? replayed) =>
        recorded == replayed ? null : new Divergence(step, recorded, replayed);

    private static Divergence? InJson(string step, JsonElement? recorded, JsonElement? replayed)
    {
        var areBothAbsent = recorded is null && replayed is null;
        var areEqual = recorded is { } one && replayed is { } other && JsonElement.DeepEquals(one, other);
        return areBothAbsent || areEqual ? null : new Divergence(step, recorded?.GetRawText(), replayed?.GetRawText());
    }
}
