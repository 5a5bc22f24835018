using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Application.Releasing;
using Pensions.Rules.Server.Api;
using static Pensions.Rules.Server.Pages.PageRoutes;

namespace Pensions.Rules.Server.Pages.Factors;

/// <param name="Record">The record whose factor is marked.</param>
internal sealed record TablePage(FactorReport Report, Grid? Grid, string? Record = null);

internal static class FactorPages
{
    public static Route[] All =>
        [
            Get("/factors", Route.Anyone, call =>
                View.Of(call, "Factors/Sets", new Timeline(call.Now, call.Workspace.Today))
            ),
            Get("/factors/{scheme}/{name}/{table}", Route.Anyone, Table),
            Get("/records/{id}/factors/{line}", RecordRoutes.Readers, Used),
        ];

    private static IResult Table(Call call)
    {
        foreach (var (name, value) in call.Http.Request.Query)
            call.Form.Values[name] = value.ToString();
        if (call.Form.DateText("on") is null)
            call.Form.SetDate("on", call.Workspace.Today);
        var (on, knowledge) = (call.Form.Date("on", null) ?? call.Workspace.Today, call.Now);
        try
        {
            knowledge = call.History.At(call.Form["knownAt"], call.Workspace.Database.Clock);
        }
        catch (PensionsException e) when (e.Failure == Failure.Refused)
        {
            call.Form.Errors.Add(("knownAt", e.Message));
        }

        var report = FactorQuery.Find(knowledge, call.Name, call.Path("table"), on, null, null);
        return View.Of(
            call,
            "Factors/Table",
            new TablePage(
                report,
                knowledge.Catalogue.Factor(call.Name, report.Table, on).Table is { } table ? new Grid(table) : null
            )
        );
    }

    /// <summary>The cell is named by its line of the working, because its row would put the member's age in the URL.</summary>
    private static IResult Used(Call call)
    {
        var result = RecordRoutes.Find(call);
        if (
            !int.TryParse(call.Path("line"), CultureInfo.InvariantCulture, out var index)
            || result.Trace.ElementAtOrDefault(index) is not { From: { Table: { } table, Release: { } release } } line
        )
            throw PensionsException.NotFound("That line of the working is not a factor.");
        var report = new FactorReport(release.Name, table.Name, result.EffectiveDate!.Value, result.Known)
        {
            Title = table.Labels.Title,
            Release = result.Releases.First(used => used.Id == release.Id),
            Source = call.Now.StateOf(release.Id) is { } state ? ReleaseReport.SourceOf(state) : release.Issue.Source,
            ReviewAfter = table.Labels.ReviewAfter,
        };
        return View.Of(
            call,
            "Factors/Table",
            new TablePage(report, new Grid(table, Marked: (line.Row!, line.Column!)), result.Id)
        );
    }
}
