using System.Collections.Concurrent;
using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Results;

namespace Pensions.Rules.Application.Records;

/// <summary>Reads records, and finds what each was worked on. It is safe across threads, and its memory is bounded.</summary>
internal sealed class RecordReader(History history)
{
    private const int MostRemembered = 1000;

    private readonly ConcurrentDictionary<Subject, Remembered> subjects = new();
    private Remembered? last;

    public History History => history;

    /// <summary>The record with that id. To an <paramref name="owner"/>, those of others are not there.</summary>
    public static Entry Find(Database database, string id, Actor? owner = null)
    {
        id = id.Trim().ToLowerInvariant();
        return
            RecordId.PositionIn(id) is { } position
            && database.EntryAt(position) is { Subject.IsRecord: true } entry
            && entry.Id == id
            && (
                owner is null || (RecordBody.Of(entry).By is var by && by.Via == owner.Via && by.Person == owner.Person)
            )
            ? entry
            : throw PensionsException.NotFound($"There is no record {Show.Quoted(id)}.");
    }

    public RecordBody BodyOf(Entry entry) => Recall(entry).Body;

    public StoredRecord Open(Entry entry) => new(entry, BodyOf(entry));

    /// <summary>The calculation on the knowledge, drafts and example that the record names.</summary>
    public Calculation CalculationOf(Entry entry)
    {
        var known = Recall(entry);
        return known.Calculation ??= Basis.Of(known.Body, history).Calculation;
    }

    public Run Replay(StoredRecord record) => CalculationOf(record.Entry).Evaluate(record.Case(), record.AsAt);

    /// <summary>
    /// The result as it was given. A replay supplies its labels, but only when it agrees in every step; otherwise the
    /// stored values stand alone.
    /// </summary>
    /// <param name="withHindsight">Adds notices about what has happened to its releases since.</param>
    public CalculationResult Result(Entry entry, bool withHindsight)
    {
        var body = BodyOf(entry);
        if (entry is { Content: null, ErasedBy: not null })
            return Unlabelled(
                entry,
                body,
                null,
                new Notice("erased", "The personal data of this record has been erased.")
            );
        var record = Open(entry);
        try
        {
            var (run, knowledge) = (Replay(record), history.At(body.Knowledge));
            if (record.FirstDivergence(run) is { } divergence)
                throw PensionsException.Fault($"It differs at '{divergence.Step}'.");
            var notices = record.Notices.Union(withHindsight ? Advice.Hindsight(run, knowledge, history.Now) : []);
            return RunResult.Of(run, knowledge, record.AsAt, [.. notices], body, entry.Position, entry.At, entry.Hash);
        }
        catch (PensionsException e) when (e.Failure != Failure.Unavailable)
        {
            return Unlabelled(
                entry,
                body,
                record,
                new Notice(
                    "does-not-replay",
                    $"This is what was recorded, but it does not replay the same today. {e.Message}"
                )
            );
        }
    }

    private CalculationResult Unlabelled(Entry entry, RecordBody body, StoredRecord? record, Notice why)
    {
        static List<Figure> Figures(JsonElement? json) =>
            json is { } members
                ?
                [
                    .. members
                        .EnumerateObject()
                        .Select(member => new Figure(member.Name, member.Name, ResultValue.Stored(member.Value))),
                ]
                : [];
        static string? Part(JsonElement step, int index) =>
            index < step.GetArrayLength() ? step[index].ToString() : null;
        var knowledge = history.At(body.Knowledge);
        return new CalculationResult(body.Calculation, body.Outcome)
        {
            Id = entry.Id,
            Title = body.Calculation,
            Reference = record?.Reference,
            IsErased = record is null,
            Inputs = Figures(record?.Inputs),
            Figures = Figures(record?.Answer.Field("outputs")),
            Notices = [.. record?.Notices ?? [], why],
            EffectiveDate = TypedDate.ReadOrNull(record?.Answer.Text("effectiveDate")),
            AsAt = record?.AsAt,
            Known = knowledge.At,
            RecordedAt = entry.At,
            Record = body,
            Releases =
            [
                .. body
                    .Releases.Select(used => knowledge.StateOf(used.Id)?.Release)
                    .OfType<Release>()
                    .Select(release => ReleaseUsed.Of(release, knowledge)),
            ],
            Working = () =>
                [
                    .. (record?.Answer.Items("steps") ?? []).Select(step => new WorkingLine(
                        new LineText(step[0].ToString(), "value", step[0].ToString(), null, null),
                        ResultValue.Stored(step[1])
                    )
                    {
                        Table = Part(step, 2),
                        Row = Part(step, 3),
                        Column = Part(step, 4),
                    }),
                ],
            Receipt = new Receipt(entry.Position, Convert.ToHexStringLower(entry.Hash)),
        };
    }

    private Remembered Recall(Entry entry)
    {
        if (last is { } recent && recent.Subject == entry.Subject)
            return recent;
        if (subjects.TryGetValue(entry.Subject, out var known))
            return last = known;
        if (subjects.Count >= MostRemembered)
            subjects.Clear();
        return last = subjects[entry.Subject] = new Remembered(entry.Subject, RecordBody.Of(entry));
    }

    private sealed record Remembered(Subject Subject, RecordBody Body)
    {
        public Calculation? Calculation { get; set; }
    }
}
