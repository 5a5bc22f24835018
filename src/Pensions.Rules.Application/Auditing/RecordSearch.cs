using Pensions.Rules.Application.Records;

namespace Pensions.Rules.Application.Auditing;

/// <summary>A search of the records, as it was typed.</summary>
/// <param name="From">The first day or time of recording.</param>
/// <param name="To">The last day or time of recording.</param>
internal sealed record RecordQuery(
    string? Reference = null,
    string? Calculation = null,
    string? Release = null,
    string? Actor = null,
    string? Outcome = null,
    string? From = null,
    string? To = null
)
{
    /// <param name="owner">Limits it to their own records.</param>
    public RecordFilter ToFilter(Knowledge now, Actor? owner = null)
    {
        if (new[] { Reference, Actor }.Any(text => text is not null && !Runtime.Inputs.Input.IsPlainText(text)))
            throw PensionsException.Refused("A reference or a name cannot hold a control character.");
        if (Outcome is not null && OutcomeNames.Parse(Outcome) is null)
            throw PensionsException.Refused($"The outcome must be {Show.Either(OutcomeNames.All[..^1])}.");
        (string Name, string? Value)[] fields =
        [
            ("calculation", Calculation is null ? null : Calculating.Basis.Listed(now.Catalogue, Calculation).Name),
            ("release", Release is null ? null : now.Require(Release).Release.Id),
            ("outcome", Outcome),
            ("via", owner?.Via),
        ];
        return new RecordFilter
        {
            Reference = Reference?.Trim(),
            Actor = owner?.Person ?? Actor?.Trim(),
            Times = new TimeRange(
                From is null ? null : TypedTime.Span(From, "From").From,
                To is null ? null : TypedTime.Span(To, "To").Until
            ),
            Body =
            [
                .. fields
                    .Where(field => field.Value is not null)
                    .Select(field => new BodyField(field.Name, [field.Value!])),
            ],
        };
    }
}

internal sealed record RecordSummary(
    string Id,
    string RecordedAt,
    string Calculation,
    string? Reference,
    string Outcome,
    string Actor,
    bool Trial,
    bool Erased,
    string? Batch,
    string? Recalculates
);

/// <param name="Next">Give it as <c>before</c> for the next page.</param>
internal sealed record RecordPage(List<RecordSummary> Records, string? Next);

internal static class RecordSearch
{
    public const int PageSize = 50,
        LargestPage = 1000;

    /// <summary>The latest first.</summary>
    public static RecordPage List(
        Workspace workspace,
        RecordQuery query,
        string? before,
        int? limit,
        Actor? owner = null
    )
    {
        var size = limit switch
        {
            null => PageSize,
            >= 1 and <= LargestPage => limit.Value,
            _ => throw PensionsException.Refused($"A page may have from 1 to {Show.Count(LargestPage)} records."),
        };
        var position = before is null
            ? long.MaxValue
            : RecordId.PositionIn(before)
                ?? throw PensionsException.Refused($"{Show.Quoted(before)} is not a record's id.");
        var entries = workspace
            .Database.Search(query.ToFilter(workspace.Read().Now, owner), position, size + 1)
            .ToList();
        return new RecordPage(
            [.. entries.Take(size).Select(Summary)],
            entries.Count > size ? entries[size - 1].Id : null
        );
    }

    private static RecordSummary Summary(Entry entry)
    {
        var body = RecordBody.Of(entry);
        return new RecordSummary(
            entry.Id,
            entry.At,
            body.Calculation,
            entry.Reference is "" ? null : entry.Reference,
            body.Outcome.Name(),
            body.By.Name,
            body.Trial.Length > 0,
            entry.ErasedBy is not null,
            body.Batch,
            body.Recalculates
        );
    }
}
