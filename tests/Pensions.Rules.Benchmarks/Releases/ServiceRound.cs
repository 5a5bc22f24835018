using System.Net.Http.Json;

namespace Pensions.Rules.Benchmarks;

/// <summary>Each job on the real service. The page is asked for just after an approval, so that no cache has it.</summary>
internal sealed class ServiceRound : IRound, IDisposable
{
    private readonly GrownStore store;
    private readonly Node node;
    private readonly HttpClient manager;
    private readonly HttpClient approver;
    private readonly HttpClient browser;

    private ServiceRound(GrownStore store)
    {
        this.store = store;
        node = new Node(store.Scratch.Store, Node.Unlimited, "--sign-in");
        manager = ClientOf("manager");
        approver = ClientOf("approver");
        browser = NewClient();
    }

    public static async Task<ServiceRound> StartAsync(GrownStore store)
    {
        var round = new ServiceRound(store);
        Child.Until(() => round.SignInLink() is not null, "the link");
        await round.browser.GetStringAsync(new Uri(round.SignInLink()!));
        return round;
    }

    public async Task RunAsync(Timings timings)
    {
        var issue = store.NextIssue();
        using var form = new MultipartFormDataContent
        {
            { new StringContent(issue.Text), "file", "INVCOMM1.csv" },
            { new StringContent(Commutation.Set), "set" },
            { new StringContent(issue.From), "effectiveFrom" },
        };
        var draft = await timings.TimeAsync("An import", () => PostAsync(manager, "/v1/releases", form));
        var id = draft.Text("id")!;

        using var approval = JsonContent.Create(
            new
            {
                ids = new[] { id },
                acceptWarnings = "Checked",
                seen = draft.Get("position"),
            }
        );
        await timings.TimeAsync("An approval", () => PostAsync(approver, "/v1/releases/approve", approval));
        var page = await timings.TimeAsync("The Factors page", () => browser.GetStringAsync("/factors"));
        var replay = await timings.TimeAsync("A replay", () =>
            PostAsync(manager, $"/v1/records/{store.Record}/replay", body: null)
        );
        Scoreboard.Require(page.Contains(id, StringComparison.Ordinal), "the page shows the new release");
        Scoreboard.Require(replay.Number("checked") == 1, "the record replays");
    }

    public void Dispose()
    {
        manager.Dispose();
        approver.Dispose();
        browser.Dispose();
        node.Dispose();
    }

    private static async Task<JsonElement> PostAsync(HttpClient client, string path, HttpContent? body)
    {
        using var response = await client.PostAsync(path, body);
        var text = await response.Content.ReadAsStringAsync();
        Scoreboard.Require(response.IsSuccessStatusCode, $"{path} succeeds, but it says {text}");
        return JsonElement.Parse(text);
    }

    private string? SignInLink() =>
        node.Child.Output.Split('\n').FirstOrDefault(line => line.Contains("/sign-in/link", StringComparison.Ordinal));

    private HttpClient NewClient() => new(new HttpClientHandler { UseProxy = false }) { BaseAddress = node.Url };

    private HttpClient ClientOf(string role)
    {
        var key = store.Scratch.Json(
            "key",
            "create",
            "--name",
            role,
            "--person",
            role,
            "--role",
            role,
            "--role",
            "auditor"
        );
        var client = NewClient();
        client.DefaultRequestHeaders.Authorization = new("Bearer", key.Text("key"));
        return client;
    }
}
