namespace Pensions.Rules.Application.Records;

/// <summary>A batch or a service meets the same few bodies again and again, so the latest are kept ready. It is safe across threads.</summary>
internal sealed class RecordBodies
{
    private const int MostKept = 32;

    private (RecordBody Asked, RecordBody Body, Subject Subject)[] recent = [];

    /// <param name="asked">The body as it was known before the run.</param>
    public (RecordBody Body, Subject Subject) Describe(RecordBody asked, Run run)
    {
        foreach (var known in recent)
        {
            if (known.Asked == asked && known.Body.Describes(run))
                return (known.Body, known.Subject);
        }

        var body = asked.For(run);
        var subject = body.ToSubject();
        recent = [(asked, body, subject), .. recent.Take(MostKept - 1)];
        return (body, subject);
    }
}
