using Pensions.Rules.Definitions;

namespace Pensions.Rules.Tests.Language;

/// <summary>The files that freeze one language: workflows, their cases and their made-up factors.</summary>
/// <param name="worked">The workflows whose cases have figures that were worked outside the engine.</param>
internal sealed class Corpus(int language, string[] worked)
{
    public static readonly Corpus One = new(1, ["numbers", "dates", "logic", "lists"]);
    public static readonly Corpus Two = new(2, ["functions"]);
    public static readonly Corpus[] All = [One, Two];

    public int Language => language;

    public string[] Worked => worked;

    public string Folder { get; } = Repository.At($"tests/Pensions.Rules.Tests/Language/Corpus{language}");

    public Catalogue Catalogue => field ??= new Catalogue([.. Factors(), .. Workflows()]);

    public static Corpus Of(int language) => All[language - 1];

    /// <summary>The files of a folder of the corpus, without their extension.</summary>
    public IEnumerable<string> NamesIn(string folder) =>
        Directory
            .GetFiles(Path.Combine(Folder, folder), "*.json")
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Order(StringComparer.Ordinal);

    public JsonElement Read(string folder, string name) =>
        JsonElement.Parse(File.ReadAllText(Path.Combine(Folder, folder, name + ".json")));

    public Release Workflow(string folder, string name)
    {
        var json = Read(folder, name);
        var from = TypedDate.ReadOrNull(json.Text("effectiveFrom")) ?? new LocalDate(2000, 1, 1);
        return Release.Of(new WorkflowSource(json, null, from));
    }

    public Run Evaluate(string workflow, JsonElement testCase)
    {
        var inputs = RawCase.FromJson(testCase.GetProperty("inputs"));
        var effectiveDate = TypedDate.ReadOrNull(testCase.Text("effectiveDate"));
        return Catalogue.Find("corpus/" + workflow)!.Evaluate(inputs, effectiveDate);
    }

    private IEnumerable<Release> Factors() =>
        Read("", "factors").EnumerateArray().Select(issue => Release.Of(FactorIssue.FromCanonical(issue)));

    private IEnumerable<Release> Workflows() => NamesIn("workflows").Select(name => Workflow("workflows", name));
}
