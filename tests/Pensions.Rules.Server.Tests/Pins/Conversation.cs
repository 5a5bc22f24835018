using Pensions.Rules.Testing.Pins;

namespace Pensions.Rules.Server.Tests.Pins;

/// <summary>Sends requests to a new service, and keeps each one with its status, its headers and its body.</summary>
internal sealed class Conversation : IAsyncDisposable
{
    private const int LongestBodyShown = 300;

    /// <summary>These belong to the connection or the moment, and not to the API.</summary>
    private static readonly string[] TransportHeaders = ["Date", "Content-Length", "Transfer-Encoding", "Connection"];

    private readonly Dictionary<string, Client> clients = [];
    private readonly Dictionary<string, string> keys = [];

    private Conversation(Running service)
    {
        Service = service;
        Snapshot = new Snapshot(service.Scratch);
        clients["nobody"] = new Client(service.Url);
        clients["stranger"] = new Client(service.Url, "pk_unknown");
        foreach (var role in new[] { "caller", "manager", "approver", "auditor", "eraser" })
        {
            Admit(role);
        }
    }

    public Running Service { get; }

    public Scratch Scratch => Service.Scratch;

    public Snapshot Snapshot { get; }

    public static async Task<Conversation> StartAsync(params (string Name, string Value)[] settings) =>
        new(await Running.StartAsync(postgres: false, settings));

    /// <summary>Gives a key to someone who is named after their one role.</summary>
    public void Admit(string role)
    {
        var key = Scratch.Json("key", "create", "--name", $"{role}-key", "--person", role, "--role", role);
        keys[role] = key.GetProperty("key").GetString()!;
        clients[role] = new Client(Service.Url, keys[role]);
    }

    /// <summary>A client whose requests are left out of the snapshot.</summary>
    /// <param name="who">A role, or <c>nobody</c> for no key, or <c>stranger</c> for an unknown one.</param>
    public Client Unrecorded(string who) => clients[who];

    public string KeyOf(string role) => keys[role];

    public async Task<Answer> SendAsync(string who, string request, object? body = null, string? idempotencyKey = null)
    {
        var sent = await DescribeAsync(body);
        var answer = await clients[who].SendAsync(request, body, idempotencyKey);
        var key = idempotencyKey is null ? "" : $", Idempotency-Key {idempotencyKey}";
        await KeepAsync($"{request} as {who}{key}{sent}", answer);
        return answer;
    }

    public async Task KeepAsync(string request, Answer answer)
    {
        KeepHeaders(request, answer);
        await KeepBodyAsync(answer.Message.Content);
        Snapshot.Line();
    }

    /// <summary>For an answer whose body is pinned elsewhere, or is a page.</summary>
    public async Task SendForHeadersAsync(string who, string request, object? body = null)
    {
        var sent = await DescribeAsync(body);
        KeepHeaders($"{request} as {who}{sent}", await clients[who].SendAsync(request, body));
        Snapshot.Line();
    }

    /// <summary>Starts a job, waits for it to end, and gives its id.</summary>
    public async Task<string> RunJobAsync(
        string who,
        string request,
        object? body = null,
        string? idempotencyKey = null
    )
    {
        var started = await SendAsync(who, request, body, idempotencyKey);
        var id = started.Expect(202).Json.GetProperty("id").GetString()!;
        await clients[who].UntilEndedAsync(id);
        await SendAsync(who, $"GET {started.Message.Headers.Location}");
        return id;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var client in clients.Values)
        {
            client.Dispose();
        }

        await Service.DisposeAsync();
    }

    private static async Task<string> DescribeAsync(object? body)
    {
        switch (body)
        {
            case string json:
                return $", with {json.ReplaceLineEndings(" ")}";
            case MultipartFormDataContent form:
                var parts = form.Select(part => part.Headers.ContentDisposition!);
                return $", with a form of {string.Join(", ", parts.Select(part => part.FileName ?? part.Name))}";
            case HttpContent content:
                var text = await content.ReadAsStringAsync();
                var shown = text.Length > LongestBodyShown ? "(long)" : text.ReplaceLineEndings("\\n");
                return $", with {content.Headers.ContentType?.ToString() ?? "no Content-Type"}: {shown}".TrimEnd();
            default:
                return "";
        }
    }

    private void KeepHeaders(string request, Answer answer)
    {
        Snapshot.Line($"> {request}");
        Snapshot.Line(FormattableString.Invariant($"< {answer.Status}"));
        var headers = answer.Message.Headers.NonValidated.Concat(answer.Message.Content.Headers.NonValidated);
        foreach (var header in headers.OrderBy(header => header.Key, StringComparer.Ordinal))
        {
            if (!TransportHeaders.Contains(header.Key))
            {
                Snapshot.Line($"{header.Key}: {header.Value}");
            }
        }
    }

    private async Task KeepBodyAsync(HttpContent content)
    {
        var bytes = await content.ReadAsByteArrayAsync();
        switch (content.Headers.ContentType?.MediaType)
        {
            case "application/zip":
                Snapshot.Zip("body", bytes);
                break;
            case "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet":
                Snapshot.Workbook("body", bytes);
                break;
            case "application/jsonl":
                Snapshot.JsonLines("first line", Encoding.UTF8.GetString(bytes).Split('\n')[0]);
                break;
            default:
                Snapshot.Content("body", Encoding.UTF8.GetString(bytes));
                break;
        }
    }
}
