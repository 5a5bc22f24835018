namespace Pensions.Rules.Application.Batches;

/// <summary>One case of a batch, worked. It keeps only what its record and its line of output need.</summary>
internal sealed class WorkedCase(int line, string? reference, List<Notice> notices)
{
    /// <summary>Where it starts in its file.</summary>
    public int Line => line;

    public string? Reference => reference;

    public List<Notice> Notices => notices;

    /// <summary>Null for an invalid case, which is not recorded.</summary>
    public PreparedBody? Prepared { get; init; }

    public Outcome Outcome => Prepared?.Body.Outcome ?? Outcome.Invalid;

    /// <summary>The outputs of the release that it ran on.</summary>
    public Field[] Fields { get; init; } = [];

    /// <summary>Empty unless there is a figure.</summary>
    public Value[] Outputs { get; init; } = [];

    /// <summary>Kept only for JSON output.</summary>
    public Run? Run { get; init; }

    public PersonalPart Personal { get; init; }

    /// <summary>Set once the record is on disk.</summary>
    public Recording? Recording { get; set; }

    /// <summary>As a results file gives them. Those of an invalid case say which line to correct.</summary>
    public List<Notice> NoticesWithLine() =>
        Prepared is null
            ? notices.ConvertAll(notice => notice with { Message = $"Line {line}: {notice.Message}" })
            : notices;
}
