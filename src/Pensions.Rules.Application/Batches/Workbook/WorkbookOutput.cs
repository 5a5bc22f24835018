using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>A batch's results as a workbook: the plain sheet for programs, and then three for people.</summary>
internal sealed class WorkbookOutput(ExcelBook book, ResultColumns columns, ResultsPlan plan) : IBatchOutput
{
    private readonly SheetOutput plain = new(
        headings => SheetWriter.Create(book, headings, SheetOutput.ReferenceColumn),
        columns,
        plan
    );

    private readonly CaseListSheet inputsAndResults = CaseLists.InputsAndResults(plan.Shape);
    private readonly CaseListSheet needsAttention = CaseLists.NeedsAttention(plan.Shape);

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
    }

    public void Dispose()
    {
        plain.Dispose();
        inputsAndResults.Dispose();
        needsAttention.Dispose();
    }
}
