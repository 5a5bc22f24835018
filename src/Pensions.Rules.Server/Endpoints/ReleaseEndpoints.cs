using System.ComponentModel;
using Microsoft.Extensions.Primitives;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Bringing releases in, and reading them.</summary>
internal static class ReleaseEndpoints
{
    private const string EachFile = "Each file, under its own name.";
    private const string WithDependencies = "Add every workflow and factor release that is needed.";

    public static void MapReleases(this RouteGroupBuilder v1)
    {
        var reviewers = v1.For(Policies.Reviewer);
        reviewers.MapGet("/releases", ListAsync).As("listReleases", "List the releases and suspensions.");
        reviewers
            .MapGet("/releases/review", ReviewAsync)
            .As("reviewReleases", "Show what one approval of several changes would do.");
        reviewers
            .MapGet("/releases/export", ExportTogetherAsync)
            .As("exportReleases", "Download several releases, zipped, for one import into another store.");
        reviewers.MapGet("/releases/{id}", GetAsync).As("getRelease", "Show a release, and what the checks find.");
        reviewers.MapGet("/releases/{id}/diff", DiffAsync).As("diffRelease", "Show what a release changes.");
        reviewers
            .MapGet("/releases/{id}/export", ExportAsync)
            .As("exportRelease", "Download a release's folder, zipped.");

        var managers = v1.For(Policies.Manager);
        managers.MapPost("/releases", ImportAsync).As("importRelease", "Check a release, and store it as a draft.");
        managers
            .MapPost("/releases/inspect", InspectAsync)
            .As("inspectFile", "List the tables in a file. Nothing is stored.");
        managers
            .MapPost("/releases/check", CheckAsync)
            .As("checkRules", "Check workflows, and run their examples. Nothing is stored.");
    }

    public static async Task<FileContentHttpResult> ExportTogetherAsync(
        [FromQuery, Description("Each release.")] string[] id,
        [FromQuery, Description(WithDependencies)] bool? withDependencies,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        var request = new PackageRequest(Array.ConvertAll(id, each => new ReleaseId(each)))
        {
            WithDependencies = withDependencies ?? false,
        };
        return Downloads.Zipped(await releases.ExportTogetherAsync(request, cancellationToken));
    }

    private static async Task<Ok<ReleaseList>> ListAsync(
        [FromQuery, Description("Only this set or calculation.")] string? name,
        [FromQuery, ReleaseStatusName, Description("Only this status.")] string? status,
        IReleaseService releases,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await releases.ListAsync(name, EnumNames.Parse<ReleaseStatus>(status), cancellationToken));

    private static async Task<Ok<ReleaseReport>> GetAsync(
        string id,
        IReleaseService releases,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await releases.GetAsync(new ReleaseId(id), cancellationToken));

    private static async Task<Ok<JointReview>> ReviewAsync(
        [FromQuery, Description("Each draft or withdrawal, or 'upgrade' for an upgrade's drafts.")] string[] id,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        var request = new JointReviewRequest(Array.ConvertAll(id, each => new ReleaseId(each)));
        return TypedResults.Ok(await releases.ReviewTogetherAsync(request, progress: null, cancellationToken));
    }

    private static async Task<Ok<DiffReport>> DiffAsync(
        string id,
        [FromQuery, Description("Another release, in place of the one that it replaces.")] string? against,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        ReleaseId? other = against is null ? null : new ReleaseId(against);
        return TypedResults.Ok(await releases.DiffAsync(new ReleaseId(id), other, cancellationToken));
    }

    private static async Task<FileContentHttpResult> ExportAsync(
        string id,
        [FromQuery, Description(WithDependencies)] bool? withDependencies,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        if (withDependencies == true)
        {
            return await ExportTogetherAsync([id], withDependencies, releases, cancellationToken);
        }

        return Downloads.Zipped(await releases.ExportAsync(new ReleaseId(id), cancellationToken));
    }

    [Upload(UploadKind.ReleaseInForm)]
    private static async Task<Ok<ReleaseReport>> ImportAsync(
        [FromForm, Description(EachFile)] IFormFileCollection files,
        [FromForm, Description("The set that loose tables and constants belong to.")] string? set,
        [FromForm, Description("The date from which it applies.")] DateParameter? effectiveFrom,
        [FromForm, Description("NAME, or NAME=SHEET.")] StringValues? table,
        [FromForm, Description("name=value.")] StringValues? constant,
        [FromForm, Description("A table or a constant to withdraw.")] StringValues? withdraw,
        [FromForm, Description("Where the figures came from.")] string? source,
        [FromForm, Description("When the tables fall due for review.")] DateParameter? reviewAfter,
        [FromForm, Description("Take the numbers that Excel holds.")] bool? storedValues,
        [FromForm, Description("Mark the figures as second hand.")] bool? unconfirmed,
        [FromForm, Description("Record the workbook's scheme as the set's.")] bool? rememberScheme,
        ClaimsPrincipal user,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        var request = new ImportRequest(files.ToInputFiles())
        {
            Set = set,
            EffectiveFrom = effectiveFrom?.Date,
            Tables = Array.ConvertAll(Each(table), TableChoice.Parse),
            Constants = Array.ConvertAll(Each(constant), ConstantValue.Parse),
            Withdraws = Each(withdraw),
            Source = source,
            ReviewAfter = reviewAfter?.Date,
            StoredValues = storedValues ?? false,
            Unconfirmed = unconfirmed ?? false,
            RememberScheme = rememberScheme ?? false,
        };
        return TypedResults.Ok(await releases.ImportAsync(request, user.Actor(), cancellationToken));
    }

    [Upload(UploadKind.ReleaseInForm)]
    private static async Task<Results<Ok<Inspection>, ProblemHttpResult>> InspectAsync(
        [FromForm, Description(EachFile)] IFormFileCollection files,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        if (files.ToInputFiles() is not [var file])
        {
            return Problem.Of(StatusCodes.Status400BadRequest, "Send one file.");
        }

        return TypedResults.Ok(await releases.InspectAsync(file, cancellationToken));
    }

    [Upload(UploadKind.ReleaseInForm)]
    private static async Task<Ok<RulesReport>> CheckAsync(
        [FromForm, Description(EachFile)] IFormFileCollection files,
        IReleaseService releases,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await releases.CheckRulesAsync(files.ToInputFiles(), cancellationToken));

    /// <summary>The framework cannot bind a form's repeated field to an array of strings.</summary>
    private static string[] Each(StringValues? field) => [.. field.GetValueOrDefault().OfType<string>()];
}
