using Pensions.Rules.Application.Audit;
using Pensions.Rules.Store;

namespace Pensions.Rules.Tests.Erasure;

/// <summary>Copies outside the store, that the program made for itself.</summary>
public sealed class LeftFileTests() : ErasureSuite(postgres: false)
{
    [Fact]
    public async Task The_partial_file_of_a_killed_backup_goes_wherever_it_is()
    {
        Scratch.Json(
            "batch",
            Members.Calculation,
            Members.WriteCsv(Scratch.At("cases.csv"), 10_000),
            "--out",
            Scratch.At("out.csv")
        );
        var folder = Directory.CreateDirectory(Scratch.At("backups")).FullName;
        using var backup = Child.Pensions(Scratch.Store, "backup", "--out", Path.Combine(folder, "monday.db"));
        Child.Until(() => File.Exists(Path.Combine(folder, ".monday.db.partial")), "the backup to begin");
        backup.Kill();

        var report = await EraseAsync("M0000001");

        Assert.Null(report.Unfinished);
        Assert.Empty(Directory.GetFiles(folder, "*.partial*"));
    }

    [Fact]
    public async Task One_that_an_earlier_version_left_beside_the_store_goes_but_a_results_file_stays()
    {
        Record(Member);
        Scratch.Json("backup", "--out", Scratch.At("old.db"));
        File.Move(Scratch.At("old.db"), Scratch.At(".old.db.partial"));
        var results = Scratch.Write(".results.csv.partial", "reference,id");

        await EraseAsync(Member);

        Assert.Equal([results], Directory.GetFiles(Scratch.Folder, "*.partial*"));
    }

    [Fact]
    public async Task A_backup_that_is_still_being_written_leaves_it_unfinished()
    {
        Record(Member);
        var path = Scratch.Write("backups/.monday.db.partial", Member);
        using var database = Database.At(Scratch.Store);
        using var running = PartialBackup.Take(path);
        new PartialBackups(database).Note(path);

        var report = await EraseAsync(Member);

        Assert.False(report.Complete);
        report.Unfinished!.Has("still being written", path);
        Assert.True(File.Exists(path));
    }

    [Fact]
    public async Task A_backup_whose_folder_has_gone_is_named()
    {
        Record(Member);
        using var database = Database.At(Scratch.Store);
        new PartialBackups(database).Note(Scratch.At("unmounted/.monday.db.partial"));

        var report = await EraseAsync(Member);

        Assert.False(report.Complete);
        report.Unfinished!.Has("cannot be found", ".monday.db.partial");
    }

    [Fact]
    public async Task A_backup_on_another_machine_is_named_once()
    {
        Record(Member);
        using var database = Database.At(Scratch.Store);
        new PartialBackups(database, "elsewhere").Note(Scratch.At("far/.monday.db.partial"));

        var first = await EraseAsync(Member);
        var second = await EraseAsync(Member);

        first.Unfinished!.Has("elsewhere", ".monday.db.partial");
        Assert.True(second.Complete);
    }

    [SkippableFact]
    public void A_workbook_is_read_with_no_temporary_folder()
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs TMPDIR.");
        var cases = Scratch.Sheet("cases.xlsx", LumpSums.Csv(LumpSums.Sound(Member)), _ => { });
        string[] batch =
        [
            Repository.Command,
            "batch",
            LumpSums.Calculation,
            cases,
            "--out",
            Scratch.At("out.csv"),
            "--db",
            Scratch.Store,
        ];

        using var child = new Child(
            "dotnet",
            batch,
            new Dictionary<string, string> { ["TMPDIR"] = Scratch.At("none") }
        );

        child.Wait().Expect(0);
        File.ReadAllText(Scratch.At("out.csv")).Has(Member, "34284");
    }
}
