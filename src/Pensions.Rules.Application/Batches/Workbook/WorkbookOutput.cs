using Pensions.Rules.Files;
using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Results;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>A batch's results as a workbook: the plain sheet for programs, and then three for people.</summary>
internal sealed class WorkbookOutput : IBatchOutput
{
    private readonly FileStream written = UnnamedFile.Create();
    private readonly Stream stream;
    private readonly ExcelBook book;
    private readonly SheetOutput plain;
    private readonly CaseListSheet inputsAndResults;
    private readonly CaseListSheet needsAttention;

    public WorkbookOutput(Stream stream, ResultColumns columns, ResultsPlan plan)
    {
        this.stream = stream;
        book = new ExcelBook(written);
        plain = new SheetOutput(
            headings => SheetWriter.Create(book, headings, SheetOutput.ReferenceColumn),
            columns,
            plan
        );
        inputsAndResults = CaseLists.InputsAndResults(plan.Shape);
        needsAttention = CaseLists.NeedsAttention(plan.Shape);
    }

    public bool Write(List<WorkedCase> cases)
    {
        foreach (var worked in cases)
        {
            inputsAndResults.Add(worked);
            if (worked.Outcome != Outcome.Calculated || worked.HasChecks)
            {
                needsAttention.Add(worked);
            }
        }

        return plain.Write(cases);
    }

    public void Finish(BatchReport report)
    {
        new BatchSummarySheet(book, report).Write();
        inputsAndResults.WriteTo(book);
        needsAttention.WriteTo(book);
        book.Finish();
        PageSetup.Copy(written, stream);
    }

    public void Dispose()
    {
        written.Dispose();
        plain.Dispose();
        inputsAndResults.Dispose();
        needsAttention.Dispose();
    }
}
