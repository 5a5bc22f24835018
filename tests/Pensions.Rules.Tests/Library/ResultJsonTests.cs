using Pensions.Rules.Application.Audit;

namespace Pensions.Rules.Tests.Library;

public sealed class ResultJsonTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly PensionsService pensions;

    public ResultJsonTests()
    {
        pensions = PensionsService.Open(scratch.Store);
    }

    [Theory]
    [InlineData(JsonSerializerDefaults.General)]
    [InlineData(JsonSerializerDefaults.Web)]
    public async Task Any_serializer_writes_what_the_command_prints(JsonSerializerDefaults defaults)
    {
        var result = await pensions.CalculateAsync(Members.Calculation, Members.ExampleD);

        var written = JsonSerializer.SerializeToElement(result, JsonSerializerOptionsFor(defaults));

        var printed = scratch.Json("audit", "show", result.Id!);
        Assert.True(JsonElement.DeepEquals(printed, written), written.ToString());
    }

    [Fact]
    public async Task A_result_can_be_part_of_a_caller_s_own_object()
    {
        var result = await pensions.CalculateAsync(Members.Calculation, Members.ExampleD);

        var written = JsonSerializer.Serialize(new { Answer = result });

        Assert.Equal(48_510.60m, JsonElement.Parse(written).Number("Answer.outputs.employerCost"));
    }

    /// <summary>The OpenAPI document is made from the list, so a field that is written must be on it.</summary>
    [Fact]
    public async Task The_listed_fields_are_those_that_are_written()
    {
        var results = await ResultsWithEveryFieldAsync();

        var written = results.SelectMany(NamesIn).ToHashSet();

        Assert.Equal(ResultJson.Fields.Select(field => field.Name).ToHashSet(), written);
    }

    [Fact]
    public async Task The_listed_fields_of_a_line_are_those_that_are_written()
    {
        var results = await ResultsWithEveryFieldAsync();

        var written = results.SelectMany(result => result.Items("trace")).SelectMany(NamesIn).ToHashSet();

        Assert.Equal(ResultJson.LineFields.Select(field => field.Name).ToHashSet(), written);
    }

    public void Dispose()
    {
        pensions.Dispose();
        scratch.Dispose();
    }

    private static JsonSerializerOptions JsonSerializerOptionsFor(JsonSerializerDefaults defaults) =>
        defaults == JsonSerializerDefaults.Web ? JsonSerializerOptions.Web : JsonSerializerOptions.Default;

    private static IEnumerable<string> NamesIn(JsonElement json) => json.EnumerateObject().Select(field => field.Name);

    private async Task<JsonElement[]> ResultsWithEveryFieldAsync()
    {
        var first = await pensions.CalculateAsync(Commutation.Calculation, Commutation.Case("GONE"));
        var id = new RecordId(first.Id!);
        var recalculation = await pensions.Audit.RecalculateAsync(new RecalculateRequest(id), pensions.Actor);
        var second = new RecordId(scratch.RecalculateRegardless(id.Value));
        var twiceSuperseded = await pensions.Audit.GetAsync(id);
        var voided = await pensions.Audit.VoidAsync(new VoidRequest(second, "One too many"), pensions.Actor);
        await pensions.Audit.EraseAsync(new EraseRequest("Asked") { Ids = [id] }, pensions.Actor);
        return
        [
            JsonSerializer.SerializeToElement(twiceSuperseded),
            JsonSerializer.SerializeToElement(voided),
            JsonSerializer.SerializeToElement(recalculation.New),
            JsonSerializer.SerializeToElement(await pensions.Audit.GetAsync(id)),
            scratch.Json("calc", "nhs-scotland/final-pay-control", "--example", "4"),
        ];
    }
}
