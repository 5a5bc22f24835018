using Pensions.Rules.Application.Releases.Checks;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Releases;

/// <summary>
/// From a manager's files to a draft, in two steps. Between them, the files are held as a job that never runs.
/// </summary>
internal sealed class Uploads(Workspace workspace)
{
    private JobStore Store => new(workspace.Database);

    public async Task<JobId> KeepAsync(
        string? set,
        IReadOnlyList<InputFile> files,
        Actor actor,
        CancellationToken cancellationToken
    )
    {
        if (set is null && !IsFolder(files))
        {
            throw PensionsException.Refused("Say which factor set this is for.", Remedy.NameSet);
        }

        if (set is not null && FactorChecks.FaultInSetName(set) is { } fault)
        {
            throw PensionsException.Refused(fault);
        }

        // A file that cannot be read is refused now, and not after the manager has made their choices.
        TablesIn(files);

        var request = new StoredJobRequest(StoredJobRequest.UploadKind, StoredActor.Of(actor))
        {
            Release = set,
            Files = [.. files.Select(file => file.Path)],
        };
        var streams = files.Select(file => file.Open()).ToList();
        try
        {
            var job = await new JobIntake(workspace)
                .SubmitAsync(request, streams, idempotencyKey: null, cancellationToken)
                .ConfigureAwait(false);
            return new JobId(job.Id);
        }
        finally
        {
            streams.ForEach(stream => stream.Dispose());
        }
    }

    public Upload Describe(JobId id, Actor owner)
    {
        var job = Store.RequireUpload(id, owner);
        var files = Store.FilesOf(job);
        var upload = new Upload(id, SetOf(job, files), files.ConvertAll(file => file.Source.Name));
        if (upload.Set is not { } set)
        {
            return upload;
        }

        var now = workspace.Read().Now;
        var catalogue = now.Catalogue;
        var units = ConstantUnits.In(now);
        var matcher = new TableMatcher(catalogue, set, LocalDate.MaxIsoValue);
        var found = TablesIn(files);
        var constants = catalogue
            .ItemsOf(set)
            .Select(item => catalogue.Factor(set, item, LocalDate.MaxIsoValue).Constant);
        return upload with
        {
            Found = found.ConvertAll(Describe),
            Wanted = found.Count == 0 ? [] : matcher.Names.ConvertAll(Want),
            Constants = [.. constants.OfType<Constant>().Select(constant => units.Describe(set, constant))],
            OtherScheme = matcher.OfOtherScheme(found)?.Scheme,
        };

        WantedTable Want(string name) =>
            new(name, matcher.Suggest(name, found) is { } table ? found.IndexOf(table) : null);
    }

    public ReleaseReport Import(JobId id, UploadChoices choices, Actor actor, CancellationToken cancellationToken)
    {
        var job = Store.RequireUpload(id, actor);
        var files = Store.FilesOf(job);
        var found = TablesIn(files);

        var isNothingChosen = choices is { Tables: [], Constants: [], Withdraws: [] };
        if (found.Count > 0 && isNothingChosen)
        {
            throw PensionsException.Refused(
                "No table has been chosen, so there is nothing to import.",
                Remedy.NameTables
            );
        }

        // Loose files give only the tables that were chosen from them.
        var request = new ImportRequest(IsFolder(files) ? files : [])
        {
            Set = SetOf(job, files),
            EffectiveFrom = choices.EffectiveFrom,
            Constants = choices.Constants,
            Withdraws = choices.Withdraws,
            Source = choices.Source,
            ReviewAfter = choices.ReviewAfter,
            StoredValues = choices.StoredValues,
            Unconfirmed = choices.Unconfirmed,
        };
        var report = new Importer(workspace, actor).Import(
            request,
            [.. choices.Tables.Select(Match)],
            cancellationToken
        );
        Store.Remove(job);
        return report;

        MatchedTable Match(ChosenTable choice)
        {
            var table = found.ElementAtOrDefault(choice.Index)
                ?? throw PensionsException.Refused(
                    $"The table chosen for {Show.Quoted(choice.Name)} is not in the upload."
                );
            return new MatchedTable(choice.Name, table);
        }
    }

    /// <summary>A release folder names its own set and tables.</summary>
    private static bool IsFolder(IReadOnlyList<InputFile> files) => files.Any(file => file.IsJson);

    private static string? SetOf(JobRow job, List<InputFile> files) =>
        IsFolder(files) ? null : JobColumns.RequestOf(job).Release;

    private static List<FoundTable> TablesIn(IReadOnlyList<InputFile> files) =>
        IsFolder(files) ? [] : [.. files.SelectMany(file => FoundTable.AllIn(file.Source))];

    private static UploadedTable Describe(FoundTable table) =>
        new(
            table.Sheet ?? table.File.Name,
            table.Reference,
            table.IsFromGad ? table.Name : null,
            table.Title,
            table.IsWithdrawn
        );
}
