using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Pensions.Rules.Server.Tests;

/// <summary>Real server processes.</summary>
public class NodeTests
{
    [Fact]
    public async Task Under_load_an_approval_is_all_or_nothing_and_a_kill_loses_no_answer()
    {
        using var scratch = new Scratch();
        var key = Client.Key(scratch, "load", "caller");
        var rules = scratch.EditedRules(
            "nhs-scotland/inverse-commutation/2018-10-29",
            ("pence(lumpSum / factor)", "pence(lumpSum / factor) + (factor == 10 ? 1 : 0)")
        );
        string[] drafts = [scratch.Draft(scratch.Reissue(10)), scratch.Draft(rules)];
        using var node = new Node(scratch.Store, Node.Unlimited);
        var load = new Load([node], key, each: 64);
        await using (load)
        {
            load.WaitForMore();
            scratch.Json(["release", "approve", .. drafts, "--accept-warnings", "Fine"]);
            Assert.Equal(
                501m,
                (await new Client(node.Url, key).JsonAsync(Client.Calculate, Commutation.Case())).Pension()
            );
            load.WaitForMore();
            node.Child.Kill();
        }

        Assert.Empty(load.Refusals);
        Assert.Equal(
            [501m, 513.82m],
            load.Answers.DistinctBy(answer => (answer.Pension, answer.Releases))
                .Select(answer => answer.Pension)
                .Order()
        );
        load.AssertAllRecorded(scratch);
    }

    [SkippableFact]
    public async Task Shutdown_answers_all_that_it_accepted_and_the_log_holds_no_member_data()
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs signals.");
        using var scratch = new Scratch();
        using var node = new Node(
            scratch.Store,
            new(Node.Unlimited) { ["Logging__LogLevel__Pensions"] = "Debug" },
            "--sign-in"
        );
        Child.Until(() => node.Child.Output.Contains("pensions key create", StringComparison.Ordinal), "the way in");
        var key = Client.Key(scratch, "load", "caller");
        using var client = new Client(node.Url, key);
        (
            await client.SendAsync(
                "GET " + node.Child.Output.Split('\n').Single(line => line.Contains("token=", StringComparison.Ordinal))
            )
        ).Expect(303);
        _ = (
            (await client.SendAsync(Client.Calculate, Commutation.Case("ZQ-1", -7654))).Expect(422),
            await client.JsonAsync("GET /v1/records?reference=ZQ-1"),
            await client.JsonAsync("GET /health/ready")
        );

        var load = new Load([node], key, each: 32);
        await using (load)
        {
            load.WaitForMore();
            node.Child.Terminate();
            node.Child.Wait().Expect(0);
        }

