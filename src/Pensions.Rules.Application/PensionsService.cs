using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Application;

/// <summary>
/// Calculations inside another .NET program, on the same store as the command line and the HTTP service. Open one and
/// share it: it is safe across threads. A request that cannot be carried out throws <see cref="PensionsException"/>.
/// </summary>
public sealed class PensionsService : IDisposable
{
    private readonly Workspace workspace;
    private readonly Calculator calculator;
    private readonly Actor actor;

    private PensionsService(Actor actor, Workspace workspace) =>
        (this.actor, this.workspace, calculator) = (actor, workspace, new Calculator(workspace));

    /// <summary>Opens a store, and creates it with the bundled releases if there is none.</summary>
    /// <param name="store">A file or a <c>postgres://</c> URL. By default, <c>PENSIONS_DB</c>, or else a file in the user's data folder.</param>
    /// <param name="actor">Who the ledger says is asking. By default, the operating-system user.</param>
    public static PensionsService Open(string? store = null, string? actor = null) =>
        new(Actor.Local(actor), Workspace.Open(store));

    /// <summary>Works a case and records it. A case with no figure is a result, not an exception.</summary>
    /// <param name="caseJson">One JSON object of inputs, with an optional <c>reference</c>.</param>
    public async Task<CalculationResult> CalculateAsync(
        string calculation,
        string caseJson,
        CalculationOptions? options = null
    )
    {
        var request = new CaseRequest(calculation, RawCase.Parse(caseJson, "The case"))
        {
            EffectiveDate = options?.EffectiveDate,
            KnownAt = TimeOf(options?.KnownAt),
            IdempotencyKey = options?.IdempotencyKey,
        };
        return await calculator.CalculateAsync(request, actor).ConfigureAwait(false);
    }

    /// <summary>One factor or constant as in force on a date, or null if there is none. Nothing is recorded.</summary>
    /// <param name="column">The month, in a table by years and months.</param>
    public ResultValue? Factor(
        string set,
        string table,
        LocalDate on,
        string? row = null,
        string? column = null,
        DateTimeOffset? knownAt = null
    )
    {
        var found = FactorQuery.Find(
            workspace.Read().At(TimeOf(knownAt), workspace.Database.Clock),
            set,
            table,
            on,
            row,
            column
        );
        return found is { Value: null, Rows: not null }
            ? throw PensionsException.Refused($"Name a row and a column of {table}.")
            : found.Value;
    }

    /// <summary>A past result as it was given, with a notice if its releases have since been withdrawn or corrected.</summary>
    public CalculationResult Find(string id)
    {
        var entry = RecordReader.Find(workspace.Database, id);
        return new RecordReader(workspace.Read()).Result(entry, withHindsight: true);
    }

    /// <summary>Waits for calculations that are being recorded.</summary>
    public void Dispose() => workspace.Dispose();

    private static string? TimeOf(DateTimeOffset? time) => time is { } given ? LedgerTime.Of(given) : null;
}

public sealed class CalculationOptions
{
    /// <summary>Decides which releases apply, in place of the case's own date.</summary>
    public LocalDate? EffectiveDate { get; init; }

    /// <summary>Uses only what had been approved by then. The result is a trial.</summary>
    public DateTimeOffset? KnownAt { get; init; }

    /// <summary>The same key and case gives the first answer again, and no second record.</summary>
    public string? IdempotencyKey { get; init; }
}
