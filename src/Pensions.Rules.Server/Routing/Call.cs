using System.Buffers;
using System.Text.Unicode;
using Pensions.Rules.Application.Jobs;
using Pensions.Rules.Application.Knowing;
using Pensions.Rules.Files;

namespace Pensions.Rules.Server.Routing;

/// <summary>One request that has passed the gate.</summary>
internal sealed class Call(HttpContext http, Workspace workspace, History? history, Identity? identity)
{
    public HttpContext Http => http;

    public Workspace Workspace => workspace;

    /// <summary>Read after the request arrived.</summary>
    public History History => history ??= workspace.Read();

    public Knowledge Now => History.Now;

    /// <summary>Null only on a route that needs none.</summary>
    public Identity? Identity => identity;

    public Actor Actor => identity!.Actor;

    public JobBoard Jobs => new(workspace);

    public string Id => Path("id");

    /// <summary>The calculation or the factor set in the path.</summary>
    public string Name => $"{Path("scheme")}/{Path("name")}";

    public string? IdempotencyKey =>
        http.Request.Headers["Idempotency-Key"] is { Count: > 0 } key ? key.ToString() : null;

    /// <summary>What a page's form holds, and what is wrong with it.</summary>
    public Pages.Form Form { get; } = new();

    public Progress Progress => new(null, http.RequestAborted) { Threads = 1 };

    public static List<SourceFile> FilesIn(IFormCollection form) =>
        [
            .. form
                .Files.Where(file => file.FileName != "")
                .Select(file => new SourceFile(Show.OneLine(file.FileName), file.OpenReadStream)),
        ];

    public string Path(string name) => (string)http.Request.RouteValues[name]!;

    public string? Query(string name) => http.Request.Query[name].ToString() is { Length: > 0 } value ? value : null;

    public LocalDate? Date(string name) => Query(name) is { } text ? TypedDate.Require(text, name) : null;

    public bool Flag(string name) => string.Equals(Query(name), "true", StringComparison.OrdinalIgnoreCase);

    /// <summary>The body as text. Kestrel enforces the route's limit on its length.</summary>
    public async ValueTask<string> TextAsync()
    {
        if (
            http.Request.ContentType is { } type
            && !type.Contains("json", StringComparison.OrdinalIgnoreCase)
            && !type.StartsWith("text/plain", StringComparison.OrdinalIgnoreCase)
        )
            throw new Problem(415, "The body must be JSON. Send it with 'Content-Type: application/json'.");
        for (var reader = http.Request.BodyReader; ; )
        {
            var read = await reader.ReadAsync(http.RequestAborted).ConfigureAwait(false);
            var bytes = read.IsCompleted ? read.Buffer.ToArray() : null;
            reader.AdvanceTo(read.IsCompleted ? read.Buffer.End : read.Buffer.Start, read.Buffer.End);
            if (bytes is not null)
                return Utf8.IsValid(bytes)
                    ? Encoding.UTF8.GetString(bytes)
                    : throw new Problem(400, "The body is not UTF-8.");
        }
    }

    public async Task<T> BodyAsync<T>() =>
        RequestCheck.Body<T>(
            JsonText.Parse(await TextAsync().ConfigureAwait(false) is { Length: > 0 } text ? text : "{}", "The body")
        );
}
