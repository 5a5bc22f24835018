using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Comparing;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Application.Results;
using Pensions.Rules.Inputs;

namespace Pensions.Rules.Application.Auditing;

/// <param name="Id">The new record's.</param>
/// <param name="Causes">Which of <c>inputs</c>, <c>factors</c>, <c>rules</c>, <c>suspension</c> and <c>engine</c> changed the answer.</param>
/// <param name="Changes">The outputs that differ.</param>
/// <param name="Outputs">Every output, old beside new.</param>
internal sealed record Recalculation(string? Id, string Recalculates, string Outcome, bool Changed, List<string> Causes, List<OutputChange> Changes, List<OutputChange> Outputs, CalculationResult Old, CalculationResult New);

/// <summary>Runs a past case on today's knowledge, and records the new answer with a link to the old.</summary>
internal static class Recalculator
{
    public static Recalculation Recalculate(Workspace workspace, string id, IReadOnlyList<(string Path, string Text)> corrections, Actor actor)
    {
        var entry = RecordReader.Find(workspace.Database, id);
        var reader = new RecordReader(workspace.Read());
        if (entry.ErasedBy is not null) throw Erased(entry);
        var (record, now, old) = (reader.Open(entry), reader.History.Now, reader.Result(entry, withHindsight: false));
        var raw = record.Case().With(corrections);
        var run = Basis.Listed(now.Catalogue, record.Body.Calculation).Evaluate(raw, record.AsAt);
        if (run.Outcome == Outcome.Invalid) return new Recalculation(null, entry.Id, run.Outcome.Name(), false, [], [], [], old, RunResult.Invalid(record.Body.Calculation, run.Reference, run.Notices));

        var (body, advice, part) = Prepare(record, run, now, actor);
        var row = workspace.Database.Write(transaction => Append(transaction, entry, body.ToSubject(), part) ?? throw Erased(entry));
        var result = RunResult.Of(run, now, record.AsAt, [.. run.Notices, .. advice], body, row.Position, row.At, row.Hash);
        var (was, @is) = (Answer.Of(record, reader), Answer.Of(run));
        return new Recalculation(result.Id, entry.Id, @is.Outcome, !was.IsSameAs(@is), Causes(record, raw, was, reader), [.. was.To(@is)], [.. was.To(@is, all: true)], old, result);
    }

    /// <summary>An example's inputs are nobody's, so its recalculation is still a trial.</summary>
    public static (RecordBody Body, IReadOnlyList<Notice> Advice, PersonalPart Part) Prepare(StoredRecord record, Run run, Knowledge now, Actor actor)
    {
        var body = new RecordBody(record.Body.Calculation, now.Position, actor) { Recalculates = record.Entry.Id, Trial = [.. record.Body.Trial.Intersect([RecordBody.FromExample])] }.For(run);
        var advice = Advice.For(run, body, now, now);
        return (body, advice, RecordWriter.Part(run, record.AsAt, advice));
    }

    /// <summary>Null if the old record has been erased meanwhile, since its data must not come back.</summary>
    public static LedgerRow? Append(Transaction transaction, Entry old, Subject subject, PersonalPart part) => transaction.HasPersonalPart(old.Position) ? transaction.Append(subject, part) : null;

    private static PensionsException Erased(Entry entry) => PensionsException.Conflict($"Record {entry.Id} has been erased, so it cannot be recalculated.");

    /// <summary>Moves from the old case to the new one thing at a time, and names each move that changes the answer.</summary>
    private static List<string> Causes(StoredRecord record, RawCase corrected, Answer recorded, RecordReader reader)
    {
        var (then, today) = (reader.CalculationOf(record.Entry), reader.History.Now.Catalogue);
        var newFactors = then.Catalogue.Unsuspended.Without(release => !release.IsWorkflow).With([.. today.Releases.Where(release => !release.IsWorkflow)]);
        Func<Run> On(Catalogue catalogue) => () => catalogue.Find(record.Body.Calculation)!.Evaluate(corrected, record.AsAt);
        (string Cause, Func<Run> Evaluate)[] moves =
        [
            ("engine", () => reader.Replay(record)),
            ("inputs", () => then.Evaluate(corrected, record.AsAt)),
            ("suspension", On(then.Catalogue.Unsuspended)),
            ("factors", On(newFactors)),
            ("rules", On(today.Unsuspended)),
            ("suspension", On(today)),
        ];
        var answers = moves.Select(move => Answer.Of(move.Evaluate)).Prepend(recorded).ToList();
        return [.. moves.Where((_, i) => !answers[i].IsSameAs(answers[i + 1])).Select(move => move.Cause).Distinct()];
    }
}
