using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Failed;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>Refuses a batch whose files could not be written, before any case is recorded.</summary>
internal static class BatchChecks
{
    public static void RequireFiles(BatchRequest request, Workspace workspace)
    {
        OutputFile?[] files = [request.Results, request.Failed, request.Sheets];
        foreach (var file in files)
        {
            file?.RefuseIfInUse(workspace, request.Cases);
        }

        request.Failed?.RefuseIfSameAs(request.Results);
        request.Sheets?.RequireEnding(".zip");
        var format = request.Results.Format;
        if (request.Trace && format != OutputFormat.JsonLines)
        {
            throw PensionsException.Refused("Only JSON Lines output can hold the working.");
        }
    }

    public static void RequireRoom(BatchRequest request, CaseFile cases)
    {
        if (request.Results.Format == OutputFormat.Excel && cases.Count > ExcelBook.MostRows)
        {
            throw ExcelBook.TooManyRows();
        }

        if (request.Failed is { } failed)
        {
            FailedRowsFile.RequireSuited(cases.Layout!, failed.Format.ToFileFormat());
        }

        if (request.Sheets is not null)
        {
            SheetArchive.RequireFewEnough(cases.Count);
        }
    }
}
