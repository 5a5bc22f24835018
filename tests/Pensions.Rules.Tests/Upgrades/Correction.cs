namespace Pensions.Rules.Tests.Upgrades;

/// <summary>How <c>audit affected</c> lists a record.</summary>
internal enum Listing
{
    Changed,
    Questioned,
    Unlisted,
}

/// <summary>A case that was worked on the first release's rules, and what the corrected rules make of it.</summary>
/// <param name="Inputs">Only those that the old rules take.</param>
/// <param name="Path">The part of a result that shows the correction.</param>
/// <param name="New">What that is once the case is recalculated.</param>
internal sealed record Correction(
    string Reference,
    string Calculation,
    string Inputs,
    Listing Listing,
    string Path,
    string? Old,
    string New
)
{
    private const string GmpTest = "nhs-scotland/gmp-test";
    private const string Redundancy = "hsc-ni/compulsory-early-retirement";
    private const string Man = "dateOfBirth=1960-09-01 retirementDate=2020-09-01 sex=male revaluedGmp=2000";
    private const string Service = "event=retirement serviceYears=32 cpiYear1=0.02 cpiYear2=0.02 cpiYear3=0.02";
    private const string LeftIn2019 = "lastDayOfEmployment=2019-04-30 calculationDate=2019-05-01";
    private const string Benefits = "section=1995 normalPensionAge=60 pension=5794 lumpSum=17382";
    private const string ExampleD = $"{Benefits} dateOfBirth=1964-06-01 retirementDate=2015-07-01";

    private static readonly string PayRise = Pay("A 4 50000", "A 3 70000", "A 2 70000", "A 1 70000");
    private static readonly string Move = Pay("A 4 50000", "A 3 35000 181", "B 3 35000 184", "B 2 72000", "B 1 73000");

    /// <summary>The new figures are those of the bundled examples, which were worked outside the engine.</summary>
    public static IReadOnlyList<Correction> All { get; } =
    [
        new(
            "increases",
            FormatOne.FinalPay,
            $"{Service} {PayRise} dateOfBirth=1964-05-01 lastDayOfEmployment=2017-08-31 calculationDate=2024-09-01",
            Listing.Changed,
            "outputs.totalCharge",
            Old: "92611.33",
            New: "119450.10"
        ),
        new(
            "reduction",
            FormatOne.FinalPay,
            $"{Service} {PayRise} {LeftIn2019} dateOfBirth=1962-05-01",
            Listing.Questioned,
            "outputs.totalCharge",
            Old: "98142.66",
            New: "85209.30"
        )
        {
            NewInputs = "pensionFactor=0.86 lumpSumFactor=0.93",
        },
        new(
            "ceased-employer",
            FormatOne.FinalPay,
            $"{Service} {Move} {LeftIn2019} dateOfBirth=1958-05-01",
            Listing.Unlisted,
            "outputs.totalCharge",
            Old: "170276.51",
            New: "0.00"
        )
        {
            NewInputs = "ceasedEmployers.1.employer=A ceasedEmployers.1.changeOfEmployment=false",
        },
        new(
            "mandatory-lump-sum",
            GmpTest,
            $"{Man} pension=2500",
            Listing.Unlisted,
            "outputs.maximumAdditionalLumpSum",
            Old: "3360.00",
            New: "2160.00"
        )
        {
            NewInputs = "mandatoryLumpSum=1200",
        },
        new("pension-age", GmpTest, $"{Man} pension=2100", Listing.Unlisted, "outcome", "not-permitted", "calculated")
        {
            NewInputs = "normalPensionAge=60",
        },
        new(
            "trivial",
            FormatOne.Trivial,
            FormatOne.AboveTrivialLimit,
            Listing.Questioned,
            "outputs.valueForLimit",
            Old: null,
            New: "35000.00"
        ),
        new(
            "fall-in-prices",
            FormatOne.AnnualAllowance,
            FormatOne.FallInPrices,
            Listing.Changed,
            "outputs.legacyValue",
            Old: "19475.00",
            New: "19000.00"
        ),
        new(
            "protected-from",
            Redundancy,
            $"{ExampleD} protectedPension=794 protectedLumpSum=2382",
            Listing.Questioned,
            "outputs.employerCost",
            Old: "48171.32",
            New: "48628.32"
        )
        {
            NewInputs = "protectedFrom=2010-10-01",
        },
        new(
            "gmp-limit",
            Redundancy,
            $"{ExampleD} sex=male revaluedGmp=1000",
            Listing.Unlisted,
            "outputs.gmpLumpSumLimit",
            Old: null,
            New: "53238.00"
        ),
        new(
            "minimum-age",
            "nhs-scotland-2015/compulsory-early-retirement",
            "dateOfBirth=1971-04-07 retirementDate=2028-04-06 pension=3000 erf1=0.6",
            Listing.Changed,
            "outcome",
            Old: "calculated",
            New: "refer"
        ),
        new(
            "minimum-age-ni",
            Redundancy,
            $"{Benefits} dateOfBirth=1971-06-01 retirementDate=2028-04-06",
            Listing.Questioned,
            "outputs.employerCost",
            Old: "18755.18",
            New: "18755.18"
        ),
    ];

    /// <summary>What the old rules did not ask, and a person must add when the case is recalculated.</summary>
    public string NewInputs { get; init; } = "";

    public static string[] Listed(Listing listing) =>
        [.. All.Where(each => each.Listing == listing).Select(each => each.Reference)];

    /// <summary>Null if the result has no such part.</summary>
    public string? ValueIn(JsonElement result) =>
        Path.Split('.').Aggregate((JsonElement?)result, (json, name) => json?.Field(name))?.ToString();

    /// <param name="rows">Each has the employer, the year, the amount and perhaps the days.</param>
    private static string Pay(params string[] rows)
    {
        string[] fields = ["employer", "year", "amount", "days"];
        var inputs = rows.SelectMany(
            (row, index) => fields.Zip(row.Split(' '), (name, value) => $"pay.{index + 1}.{name}={value}")
        );
        return string.Join(' ', inputs);
    }
}
