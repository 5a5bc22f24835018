using Pensions.Rules.Files.Cases;

namespace Pensions.Rules.Application.Calculations;

internal sealed class CalculationService(Workspace workspace) : ICalculationService
{
    private readonly Calculator calculator = new(workspace);
    private Described? described;
    private Listed? listed;

    public Task<CalculationResult> CalculateAsync(
        CalculationRequest request,
        Actor actor,
        CancellationToken cancellationToken
    ) => calculator.CalculateAsync(request, actor, cancellationToken);

    public async Task<CalculationList> ListAsync(LocalDate? onDate, CancellationToken cancellationToken)
    {
        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        var now = history.Now;
        var on = onDate ?? workspace.Today;
        if (listed is { } known && known.Knowledge == now && known.List.On == on)
        {
            return known.List;
        }

        var list = ReadinessLister.List(now, on) with { Store = history.Store };
        listed = new Listed(now, list);
        return list;
    }

    public async Task<CalculationList> ListBrieflyAsync(LocalDate? onDate, CancellationToken cancellationToken)
    {
        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        return Describer.List(history.Now, onDate ?? workspace.Today) with { Store = history.Store };
    }

    public async Task<CalculationDescription> DescribeAsync(
        string calculation,
        LocalDate? onDate,
        CancellationToken cancellationToken
    )
    {
        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        return Describe(history, calculation, onDate ?? workspace.Today);
    }

    public async Task<IReadOnlyList<CalculationDescription>> DescribeAllAsync(CancellationToken cancellationToken)
    {
        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        var now = history.Now;
        var today = workspace.Today;
        if (described is { } known && known.Knowledge == now && known.On == today)
        {
            return known.Calculations;
        }

        var names = Describer.List(now, today).Calculations.Select(calculation => calculation.Name);
        List<CalculationDescription> all = [.. names.Select(name => Describe(history, name, today))];
        described = new Described(now, today, all);
        return all;
    }

    public async Task<CaseForm> GetFormAsync(
        string calculation,
        LocalDate? onDate,
        CancellationToken cancellationToken
    ) => FormBuilder.Build(await InForceAsync(calculation, onDate, cancellationToken).ConfigureAwait(false));

    public async Task<FileContent> GetTemplateAsync(
        string calculation,
        OutputFormat format,
        LocalDate? onDate,
        CancellationToken cancellationToken
    )
    {
        var inForce = await InForceAsync(calculation, onDate, cancellationToken).ConfigureAwait(false);
        using var stream = new MemoryStream();
        var template = new CaseTemplate(calculation, inForce.Plan.Workflow.Inputs, ExampleFor(inForce));
        template.Write(stream, format.ToFileFormat());
        return new FileContent($"{calculation.Replace('/', '-')}.{format.Extension()}", stream.ToArray());
    }

    public async Task<RulesDescription> GetRulesAsync(RulesRequest request, CancellationToken cancellationToken)
    {
        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        return RulesDescriber.Describe(history.Now, request, request.On ?? workspace.Today);
    }

    private static RawCase? ExampleFor(ReleaseInForce inForce) =>
        FormBuilder.Build(inForce).Examples is [var first, ..] ? first.Inputs.ToRaw() : null;

    private static CalculationDescription Describe(ReleaseHistory history, string calculation, LocalDate on)
    {
        var description = Describer.Describe(ReleaseInForce.Of(history.Now, calculation, on));
        return description with { Store = history.Store };
    }

    private async Task<ReleaseInForce> InForceAsync(
        string calculation,
        LocalDate? onDate,
        CancellationToken cancellationToken
    )
    {
        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        return ReleaseInForce.Of(history.Now, calculation, onDate ?? workspace.Today);
    }

    private sealed record Listed(Knowledge Knowledge, CalculationList List);

    private sealed record Described(
        Knowledge Knowledge,
        LocalDate On,
        IReadOnlyList<CalculationDescription> Calculations
    );
}
