using NJsonSchema.CodeGeneration.CSharp;
using NSwag;
using NSwag.CodeGeneration.CSharp;

namespace Pensions.Rules.Server.Tests;

/// <summary>Programs that call the real server through a client that NSwag has generated.</summary>
public class GeneratedClientTests
{
    private const string Opening = """
        using Generated;

        using var http = new HttpClient { BaseAddress = new Uri(args[0]) };
        http.DefaultRequestHeaders.Authorization = new("Bearer", args[1]);
        var client = new PensionsClient(http);

        """;

    /// <summary>
    /// The generator takes an argument for each query parameter. Those added since the release stand at this mark.
    /// </summary>
    private const string Added = "/* added */";

    private const string Calculate = """
        var member = new HscNiCompulsoryEarlyRetirementCase
        {
            Section = HscNiCompulsoryEarlyRetirementCaseSection._2008,
            DateOfBirth = new DateTime(1955, 4, 1),
            RetirementDate = new DateTime(2015, 7, 1),
            Pension = 2000,
        };
        var result = await client.CalculateHscNiCompulsoryEarlyRetirementAsync(null, null, "key-1", /* added */ member);
        decimal cost = result.Outputs.EmployerCost;
        Console.WriteLine(FormattableString.Invariant($"{cost} in {result.Outputs.InstalmentDates.Count} instalments"));
        Console.WriteLine((await client.GetRecordAsync(result.Id)).Outcome);

        member.Pension = -1;
        try
        {
            await client.CalculateHscNiCompulsoryEarlyRetirementAsync(null, null, null, /* added */ member);
        }
        catch (ApiException<Problem> e)
        {
            Console.WriteLine($"{e.StatusCode} {e.Result.Errors.Keys.Single()}");
        }

        """;

    private const string List = """
        Console.WriteLine((await client.ListCalculationsAsync(null)).Calculations.Count);
        """;

    /// <summary>
    /// The released document has one media type, so its client takes a bare stream and sends that type.
    /// </summary>
    private const string OpenAsStream = """
        using var cases = File.OpenRead(args[2]);

        """;

    private const string OpenAsJsonLines = """
        var cases = new FileParameter(File.OpenRead(args[2]), "cases.jsonl", "application/jsonl");

        """;

    private const string RunBatch = """
        var name = "nhs-scotland/inverse-commutation";
        var job = await client.StartBatchAsync(name, null, null, null, null, /* added */ cases);
        while (job.State is "queued" or "running")
        {
            await Task.Delay(30);
            job = await client.GetBatchAsync(job.Id);
        }

        Console.WriteLine($"{job.State} {job.Done}");
        """;

    [Fact]
    public async Task A_calculation_has_typed_inputs_outputs_and_problems()
    {
        await using var service = await Running.StartAsync();

        var output = await RunAsync(
            service,
            await ServedAsync(service),
            Calculate.Replace(Added, "null, null,") + List
        );

        Assert.Equal("8720.00 in 5 instalments\ncalculated\n422 pension\n25\n", output);
    }

    [Fact]
    public async Task A_batch_may_be_JSON_Lines()
    {
        await using var service = await Running.StartAsync();

        var output = await RunAsync(
            service,
            await ServedAsync(service),
            OpenAsJsonLines + RunBatch.Replace(Added, "null, null, null, null, null,")
        );

        Assert.Equal("finished 2\n", output);
    }

    [Fact]
    public async Task A_client_of_the_released_document_can_do_both()
    {
        await using var service = await Running.StartAsync();
        var released = File.ReadAllText(Repository.At("tests/Pensions.Rules.Server.Tests/Pins/openapi-1.0.json"));

        var output = await RunAsync(service, released, Calculate + OpenAsStream + RunBatch);

        Assert.Equal("8720.00 in 5 instalments\ncalculated\n422 pension\nfinished 2\n", output);
    }

    private static async Task<string> ServedAsync(Running service)
    {
        using var client = new Client(service.Url);
        var answer = await client.ExpectAsync(200, "GET /openapi/v1.json");
        return answer.Text;
    }

    /// <summary>The program is given the service's address, a caller's key, and a file of two cases.</summary>
    private static async Task<string> RunAsync(Running service, string document, string program)
    {
        var settings = new CSharpClientGeneratorSettings { ClassName = "PensionsClient", UseBaseUrl = false };
        settings.CSharpGeneratorSettings.Namespace = "Generated";
        settings.CSharpGeneratorSettings.JsonLibrary = CSharpJsonLibrary.SystemTextJson;
        settings.CSharpGeneratorSettings.JsonLibraryVersion = 10;
        var generator = new CSharpClientGenerator(await OpenApiDocument.FromJsonAsync(document), settings);

        var scratch = service.Scratch;
        scratch.Write("client/Client.cs", generator.GenerateFile());
        var key = Client.Key(scratch, "payroll", "caller");
        var cases = scratch.Write("cases.jsonl", $"{Commutation.Case("M-1")}\n{Commutation.Case("M-2")}\n");
        return scratch.RunProgram("client", Opening + program, service.Url.ToString(), key, cases);
    }
}
