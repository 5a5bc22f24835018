namespace Pensions.Rules.Server.Pages.Records;

/// <summary>A calculation sheet: a recorded result, with its working.</summary>
[Authorize(Policies.RecordReader)]
internal sealed class RecordModel(IAuditService audit) : SitePage
{
    public CalculationResult Result { get; private set; } = null!;

    public override string Title => Result.Title;

    public override string Caption =>
        Result.Reference is null ? "Calculation sheet" : $"Calculation sheet for {Result.Reference}";

    public string Path => $"/records/{Result.Id}";

    public RecordRights Rights => new(Result, User);

    public StandingView Standing => new(Result);

    public bool HasFigure => Result.Outcome == Outcome.Calculated && !Result.IsErased;

    public MemberSheet Sheet => field ??= new MemberSheet(Result);

    public NoticeGroups Notices => Sheet.Notices;

    /// <summary>There is a figure, but a person must look at the case before it is used.</summary>
    public bool IsInDoubt => HasFigure && Notices.OnCase.Count > 0;

    public string? PanelStyle
    {
        get
        {
            if (Result.Status is RecordStatus.Superseded or RecordStatus.Void)
            {
                return "none ended";
            }

            if (IsInDoubt)
            {
                return "doubt";
            }

            return HasFigure ? null : "none";
        }
    }

    public ChecksView Checks => new(Notices, FormPath());

    public WorkingView Working => new(new WorkingSheet(Result.Trace), Path);

    public async Task OnGetAsync(string id) => Result = await audit.GetAsync(new RecordId(id), OwnerOfRecords, Aborted);

    /// <summary>A correction is better than a new case, since its record names the one that it corrects.</summary>
    private string? FormPath()
    {
        if (Rights.MayRecalculate)
        {
            return $"{Path}/recalculate";
        }

        return Rights.MayChange ? $"{Path}/change" : null;
    }
}
