using Pensions.Rules.Definitions;

namespace Pensions.Rules.Tests.Language;

/// <summary>The files that freeze language 1: workflows, their cases and their made-up factors.</summary>
internal static class Corpus
{
    public static readonly string Folder = Repository.At("tests/Pensions.Rules.Tests/Language/Corpus1");

    public static readonly Catalogue Catalogue = new([.. Factors(), .. Workflows()]);

    /// <summary>The workflows whose cases have figures that were worked outside the engine.</summary>
    public static readonly string[] Worked = ["numbers", "dates", "logic", "lists"];

    /// <summary>The files of a folder of the corpus, without their extension.</summary>
    public static IEnumerable<string> NamesIn(string folder) =>
        Directory
            .GetFiles(Path.Combine(Folder, folder), "*.json")
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Order(StringComparer.Ordinal);

    public static JsonElement Read(string folder, string name) =>
        JsonElement.Parse(File.ReadAllText(Path.Combine(Folder, folder, name + ".json")));

    public static Release Workflow(string folder, string name) =>
        Release.Of(new WorkflowSource(Read(folder, name), null, new LocalDate(2000, 1, 1)));

    public static Run Evaluate(string workflow, JsonElement testCase)
    {
        var inputs = RawCase.FromJson(testCase.GetProperty("inputs"));
        var effectiveDate = TypedDate.ReadOrNull(testCase.Text("effectiveDate"));
        return Catalogue.Find("corpus/" + workflow)!.Evaluate(inputs, effectiveDate);
    }

    private static IEnumerable<Release> Factors() =>
        Read("", "factors").EnumerateArray().Select(issue => Release.Of(FactorIssue.FromCanonical(issue)));

    private static IEnumerable<Release> Workflows() => NamesIn("workflows").Select(name => Workflow("workflows", name));
}
