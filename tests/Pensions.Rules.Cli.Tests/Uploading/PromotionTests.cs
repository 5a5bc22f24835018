using System.IO.Compression;

namespace Pensions.Rules.Cli.Tests.Uploading;

/// <summary>Releases go from one store to another, by one export and one import.</summary>
public sealed class PromotionTests : IDisposable
{
    private const string ReadsC = """{ "let": "x", "label": "X", "be": "f.c" }""";
    private const string Bundled = "2018-10-29";

    private readonly Scratch test = new();
    private readonly Scratch production = new();

    private string Folder => test.At("export");

    [Fact]
    public void A_workflow_brings_what_it_calls_and_the_factors_of_every_later_date()
    {
        test.Release(MadeUpScheme.Constant("1"));
        test.Release(MadeUpScheme.Constant("2", "2022-01-01"));
        test.Release(ReaderOfC());
        var caller = test.Release(Caller("x"));

        Promote(caller);

        var input = production.Write("case.json", """{ "on": "2023-01-01" }""");
        Assert.Equal(2m, production.Json("calc", "test/caller", input).Number("outputs.y"));
    }

    [Fact]
    public void Factors_that_a_workflow_can_never_read_stay_behind()
    {
        test.Release(MadeUpScheme.Constant("1", "2010-01-01"));
        var read = test.Release(MadeUpScheme.Constant("2", "2015-01-01"));
        test.Release("--constant", "other=3", "--set", MadeUpScheme.FactorSet, "--effective-from", "2021-01-01");
        var workflow = test.Release(ReaderOfC());

        Assert.Equal([read, workflow], Export(workflow).Each("releases", "id"));
    }

    [Fact]
    public void Every_bundled_workflow_exports_to_what_another_store_has_already()
    {
        var workflows = test.Json("release", "list").Items("releases").Where(each => each.Text("kind") == "workflow");
        Export([.. workflows.Select(each => each.Text("id")!)]);

        production.Run("release", "import", Folder).Expect(0).Output.Has("Nothing has changed");
    }

    [Theory]
    [InlineData("sha256")]
    [InlineData("source")]
    public void A_release_arrives_as_it_was(string field)
    {
        var id = test.Release(test.Reissue(10));

        Promote(id);

        Assert.Equal(test.Json("release", "show", id).Text(field), production.Json("release", "show", id).Text(field));
    }

    [Fact]
    public void Two_releases_of_one_date_keep_their_order_of_approval()
    {
        var importedFirst = test.Draft(test.Reissue(10));
        var approvedFirst = test.Release(test.Reissue(12.5m));
        Approve(test, importedFirst);

        Promote(importedFirst, approvedFirst);

        Assert.Equal(500m, production.Calculate().Pension());
    }

    [Fact]
    public void The_right_order_has_no_warning_about_order()
    {
        var drafts = ImportIssueAndCorrection();

        Assert.DoesNotContain(
            "approve-in-order",
            production.Json(["release", "review", .. drafts]).Each("findings", "code")
        );
    }

    [Fact]
    public void The_wrong_order_is_refused_whatever_the_reason()
    {
        var drafts = ImportIssueAndCorrection();

        var approval = production.Run(
            "release",
            "approve",
            drafts[1],
            drafts[0],
            "--accept-warnings",
            "Read",
            "--as",
            "b"
        );

        approval.Expect(2).Error.Has($"Name {drafts[0]} first", "[approve-in-order]");
    }

    [Fact]
    public void A_correction_alone_warns_of_the_draft_that_it_must_follow()
    {
        var drafts = ImportIssueAndCorrection();

        production.Run("release", "show", drafts[1]).Output.Has($"Approve {drafts[0]} first");
    }

    [Fact]
    public void A_draft_that_is_left_until_last_warns_that_it_undoes_its_correction()
    {
        var drafts = ImportIssueAndCorrection();
        Approve(production, drafts[1]);

        production.Run("release", "show", drafts[0]).Output.Has($"It would replace {drafts[1]}");
    }

    [Fact]
    public void A_release_that_an_export_does_not_list_is_refused()
    {
        Export(test.Release(test.Reissue(10)));
        test.Json("release", "export", test.Draft(test.Reissue(11)), "--out", Path.Combine(Folder, "scratch"));

        production.Refusal(Folder).Has("scratch", "does not list it");
    }

    [Fact]
    public void An_export_that_has_lost_its_index_is_imported_with_a_warning()
    {
        Export(test.Release(test.Reissue(12.5m)), test.Release(test.Reissue(10)));
        File.Delete(Path.Combine(Folder, "exported-releases.json"));

        production.Run("release", "import", Folder).Expect(0).Output.Has("[export-index-missing]");
    }

