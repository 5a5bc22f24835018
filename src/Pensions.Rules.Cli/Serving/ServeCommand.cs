using Pensions.Rules.Application.Access;
using Pensions.Rules.Server;

namespace Pensions.Rules.Cli.Serving;

internal static class ServeCommand
{
    public static Command Create()
    {
        var urls = Define.Text(
            "--urls",
            "url",
            "Where to listen, with ; between several. By default, http://127.0.0.1:5080."
        );
        var signIn = Define.Flag(
            "--sign-in",
            "Print a single-use link that signs you in to the pages, with every role."
        );
        return Define.Command(
            "serve",
            "Start the HTTP API and the web pages. Settings are in docs/operations.md.",
            [urls, signIn],
            run => ServeAsync(run, run.Get(urls), run.Get(signIn)).GetAwaiter().GetResult()
        );
    }

    private static async Task<int> ServeAsync(Invocation run, string? urls, bool signIn)
    {
        var (actor, workspace) = (run.Actor, run.Open());
        await using var service = await Service.StartAsync(workspace, urls is null ? [] : [new("urls", urls)]);
        var url = service.Urls.First();
        var link = signIn
            ? $"{url}/sign-in/link?token={new SignIns(workspace).CreateLink(new Identity(actor with { Via = "link:" + actor.Via }, Roles.All))}"
            : null;
        run.Print(new { service.Urls, signIn = link }, (page, _) =>
        {
            page.Line(
                $"Listening on {string.Join(" and ", service.Urls)}. The API reference is at {url}/reference. Ctrl+C stops it."
            );
            if (link is not null)
                page.Line(
                    $"Sign in as {actor.Name} with this link, which works once, within {SignIns.LinkLife.TotalMinutes} minutes:"
                );
            if (link is not null)
                page.Line(link);
            if (service.HasProvider || workspace.Read().Now.Keys.Any(key => key.Revoked is null))
                return;
            page.Line(
                "There are no keys yet, so the API is closed. To make one: pensions key create --name payroll --role caller"
            );
            if (link is null)
                page.Line("To use the pages, sign in with a key, or start with: pensions serve --sign-in");
        });
        await service.WaitForShutdownAsync();
        return ExitCode.Done;
    }
}
