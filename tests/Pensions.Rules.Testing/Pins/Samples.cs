namespace Pensions.Rules.Testing.Pins;

/// <summary>
/// The made-up files that the pins use. Every effective date is long past or far ahead, so that whether a release is
/// backdated does not depend on the day of the run.
/// </summary>
internal static class Samples
{
    public const string Calculation = Commutation.Calculation;
    public const string Set = Commutation.Set;
    public const string CalculationWithLists = "nhs-scotland/final-pay-control";

    public const string Case = """
        {"reference":"M-1","dateOfBirth":"1940-09-08","commutationDate":"2019-09-09","lumpSum":5000}
        """;

    public const string CaseWithLists = """
        {
          "reference": "M-9", "event": "retirement", "dateOfBirth": "1958-05-01", "serviceYears": 30,
          "lastDayOfEmployment": "2019-04-30", "calculationDate": "2019-05-01",
          "pay": [
            { "employer": "A", "year": 4, "amount": 50000 }, { "employer": "A", "year": 3, "amount": 51000 },
            { "employer": "A", "year": 2, "amount": 52000 }, { "employer": "A", "year": 1, "amount": 62000 }
          ]
        }
        """;

    /// <summary>Two cases with a figure, one too young, one invalid, and a column that is no input.</summary>
    public const string Members = """
        Reference,Date of birth,Commutation date,Lump sum,Office
        M-2,08/09/1940,09/09/2019,"£12,250.00",North
        Zoë's <3>,04/04/1936,09/09/2019,7500,North
        M-4,10/09/1944,09/09/2019,7500,South
        M-5,31/02/1940,09/09/2019,lots,South

        """;

    public const string UnreadableTable = "Age,Factor\n75,12.021\n76,..442\n77,10.867\n";

    public const string MistakenWorkflow = """
        {
          "name": "sample/mistaken", "title": "Mistaken", "language": 1, "effectiveDate": "on",
          "inputs": { "on": { "type": "date", "label": "Date" }, "amount": { "type": "money", "label": "Amount" } },
          "steps": [{ "let": "twice", "be": "2 * amuont", "label": "Twice the amount" }],
          "outputs": ["twice"]
        }
        """;

    /// <summary>A reissue with two digits swapped at age 82.</summary>
    public static string MiskeyedTable => Commutation.Table(10m).Replace("82,9.100", "82,1.900");

    /// <summary>The bundled table, with the factors at 79 and 83 changed and no row for 100.</summary>
    public static string CorrectedTable =>
        File.ReadAllText(Repository.At("factor-sets", Set, "2018-10-29/INVCOMM1.csv"))
            .Replace("79,9.731", "79,9.730")
            .Replace("83,7.553", "83,7.550")
            .Replace("100,2.149\n", "");

    /// <summary>The bundled workflow, converting no more than £10,000.</summary>
    public static string CappedWorkflow =>
        BundledRules("workflow.json").Replace("pence(lumpSum / factor)", "pence(min(lumpSum, 10000) / factor)");

    public static string BundledRules(string file) =>
        File.ReadAllText(Repository.At("rules", Calculation, "2018-10-29", file));

    /// <summary>A release folder that holds <see cref="CappedWorkflow"/> and its examples.</summary>
    public static string WriteCappedRules(this Scratch scratch, string folder)
    {
        scratch.Write($"{folder}/2018-10-29/workflow.json", CappedWorkflow);
        scratch.Write($"{folder}/2018-10-29/examples.json", BundledRules("examples.json"));
        return scratch.At(folder);
    }

    /// <summary>A workbook in GAD's layout, with one table that can be read and one that cannot.</summary>
    public static string WriteWorkbook(this Scratch scratch) => scratch.Workbook("issue.xlsx", book =>
        {
            var readable = Workbooks.Cells("Age,Factor,Other\n75,12.5,1\n76,11.9,\n77,11.3,");
            book.AddWorksheet("x-504").Block("NHSPS_S", "0-504", "INVCOMM1", readable);
            book.AddWorksheet("x-505").Block("NHSPS_S", "0-505", "OTHER", Workbooks.Cells(UnreadableTable));
        });
}
