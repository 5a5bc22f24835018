namespace Pensions.Rules.Testing;

/// <summary>The simplest real calculation, lump sum over factor, with made-up reissues of its one table.</summary>
internal static class Commutation
{
    public const string Calculation = "nhs-scotland/inverse-commutation";
    public const string Set = "nhs-scotland/commutation";

    /// <summary>The folder of its bundled rules.</summary>
    public const string Rules = "nhs-scotland/inverse-commutation/2018-10-29";

    /// <summary>Example J of the guidance: aged 79, so that £5,000 gives £513.82.</summary>
    public static string Case(string reference = "M-1", int lumpSum = 5000, string on = "2019-09-09") =>
        JsonSerializer.Serialize(
            new
            {
                reference,
                dateOfBirth = TypedDate.Require(on, "").PlusYears(-79).PlusDays(-1).Iso(),
                commutationDate = on,
                lumpSum,
            }
        );

    public static JsonElement Calculate(
        this Scratch scratch,
        string reference = "M-1",
        int lumpSum = 5000,
        string on = "2019-09-09",
        params string[] more
    )
    {
        var file = scratch.Write("case.json", Case(reference, lumpSum, on));
        return scratch.Run(["calc", Calculation, file, "--format", "json", .. more]).Json;
    }

    public static decimal Pension(this JsonElement result) => result.Number("outputs.additionalPension");

    /// <summary>Ages 75 to 100 in even steps, with this factor at 79. With 10, £5,000 gives £500.00.</summary>
    public static string Table(decimal at79) =>
        "Age,Factor\n"
        + string.Concat(
            Enumerable
                .Range(75, 26)
                .Select(age => string.Create(CultureInfo.InvariantCulture, $"{age},{at79 - (0.3m * (age - 79)):F3}\n"))
        );

    /// <summary>The arguments that import that table.</summary>
    public static string[] Reissue(this Scratch scratch, decimal at79, string from = "2018-10-29") =>
        [scratch.Write($"{Guid.NewGuid():N}/INVCOMM1.csv", Table(at79)), "--set", Set, "--effective-from", from];

    public static string Draft(this Scratch scratch, params string[] import) =>
        scratch.Json(["release", "import", .. import, "--as", "importer"]).Text("id")!;

    public static void Withdraw(this Scratch scratch, string id)
    {
        scratch.Json("release", "withdraw", id, "--reason", "Issued in error", "--as", "importer");
        scratch.Json("release", "approve", id, "--as", "approver");
    }

    /// <summary>A copy of a bundled workflow's folder, with some text replaced.</summary>
    public static string EditedRules(this Scratch scratch, string folder, params (string Old, string New)[] edits)
    {
        var copy = Path.Combine(Guid.NewGuid().ToString("N"), Path.GetFileName(folder));
        foreach (var file in Directory.GetFiles(Repository.At("rules", folder)))
        {
            var text = File.ReadAllText(file);
            foreach (var edit in edits)
            {
                text = text.Replace(edit.Old, edit.New, StringComparison.Ordinal);
            }

            scratch.Write(Path.Combine(copy, Path.GetFileName(file)), text);
        }

        return scratch.At(copy);
    }
}
