namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseImportCommand : PensionsCommand
{
    private readonly Argument<string[]> paths = Define.AnyNumber(
        "path",
        "A release folder, an export (zipped or not), CSV files named after their tables, or a workbook."
    );
    private readonly Option<string?> set = Define.Text(
        "--set",
        "name",
        "The factor set that loose tables and constants belong to."
    );
    private readonly Option<string?> effectiveFrom = Define.Text(
        "--effective-from",
        "date",
        "The date from which it applies."
    );
    private readonly Option<string[]> tables = Define.Repeated(
        "--table",
        "name[=sheet]",
        "Take this table only, and optionally say which sheet, file or table reference holds it."
    );
    private readonly Option<string[]> constants = Define.Repeated("--constant", "name=value", "Supply a constant.");
    private readonly Option<string[]> withdraws = Define.Repeated(
        "--withdraw",
        "name",
        "Withdraw a table or a constant."
    );
    private readonly Option<string?> source = Define.Text(
        "--source",
        "text",
        "Where the figures came from. By default, the files' names."
    );
    private readonly Option<string?> reviewAfter = Define.Text(
        "--review-after",
        "date",
        "When the tables fall due for review."
    );
    private readonly Option<bool> storedValues = Define.Flag(
        "--stored-values",
        "Take the numbers that Excel holds, where it shows fewer digits."
    );
    private readonly Option<bool> unconfirmed = Define.Flag(
        "--unconfirmed",
        "Mark the figures as second hand. Results say so until the same figures are imported without this."
    );
    private readonly Option<bool> rememberScheme = Define.Flag(
        "--remember-scheme",
        "Record the workbook's scheme as the set's, so that the next workbook's tables need not be named."
    );

    public ReleaseImportCommand()
        : base("import", "Check a release, and store it as a draft for a second person to approve.")
    {
        Takes(paths, set, effectiveFrom, tables, constants, withdraws, source, reviewAfter, storedValues, unconfirmed);
        Takes(rememberScheme);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new ImportRequest([.. run.Get(paths).SelectMany(InputFile.Under)])
        {
            Set = run.Get(set),
            EffectiveFrom = run.Date(effectiveFrom),
            Tables = Array.ConvertAll(run.Get(tables), TableChoice.Parse),
            Constants = Array.ConvertAll(run.Get(constants), ConstantValue.Parse),
            Withdraws = run.Get(withdraws),
            Source = run.Get(source),
            ReviewAfter = run.Date(reviewAfter),
            StoredValues = run.Get(storedValues),
            Unconfirmed = run.Get(unconfirmed),
            RememberScheme = run.Get(rememberScheme),
        };
        run.Print(await run.Pensions.Releases.ImportAsync(request, run.Actor), ImportText.Write);
        return ExitCode.Done;
    }
}
