namespace Pensions.Rules.Server.Pages.Jobs;

/// <summary>A finished job, with its report as its own type.</summary>
internal sealed record ReportView<TReport>(JobReport Job, TReport Report)
{
    public string ResultsPath => $"/jobs/{Job.Id}/results";

    /// <summary>A report is kept as it was made, and others may have recalculated cases since.</summary>
    public string AsAt => $"This is how things stood when it was asked for, on {Display.Time(Job.CreatedAt)}.";
}
