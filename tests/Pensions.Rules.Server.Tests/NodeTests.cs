using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Pensions.Rules.Server.Tests;

/// <summary>One real server process.</summary>
public class NodeTests
{
    [Fact]
    public async Task Under_load_an_approval_is_all_or_nothing_and_a_kill_loses_no_answer()
    {
        // The old releases give £513.82, and the two new ones £501. The new table alone would give £500.
        using var scratch = new Scratch();
        var key = Client.Key(scratch, "load", "caller");
        var rules = scratch.EditedRules(
            Commutation.Rules,
            ("pence(lumpSum / factor)", "pence(lumpSum / factor) + (factor == 10 ? 1 : 0)")
        );
        string[] drafts = [scratch.Draft(scratch.Reissue(10)), scratch.Draft(rules)];
        using var node = new Node(scratch.Store, Node.Unlimited);
        using var client = new Client(node.Url, key);

        var load = new Load([node], key, each: 64);
        await using (load)
        {
            load.WaitForMore();
            scratch.Json(["release", "approve", .. drafts, "--accept-warnings", "Fine"]);
            var atOnce = await client.JsonAsync(Client.Calculate, Commutation.Case());
            Assert.Equal(501m, atOnce.Pension());
            load.WaitForMore();
            node.Child.Kill();
        }

        var kinds = load.Answers.DistinctBy(answer => new { answer.Pension, answer.Releases });
        Assert.Equal([501m, 513.82m], kinds.Select(answer => answer.Pension).Order());
        Assert.Empty(load.Refusals);
        load.AssertAllRecorded(scratch);
    }

    [SkippableFact]
    public async Task Shutdown_answers_all_that_it_accepted()
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs signals.");
        using var scratch = new Scratch();
        var key = Client.Key(scratch, "load", "caller");
        using var node = new Node(scratch.Store, Node.Unlimited);

        var load = new Load([node], key, each: 32);
        await using (load)
        {
            load.WaitForMore();
            node.Child.Terminate();
            node.Child.Wait().Expect(0);
        }

        Assert.Equal(load.Answers.Count, scratch.Json("audit", "verify").Number("records"));
    }

    [Fact]
    public async Task Over_TLS_the_cookie_is_for_this_host_and_for_TLS_alone()
    {
        using var scratch = new Scratch();
        var key = Client.Key(scratch, "payroll", "caller");
        using var certificate = SelfSigned();
        File.WriteAllBytes(scratch.At("site.pfx"), certificate.Export(X509ContentType.Pfx));
        var settings = new Dictionary<string, string>
        {
            ["Kestrel__Certificates__Default__Path"] = scratch.At("site.pfx"),
        };
        using var node = new Node(scratch.Store, settings, "--urls", "https://127.0.0.1:0");
        using var browser = new Client(node.Url, handler: Trusting(certificate));

        var answer = await browser.PostFormAsync("/sign-in", ("key", key));

        answer.Expect(303).Header("Set-Cookie").Has("__Host-pensions-s", "secure");
    }

    [Fact]
    public async Task Metrics_and_traces_are_exported_without_member_data()
    {
        const string Reference = "ZQ-778899";
        var exported = new ConcurrentQueue<string>();
        await using var collector = await StartCollectorAsync(exported);
        using var scratch = new Scratch();
        var settings = new Dictionary<string, string>
        {
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.First(),
            ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
            ["OTEL_METRIC_EXPORT_INTERVAL"] = "200",
            ["OTEL_BSP_SCHEDULE_DELAY"] = "200",
        };
        using var node = new Node(scratch.Store, settings);
        using var client = new Client(node.Url, Client.Key(scratch, "payroll", "caller"));

        await client.JsonAsync("GET /v1/records?reference=" + Reference);
        var result = await client.JsonAsync(Client.Calculate, Commutation.Case(Reference));
        Child.Until(() => HasExported("pensions.calculations"), "the metric");
        Child.Until(() => HasExported(result.Text("id")!), "the trace");

        Assert.False(HasExported(Reference));

        bool HasExported(string text) => exported.Any(message => message.Contains(text, StringComparison.Ordinal));
    }

    private static X509Certificate2 SelfSigned()
    {
        var request = new CertificateRequest(
            "CN=127.0.0.1",
            RSA.Create(2048),
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        );
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    private static HttpClientHandler Trusting(X509Certificate2 certificate)
    {
        var handler = Client.PlainHandler();
        handler.ServerCertificateCustomValidationCallback = (_, shown, _, _) =>
            shown!.Thumbprint == certificate.Thumbprint;
        return handler;
    }

    private static async Task<WebApplication> StartCollectorAsync(ConcurrentQueue<string> exported)
    {
        var collector = StandIn.Server();
        collector.MapPost("/v1/{signal}", KeepAsync);
        await collector.StartAsync();
        return collector;

        async Task KeepAsync(HttpRequest request)
        {
            using var reader = new StreamReader(request.Body);
            exported.Enqueue(await reader.ReadToEndAsync());
        }
    }
}
