using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Server.Api;
using static Pensions.Rules.Server.Pages.PageRoutes;

namespace Pensions.Rules.Server.Pages.Calculating;

/// <param name="Recalculates">The record being corrected, when an auditor is recalculating.</param>
internal sealed record CasePage(string Name, CaseForm Case, List<Examples.Example> Examples, string? Recalculates);

internal static class CalculatePages
{
    /// <summary>Fields of the page's own. No input's name can have a hyphen.</summary>
    public const string AsAt = "as-at",
        Example = "from-example",
        Action = "form-action",
        Once = "form-id";

    public static Route[] All => [Get("/", Route.Anyone, call => View.SeeOther(
                    call.Identity!.Has(Roles.Caller) ? "/calculate"
                    : call.Identity.Has(ReleaseRoutes.Deciders) ? "/releases"
                    : call.Identity.Has(Roles.Auditor) ? "/audit"
                    : "/erase"
                )), Get("/calculate", [Roles.Caller], call => View.Of(call, "Calculating/Choose", ("Calculate", "/calculate", Descriptions.List(call.Now)))), Get("/calculate/{scheme}/{name}", [Roles.Caller], Start), Get("/calculate/{scheme}/{name}/form.css", RecordRoutes.Readers, call => Reply.Text(FormOf(call, call.Name).Styles(), "text/css")), Post("/calculate/{scheme}/{name}", [Roles.Caller], CalculateAsync, call => Page(call, call.Name)), Get("/records/{id}", RecordRoutes.Readers, call => View.Of(call, "Calculating/Result", RecordRoutes.Find(call))), Get("/records/{id}/change", [Roles.Caller], call => Page(call, Refill(call))), Get("/records/{id}/recalculate", [Roles.Auditor], call => Page(call, Refill(call), call.Id)), Post("/records/{id}/recalculate", [Roles.Auditor], Recalculate, call => Page(call, Stored(call).Body.Calculation, call.Id))];

    private static CaseForm FormOf(Call call, string name, Form? form = null) =>
        new(Basis.Listed(call.Now.Catalogue, name).Latest, form ?? call.Form);

    /// <summary>The published ones; or, where the guidance has none, the first of the project's own.</summary>
    private static List<Examples.Example> ExamplesOf(Call call, string name)
    {
        var all = Basis.ExamplesOf(call.Now.Catalogue, name).Select(found => found.Example).ToList();
        return all.Exists(example => example.Published) ? all.FindAll(example => example.Published) : [.. all.Take(1)];
    }

    private static IResult Page(Call call, string name, string? recalculates = null) =>
        View.Of(
            call,
            "Calculating/Case",
            new CasePage(
                name,
                FormOf(call, name).WithDefaults(),
                recalculates is null ? ExamplesOf(call, name) : [],
                recalculates
            )
        );

    private static IResult Start(Call call)
    {
        if (ExamplesOf(call, call.Name).Find(example => example.Name == call.Query("example")) is { } chosen)
        {
            FormOf(call, call.Name).Fill(RawCase.FromJson(chosen.Inputs));
            call.Form.Values[Example] = chosen.Name;
            if (chosen.EffectiveDate is { } date)
                call.Form.SetDate(AsAt, date);
        }

        return Page(call, call.Name);
    }

    private static async Task<IResult> CalculateAsync(Call call)
    {
        var form = FormOf(call, call.Name);
        if (form.Edit(call.Form[Action]))
            return Page(call, call.Name);
        var (raw, asAt) = (form.Read(), call.Form.Date(AsAt, null));
        call.Form.Check();

        // An example sent back as it was is run as that example, and so is a trial.
        var example = ExamplesOf(call, call.Name)
            .Find(known =>
                known.Name == call.Form[Example]
                && known.EffectiveDate == asAt
                && FormOf(call, call.Name, new Form()).Fill(RawCase.FromJson(known.Inputs)).Read().Canonical()
                    == raw.Canonical()
            );

        // A second click on the button finds the first click's record.
        var once = call.Form[Once] is { } id
            ? JsonText.Sha256(id + raw.Canonical() + asAt?.Iso() + call.Now.Position.Digits())
            : null;
        var result = await CalculationRoutes
            .RunAsync(
                call,
                new CaseRequest(call.Name, raw)
                {
                    EffectiveDate = asAt,
                    Example = example?.Name,
                    IdempotencyKey = once,
                }
            )
            .ConfigureAwait(false);
        if (result.Outcome == Outcome.Invalid)
            form.Refuse(result.Notices);
        call.Form.Check();
        return View.SeeOther($"/records/{result.Id}");
    }

    private static StoredRecord Stored(Call call) =>
        RecordReader.Find(call.Workspace.Database, call.Id, call.Identity!.OwnerOfRecords()) is { ErasedBy: null } entry
            ? new StoredRecord(entry, RecordBody.Of(entry))
            : throw PensionsException.NotFound("The personal data of this record has been erased.");

    /// <returns>The calculation's name.</returns>
    private static string Refill(Call call)
    {
        var record = Stored(call);
        FormOf(call, record.Body.Calculation).Fill(record.Case());
        if (record.AsAt is { } date)
            call.Form.SetDate(AsAt, date);
        if (record.Body.Example is { } example)
            call.Form.Values[Example] = example;
        return record.Body.Calculation;
    }

    private static IResult Recalculate(Call call)
    {
        var name = Stored(call).Body.Calculation;
        var form = FormOf(call, name);
        if (form.Edit(call.Form[Action]))
            return Page(call, name, call.Id);
        var done = Recalculator.Recalculate(
            call.Workspace,
            call.Id,
            raw => call.Form[Action] == "as-recorded" ? raw : form.Read(),
            call.Actor
        );
        if (done.Id is not null)
            return View.SeeOther($"/records/{done.Id}/comparison");
        if (call.Form[Action] == "as-recorded")
            Refill(call);
        form.Refuse(done.New.Notices);
        return Page(call, name, call.Id);
    }
}
