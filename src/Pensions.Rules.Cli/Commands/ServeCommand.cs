using Pensions.Rules.Server;

namespace Pensions.Rules.Cli.Commands;

internal sealed class ServeCommand : PensionsCommand
{
    private readonly Option<string?> urls = Define.Text(
        "--urls",
        "url",
        "Where to listen, with ; between several. By default, http://127.0.0.1:5080."
    );
    private readonly Option<bool> signIn = Define.Flag(
        "--sign-in",
        "Print a single-use link that signs you in to the pages, with every role."
    );

    public ServeCommand()
        : base("serve", "Start the HTTP API and the web pages. Settings are in docs/operations.md.")
    {
        Takes(urls, signIn);
    }

    /// <summary>A job gets one thread, to leave room for single calculations.</summary>
    protected override PensionsOptions OptionsFor(string? store) => new() { Store = store, Threads = 1 };

    protected override async Task<int> RunAsync(Invocation run)
    {
        var actor = run.Actor;
        run.WarnOfStore = message => run.Error.WriteLine(AsLogLine(message));
        var keys = await run.Pensions.Access.ListKeysAsync();
        var settings = new Dictionary<string, string?>();
        if (run.Get(urls) is { } addresses)
        {
            settings["urls"] = addresses;
        }

        await using var server = await PensionsServer.StartAsync(run.Pensions, settings);
        var link = run.Get(signIn) ? await SignInLinkAsync(run.Pensions, server, actor) : null;
        var isClosed = !server.HasProvider && keys.Keys.All(key => key.Revoked is not null);
        var listening = new Listening(server.Urls, link) { Store = keys.Store };
        run.Print(listening, (page, _) => Write(page, listening, actor, isClosed));
        await server.WaitForShutdownAsync();
        return ExitCode.Done;
    }

    /// <summary>The store opens before the service's log does, and every line of that log is JSON.</summary>
    private static string AsLogLine(string warning) =>
        JsonSerializer.Serialize(
            new
            {
                Timestamp = DateTime.UtcNow,
                LogLevel = "Warning",
                Category = "Pensions",
                Message = warning,
                State = new { },
            }
        );

    private static async Task<string> SignInLinkAsync(IPensionsService pensions, PensionsServer server, Actor actor)
    {
        var token = await pensions.Access.CreateLinkAsync(new Identity(actor.ByLink(), Enum.GetValues<Role>()));
        return server.SignInLink(token);
    }

    private static void Write(Page page, Listening listening, Actor actor, bool isClosed)
    {
        var addresses = string.Join(" and ", listening.Urls);
        var reference = $"The API reference is at {listening.Urls[0]}/reference.";

        // The store is named here, so that a sign-in link keeps its line.
        page.Line($"Listening on {addresses}. {reference} Ctrl+C stops it. {StoreSentences.Of(listening.Store)}");
        if (listening.SignIn is { } link)
        {
            var minutes = (int)Secrets.LinkLife.TotalMinutes;
            page.Line($"Sign in as {actor.Name} with this link, which works once, within {minutes} minutes:");
            page.Line(link);
        }

        if (isClosed)
        {
            page.Line(
                "There are no keys yet, so the API is closed. "
                    + "To make one: pensions key create --name payroll --role caller"
            );
        }

        if (isClosed && listening.SignIn is null)
        {
            page.Line("To use the pages, sign in with a key, or start with: pensions serve --sign-in");
        }
    }

    private sealed record Listening(IReadOnlyList<string> Urls, string? SignIn) : ReportFromStore;
}
