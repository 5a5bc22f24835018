using System.Net.Http.Headers;

namespace Pensions.Rules.Server.Tests;

internal sealed record Answer(int Status, string Text, HttpResponseMessage Message)
{
    public JsonElement Json => JsonElement.Parse(Text);

    public Answer Expect(int status) =>
        Status == status
            ? this
            : throw new InvalidOperationException($"Expected {status}, but it was {Status}: {Text}");
}

/// <summary>One caller of a service that a test has started.</summary>
internal sealed class Client(Uri url, string? token = null, HttpClientHandler? handler = null) : IDisposable
{
    public const string Calculate = "POST /v1/calculations/" + Commutation.Calculation;

    private readonly HttpClient http = new(
        handler ?? new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false }
    )
    {
        BaseAddress = url,
    };

    public static string Key(Scratch scratch, string name, params string[] roles) =>
        scratch
            .Json(["key", "create", "--name", name, "--person", name.Split('-')[0], "--role", .. roles])
            .Text("key")!;

    public static StringContent Text(string text, string type = "application/json") =>
        new(text, new MediaTypeHeaderValue(type));

    /// <param name="body">JSON text, ready content, or an object to send as JSON.</param>
    public async Task<Answer> SendAsync(string request, object? body = null, string? idempotencyKey = null)
    {
        using var message = new HttpRequestMessage(new HttpMethod(request.Split(' ')[0]), request.Split(' ', 2)[1])
        {
            Content = body switch
            {
                null => null,
                HttpContent content => content,
                _ => Text(body as string ?? JsonSerializer.Serialize(body)),
            },
        };
        if (token is not null)
            message.Headers.Authorization = new AuthenticationHeaderValue("Bearer", token);
        if (idempotencyKey is not null)
            message.Headers.Add("Idempotency-Key", idempotencyKey);
        message.Headers.ExpectContinue = message.Content?.Headers.ContentLength > 1_000_000;
        var response = await http.SendAsync(message);
        return new Answer((int)response.StatusCode, await response.Content.ReadAsStringAsync(), response);
    }

    public async Task<JsonElement> JsonAsync(string request, object? body = null, string? idempotencyKey = null) =>
        (await SendAsync(request, body, idempotencyKey)).Expect(200).Json;

    /// <summary>Starts a job, and gives its report.</summary>
    public async Task<JsonElement> JobAsync(string request, object? body = null) =>
        (
            await UntilAsync((await SendAsync(request, body)).Expect(202).Json.Text("id")!, job =>
                job.Text("state") == "finished"
            )
        ).Get("result");

    public async Task<JsonElement> UntilAsync(string id, Func<JsonElement, bool> condition)
    {
        for (var tries = 0; tries < 3000; tries++, await Task.Delay(30))
        {
            var job = await JsonAsync("GET /v1/jobs/" + id);
            Assert.Null(job.Text("error"));
            if (condition(job))
                return job;
        }

        throw new TimeoutException("The job did not get there.");
    }

    /// <summary>Posts a page's form, with the token from the sign-in page.</summary>
    public async Task<Answer> PostFormAsync(string path, params (string Name, string Value)[] fields)
    {
        var token = (await SendAsync("GET /sign-in")).Text.Split("name=\"_token\"")[1].Split("value=\"")[1].Split('"')[
            0
        ];
        return await SendAsync(
            "POST " + path,
            new FormUrlEncodedContent(
                fields
                    .Append((Name: "_token", Value: token))
                    .Select(field => KeyValuePair.Create(field.Name, field.Value))
            )
        );
    }

    public void Dispose() => http.Dispose();
}
