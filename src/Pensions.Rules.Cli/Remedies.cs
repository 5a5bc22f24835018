namespace Pensions.Rules.Cli;

/// <summary>The command line's own words for what can be done about a refusal.</summary>
internal static class Remedies
{
    public const string ReviewUpgrade = "See them all with 'pensions release review upgrade'.";

    /// <summary>The error's message, and then how to act on it here.</summary>
    public static string Explain(PensionsException error) =>
        error.Remedy switch
        {
            Remedy.AcceptWarnings => WithFlag(error, "--accept-warnings"),
            Remedy.NameCalculation => $"{error.Message} Name it with --calculation.",
            Remedy.UseTemplate => $"{error.Message} Start from the template that 'describe --template' writes.",
            Remedy.NameSet => $"{error.Message} Name one with --set.",
            Remedy.GiveEffectiveDate => $"{error.Message} Add --effective-from.",
            Remedy.NameTables =>
                $"{error.Message} Use --table NAME, or --table {AsArgument(error.Suggestion ?? "NAME=SHEET")}.",
            Remedy.VerifyStore => $"{error.Message} Run 'pensions audit verify', and restore the store from a backup.",
            Remedy.ReviewUpgrade => $"{error.Message} {ReviewUpgrade}",
            Remedy.ReviewAgain => $"{error.Message} Look again with 'pensions release show', 'review' or 'list'.",
            _ => error.Message,
        };

    public static PensionsException Refusal(string message) => new(Failure.Refused, message);

    /// <summary>A suggestion gets pasted into a shell, and the name of a sheet or a file may hold anything.</summary>
    private static string AsArgument(string text)
    {
        var isPlain = text.All(each => char.IsAsciiLetterOrDigit(each) || each is '=' or '-' or '_' or '.' or '/');
        return isPlain ? text : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }

    private static string WithFlag(PensionsException error, string flag) => $"{error.Message.TrimEnd('.')} ({flag}).";
}
