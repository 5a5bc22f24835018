using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;
using Pensions.Rules.Server.Admission;
using Pensions.Rules.Server.Auth;

namespace Pensions.Rules.Server.Tests;

/// <summary>How a node shares itself among its callers.</summary>
public class AdmissionTests
{
    private const string Search = "POST /v1/records/search";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    [Fact]
    public async Task Each_key_has_its_own_rate_limit()
    {
        await using var service = await Running.StartAsync(postgres: false, ("Pensions:RequestsPerSecond", "1"));
        using var eager = service.As("eager", "caller");
        using var calm = service.As("calm", "caller");

        var answers = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => eager.SendAsync("GET /v1/suspensions")));

        Assert.Equal([200, 429], answers.Select(answer => answer.Status).Distinct().Order());
        Assert.Equal("1", answers.First(answer => answer.Status == 429).Header("Retry-After"));
        await calm.ExpectAsync(200, "GET /v1/suspensions");
    }

    [Fact]
    public async Task A_caller_over_its_rate_is_served_again_after_waiting()
    {
        await using var service = await Running.StartAsync(postgres: false, ("Pensions:RequestsPerSecond", "1"));
        using var eager = service.As("eager", "caller");
        await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => eager.SendAsync("GET /v1/suspensions")));

        await Task.Delay(TimeSpan.FromSeconds(2.5));

        await eager.ExpectAsync(200, "GET /v1/suspensions");
    }

    [Fact]
    public async Task Slow_uploads_do_not_hold_up_signing_in_searching_or_suspending()
    {
        await using var service = await Running.StartAsync();
        var key = Client.Key(service.Scratch, "lead", "manager");
        using var uploader = service.As("payroll", "caller");
        using var manager = new Client(service.Url, key);
        using var browser = new Client(service.Url);
        var line = new TaskCompletionSource();
        var uploads = StartSlowUploads(service, uploader, count: 4, line.Task);

        var suspension = new
        {
            calculation = Members.Calculation,
            from = "2020-01-01",
            reason = "Rate change",
        };
        var signIn = await browser.PostFormAsync("/sign-in", ("key", key)).WaitAsync(Patience);
        var search = await uploader.SendAsync(Search, "{}").WaitAsync(Patience);
        var suspended = await manager.SendAsync("POST /v1/suspensions", suspension).WaitAsync(Patience);
        line.SetResult();

        Assert.Equal(303, signIn.Status);
        Assert.Equal(200, search.Status);
        Assert.Equal(200, suspended.Status);
        Assert.All(await uploads, upload => upload.Expect(202));
    }

    [Fact]
    public async Task One_caller_cannot_take_every_place_for_uploads()
    {
        await using var service = await Running.StartAsync();
        using var uploader = service.As("payroll", "caller");
        using var other = service.As("trust", "caller");
        var line = new TaskCompletionSource();
        var uploads = StartSlowUploads(service, uploader, Limiters.UploadPlaces, line.Task);

        var answer = await other.SendAsync(Client.StartBatch, Commutation.Case()).WaitAsync(Patience);
        line.SetResult();

        Assert.Equal(202, answer.Status);
        Assert.All(await uploads, upload => upload.Expect(202));
    }

    [Fact]
    public async Task A_caller_that_is_using_its_share_of_the_work_slots_waits_while_another_is_served()
    {
        await using var service = await Running.StartAsync();
        var key = Client.Key(service.Scratch, "payroll", "caller");
        using var busy = new Client(service.Url, key);
        using var other = service.As("trust", "caller");
        var slots = await TakeAllSlotsOpenToAsync(service, key);

        var waiting = busy.SendAsync(Search, "{}");
        await other.ExpectAsync(200, Search, "{}").WaitAsync(Patience);
        await busy.ExpectAsync(200, Client.Calculate, Commutation.Case()).WaitAsync(Patience);

        Assert.False(waiting.IsCompleted);
        slots.ForEach(slot => slot.Dispose());
        Assert.Equal(200, (await waiting).Status);
    }

    /// <summary>Returns once as many of them are arriving as one caller may have.</summary>
    private static Task<Answer[]> StartSlowUploads(Running service, Client uploader, int count, Task mayFinish)
    {
        var uploads = Enumerable
            .Range(0, count)
            .Select(_ => uploader.SendAsync(Client.StartBatch, new SlowFile(mayFinish)));
        var all = Task.WhenAll(uploads);
        Child.Until(() => Arriving() == Limiters.UploadPlacesForOneCaller, "the uploads to begin");
        return all;

        long Arriving() => service.Scratch.Query<long>("SELECT count(*) FROM jobs WHERE state = 'receiving'");
    }

    /// <summary>Holds them as that key's own long requests would.</summary>
    private static async Task<List<RateLimitLease>> TakeAllSlotsOpenToAsync(Running service, string key)
    {
        var caller = await service.Part<IAccessService>().IdentifyKeyAsync(key);
        var request = new DefaultHttpContext { User = CallerPrincipal.Of(caller!) };
        var work = service.Part<Limiters>().Work;
        return [.. Enumerable.Range(0, Limiters.WorkSlots).Select(_ => work.AttemptAcquire(request))];
    }
}
