namespace Pensions.Rules.Application.Records;

/// <summary>The first place at which a replay parts from its record.</summary>
internal sealed record Divergence(string Step, string? Recorded, string? Replayed);

/// <summary>Holds a run against what was recorded: every step, the outcome, the outputs, the notices and the releases.</summary>
internal static class AnswerComparison
{
    public static Divergence? FirstDivergence(this StoredRecord record, Run run)
    {
        if (run.Outcome == Outcome.Invalid)
            return new Divergence("outcome", record.Body.Outcome.Name(), "invalid: " + run.Notices[0].Message);
        var bytes = RecordWriter.Mine.Answer(run);
        if (bytes.SequenceEqual(record.AnswerBytes) && record.Body.Describes(run))
            return null;

        var (old, now) = (record.Answer, JsonElement.Parse(bytes));
        var (oldSteps, newSteps) = (old.Items("steps").ToList(), now.Items("steps").ToList());
        for (var i = 0; i < Math.Max(oldSteps.Count, newSteps.Count); i++)
        {
            JsonElement? was = i < oldSteps.Count ? oldSteps[i] : null,
                @is = i < newSteps.Count ? newSteps[i] : null;
            if (Differing((was ?? @is)!.Value[0].ToString(), was, @is) is { } step)
                return step;
        }

        // A message may be reworded in a later version, so only its code must stay.
        static string Codes(JsonElement answer) =>
            string.Join(", ", answer.Items("notices").Select(notice => notice.Text("code")));
        return Differing("outcome", record.Body.Outcome.Name(), run.Outcome.Name())
            ?? Differing("outputs", old.Field("outputs"), now.Field("outputs"))
            ?? Differing("effectiveDate", old.Field("effectiveDate"), now.Field("effectiveDate"))
            ?? Differing("notices", Codes(old), Codes(now))
            ?? Differing(
                "releases",
                string.Join(", ", record.Body.Releases),
                string.Join(", ", record.Body.For(run).Releases)
            );
    }

    private static Divergence? Differing(string step, string recorded, string replayed) =>
        recorded == replayed ? null : new Divergence(step, recorded, replayed);

    private static Divergence? Differing(string step, JsonElement? recorded, JsonElement? replayed) =>
        (recorded is { } a && replayed is { } b ? JsonElement.DeepEquals(a, b) : recorded is null && replayed is null)
            ? null
            : new Divergence(step, recorded?.GetRawText(), replayed?.GetRawText());
}
