using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Routing;

namespace Pensions.Rules.Server.Tests;

public partial class AccessTests
{
    private const string Nobody = "none";

    /// <summary>The snapshot is who really got in, so a change to any route's access shows in review.</summary>
    [Fact]
    public async Task Every_route_is_walked_with_every_role_and_with_none()
    {
        await using var service = await Running.StartAsync();
        List<Visitor> visitors = [new(Nobody, new Client(service.Url), new Client(service.Url))];
        foreach (var role in EnumNames.All<Role>())
        {
            visitors.Add(new Visitor(role, service.As(role, role), await service.SignedInAsync(role, role)));
        }

        var lines = new List<string>();
        foreach (var route in RoutesOf(service))
        {
            lines.Add($"{route.Method} {route.Path}: {string.Join(' ', await AdmittedAsync(route, visitors))}");
        }

        await Verify(string.Join('\n', lines));
    }

    [Fact]
    public async Task A_cookie_never_opens_the_API_nor_a_key_the_pages()
    {
        await using var service = await Running.StartAsync();
        string[] everyRole = [.. EnumNames.All<Role>()];
        using var program = service.As("program", everyRole);
        using var browser = await service.SignedInAsync("person", everyRole);

        foreach (var route in RoutesOf(service).Where(route => !route.IsOpen))
        {
            var answer = await (route.IsApi ? browser : program).SendAsync(route.Request);
            Assert.True(IsAskedToSignIn(answer), $"{route.Request} gave {answer.Status}");
        }
    }

    [Fact]
    public async Task A_caller_sees_only_its_own_records()
    {
        await using var service = await Running.StartAsync();
        using var mine = service.As("payroll", "caller");
        using var other = service.As("trust", "caller");
        var result = await mine.JsonAsync(Client.Calculate, Commutation.Case());
        await mine.JobAsync(Client.StartBatch, Commutation.Case());
        service.Scratch.Calculate(more: ["--as", "trust"]);

        var foundByOwner = await mine.JsonAsync("POST /v1/records/search", new { reference = "M-1" });
        var foundByOther = await other.JsonAsync("GET /v1/records?actor=payroll");

        Assert.Equal(["payroll", "payroll"], foundByOwner.Each("records", "actor"));
        Assert.Empty(foundByOther.Items("records"));
        await other.ExpectAsync(404, "GET /v1/records/" + result.Text("id"));
    }

    [Fact]
    public async Task An_auditor_sees_a_record_as_its_caller_was_given_it()
    {
        await using var service = await Running.StartAsync();
        using var caller = service.As("payroll", "caller");
        using var auditor = service.As("audit", "auditor");
        var given = await caller.JsonAsync(Client.Calculate, Commutation.Case());

        var found = await auditor.JsonAsync("GET /v1/records/" + given.Text("id"));

        Assert.Equal(given.ToString(), found.ToString());
    }

    [Fact]
    public async Task A_caller_sees_only_its_own_jobs()
    {
        await using var service = await Running.StartAsync();
        using var mine = service.As("payroll", "caller");
        using var other = service.As("trust", "caller");
        var job = await mine.StartJobAsync(Client.StartBatch, Commutation.Case());
        await mine.UntilFinishedAsync(job);

        await other.ExpectAsync(404, $"GET /v1/batches/{job}");
        await other.ExpectAsync(404, $"GET /v1/batches/{job}/results");
    }

    [Fact]
    public async Task The_two_person_rule_compares_people_and_not_keys()
    {
        await using var service = await Running.StartAsync();
        using var samePerson = service.As("lead-second-key", "approver");
        using var deputy = service.As("deputy", "approver");
        var draft = service.Scratch.Json(["release", "import", .. service.Scratch.Reissue(10), "--as", "Lead"]);
        var approval = new { ids = new[] { draft.Text("id") }, acceptWarnings = "Fine" };

        var refusal = await samePerson.ExpectAsync(403, "POST /v1/releases/approve", approval);

        refusal.Detail.Has("second person");
        await deputy.ExpectAsync(200, "POST /v1/releases/approve", approval);
    }

    [Theory]
    [InlineData("http://0.0.0.0:0")]
    [InlineData("http://*:0")]
    [InlineData("http://127.0.0.1:0;http://example.test:0")]
    public void Listening_beyond_loopback_without_TLS_is_refused_before_anything_is_bound(string urls)
    {
        using var scratch = new Scratch();

        var ran = scratch.Run("serve", "--urls", urls);

        ran.Expect(2).Error.Has("beyond loopback");
    }

    private static List<Route> RoutesOf(Running service)
    {
        var routes = service.Part<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>().SelectMany(Route.AllOf);
        return [.. routes.OrderBy(route => $"{route.Path} {route.Method}", StringComparer.Ordinal)];
    }

    /// <summary>No form has its token, so nothing is done, and nobody is signed out.</summary>
    private static async Task<List<string>> AdmittedAsync(Route route, List<Visitor> visitors)
    {
        var admitted = new List<string>();
        foreach (var visitor in visitors)
        {
            var answer = await (route.IsApi ? visitor.Program : visitor.Browser).SendAsync(route.Request);
            Assert.True(answer.Status < 500, $"{route.Request}: {answer.Text}");
            var isTurnedAway = IsAskedToSignIn(answer) || answer.Status == 403;
            if (route.IsOpen || !isTurnedAway)
            {
                admitted.Add(visitor.Role);
            }
        }

        return admitted;
    }

    private static bool IsAskedToSignIn(Answer answer) =>
        answer.Status == 401 || answer.Message.Headers.Location?.ToString() == "/sign-in";

    [GeneratedRegex(@"\{[^}]+\}")]
    private static partial Regex Placeholder();

    private sealed record Visitor(string Role, Client Program, Client Browser);

    private sealed record Route(string Method, string Path, bool IsOpen)
    {
        public bool IsApi => Path.Split('/')[1] is "v1" or "health" or "openapi";

        public string Request => $"{Method} {Placeholder().Replace(Path, "x")}";

        public static IEnumerable<Route> AllOf(RouteEndpoint endpoint)
        {
            var path = "/" + endpoint.RoutePattern.RawText!.TrimStart('/');
            var isOpen = endpoint.Metadata.GetMetadata<IAllowAnonymous>() is not null;
            var methods = endpoint.Metadata.GetRequiredMetadata<IHttpMethodMetadata>().HttpMethods;
            return methods.Select(method => new Route(method, path, isOpen));
        }
    }
}
