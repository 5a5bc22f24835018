using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>How a batch's results are written, whether its cases come from a file or from the ledger.</summary>
/// <param name="Knowledge">What the batch was worked on.</param>
internal sealed record ResultsPlan(string Calculation, BatchShape Shape, Knowledge Knowledge, StoreIdentity Store)
{
    public LocalDate? EffectiveDate { get; init; }

    public bool Trace { get; init; }

    /// <param name="chunks">Gives the same cases each time that it is read.</param>
    /// <param name="makeReport">Is called when they have been read once.</param>
    public BatchReport Write(
        IFileWriter file,
        OutputFormat format,
        IEnumerable<Chunk> chunks,
        Func<BatchTally, BatchReport> makeReport
    )
    {
        var columns = new ResultColumns(Shape.Outputs);
        var tally = new BatchTally(Shape, Knowledge);
        using var output = OutputFor(file.Start(), format, columns);
        var fitted = WriteAll(output, chunks, tally.Add);
        var report = makeReport(tally);
        if (fitted)
        {
            output.Finish(report);
            return report;
        }

        // How many columns a list needs is known only at the end. If the first rows misled, the file is written
        // again, and nothing more is recorded.
        using var again = OutputFor(file.Start(), format, columns);
        WriteAll(again, chunks, _ => { });
        again.Finish(report);
        return report;
    }

    /// <returns>Whether every result fitted the columns that were headed.</returns>
    private static bool WriteAll(IBatchOutput output, IEnumerable<Chunk> chunks, Action<Chunk> see)
    {
        var fitted = true;
        foreach (var chunk in chunks.DefaultIfEmpty(new Chunk(number: 0, rows: [])))
        {
            see(chunk);
            fitted &= output.Write(chunk.Cases);
            chunk.ReleaseMemory();
        }

        return fitted;
    }

    private IBatchOutput OutputFor(Stream stream, OutputFormat format, ResultColumns columns) =>
        format switch
        {
            OutputFormat.JsonLines => new JsonLinesOutput(stream, this),
            OutputFormat.Excel => new WorkbookOutput(stream, columns, this),
            _ => new SheetOutput(headings => SheetWriter.Create(stream, FileFormat.Csv, headings), columns, this),
        };
}
