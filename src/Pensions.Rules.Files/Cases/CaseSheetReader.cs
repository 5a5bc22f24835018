namespace Pensions.Rules.Files.Cases;

/// <summary>The second pass over a sheet of cases, which makes each run of rows into a case.</summary>
internal sealed class CaseSheetReader(CaseSheet sheet, CaseSurvey survey)
{
    /// <summary>A fault in a row makes its case invalid, and does not stop the others.</summary>
    public IEnumerable<CaseRow> Cases()
    {
        CaseBuilder? current = null;
        foreach (var row in sheet.ReadRows().TakeWhile(row => row.Line <= survey.LastLine))
        {
            if (current is not null && sheet.Columns.ContinuesCase(row, current.Reference))
            {
                current.AddRow(row);
                continue;
            }

            if (current is not null)
            {
                yield return current.Build();
            }

            current = new CaseBuilder(sheet, survey, row);
        }

        if (current is not null)
        {
            yield return current.Build();
        }
    }
}
