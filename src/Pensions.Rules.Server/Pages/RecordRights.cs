namespace Pensions.Rules.Server.Pages;

/// <summary>What a visitor can do with a record as it stands, so that no page offers what would be refused.</summary>
internal sealed record RecordRights(CalculationResult Result, ClaimsPrincipal User)
{
    /// <summary>It can still be replaced, or made void.</summary>
    public bool IsOpen => Result.Status is RecordStatus.Live or RecordStatus.Quote or RecordStatus.Trial;

    /// <summary>A superseded record's inputs may be the very thing that was corrected.</summary>
    public bool MayChange => User.Meets(Policies.Caller) && (IsOpen || Result.Status == RecordStatus.Void);

    public bool HasAnswerToReplace => IsOpen && !Result.IsTrial;

    public bool MayReplace => HasAnswerToReplace && Belongs(User.Caller().OwnerOfRecords);

    public bool MayRecalculate => IsOpen && User.Meets(Policies.Corrector);

    public bool MayVoid => IsOpen && User.Meets(Policies.Voider) && Belongs(User.Caller().OwnerOfVoids);

    public bool MayAudit => !Result.IsErased && User.Meets(Policies.Auditor);

    public bool MayCompare => Result is { IsErased: false, Recalculates: not null } && User.Meets(Policies.Corrector);

    private bool Belongs(Actor? owner) => owner is null || Result.AskedBy?.IsSameCaller(owner) == true;
}
