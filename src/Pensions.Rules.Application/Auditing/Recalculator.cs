using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Comparing;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Application.Results;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Application.Auditing;

/// <param name="Id">The new record's.</param>
/// <param name="Causes">Which of <c>inputs</c>, <c>factors</c>, <c>rules</c>, <c>suspension</c> and <c>engine</c> changed the answer.</param>
/// <param name="Changes">The outputs that differ.</param>
/// <param name="Outputs">Every output, old beside new.</param>
internal sealed record Recalculation(
    string? Id,
    string Recalculates,
    string Outcome,
    bool Changed,
    List<string> Causes,
    List<OutputChange> Changes,
    List<OutputChange> Outputs,
    CalculationResult Old,
    CalculationResult New
)
{
    public List<(string Label, string Old, string New)> ChangedInputs() =>
        [
            .. from input in New.Inputs.UnionBy(Old.Inputs, input => input.Name)
            let sides = Array.ConvertAll([Old, New], result =>
                result.Inputs.FirstOrDefault(other => other.Name == input.Name)?.Value.ToString() ?? "none"
            )
            where sides[0] != sides[1]
            select (input.Label, sides[0], sides[1]),
        ];

    public List<(string Words, ReleaseUsed Release)> ChangedReleases() =>
        [
            .. Old
                .Releases.ExceptBy(New.Releases.Select(release => release.Id), release => release.Id)
                .Select(release => ("No longer used", release)),
            .. New
                .Releases.ExceptBy(Old.Releases.Select(release => release.Id), release => release.Id)
                .Select(release => ("Now used", release)),
        ];

    /// <summary>A list that has not changed is left out.</summary>
    public IEnumerable<OutputChange> WorthShowing() =>
        Outputs.Where(output =>
            (output.New ?? output.Old)!.Type.IsScalar || Changes.Exists(change => change.Output == output.Output)
        );
}

/// <summary>Runs a past case on today's knowledge, and records the new answer with a link to the old.</summary>
internal static class Recalculator
{
    /// <param name="correct">Takes the case as it was, and gives it as it should have been.</param>
    public static Recalculation Recalculate(Workspace workspace, string id, Func<RawCase, RawCase> correct, Actor actor)
    {
        var entry = RecordReader.Find(workspace.Database, id);
        var reader = new RecordReader(workspace.Read());
        var (record, now) = (Open(reader, entry), reader.History.Now);
        var run = Basis.Listed(now.Catalogue, record.Body.Calculation).Evaluate(correct(record.Case()), record.AsAt);
        if (run.Outcome == Outcome.Invalid)
            return new Recalculation(
                null,
                entry.Id,
                run.Outcome.Name(),
                false,
                [],
                [],
                [],
                reader.Result(entry, withHindsight: false),
                RunResult.Invalid(record.Body.Calculation, run.Reference, run.Notices)
            );

        var (subject, part) = Prepare(record, run, now, actor);
        var row = workspace.Database.Write(transaction =>
            Append(transaction, entry, subject, part) ?? throw Erased(entry)
        );
        return Compare(workspace, RecordId.Of(row.Position, row.Hash));
    }

    /// <summary>A recorded recalculation, beside the record that it replaced.</summary>
    public static Recalculation Compare(Workspace workspace, string newId)
    {
        var entry = RecordReader.Find(workspace.Database, newId);
        var reader = new RecordReader(workspace.Read());
        var now = Open(reader, entry);
        var old = Open(
            reader,
            RecordReader.Find(
                workspace.Database,
                now.Body.Recalculates ?? throw PensionsException.NotFound($"Record {entry.Id} is not a recalculation.")
            )
        );
        var (was, @is) = (Answer.Of(old, reader), Answer.Of(now, reader));
        return new Recalculation(
            entry.Id,
            old.Entry.Id,
            @is.Outcome,
            !was.IsSameAs(@is),
            Causes(old, now, was, reader),
            [.. was.To(@is)],
            [.. was.To(@is, all: true)],
            reader.Result(old.Entry, withHindsight: false),
            reader.Result(entry, withHindsight: false)
        );
    }

    /// <summary>An example's inputs are nobody's, so its recalculation is still a trial.</summary>
    public static (Subject Subject, PersonalPart Part) Prepare(StoredRecord record, Run run, Knowledge now, Actor actor)
    {
        var body = new RecordBody(record.Body.Calculation, now.Position, actor)
        {
            Recalculates = record.Entry.Id,
            Trial = [.. record.Body.Trial.Intersect([RecordBody.FromExample])],
        }.For(run);
        return (body.ToSubject(), RecordWriter.Part(run, record.AsAt, Advice.For(run, body, now, now)));
    }

    /// <summary>Null if the old record has been erased meanwhile, since its data must not come back.</summary>
    public static LedgerRow? Append(Transaction transaction, Entry old, Subject subject, PersonalPart part) =>
        transaction.HasPersonalPart(old.Position) ? transaction.Append(subject, part) : null;

    private static StoredRecord Open(RecordReader reader, Entry entry) =>
        entry.ErasedBy is null ? reader.Open(entry) : throw Erased(entry);

    private static PensionsException Erased(Entry entry) =>
        PensionsException.Conflict($"Record {entry.Id} has been erased, so it cannot be recalculated.");

    /// <summary>Moves from the old case to the new one thing at a time, and names each move that changes the answer.</summary>
    private static List<string> Causes(StoredRecord record, StoredRecord renewed, Answer recorded, RecordReader reader)
    {
        var (then, today, corrected) = (
            reader.CalculationOf(record.Entry),
            reader.CalculationOf(renewed.Entry).Catalogue,
            renewed.Case()
        );
        var newFactors = then
            .Catalogue.Unsuspended.Without(release => !release.IsWorkflow)
            .With([.. today.Releases.Where(release => !release.IsWorkflow)]);
        Func<Run> On(Catalogue catalogue) =>
            () => catalogue.Find(record.Body.Calculation)!.Evaluate(corrected, record.AsAt);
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
