namespace Pensions.Rules.Server.Pages.Records;

/// <summary>What must be read before a record's figure, when that is not simply the answer that stands.</summary>
internal sealed record StandingView(CalculationResult Result)
{
    public IReadOnlyList<Notice> Notices { get; } = new NoticeGroups(Result).OnStatus;

    public string Heading => new MemberSheet(Result).StatusHeading;

    public string Style => Result.Status == RecordStatus.Quote ? "none" : "bad";

    public IReadOnlyList<RecordId> Successors =>
        Result.SupersededBy is { } first ? [first, .. Result.AlsoSupersededBy ?? []] : [];
}
