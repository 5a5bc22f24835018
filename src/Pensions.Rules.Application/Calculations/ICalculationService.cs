namespace Pensions.Rules.Application.Calculations;

/// <summary>
/// Says what calculations there are, and works them. Whatever it describes is the release in force on the date asked
/// for, which is today unless one is given. Before a calculation's first release, it describes that one.
/// </summary>
public interface ICalculationService
{
    /// <summary>
    /// Works a case, and records it before it answers. A case with no figure is a result, not an exception.
    /// </summary>
    /// <param name="request">The case, and what to work it on.</param>
    /// <param name="actor">Who is asking.</param>
    /// <param name="cancellationToken">Has no effect once the record is on its way to the disk.</param>
    Task<CalculationResult> CalculateAsync(
        CalculationRequest request,
        Actor actor,
        CancellationToken cancellationToken = default
    );

    /// <summary>Lists the calculations that can be asked for, with how ready each is, and what to load.</summary>
    Task<CalculationList> ListAsync(LocalDate? onDate = null, CancellationToken cancellationToken = default);

    /// <summary>The same list without readiness, so that it compiles no workflow and reads no factors.</summary>
    Task<CalculationList> ListBrieflyAsync(LocalDate? onDate = null, CancellationToken cancellationToken = default);

    /// <summary>A calculation's inputs, outputs and examples, with JSON Schemas.</summary>
    Task<CalculationDescription> DescribeAsync(
        string calculation,
        LocalDate? onDate = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Describes every calculation as of today. It gives the same list, by reference, until the answer could differ, so
    /// that what is made from it can be kept. Copy a schema before changing it.
    /// </summary>
    Task<IReadOnlyList<CalculationDescription>> DescribeAllAsync(CancellationToken cancellationToken = default);

    /// <summary>What a form must ask for a case.</summary>
    Task<CaseForm> GetFormAsync(
        string calculation,
        LocalDate? onDate = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>An empty CSV or Excel file for a batch, with a column for each input.</summary>
    Task<FileContent> GetTemplateAsync(
        string calculation,
        OutputFormat format,
        LocalDate? onDate = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>A workflow's steps, for a person to read beside the guidance.</summary>
    Task<RulesDescription> GetRulesAsync(RulesRequest request, CancellationToken cancellationToken = default);
}
