using System.IO.Compression;

namespace Pensions.Rules.Tests.Stores;

/// <summary>
/// A store from each released format must open whole. docs/development.md says how a fixture is made.
/// </summary>
public class FormatFixtureTests
{
    public static TheoryData<string, bool> Fixtures
    {
        get
        {
            var data = new TheoryData<string, bool>();
            foreach (var path in Directory.GetFiles(Repository.At("tests/Pensions.Rules.Tests/Fixtures"), "*.zip"))
            {
                data.Add(Path.GetFileName(path), false);
                data.Add(Path.GetFileName(path), true);
            }

            return data;
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Fixtures))]
    public void A_released_store_opens_verifies_and_replays(string fixture, bool postgres)
    {
        using var scratch = Setup.ScratchOn(postgres);
        ZipFile.ExtractToDirectory(Repository.At("tests/Pensions.Rules.Tests/Fixtures", fixture), scratch.Folder);
        if (postgres)
        {
            scratch.Query<string>(File.ReadAllText(scratch.At("store.sql")));
        }

        var verified = scratch.Json("audit", "verify", "--checkpoint", scratch.At("checkpoint.json"));
        Assert.Empty(verified.Texts("warnings"));
        Assert.InRange(verified.Number("records"), 101, int.MaxValue);
        Assert.NotEqual(0, verified.Number("erased"));

        foreach (var records in new[] { "--all", scratch.At("pack.jsonl") })
        {
            var replay = scratch.Json("audit", "replay", records);
            Assert.Equal(verified.Number("records") - verified.Number("erased"), replay.Number("checked"));
            Assert.Equal(0, replay.Number("differ"));
        }

        // It goes on being written, and its batch is still the same batch.
        Assert.Equal(
            0,
            scratch
                .Json("batch", Members.Calculation, scratch.At("cases.csv"), "--out", scratch.At("results.csv"))
                .Number("recorded")
        );
        Assert.Equal(513.82m, scratch.Calculate().Pension());
        scratch.Json("audit", "verify", "--checkpoint", scratch.At("checkpoint.json"));
    }
}
