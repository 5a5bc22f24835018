using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Application.Releasing.Checks;
using Pensions.Rules.Factors;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Releasing;

/// <param name="Reason">Why it cannot be read.</param>
internal sealed record InspectedTable(
    string? Sheet,
    string Name,
    string? Series,
    string? Reference,
    string? Title,
    string? Scheme,
    string? Status,
    string? Issued,
    bool Readable,
    string? Reason,
    List<Finding> Findings
)
{
    public string[]? Columns { get; init; }

    public FactorRow[]? Rows { get; init; }
}

internal sealed record Inspection(List<InspectedTable> Tables);

/// <summary>Says what tables a file holds, and whether each can be read. It needs no store.</summary>
internal static class Inspector
{
    public static Inspection Inspect(SourceFile file) =>
        new(
            FoundTable
                .AllIn(file)
                .ConvertAll(found =>
                {
                    var findings = new List<Finding>();
                    var table = found.Read(found.Name, null, new TableLabels(), findings);
                    findings = ReleaseChecks.Trim(
                        findings
                            .Concat(table is null ? [] : KeyingErrorCheck.Run(table))
                            .Select(finding => finding with { File = null })
                    );
                    var reason = findings.Find(finding => finding.IsError()) is { } error
                        ? (error with { Table = null }).ToString()
                        : null;
                    return new InspectedTable(
                        found.Sheet,
                        found.Name,
                        found.Series,
                        found.Reference,
                        found.Title,
                        found.Scheme,
                        found.Status,
                        found.Issued,
                        table is not null,
                        reason,
                        findings
                    )
                    {
                        Columns = table?.Columns,
                        Rows = table is null
                            ? null
                            : Array.ConvertAll(table.Rows, row => new FactorRow(
                                row.Key,
                                Array.ConvertAll(row.Cells, FactorQuery.Shown)
                            )),
                    };
                })
        );
}
