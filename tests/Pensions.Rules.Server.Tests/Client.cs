using System.Net.Http.Headers;
using System.Text.RegularExpressions;

namespace Pensions.Rules.Server.Tests;

/// <summary>One caller of a service that a test has started. A request is written like <c>GET /v1/jobs</c>.</summary>
internal sealed partial class Client(Uri url, string? token = null, HttpClientHandler? handler = null) : IDisposable
{
    public const string Calculate = "POST /v1/calculations/" + Commutation.Calculation;
    public const string StartBatch = "POST /v1/batches?calculation=" + Commutation.Calculation;

    /// <summary>A longer body waits to be asked for, so that a refusal does not cut the connection first.</summary>
    private const int LongestSentAtOnce = 1_000_000;

    private static readonly TimeSpan LongestJob = TimeSpan.FromMinutes(3);

    private readonly HttpClient http = new(handler ?? PlainHandler()) { BaseAddress = url };

    /// <summary>It asks for HTML, as a browser does, and so is sent to fetch the answers to its forms.</summary>
    public bool WantsPages { get; init; }

    /// <summary>It follows no redirect, and goes through no proxy.</summary>
    public static HttpClientHandler PlainHandler() => new() { AllowAutoRedirect = false, UseProxy = false };

    /// <summary>Makes a key. Its person is the part of the name before any hyphen.</summary>
    public static string Key(Scratch scratch, string name, params string[] roles)
    {
        var person = name.Split('-')[0];
        return scratch.Json(["key", "create", "--name", name, "--person", person, "--role", .. roles]).Text("key")!;
    }

    public static StringContent Text(string text, string type = "application/json") =>
        new(text, new MediaTypeHeaderValue(type));

    /// <param name="body">JSON text, ready content, or an object to send as JSON.</param>
    public async Task<Answer> SendAsync(string request, object? body = null, string? idempotencyKey = null)
    {
        var methodAndAddress = request.Split(' ', 2);
        using var message = new HttpRequestMessage(new HttpMethod(methodAndAddress[0]), methodAndAddress[1]);
        message.Content = ContentOf(body);
        message.Headers.ExpectContinue = message.Content?.Headers.ContentLength > LongestSentAtOnce;
        if (WantsPages)
        {
            message.Headers.Accept.ParseAdd("text/html");
        }

        if (token is not null)
        {
            message.Headers.Authorization = new AuthenticationHeaderValue("Bearer", token);
        }

        if (idempotencyKey is not null)
        {
            message.Headers.Add("Idempotency-Key", idempotencyKey);
        }

        var response = await http.SendAsync(message);
        return new Answer((int)response.StatusCode, await response.Content.ReadAsStringAsync(), response);
    }

    /// <summary>Sends a request that must get one status.</summary>
    public async Task<Answer> ExpectAsync(
        int status,
        string request,
        object? body = null,
        string? idempotencyKey = null
    )
    {
        var answer = await SendAsync(request, body, idempotencyKey);
        return answer.Expect(status);
    }

    public async Task<JsonElement> JsonAsync(string request, object? body = null, string? idempotencyKey = null)
    {
        var answer = await ExpectAsync(200, request, body, idempotencyKey);
        return answer.Json;
    }

    /// <summary>Starts a job, and gives its id.</summary>
    public async Task<string> StartJobAsync(string request, object? body = null, string? idempotencyKey = null)
    {
        var answer = await ExpectAsync(202, request, body, idempotencyKey);
        return answer.Json.Text("id")!;
    }

    /// <summary>Starts a job, and gives its report.</summary>
    public async Task<JsonElement> JobAsync(string request, object? body = null)
    {
        var job = await UntilFinishedAsync(await StartJobAsync(request, body));
        return job.Get("result");
    }

    public async Task<JsonElement> UntilFinishedAsync(string id)
    {
        var job = await UntilEndedAsync(id);
        Assert.Null(job.Text("error"));
        return job;
    }

    public Task<JsonElement> UntilEndedAsync(string id) =>
        UntilAsync(id, job => job.Text("state") is not ("queued" or "running"));

    public async Task<JsonElement> UntilAsync(string id, Func<JsonElement, bool> condition)
    {
        using var patience = new CancellationTokenSource(LongestJob);
        while (true)
        {
            var job = await JsonAsync("GET /v1/jobs/" + id);
            if (condition(job))
            {
                return job;
            }

            await Task.Delay(30, patience.Token);
        }
    }

    /// <summary>
    /// Posts a page's form. A token is good only for whoever it was given to, so it comes from their page.
    /// </summary>
    public async Task<Answer> PostFormAsync(string path, params (string Name, string Value)[] fields)
    {
        var isSigningIn = path.EndsWith("/sign-in", StringComparison.Ordinal);
        var page = await ExpectAsync(200, isSigningIn ? "GET /sign-in" : "GET /rules");
        var form = fields.Select(field => KeyValuePair.Create(field.Name, field.Value)).ToList();
        form.Add(KeyValuePair.Create("_token", FormToken().Match(page.Text).Groups[1].Value));
        return await SendAsync("POST " + path, new FormUrlEncodedContent(form));
    }

    public void Dispose() => http.Dispose();

    private static HttpContent? ContentOf(object? body) =>
        body switch
        {
            null => null,
            HttpContent content => content,
            string json => Text(json),
            _ => Text(JsonSerializer.Serialize(body)),
        };

    [GeneratedRegex("name=\"_token\"[^>]* value=\"([^\"]+)\"")]
    private static partial Regex FormToken();
}
