using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Audit;

/// <summary>Writes changed cases as CSV or Excel, with one row for each output that changes.</summary>
internal sealed class ChangeSheet(Stream stream, OutputFormat format)
{
    private const int ReferenceColumn = 1;

    private static readonly string[] Headings =
    [
        "id",
        "reference",
        "calculation",
        "oldOutcome",
        "newOutcome",
        "output",
        "old",
        "new",
        "difference",
        "newId",
    ];

    private readonly SheetWriter writer = SheetWriter.Create(stream, format.ToFileFormat(), Headings, ReferenceColumn);

    /// <summary>A case whose outcome alone changes still gets a row.</summary>
    public void Write(CaseChange change)
    {
        foreach (var output in change.Changes.DefaultIfEmpty())
        {
            writer.Write(change.Id?.Value);
            writer.Write(change.Reference);
            writer.Write(change.Calculation);
            writer.Write(change.OldOutcome.Name());
            writer.Write(change.NewOutcome.Name());
            writer.Write(output?.Output);
            Write(output?.Old);
            Write(output?.New);
            Write(
                output?.Difference is { } difference ? new ResultValue(new Value(difference), output.New!.Type) : null
            );
            writer.Write(change.NewId?.Value);
            writer.EndRow();
        }
    }

    public void Finish() => writer.Finish();

    private void Write(ResultValue? value) => writer.Write(value?.Value ?? default, value?.Type ?? DataType.Text);
}