        Assert.Equal(load.Answers.Count, scratch.Json("audit", "verify").Number("records"));
        var log = node
            .Child.Error.TrimEnd()
            .Split('\n')
            .Select(line => JsonElement.Parse(line).Get("State").ToString())
            .Distinct()
            .ToList();
        Assert.Contains(log, line => line.Contains("422", StringComparison.Ordinal));
        foreach (var secret in new[] { "ZQ-1", "7654", "1940", "513.82", "token", key })
            string.Concat(log).Lacks(secret);
    }

    [Fact]
    public async Task It_serves_TLS_and_exports_telemetry_when_configured()
    {
        var exported = new System.Collections.Concurrent.ConcurrentDictionary<string, string>();
        var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();
        await using var collector = builder.Build();
        collector.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
        {
            var text = await new StreamReader(request.Body).ReadToEndAsync();
            exported.AddOrUpdate(signal, text, (_, old) => old + text);
        });
        await collector.StartAsync();

        using var scratch = new Scratch();
        using var certificate = new CertificateRequest(
            "CN=127.0.0.1",
            RSA.Create(2048),
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        ).CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        File.WriteAllBytes(scratch.At("site.pfx"), certificate.Export(X509ContentType.Pfx));
        var key = Client.Key(scratch, "payroll", "caller");
        using var node = new Node(
            scratch.Store,
            new()
            {
                ["Kestrel__Certificates__Default__Path"] = scratch.At("site.pfx"),
                ["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.First(),
                ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
                ["OTEL_METRIC_EXPORT_INTERVAL"] = "200",
                ["OTEL_BSP_SCHEDULE_DELAY"] = "200",
            },
            "--urls",
            "https://127.0.0.1:0"
        );
        using var client = new Client(
            node.Url,
            key,
            new HttpClientHandler
            {
                UseProxy = false,
                AllowAutoRedirect = false,
                ServerCertificateCustomValidationCallback = (_, shown, _, _) =>
                    shown!.Thumbprint == certificate.Thumbprint,
            }
        );

        await client.JsonAsync("GET /v1/records?reference=ZQ-778899");
        (await client.PostFormAsync("/sign-in", ("key", key)))
            .Expect(303)
            .Message.Headers.GetValues("Set-Cookie")
            .Single()
            .Has("__Host-", "secure");
        var id = (await client.JsonAsync(Client.Calculate, Commutation.Case("ZQ-778899"))).Text("id")!;
        Child.Until(
            () =>
                exported.GetValueOrDefault("metrics", "").Contains("pensions.calculations", StringComparison.Ordinal)
                && exported.GetValueOrDefault("traces", "").Contains(id, StringComparison.Ordinal),
            "metrics and traces"
        );
        string.Concat(exported.Values).Lacks("ZQ-778899");
    }

    [SkippableFact]
    public async Task Three_nodes_keep_one_truth_through_a_killed_node_and_a_database_restart()
    {
        Skip.If(
            Scratch.PostgresUrl is null || !Directory.Exists("/usr/lib/postgresql"),
            "It starts a PostgreSQL of its own, from Debian's package."
        );
        var cluster = Directory.CreateTempSubdirectory("pensions-postgres-").FullName;
        string Postgres(string action) =>
            Child.Run("bash", Repository.At(".ci/postgres"), action, cluster).Expect(0).Output.Trim();
        using var scratch = new Scratch(Postgres("start"));
        var starting = Enumerable
            .Range(0, 3)
            .Select(_ => Task.Run(() => new Node(scratch.Store, Node.Unlimited)))
            .ToList();
        try
        {
            await ExerciseAsync(scratch, await Task.WhenAll(starting), Postgres);
        }
        finally
        {
            foreach (var node in starting.Where(task => task.IsCompletedSuccessfully))
                (await node).Dispose();
            Postgres("stop");
            Directory.Delete(cluster, recursive: true);
        }
    }

    private static async Task ExerciseAsync(Scratch scratch, Node[] nodes, Func<string, string> postgres)
    {
        var (key, doomed, cookies) = (
            Client.Key(scratch, "load", "caller", "approver"),
            Client.Key(scratch, "doomed", "caller"),
            new CookieContainer()
        );
        Assert.Equal(1, scratch.Query<long>("SELECT count(*) FROM ledger WHERE kind = 'approval'"));
        Client At(int node, string? token = null) =>
            new(
                nodes[node].Url,
                token ?? key,
                new HttpClientHandler
                {
                    UseProxy = false,
                    AllowAutoRedirect = false,
                    CookieContainer = cookies,
                }
            );
        Task<Answer[]> Everywhere(string request, string? body = null, string? token = null, string? once = null) =>
            Task.WhenAll(Enumerable.Range(0, 3).Select(node => At(node, token).SendAsync(request, body, once)));

        var load = new Load(nodes, key, each: 4);
        await using (load)
        {
            load.WaitForMore();
            await At(0)
                .JsonAsync(
                    "POST /v1/releases/approve",
                    new { ids = new[] { scratch.Draft(scratch.Reissue(10)) }, acceptWarnings = "Fine" }
                );
            Assert.All(await Everywhere(Client.Calculate, Commutation.Case()), answer =>
                Assert.Equal(500m, answer.Json.Pension())
            );
            await At(1)
                .JsonAsync(
                    "POST /v1/suspensions",
                    new
                    {
                        calculation = Commutation.Calculation,
                        from = "2025-01-01",
                        reason = "Rate change",
                    }
                );
            Assert.All(await Everywhere(Client.Calculate, Commutation.Case(on: "2025-01-01")), answer =>
                Assert.Equal("no-factors", answer.Json.Text("outcome"))
            );
            Assert.All(await Everywhere("GET /v1/suspensions", token: doomed), answer => answer.Expect(200));
            scratch.Json("key", "revoke", "doomed");
            Assert.All(await Everywhere("GET /v1/suspensions", token: doomed), answer => answer.Expect(401));
            Assert.Single(
                (await Everywhere(Client.Calculate, Commutation.Case(), once: "k"))
                    .Select(answer => answer.Expect(200).Text)
                    .Distinct()
            );

            // A form from one node is posted to another, and the session then holds on all.
            (await At(0).PostFormAsync($"{nodes[1].Url}sign-in", ("key", key))).Expect(303);
            Assert.All(await Everywhere("GET /calculate"), answer => answer.Expect(200));
            var job = (
                await At(0).SendAsync("POST /v1/batches?calculation=" + Commutation.Calculation, Commutation.Case())
            )
                .Expect(202)
                .Json.Text("id")!;
            nodes[0].Child.Kill();
            await At(1).UntilAsync(job, found => found.Text("state") == "finished");
            (await At(2).SendAsync($"GET /v1/batches/{job}/results")).Expect(200).Text.Has("500.00");
            Assert.Empty(load.Refusals);

            postgres("stop");
            Assert.NotNull(
                (await At(1).SendAsync(Client.Calculate, Commutation.Case())).Expect(503).Message.Headers.RetryAfter
            );
            _ = (
                (await At(2).SendAsync("GET /health/ready")).Expect(503),
                (await At(2).SendAsync("GET /health/live")).Expect(200)
            );
            postgres("start");
            load.WaitForMore();
            foreach (var node in new[] { 1, 2 })
                await At(node).JsonAsync(Client.Calculate, Commutation.Case());
        }

        Assert.Equal([503], load.Refusals.Distinct());
        load.AssertAllRecorded(scratch);
        string.Concat(nodes.Select(node => node.Child.Error + node.Child.Output))
            .Lacks(new Uri(scratch.Store).UserInfo.Split(':')[1]);
    }
}
