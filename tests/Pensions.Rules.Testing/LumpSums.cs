namespace Pensions.Rules.Testing;

/// <summary>Rows of a calculation that has optional inputs, so that a cell that is lost gives a wrong figure.</summary>
internal static class LumpSums
{
    public const string Calculation = "nhs-scotland/commutation";

    public const string Heading = "reference,section,retirementDate,pension,takeMaximum,pensionDebit,lumpSum";

    /// <summary>The most that a pension of £10,000 in the 2008 Section gives, after a debit of £2,000.</summary>
    public const decimal WithDebit = 34284;

    public const decimal WithoutDebit = 42852;

    /// <summary>Part of the check on a <see cref="Doubtful"/> case.</summary>
    public const string Doubt = "debit";

    public static string Sound(string reference, string debit = "2000", string on = "2020-09-01") =>
        $"{reference},2008,{on},10000,yes,{debit},";

    /// <summary>In the 1995 Section, a debit to the pension with none to the lump sum gets a check.</summary>
    public static string Doubtful(string reference) => $"{reference},1995,2020-09-01,10000,yes,2000,30000";

    public static string Csv(params IEnumerable<string> rows) => string.Join('\n', rows.Prepend(Heading)) + "\n";
}
