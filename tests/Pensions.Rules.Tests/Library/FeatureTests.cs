using Pensions.Rules.Application.Audit;
using Pensions.Rules.Application.Batches;
using Pensions.Rules.Application.Releases;

namespace Pensions.Rules.Tests.Library;

/// <summary>What a program can do besides calculate, and how it stops.</summary>
public sealed class FeatureTests : IDisposable
{
    private static readonly CancellationToken Cancelled = new(canceled: true);

    private readonly Scratch scratch = new();
    private readonly PensionsService pensions;

    public FeatureTests()
    {
        pensions = PensionsService.Open(scratch.Store, "payroll");
    }

    [Fact]
    public async Task Calculations_are_listed_and_described()
    {
        var list = await pensions.Calculations.ListAsync();
        var description = await pensions.Calculations.DescribeAsync(Commutation.Calculation);

        Assert.Contains(list.Calculations, calculation => calculation.Name == Commutation.Calculation);
        Assert.Equal(["dateOfBirth", "commutationDate", "lumpSum"], description.Inputs.Select(input => input.Name));
    }

    [Fact]
    public async Task Records_are_found_by_reference()
    {
        var wanted = await pensions.CalculateAsync(Commutation.Calculation, Commutation.Case("A"));
        await pensions.CalculateAsync(Commutation.Calculation, Commutation.Case("B"));

        var page = await pensions.Audit.SearchAsync(new RecordSearch(new RecordCriteria { Reference = "A" }));

        Assert.Equal(wanted.Id, Assert.Single(page.Records).Id.Value);
    }

    [Fact]
    public async Task A_batch_runs_from_memory_into_a_stream()
    {
        var cases = InputFile.Of(
            "cases.csv",
            "reference,dateOfBirth,commutationDate,lumpSum\nA,1940-09-08,2019-09-09,5000"u8.ToArray()
        );
        using var results = new MemoryStream();
        var request = new BatchRequest(Commutation.Calculation, cases, OutputFile.To(results, OutputFormat.Csv));

        var report = await pensions.Batches.RunAsync(request, pensions.Actor);

        Assert.Equal(513.82m, Assert.Single(report.Totals).Total);
        Encoding.UTF8.GetString(results.ToArray()).Has(",calculated,513.82,");
    }

    [Fact]
    public async Task The_two_person_rule_holds_for_a_program()
    {
        var draft = await pensions.Releases.ImportAsync(Reissue(), pensions.Actor);

        var refusal = await Assert.ThrowsAsync<PensionsException>(() =>
            pensions.Releases.ApproveAsync([ChangeId.Of(draft.Id)], "Checked", pensions.Actor)
        );

        Assert.Equal(Failure.Forbidden, refusal.Failure);
    }

    [Fact]
    public async Task A_refusal_gives_its_remedy_as_data_and_names_no_flag()
    {
        var draft = await pensions.Releases.ImportAsync(Reissue(), pensions.Actor);

        var refusal = await Assert.ThrowsAsync<PensionsException>(() =>
            pensions.Releases.ApproveAsync([ChangeId.Of(draft.Id)], acceptWarnings: null, Actor.Local("second"))
        );

        Assert.Equal(Remedy.AcceptWarnings, refusal.Remedy);
        refusal.Message.Lacks("--");
    }

    [Fact]
    public async Task A_cancelled_calculation_is_not_recorded()
    {
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            pensions.CalculateAsync(Commutation.Calculation, Commutation.Case(), cancellationToken: Cancelled)
        );

        Assert.Equal(0, (await pensions.Audit.VerifyAsync([])).Records);
    }

    [Fact]
    public async Task A_cancelled_import_stores_no_draft()
    {
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            pensions.Releases.ImportAsync(Reissue(), pensions.Actor, Cancelled)
        );

        Assert.Empty((await pensions.Releases.ListAsync(status: ReleaseStatus.Draft)).Releases);
    }

    [Fact]
    public async Task A_batch_cancelled_half_way_leaves_no_file_and_is_finished_by_another_run()
    {
        const int Cases = 10_000;
        var cases = InputFile.At(Members.WriteCsv(scratch.At("cases.csv"), Cases));
        var request = new BatchRequest(Members.Calculation, cases, OutputFile.At(scratch.At("out.csv")));
        using var stop = new CancellationTokenSource();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            pensions.Batches.RunAsync(request, pensions.Actor, new CancelAtFirstReport(stop), stop.Token)
        );
        Assert.Empty(Directory.GetFiles(scratch.Folder, "*out.csv*"));

        var report = await pensions.Batches.RunAsync(request, pensions.Actor);
        Assert.InRange(report.AlreadyRecorded, 1, Cases - 1);
        Assert.Equal(Cases, (await pensions.Audit.VerifyAsync([])).Records);
    }

    public void Dispose()
    {
        pensions.Dispose();
        scratch.Dispose();
    }

    private static ImportRequest Reissue() =>
        new([InputFile.Of("INVCOMM1.csv", Encoding.UTF8.GetBytes(Commutation.Table(10)))])
        {
            Set = Commutation.Set,
            EffectiveFrom = new LocalDate(2019, 1, 1),
        };

    private sealed class CancelAtFirstReport(CancellationTokenSource stop) : IProgress<WorkProgress>
    {
        public void Report(WorkProgress value) => stop.Cancel();
    }
}