    [Fact]
    public void An_import_into_the_store_that_exported_it_names_that_store()
    {
        Export(test.Release(test.Reissue(12.5m)), test.Release(test.Reissue(10)));
        test.Json("store", "name", "Training");

        test.Run("release", "import", Folder).Expect(0).Output.Has("Nothing has changed: the store Training");
    }

    [Fact]
    public void A_release_that_is_there_already_comes_again_if_it_must_follow_a_new_one()
    {
        var first = test.Release(test.Reissue(12.5m));
        var second = test.Release(test.Reissue(10));
        production.Release(production.Reissue(10));

        Promote(first, second);

        Assert.Equal(500m, production.Calculate().Pension());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_second_import_stores_nothing(bool isApproved)
    {
        Export(test.Release(test.Reissue(12.5m)), test.Release(test.Reissue(10)));
        production.Release(production.Reissue(10));
        var drafts = Import(Folder);
        if (isApproved)
        {
            Approve(production, drafts);
        }

        var before = production.Json("audit", "verify").Number("entries");

        Import(Folder);

        Assert.Equal(before, production.Json("audit", "verify").Number("entries"));
    }

    [Fact]
    public void A_bundled_dependency_does_not_undo_a_correction_in_the_other_store()
    {
        production.Release(production.Reissue(10, Bundled));

        Promote(test.Release(EditedRules()));

        Assert.Equal(500m, production.Calculate().Pension());
    }

    [Fact]
    public void A_dependency_that_the_other_store_has_replaced_is_reported()
    {
        var correction = production.Release(production.Reissue(10, Bundled));
        Export(test.Release(EditedRules()));

        production.Run("release", "import", Folder).Expect(0).Output.Unwrapped().Has($"replaced it with {correction}");
    }

    [Fact]
    public void A_correction_that_the_export_replaces_is_not_said_to_stay()
    {
        production.Release(production.Reissue(10, Bundled));
        test.Release(test.Reissue(12.5m, Bundled));
        Export(test.Release(EditedRules()));

        production.Run("release", "import", Folder).Expect(0).Output.Unwrapped().Lacks("stays in force");
    }

    [Fact]
    public void A_release_that_the_other_store_withdrew_comes_back_with_a_warning()
    {
        production.Withdraw(production.Release(production.Reissue(10)));
        Export(test.Release(test.Reissue(10)));

        production.Run("release", "import", Folder).Expect(0).Output.Has("[brought-back]");
    }

    [Fact]
    public void So_does_a_new_draft_of_one_whose_withdrawal_is_waiting_there()
    {
        var leaving = production.Release(production.Reissue(10));
        production.Json("release", "withdraw", leaving, "--reason", "In error", "--as", "withdrawer");
        Export(test.Release(test.Reissue(12.5m)), test.Release(test.Reissue(10)));

        var import = production.Run("release", "import", Folder).Expect(0).Output.Unwrapped();

        import.Has($"as {leaving}, which withdrawer has asked to withdraw", "[brought-back]");
    }

    [Fact]
    public void A_confirmation_comes_with_the_workflow_that_reads_it()
    {
        test.Confirm();
        var releases = test.Json("release", "list", "--name", SecondHand.Set).Items("releases");

        Promote(releases.First(each => each.Text("kind") == "workflow").Text("id")!);

        Assert.DoesNotContain(SecondHand.Check, production.RetireEarly().NoticeCodes());
    }

    [Fact]
    public void A_draft_brings_the_draft_that_it_needs_and_no_other()
    {
        var needed = test.Draft(MadeUpScheme.Constant("1"));
        var workflow = test.Draft(ReaderOfC());
        test.Draft(test.Reissue(10));

        Assert.Equal([needed, workflow], Export(workflow).Each("releases", "id"));
    }

    [Fact]
    public void An_export_says_that_a_release_is_only_a_draft() =>
        Assert.Single(Export(test.Draft(test.Reissue(10))).Texts("notes")).Has("'draft'");

    [Fact]
    public void A_withdrawal_brings_the_table_that_it_withdraws()
    {
        test.Release(MadeUpScheme.Constant("1"));
        var id = test.Release("--withdraw", "c", "--set", MadeUpScheme.FactorSet, "--effective-from", "2022-01-01");

        Promote(id);

        Assert.Equal(1m, production.Json("factor", MadeUpScheme.FactorSet, "c", "--on", "2021-01-01").Number("value"));
    }

    [Fact]
    public void A_figure_brings_the_workflow_whose_bounds_were_widened_for_it()
    {
        test.Release(MadeUpScheme.Constant("1"));
        test.Release(ReaderOfC(most: 5));
        var widened = test.Release(ReaderOfC(most: 50));
        var figure = test.Release(MadeUpScheme.Constant("20", "2022-01-01"));

        Assert.Contains(widened, Export(figure).Each("releases", "id"));
    }

    [Fact]
    public void A_workflow_brings_the_caller_that_had_to_change_with_it()
    {
        test.Release(MadeUpScheme.Constant("1"));
        test.Release(ReaderOfC());
        test.Release(Caller("x"));
        var renamed = ReaderOfC();
        File.WriteAllText(renamed, File.ReadAllText(renamed).Replace("\"x\"", "\"z\"", StringComparison.Ordinal));
        var pair = test.Json("release", "import", renamed, Caller("z"), "--as", "importer");
        var caller = pair.Get("others.0").Text("id")!;
        Approve(test, pair.Text("id")!, caller);

        Assert.Contains(caller, Export(pair.Text("id")!).Each("releases", "id"));
    }

    [Fact]
    public void An_export_can_be_imported_zipped()
    {
        var id = test.Release(test.Reissue(10));
        Export(id);
        ZipFile.CreateFromDirectory(Folder, test.At("export.zip"));

        Assert.Equal([id], Import(test.At("export.zip")));
    }

    [Fact]
    public void An_export_that_has_been_edited_is_refused()
    {
        var folder = Export(test.Release(test.Reissue(10))).Get("releases.0").Text("folder")!;
        File.WriteAllText(Path.Combine(Folder, folder, "INVCOMM1.csv"), Commutation.Table(11));

        production.Refusal(Folder).Has(folder, "has changed since it was exported");
    }

    [Fact]
    public void An_export_that_has_lost_a_release_is_refused()
    {
        var folder = Export(test.Release(EditedRules())).Get("releases.0").Text("folder")!;
        Directory.Delete(Path.Combine(Folder, folder), recursive: true);

        production.Refusal(Folder).Has(folder, "no release is there");
    }

    [Fact]
    public void An_export_cannot_be_given_another_date()
    {
        Export(test.Release(test.Reissue(10)));

        production.Refusal(Folder, "--effective-from", "2030-01-01").Has("keep their own dates");
    }

    [Fact]
    public void An_export_cannot_come_with_a_loose_table()
    {
        Export(test.Release(test.Reissue(10)));
        var table = test.Write("TRIV1.csv", Commutation.Table(10));

        production.Refusal(Folder, table, "--set", Commutation.Set).Has("TRIV1.csv came with an export");
    }

    public void Dispose()
    {
        test.Dispose();
        production.Dispose();
    }

    private static void Approve(Scratch store, params string[] ids) =>
        store.Json(["release", "approve", .. ids, "--accept-warnings", "Checked", "--as", "approver"]);

    private JsonElement Export(params string[] ids) =>
        test.Json(["release", "export", .. ids, "--with-dependencies", "--out", Folder]);

    /// <summary>Gives the drafts, in the order in which the import asks for them to be approved.</summary>
    private string[] Import(string path)
    {
        var report = production.Json("release", "import", path, "--as", "importer");
        var drafts = report.Items("others").Prepend(report).Where(each => each.Text("status") == "draft");
        return [.. drafts.Select(draft => draft.Text("id")!)];
    }

    private string[] ImportIssueAndCorrection()
    {
        Export(test.Release(test.Reissue(12.5m)), test.Release(test.Reissue(10)));
        return Import(Folder);
    }

    private void Promote(params string[] ids)
    {
        Export(ids);
        Approve(production, Import(Folder));
    }

    private string EditedRules() => test.EditedRules(Commutation.Rules, ("Conversion factor", "The factor"));

    private string ReaderOfC(int most = 100) =>
        test.Workflow($$""" "expects": { "c": { "max": {{most}} } } """, ReadsC);

    private string Caller(string output) =>
        test.Write(
            Path.Combine(Guid.NewGuid().ToString("N"), "workflow.json"),
            $$"""
            {
              "name": "test/caller", "title": "Caller", "language": 2,
              "effectiveDate": "on", "effectiveFrom": "2020-01-01",
              "inputs": { "on": { "type": "date", "label": "Date" } },
              "steps": [
                { "let": "main", "label": "Main", "call": "test/main", "with": { "on": "on" } },
                { "let": "y", "label": "Y", "be": "main.{{output}}" }
              ],
              "outputs": ["y"]
            }
            """
        );
}
