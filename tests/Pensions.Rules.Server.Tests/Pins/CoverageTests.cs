using System.Text.RegularExpressions;

namespace Pensions.Rules.Server.Tests.Pins;

public partial class CoverageTests
{
    /// <summary>Each calculation has an operation of its own, and one of them stands for all.</summary>
    [Fact]
    public async Task Every_operation_has_a_pinned_success()
    {
        await using var service = await Running.StartAsync();
        using var client = new Client(service.Url);
        var operations = OperationsIn(await client.JsonAsync("GET /openapi/v1.json"));
        var snapshots = Directory.GetFiles(Repository.At("tests/Pensions.Rules.Server.Tests/Pins"), "*.verified.txt");

        var successes = snapshots.SelectMany(file => SuccessfulRequest().Matches(File.ReadAllText(file)));
        var pinned = successes.Select(request => Serving(request, operations)?.Id).ToHashSet();

        var fixedOperations = operations.FindAll(operation => !operation.IsForOneCalculation);
        Assert.NotEmpty(fixedOperations);
        Assert.All(fixedOperations, operation => Assert.Contains(operation.Id, pinned));
    }

    [GeneratedRegex(@"> (?<method>[A-Z]+) (?<path>[^ ?]+).*\n< 2\d\d\n")]
    private static partial Regex SuccessfulRequest();

    private static List<Operation> OperationsIn(JsonElement document)
    {
        var operations = new List<Operation>();
        foreach (var path in document.GetProperty("paths").EnumerateObject())
        {
            foreach (var method in path.Value.EnumerateObject())
            {
                var id = method.Value.GetProperty("operationId").GetString()!;
                operations.Add(new Operation(id, method.Name.ToUpperInvariant(), path.Name.Split('/')));
            }
        }

        return operations;
    }

    private static Operation? Serving(Match request, List<Operation> operations) =>
        operations.Find(operation => operation.Serves(request.Groups["method"].Value, request.Groups["path"].Value));

    private sealed record Operation(string Id, string Method, string[] Segments)
    {
        public bool IsForOneCalculation => Id.StartsWith("calculate", StringComparison.Ordinal);

        public bool Serves(string method, string path)
        {
            var given = path.Split('/');
            if (method != Method || given.Length != Segments.Length)
            {
                return false;
            }

            return Segments.Zip(given).All(pair => pair.First.StartsWith('{') || pair.First == pair.Second);
        }
    }
}
