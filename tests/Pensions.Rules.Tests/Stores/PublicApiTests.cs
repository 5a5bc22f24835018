namespace Pensions.Rules.Tests.Stores;

public class PublicApiTests
{
    [Fact]
    public async Task A_program_calculates_in_process_and_sees_an_approval_at_once()
    {
        using var scratch = new Scratch();
        using var service = PensionsService.Open(scratch.Store, "payroll");
        var first = await service.CalculateAsync(
            Commutation.Calculation,
            Commutation.Case(),
            new CalculationOptions { IdempotencyKey = "k" }
        );
        Assert.Equal(
            (513.82m, "INVCOMM1", "79"),
            (
                first.Outputs["additionalPension"].Number,
                first.Trace.Single(line => line.Step == "factor").Table,
                first.Trace.Single(line => line.Step == "factor").Row
            )
        );

        scratch.Release(scratch.Reissue(10));
        Assert.Equal(
            500m,
            (await service.CalculateAsync(Commutation.Calculation, Commutation.Case()))
                .Outputs["additionalPension"]
                .Number
        );
        Assert.Equal(
            first.ToJson(),
            (
                await service.CalculateAsync(
                    Commutation.Calculation,
                    Commutation.Case(),
                    new CalculationOptions { IdempotencyKey = "k" }
                )
            ).ToJson()
        );
        Assert.Equal(
            9.731m,
            service.Factor(Commutation.Set, "INVCOMM1", new LocalDate(2020, 1, 1), "79", knownAt: first.KnownAt)!.Number
        );
        Assert.Null(service.Factor(Commutation.Set, "INVCOMM1", new LocalDate(2020, 1, 1), "20"));
        Assert.Contains(service.Find(first.Id!).Notices, notice => notice.Code == "release-corrected");
        Assert.Equal(
            Failure.NotFound,
            (await Assert.ThrowsAsync<PensionsException>(() => service.CalculateAsync("no/such", "{}"))).Failure
        );
    }
}
