using ClosedXML.Excel;

namespace Pensions.Rules.Cli.Tests.Stores;

/// <summary>A store with a record, a correction of it, a draft and a key.</summary>
public sealed class NamedReportTests : IDisposable
{
    private static readonly string[] Reports =
    [
        "list",
        "describe {calculation}",
        "describe {calculation} --template {csv}",
        "audit list",
        "audit list --out {csv}",
        "audit show {record}",
        "audit affected {release}",
        "audit correction",
        "audit correction {release}",
        "audit recalculate {record}",
        "audit verify",
        "audit replay {record}",
        "audit replay --all",
        "audit checkpoint --out {file}",
        "audit export --out {file}",
        "audit void {record} --reason Twice",
        "audit erase --reference M-1 --dry-run",
        "audit erase --reference M-1 --reason Asked",
        "audit changes",
        "backup --out {file}",
        "key revoke payroll",
        "release list",
        "release show {release}",
    ];

    private readonly Scratch scratch = new();
    private readonly string id;
    private readonly Dictionary<string, string> words;

    public NamedReportTests()
    {
        id = scratch.Json("store", "name", "Production").Text("id")!;
        scratch.Json("key", "create", "--name", "payroll", "--role", "caller");
        words = new Dictionary<string, string>
        {
            ["{record}"] = scratch.Calculate().Text("id")!,
            ["{release}"] = scratch.Release(scratch.Reissue(10)),
            ["{draft}"] = scratch.Draft(scratch.Reissue(11)),
            ["{calculation}"] = Commutation.Calculation,
            ["{csv}"] = scratch.At("out.csv"),
            ["{file}"] = scratch.At("out.jsonl"),
        };
    }

    public static TheoryData<string> InJson => [.. Reports, "key list", "key create --name other --role caller"];

    public static TheoryData<string> InText =>
        [
            .. Reports,
            "store show",
            "release diff {draft}",
            "release impact {draft}",
            "release export {draft} --out {file}",
            "release reject {draft} --reason No",
            "suspend {calculation} --from 2030-04-01 --reason Due",
        ];

    [Theory]
    [MemberData(nameof(InJson))]
    public void Its_JSON_names_the_store(string command) =>
        Assert.Equal(id, scratch.Json(Arguments(command)).Get("store").Text("id"));

    [Theory]
    [MemberData(nameof(InText))]
    public void Its_text_names_the_store_once(string command) =>
        Assert.Single(LinesOf(command), line => line.Contains(id, StringComparison.Ordinal));

    [Theory]
    [InlineData("key list")]
    [InlineData("key create --name other --role caller")]
    public void A_key_s_store_is_on_standard_error(string command) =>
        Assert.Equal($"Store: Production ({id})\n", scratch.Run(Arguments(command)).Error);

    [Theory]
    [InlineData("key create --name other --role caller", "pk_")]
    [InlineData("audit list", "  r00")]
    [InlineData("audit erase --reference M-1 --dry-run", "To erase this")]
    public void What_a_script_wants_is_still_the_last_line(string command, string start) =>
        Assert.StartsWith(start, LinesOf(command)[^1], StringComparison.Ordinal);

    [Fact]
    public void A_request_to_resume_names_the_store_first()
    {
        LinesOf("suspend {calculation} --from 2030-04-01 --reason Due");

        Assert.Equal($"Store: Production ({id})", LinesOf("resume {calculation}")[0]);
    }

    [Fact]
    public void A_template_is_still_only_CSV() =>
        scratch.Run(Arguments("describe {calculation} --template")).Output.Lacks(id);

    [Fact]
    public void An_invalid_case_still_writes_no_text() =>
        Assert.Empty(scratch.Run(Arguments("calc {calculation} --input lumpSum=lots")).Output);

    [Theory]
    [InlineData("audit correction {release}")]
    [InlineData("audit affected {release}")]
    [InlineData("release impact {draft}")]
    public void A_workbook_s_summary_names_the_store(string command)
    {
        scratch.Json([.. Arguments(command), "--out", scratch.At("out.xlsx")]);

        using var book = new XLWorkbook(scratch.At("out.xlsx"));
        Assert.Equal($"Store: Production ({id})", book.Worksheet("Summary").CellsUsed().Last().GetText());
    }

    public void Dispose() => scratch.Dispose();

    private string[] Arguments(string command) =>
        Array.ConvertAll(command.Split(' '), word => words.GetValueOrDefault(word, word));

    private string[] LinesOf(string command) => scratch.Run(Arguments(command)).Expect(0).Output.TrimEnd().Split('\n');
}
