using Dapper;
using Pensions.Rules.Store;

namespace Pensions.Rules.Tests.Records;

public sealed class SqliteSearchTests() : SearchSuite(postgres: false);

public sealed class PostgresSearchTests() : SearchSuite(postgres: true);

public abstract class SearchSuite(bool postgres) : IDisposable
{
    private Scratch? made;

    private Scratch Scratch => made ??= Setup.ScratchOn(postgres);

    [SkippableTheory]
    [InlineData("m-1042", "M-1042")]
    [InlineData("AB123456C", "ab 12 34 56 c")]
    [InlineData("AB 12", "AB\u00a012")]
    [InlineData("AB\u00a012", "AB\u202f12")]
    [InlineData("sé-7", "SÉ-7")]
    [InlineData("id_1%", "ID_1%")]
    public void A_reference_is_found_whatever_its_case_and_white_space(string typed, string recorded)
    {
        Scratch.Calculate(recorded);
        Scratch.Calculate(recorded + "0");
        Scratch.Calculate("IDX1É");

        Assert.Equal([recorded], References("--reference", typed));
        Assert.Equal([recorded + "0", recorded], References("--reference-prefix", typed));
    }

    [SkippableFact]
    public void A_history_has_each_figure_status_and_link()
    {
        var old = Scratch.Calculate().Text("id")!;
        var successor = Scratch.Calculate(lumpSum: 10_000, more: ["--replaces", old]).Text("id")!;
        Scratch.Calculate(more: "--quote");

        var history = Scratch.Json("audit", "list", "--reference", "M-1");

        Assert.Equal(["quote", "live", "superseded"], history.Each("records", "status"));
        Assert.Equal(["", "", successor], history.Each("records", "supersededBy"));
        Assert.Equal(["", old, ""], history.Each("records", "recalculates"));
        Assert.Equal(1027.64m, history.Number("records.1.figure.value"));
    }

    [SkippableFact]
    public void A_record_is_found_by_its_id_and_not_by_another_stores()
    {
        var id = Scratch.Calculate("A").Text("id")!;
        Scratch.Calculate("B");

        Assert.Equal(["A"], References("--id", id.ToUpperInvariant()));
        Assert.Equal(["A"], References("--reference", id));
        Assert.Empty(References("--id", id[..^10] + "0000000000"));
    }

    [SkippableFact]
    public void Names_are_found_in_any_case()
    {
        Scratch.Calculate("A", more: ["--as", "Équipe Nord"]);
        Scratch.Calculate("B", more: ["--as", "équipe nord"]);
        Scratch.Calculate("C", more: ["--as", "clerk"]);

        Assert.Equal(["B", "A"], References("--actor", "ÉQUIPE NORD"));
        Assert.Equal(
            ["C"],
            References("--actor", "Clerk", "--calculation", Commutation.Calculation.ToUpperInvariant())
        );
    }

    [SkippableFact]
    public void Pages_go_both_ways_and_each_gives_the_whole_count()
    {
        RecordBatch(5);

        var first = Scratch.Json("audit", "list", "--limit", "2");
        var second = Scratch.Json("audit", "list", "--limit", "2", "--before", first.Text("next")!);
        var third = Scratch.Json("audit", "list", "--limit", "2", "--before", second.Text("next")!);
        var back = Scratch.Json("audit", "list", "--limit", "2", "--after", third.Text("previous")!);

        Assert.Null(first.Text("previous"));
        Assert.Null(third.Text("next"));
        Assert.Equal(5, third.Number("count"));
        Assert.Equal(second.ToString(), back.ToString());
    }

    [SkippableFact]
    public void A_large_store_is_searched_in_every_stretch_and_is_counted_only_so_far()
    {
        var earliest = Scratch.Calculate("M0000007").Text("id");
        RecordBatch(17_000);
        Scratch.Calculate("m0000007");

        var member = Scratch.Json("audit", "list", "--reference", "M0000007");
        var all = Scratch.Json("audit", "list", "--limit", "1", "--after", earliest!);

        Assert.Equal(3, member.Number("count"));
        Assert.Equal(1000, Scratch.Json("audit", "list", "--reference-prefix", "M0016").Number("count"));
        Assert.Equal(10_000, all.Number("count"));
        Assert.False(all.Get("countIsExact").GetBoolean());
        Assert.NotNull(all.Text("next"));
        Assert.NotNull(all.Text("previous"));
    }

    [SkippableFact]
    public void A_list_is_exported_whole_but_never_by_a_prefix()
    {
        RecordBatch(60);
        Scratch.Calculate("=1+1");
        var path = Scratch.At("list.csv");

        Scratch.Run("audit", "list", "--reference-prefix", "M", "--out", path).Expect(2).Error.Has("only for listing");
        Scratch.Run("audit", "export", "--reference-prefix", "M", "--out", path).Expect(2);
        Assert.False(File.Exists(path));
        Scratch.Json("audit", "list", "--out", path);

        var lines = File.ReadAllLines(path);
        Assert.Equal(62, lines.Length);
        lines[1].Has(",'=1+1,", ",2019-09-09,calculated,additionalPension,513.82,live,");
    }

    /// <summary>A query that parts from its index's expression still gives the right answer, but slowly.</summary>
    [SkippableFact]
    public void The_queries_give_the_expressions_that_their_indexes_have()
    {
        Scratch.Calculate();
        using var database = Database.At(Scratch.Store);

        PlanOf(
                database,
                $"SELECT position FROM personal WHERE position / 16384 IN (0, 1) AND {database.ReferenceKeySql} IN ('A', ' ')"
            )
            .Has(
                postgres
                    ? "Index Cond: (((\"position\" / 16384) = ANY ('{0,1}'::bigint[])) AND (CASE"
                    : "personal_references (<expr>=? AND <expr>=?)"
            );
        PlanOf(
                database,
                $"SELECT position FROM ledger WHERE kind = 'recalculation' AND {database.ReplacedPositionSql} = '1'"
            )
            .Has("ledger_successors");
    }

    public void Dispose()
    {
        made?.Dispose();
        GC.SuppressFinalize(this);
    }

    private string PlanOf(Database database, string sql) =>
        database.Read(connection =>
        {
            using var rows = connection.ExecuteReader(
                postgres ? "SET enable_seqscan = off; EXPLAIN " + sql : "EXPLAIN QUERY PLAN " + sql
            );
            var plan = new StringBuilder();
            while (rows.Read())
            {
                plan.AppendLine(rows.GetString(rows.FieldCount - 1));
            }

            return plan.ToString();
        });

    private string[] References(params string[] search) =>
        Scratch.Json(["audit", "list", .. search]).Each("records", "reference");

    private void RecordBatch(int cases) =>
        Scratch.Json(
            "batch",
            Members.Calculation,
            Members.WriteCsv(Scratch.At("cases.csv"), cases),
            "--out",
            Scratch.At("out.csv")
        );
}
