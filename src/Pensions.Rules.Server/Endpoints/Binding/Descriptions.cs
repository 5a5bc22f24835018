namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>What the OpenAPI document says of the parameters that several routes share.</summary>
internal static class Descriptions
{
    public const string EffectiveDate = "Decides which releases apply, in place of the case's own date.";
    public const string KnownAt = "Use only what had been approved by then.";
    public const string On = "Describe the rules in force on this date. By default, today.";
    public const string ResultsFormat = "The form of the results. By default, csv.";
    public const string Before = "The 'next' of the page before.";
    public const string After = "The 'previous' of the page after, to go back.";
    public const string Quote = "Record it as a quote, which nobody is owed.";
    public const string Limit = "Records in a page: 50 by default, and at most 1,000.";
}
