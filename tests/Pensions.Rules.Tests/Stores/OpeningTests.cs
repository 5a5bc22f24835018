using Pensions.Rules.Application.Calculations;
using Pensions.Rules.Application.Formats;
using Pensions.Rules.Application.Releases;

namespace Pensions.Rules.Tests.Stores;

public class OpeningTests
{
    [Theory]
    [InlineData("noise", "damaged")]
    [InlineData("cut", "damaged")]
    [InlineData("newer", "newer version")]
    [InlineData("foreign", "not a Pensions.Rules store")]
    [InlineData("read-only", "read-only")]
    public void A_store_that_cannot_be_used_is_named_and_left_untouched(string state, string message)
    {
        using var scratch = new Scratch();
        Spoil(scratch, state);
        var before = File.ReadAllBytes(scratch.Store);
        var ran = scratch.Run("calc", Commutation.Calculation, "--example", "J").Expect(1);
        ran.Error.Has(message, "store.db");
        if (state == "read-only")
        {
            scratch.Run("audit", "verify").Expect(0);
        }

        Assert.Equal("", ran.Output);
        Assert.Equal(before, File.ReadAllBytes(scratch.Store));
        Assert.False(File.Exists(scratch.Store + "-wal"));
        File.SetAttributes(scratch.Store, FileAttributes.Normal);
    }

    [Fact]
    public void A_mistyped_path_does_not_verify()
    {
        using var scratch = new Scratch();
        scratch.Run("audit", "verify").Expect(2).Error.Has("no store");
        Assert.False(File.Exists(scratch.Store));
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void Processes_that_start_at_once_fill_the_store_once(bool postgres)
    {
        using var scratch = Setup.ScratchOn(postgres);
        var children = Enumerable
            .Range(0, 3)
            .Select(_ => Child.Pensions(scratch.Store, "calc", Commutation.Calculation, "--example", "J"))
            .ToList();
        children.ForEach(child => child.Wait().Expect(0).Output.Has("£513.82"));
        children.ForEach(child => child.Dispose());
        Assert.Equal(Bundle.Releases.Count + 1 + 3, scratch.Json("audit", "verify").Number("entries"));
    }

    [Fact]
    public void An_upgrade_offers_a_new_release_once_as_a_draft()
    {
        using var scratch = new Scratch();
        using (var database = Store.Database.At(scratch.Store))
        {
            var older = Bundle.Releases.Where(release => release.Name != Commutation.Calculation).ToList();
            Store.Schema.Migrate(database, transaction =>
            {
                older.ForEach(release => ChangeEntries.AppendImport(transaction, Actor.Program, release, null, []));
                transaction.Append(ChangeEntries.Approval(Actor.Program, new ApprovedChanges(older)));
            });
        }

        var offered = Assert.Single(scratch.Json("release", "list", "--status", "draft").Each("releases", "id"));
        scratch.Run("calc", Commutation.Calculation, "--example", "J").Expect(2);
        scratch.Json("release", "reject", offered, "--reason", "Not needed");
        scratch.Query<int>("DELETE FROM settings");
        Assert.Empty(scratch.Json("release", "list", "--status", "draft").Each("releases", "id"));
    }

    [Fact]
    public async Task Ledger_times_never_fall_when_the_clock_does()
    {
        using var scratch = new Scratch();
        using var workspace = Workspace.Open(scratch.Store);
        var before = workspace.Read().Now.At;
        workspace.Database.Clock = new Stopped();

        var request = new CalculationRequest(Commutation.Calculation, CaseInput.FromJson(Commutation.Case()));
        var result = await new Calculator(workspace).CalculateAsync(request, Actor.Local(), CancellationToken.None);
        var suspension = new Approvals(workspace).Suspend(
            Commutation.Calculation,
            new LocalDate(2019, 1, 1),
            "Rate change",
            Actor.Local(),
            CancellationToken.None
        );

        Assert.Equal(before, result.RecordedAt);
        Assert.True(suspension.Suspended.At > before);
    }

    [Theory]
    [InlineData("postgres://user:s3cret@127.0.0.1:1/db", 1)]
    [InlineData("postgres://user:s3/cret@127.0.0.1:1/db", 2)]
    [InlineData("postgres://user@127.0.0.1:1/db?password=s3cret&sslmode=s3cret", 2)]
    [InlineData("postgress://user:s3cret@127.0.0.1:1/db", 2)]
    [InlineData("Host=127.0.0.1;Password=s3cret", 2)]
    public void A_password_never_reaches_a_message(string url, int code)
    {
        using var scratch = new Scratch();
        scratch.Run("list", "--db", url).Expect(code).Error.Lacks("cret");
        if (url.Contains("://", StringComparison.Ordinal))
        {
            scratch.Run("list", url).Expect(2).Error.Lacks("cret");
        }
    }

    private static void Spoil(Scratch scratch, string state)
    {
        if (state == "foreign")
        {
            scratch.Query<int>("CREATE TABLE recipes (name)");
            return;
        }

        scratch.Calculate();
        switch (state)
        {
            case "noise":
                scratch.Write("store.db", new string('x', 5000));
                break;
            case "cut":
                File.WriteAllBytes(scratch.Store, File.ReadAllBytes(scratch.Store)[..50_000]);
                break;
            case "newer":
                scratch.Query<int>("INSERT INTO __EFMigrationsHistory VALUES ('99990101000000_Later', '99')");
                break;
            default:
                File.SetAttributes(scratch.Store, FileAttributes.ReadOnly);
                break;
        }
    }

    private sealed class Stopped : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch;
    }
}
