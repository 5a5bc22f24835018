using Pensions.Rules.Application.Audit;

namespace Pensions.Rules.Tests.Erasure;

/// <summary>A store on either database, with a service that stays open on it, as a running one would.</summary>
public abstract class ErasureSuite(bool postgres) : IDisposable
{
    protected const string Member = "ZQ-778899";

    private Scratch? scratch;
    private PensionsService? pensions;

    internal Scratch Scratch => scratch ??= Setup.ScratchOn(postgres);

    protected PensionsService Service => pensions ??= PensionsService.Open(Scratch.Store, "officer");

    public void Dispose()
    {
        pensions?.Dispose();
        scratch?.Dispose();
        GC.SuppressFinalize(this);
    }

    protected Task<ErasureReport> EraseAsync(params string[] references) =>
        Service.Audit.EraseAsync(new EraseRequest("Asked") { References = references }, Service.Actor);

    protected Task<ErasureReport> EraseAsync(RecordId id) =>
        Service.Audit.EraseAsync(new EraseRequest("Asked") { Ids = [id] }, Service.Actor);

    protected Task<ErasureReport> DryRunAsync(string reference) =>
        Service.Audit.EraseAsync(new EraseRequest("") { References = [reference], DryRun = true }, Service.Actor);

    protected RecordId Record(string reference) => new(Scratch.Calculate(reference).Text("id")!);
}
