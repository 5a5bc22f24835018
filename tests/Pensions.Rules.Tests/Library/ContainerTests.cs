using Microsoft.Extensions.DependencyInjection;
using Pensions.Rules.Application.Audit;
using Pensions.Rules.Application.Batches;

namespace Pensions.Rules.Tests.Library;

public sealed class ContainerTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public async Task The_added_service_works_on_the_store_and_under_the_name_that_it_is_given()
    {
        using var container = Build(new ServiceCollection());

        var result = await container
            .GetRequiredService<IPensionsService>()
            .CalculateAsync(Commutation.Calculation, Commutation.Case());

        Assert.Equal("payroll", scratch.Json("audit", "show", result.Id!).Text("actor"));
    }

    [Fact]
    public void Each_feature_can_be_asked_for_alone()
    {
        using var container = Build(new ServiceCollection());
        var pensions = container.GetRequiredService<IPensionsService>();

        var features = typeof(IPensionsService)
            .GetProperties()
            .Where(property => property.PropertyType.IsInterface)
            .ToList();

        Assert.NotEmpty(features);
        Assert.All(features, feature =>
            Assert.Same(feature.GetValue(pensions), container.GetService(feature.PropertyType))
        );
    }

    [Fact]
    public void No_store_is_made_until_one_is_needed()
    {
        using var container = Build(new ServiceCollection());

        container.GetRequiredService<IAuditService>();

        Assert.False(File.Exists(scratch.Store));
    }

    [Fact]
    public void A_fake_that_is_already_there_is_kept()
    {
        var fake = new FakeBatches();

        using var container = Build(new ServiceCollection().AddSingleton<IBatchService>(fake));

        Assert.Same(fake, container.GetRequiredService<IBatchService>());
    }

    [Fact]
    public void A_fake_can_make_a_result()
    {
        var result = new CalculationResult("made/up", Outcome.Calculated)
        {
            Outputs = new Dictionary<string, ResultValue>
            {
                ["cost"] = ResultValue.OfMoney(12.5m),
                ["isDue"] = ResultValue.OfYesNo(true),
                ["parts"] = ResultValue.OfList(
                    ResultValue.OfRecord(new Figure("name", "Name", ResultValue.OfText("A")))
                ),
            },
        };

        var outputs = JsonSerializer.SerializeToElement(result).Get("outputs");

        Assert.Equal("""{"cost":12.50,"isDue":true,"parts":[{"name":"A"}]}""", outputs.GetRawText());
    }

    public void Dispose() => scratch.Dispose();

    private ServiceProvider Build(IServiceCollection services)
    {
        services.AddPensions(options =>
        {
            options.Store = scratch.Store;
            options.Actor = "payroll";
        });
        return services.BuildServiceProvider();
    }

    private sealed class FakeBatches : IBatchService
    {
        public Task<BatchReport> RunAsync(
            BatchRequest request,
            Actor actor,
            IProgress<WorkProgress>? progress,
            CancellationToken cancellationToken
        ) => throw new NotSupportedException();
    }
}
