using System.IO.Compression;

namespace Pensions.Rules.Testing;

/// <summary>The store that the first release wrote. Opening a copy with this version is an upgrade.</summary>
internal static class FormatOne
{
    public const string FinalPay = "nhs-scotland/final-pay-control";
    public const string Trivial = "nhs-scotland/trivial-commutation";
    public const string AnnualAllowance = "nhs-ew/annual-allowance-split";

    /// <summary>£1,750 at 68: the cash is within HMRC's limit, but 20 times the pension is not.</summary>
    public const string AboveTrivialLimit =
        "section=1995 status=member dateOfBirth=1952-09-01 commutationDate=2020-09-01 pension=1750";

    /// <summary>The old rules took 0.1% off the opening value of £475,000, and so gave £19,475 for £19,000.</summary>
    public const string FallInPrices =
        "section=1995 calculationDate=2020-04-05 serviceAtStart=20 serviceAtEnd=20 payAtStart=100000 payAtEnd=104000 "
        + "cpi=-0.001 scheme2015Value=30000 annualAllowance=40000";

    /// <summary>Puts a copy in place of a store that has not been used yet.</summary>
    public static Scratch WithFormatOne(this Scratch scratch)
    {
        ZipFile.ExtractToDirectory(Repository.At("tests/Pensions.Rules.Tests/Fixtures/format-1.zip"), scratch.Folder);
        var isSqlite = scratch.Store == scratch.At("store.db");
        if (!isSqlite)
        {
            scratch.Query<string>(File.ReadAllText(scratch.At("store.sql")));
        }

        return scratch;
    }

    /// <param name="inputs">Each as name=value, with spaces between.</param>
    public static JsonElement Record(this Scratch scratch, string calculation, string reference, string inputs) =>
        scratch.Run(["calc", calculation, .. AsOptions($"reference={reference} {inputs}"), "--format", "json"]).Json;

    public static string[] AsOptions(string inputs) =>
        [.. inputs.Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(input => new[] { "--input", input })];

    public static Ran ApproveUpgrade(this Scratch scratch) =>
        scratch.Run("release", "approve", "upgrade", "--accept-warnings", "Corrections", "--as", "approver").Expect(0);

    /// <summary>The id of the upgrade's draft of a calculation.</summary>
    public static string DraftOf(this Scratch scratch, string calculation) =>
        scratch
            .Json("release", "list", "--name", calculation, "--status", "draft")
            .Items("releases")
            .Single(release => release.Text("kind") == "workflow")
            .Text("id")!;
}
