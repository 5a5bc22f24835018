namespace Pensions.Rules.Application.Calculations;

/// <summary>A record's body, with the text that the ledger will hold.</summary>
internal sealed record PreparedBody(RecordBody Body, Subject Subject);

/// <summary>
/// A batch or a service meets the same few bodies again and again, so the latest are kept ready. It is safe across
/// threads: at worst, two prepare the same body.
/// </summary>
internal sealed class RecordBodyCache
{
    private const int MostKept = 32;

    private Kept[] recent = [];

    /// <param name="asked">The body as it was known before the run.</param>
    /// <param name="run">Gives the outcome and the releases.</param>
    public PreparedBody Prepare(RecordBody asked, Run run)
    {
        foreach (var kept in recent)
        {
            if (kept.Asked == asked && kept.Prepared.Body.Describes(run))
            {
                return kept.Prepared;
            }
        }

        var body = asked.For(run);
        var prepared = new PreparedBody(body, body.ToSubject());
        recent = [new Kept(asked, prepared), .. recent.Take(MostKept - 1)];
        return prepared;
    }

    private sealed record Kept(RecordBody Asked, PreparedBody Prepared);
}
