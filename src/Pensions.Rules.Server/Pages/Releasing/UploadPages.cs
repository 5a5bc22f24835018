using Pensions.Rules.Application.Jobs;
using Pensions.Rules.Application.Releasing;
using Pensions.Rules.Factors;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Tables;
using Pensions.Rules.Server.Api;
using static Pensions.Rules.Server.Pages.PageRoutes;

namespace Pensions.Rules.Server.Pages.Releasing;

/// <param name="Tables">The set's tables, for each of which a manager chooses one of <paramref name="Found"/>, or none.</param>
/// <param name="Found">Empty for a release folder, which names its own.</param>
internal sealed record UploadPage(
    string? Set,
    List<SourceFile> Files,
    List<string> Tables,
    List<FoundTable> Found,
    List<Constant> Constants,
    string? OtherScheme
);

/// <summary>From a manager's files to a draft. Between the two pages, the files are held as a job.</summary>
internal static class UploadPages
{
    public static Route[] All =>
        [
            Post("/releases/uploads", [Roles.Manager], UploadAsync, ReviewPages.List) with
            {
                MostBytes = ReleaseRoutes.MostUploadBytes,
            },
            Get("/releases/uploads/{id}", [Roles.Manager], call => Choose(call, suggest: true)),
            Post("/releases/uploads/{id}", [Roles.Manager], Import, call => Choose(call, suggest: false)),
        ];

    private static async Task<IResult> UploadAsync(Call call)
    {
        var (files, set) = (Call.FilesIn(call.Http.Request.Form), call.Form["newSet"] ?? call.Form["set"]);
        if (set is null && !files.Exists(file => file.IsJson))
            call.Form.Errors.Add(("set", "Choose the factor set that this issue belongs to."));
        if (set is not null && !Spelling.IsReleaseName(set))
            call.Form.Errors.Add(
                ("newSet", "Write the set’s name like scheme/topic, in lower-case letters, digits and hyphens.")
            );
        call.Form.Check();
        _ = TablesIn(files); // A file that cannot be read is refused here, beside its field.
        return await Batches
            .JobPages.SubmitAsync(
                call,
                new JobRequest(JobRequest.Upload, call.Actor) { Release = set },
                "/releases/uploads"
            )
            .ConfigureAwait(false);
    }

    private static List<FoundTable> TablesIn(List<SourceFile> files) =>
        files.Exists(file => file.IsJson) ? [] : [.. files.SelectMany(FoundTable.AllIn)];

    private static (UploadPage Page, TableMatcher Matcher) Read(Call call)
    {
        var job = call.Jobs.Find(call.Id, call.Actor) is { Kind: JobRequest.Upload } upload
            ? upload
            : throw PensionsException.NotFound("There is no such upload.");
        var (files, catalogue) = (JobBoard.FilesOf(call.Workspace.Database, job), call.Now.Catalogue);
        var set = files.Exists(file => file.IsJson) ? null : JobBoard.RequestOf(job).Release;
        var (found, matcher) = (TablesIn(files), new TableMatcher(catalogue, set ?? "", LocalDate.MaxIsoValue));
        var constants = catalogue
            .ItemsOf(set ?? "")
            .Select(item => catalogue.Factor(set!, item, LocalDate.MaxIsoValue).Constant)
            .OfType<Constant>();
        return (
            new UploadPage(
                set,
                files,
                found.Count == 0 ? [] : matcher.Names,
                found,
                [.. constants],
                matcher.OtherScheme(found)?.Scheme
            ),
            matcher
        );
    }

    private static IResult Choose(Call call, bool suggest)
    {
        var (page, matcher) = Read(call);
        foreach (var name in suggest ? page.Tables : [])
        {
            if (matcher.Suggest(name, page.Found) is { } table)
                call.Form.Values["table." + name] = page.Found.IndexOf(table).Digits();
        }

        return View.Of(call, "Releasing/Upload", page);
    }

    private static IResult Import(Call call)
    {
        var ((page, _), form) = (Read(call), call.Form);
        var date = form.Date(
            "effectiveFrom",
            page.Set is null ? null : "Enter the date from which this issue applies."
        );
        var review = form.Date("reviewAfter", null);
        if (form["newTable"] is null != form["newName"] is null)
            form.Errors.Add(("newName", "To add a table, choose where it is and give its name."));
        form.Check();

        var choices = page
            .Tables.Select(name => (Name: name, Index: form["table." + name]))
            .Append((Name: form["newName"] ?? "", Index: form["newTable"]))
            .Select(choice =>
                (
                    choice.Name,
                    Table: int.TryParse(choice.Index, CultureInfo.InvariantCulture, out var index)
                        ? page.Found.ElementAtOrDefault(index)
                        : null
                )
            )
            .Where(choice => choice.Table is not null)
            .ToList();
        var report = Importer.Import(
            call.Workspace,
            new ImportRequest(page.Set is null ? page.Files : [])
            {
                Set = page.Set,
                EffectiveFrom = date,
                Chosen = [.. choices.Select(choice => (choice.Name, choice.Table!))],
                Constants =
                [
                    .. page
                        .Constants.Where(constant => form["constant." + constant.Name] is not null)
                        .Select(constant => $"{constant.Name}={form["constant." + constant.Name]}"),
                ],
                Withdraws = [.. page.Tables.Where(name => form["table." + name] == "withdraw")],
                Source = form["source"],
                ReviewAfter = review,
                StoredValues = form["storedValues"] is not null,
            },
            call.Actor
        );
        call.Jobs.Remove(call.Id);
        return View.SeeOther($"/releases/{report.Id}{(report.Unchanged == true ? "?unchanged=true" : "")}");
    }
}
