namespace Pensions.Rules.Application.Audit;

/// <summary>Says how a record stands, to readers who look at its notices and not at its status.</summary>
internal static class StatusNotices
{
    private const string QuoteCode = "quote";
    private const string SupersededCode = "superseded";
    private const string VoidCode = "void";
    private const string SecondAnswerCode = "second-answer";

    public static Notice Quote { get; } = new(QuoteCode, "This is a quote. It is recorded, but nobody is owed it.");

    public static bool IsOne(Notice notice) =>
        notice.Code is QuoteCode or SupersededCode or VoidCode or SecondAnswerCode;

    /// <summary>A record that has ended is no longer told to be recalculated.</summary>
    public static IReadOnlyList<Notice> AddedTo(IReadOnlyList<Notice> notices, RecordLife life)
    {
        if (life.HasEnded)
        {
            return [.. notices.Where(notice => !Advice.AsksToRecalculate(notice)), Ending(life)];
        }

        return life.Rivals.Count == 0 ? notices : [.. notices, SecondAnswer(life.Rivals)];
    }

    public static Notice Ending(RecordLife life)
    {
        if (life.Voided is { } act)
        {
            return new Notice(VoidCode, $"This record is void. Do not use it. It was set aside by {Sentences.Of(act)}");
        }

        var successors = life.Successors is [var only]
            ? $"Record {only} replaces it."
            : $"Records {Named(life.Successors)} each replace it, and only one should. Make the others void.";
        return new Notice(SupersededCode, $"This record is superseded. Do not use it. {successors}");
    }

    private static Notice SecondAnswer(IReadOnlyList<RecordId> rivals) =>
        new(
            SecondAnswerCode,
            $"This case has more than one answer: see also {Named(rivals)}. Make void all but the right one."
        )
        {
            Level = NoticeLevel.Check,
        };

    private static string Named(IEnumerable<RecordId> ids) => Show.All(ids.Select(id => id.Value));
}
