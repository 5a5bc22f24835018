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

    public string LeadValue => Wording.Capitalised(Sentences.LeadValue(Result));

    public NoticeGroups Notices => field ??= new NoticeGroups(Result);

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

    public IEnumerable<Fact> Facts =>
        [
            new("Id", Result.Id),
            new("Store", Result.Store?.ToString()),
            new("Status", Result.Status?.Name()),
            new("Effective date", EffectiveDateInWords()),
            new("Guidance", Result.Guidance),
            new("Asked by", Result.AskedBy?.ToString()),
            new("Recorded", Result.RecordedAt is { } time ? Display.Time(time) : null),
            new("Recalculates", Result.Recalculates?.Value),
            new("Receipt", Result.Receipt is { } receipt ? $"{Display.Digits(receipt.Position)}:{receipt.Hash}" : null),
        ];

    public static string InWords(ReleaseUsed release)
    {
        var kind = release.IsWorkflow() ? "Rules" : "Factors";
        var approval = release.ApprovedBy is null ? "not approved" : $"approved by {release.ApprovedBy}";
        var mark = release.Unconfirmed == true ? ", unconfirmed" : "";
        return $"{kind} of {release.Name} from {Display.Date(release.EffectiveFrom)}, {approval}{mark}";
    }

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

    private string? EffectiveDateInWords()
    {
        if (Result.EffectiveDate is not { } date)
        {
            return null;
        }

        return Result.IsDateOverridden
            ? $"{Display.Date(date)} (given in place of the case’s own)"
            : Display.Date(date);
    }
}
