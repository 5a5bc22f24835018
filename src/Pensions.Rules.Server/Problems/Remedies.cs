namespace Pensions.Rules.Server.Problems;

/// <summary>
/// Adds a front end's own words to a refusal. The API names its fields and parameters, and the pages what they show.
/// </summary>
internal sealed class Remedies(Func<Remedy, string?, string?> advise)
{
    public static Remedies ForApi { get; } = new(ApiAdvice);

    public static Remedies ForPages { get; } = new(PageAdvice);

    public string Explain(PensionsException error) => Explain(error.Message, error.Remedy, error.Suggestion);

    /// <summary>The same job, with what to do about its error, if it has one.</summary>
    public JobReport Explain(JobReport job) =>
        job.Error is null ? job : job with { Error = Explain(job.Error, job.Remedy, suggestion: null) };

    private static string? ApiAdvice(Remedy remedy, string? suggestion) =>
        remedy switch
        {
            Remedy.AcceptWarnings => "Put it in the field 'acceptWarnings'.",
            Remedy.NameCalculation => "Name it in the parameter 'calculation'.",
            Remedy.UseTemplate => "Start from the file that GET /v1/calculations/{scheme}/{name}/template gives.",
            Remedy.NameSet => "Name it in the field 'set'.",
            Remedy.GiveEffectiveDate => "Give it in the field 'effectiveFrom'.",
            Remedy.NameTables => $"Name each table in a field 'table', like {suggestion ?? "NAME=SHEET"}.",
            Remedy.VerifyStore => "An auditor can find the first entry at fault with POST /v1/ledger/verify.",
            Remedy.ReviewUpgrade => "See them all with GET /v1/releases/review?id=upgrade.",
            Remedy.ReviewAgain => "Read it again, and give its new 'position' in the field 'seen'.",
            _ => null,
        };

    private static string? PageAdvice(Remedy remedy, string? suggestion) =>
        remedy switch
        {
            Remedy.AcceptWarnings => "Write it under “Why the warnings can be accepted”.",
            Remedy.NameCalculation => "Use the template of one calculation, so that the columns show which it is.",
            Remedy.UseTemplate => "Start from a template, which the Batch page gives.",
            Remedy.NameSet => "Choose the factor set, and upload the files again.",
            Remedy.GiveEffectiveDate => "Enter it under “Effective from”.",
            Remedy.NameTables => "Choose where each table is, under “Tables”.",
            Remedy.VerifyStore => "An auditor can find the first entry at fault with “Verify the ledger”.",
            Remedy.ReviewUpgrade => "Choose “Review the upgrade”, on the Releases page.",
            Remedy.ReviewAgain => "This page now shows how it stands. Read it again before you decide.",
            _ => null,
        };

    private string Explain(string message, Remedy remedy, string? suggestion) =>
        advise(remedy, suggestion) is { } advice ? $"{message} {advice}" : message;
}
