using System.Security.Cryptography;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.History;

/// <summary>The releases that ship inside the program.</summary>
internal static class Bundle
{
    private static readonly SourceFile[] Parts = ListParts();

    public static IReadOnlyList<Release> Releases =>
        field ??= [.. new ReleaseFiles().Read(Parts).Releases.Select(Require)];

    /// <summary>
    /// The name of the setting that says a store has seen this very bundle, so that starting need not read it.
    /// </summary>
    private static string SeenSetting => field ??= "bundle:" + Fingerprint();

    /// <summary>A new store has them all, approved from its creation.</summary>
    public static void Fill(Transaction transaction)
    {
        foreach (var release in Releases)
        {
            ChangeEntries.AppendImport(transaction, Actor.Program, release, null, []);
        }

        transaction.Append(ChangeEntries.Approval(Actor.Program, new ApprovedChanges(Releases)));
        transaction.Connection.Set(SeenSetting, EngineVersion.Text);
    }

    /// <summary>
    /// An existing store gets each new one once, as a draft: an upgrade must not change anyone's figures unapproved.
    /// </summary>
    public static void Offer(Database database, HistoryCache history)
    {
        var hasSeenIt = database.Read(connection => connection.Setting(SeenSetting)) is not null;
        if (!hasSeenIt)
        {
            history.Change(now => transaction => ImportNew(transaction, now), CancellationToken.None);
        }
    }

    private static void ImportNew(Transaction transaction, Knowledge now)
    {
        var imported = now.States.Select(state => state.Release.Header.Sha256);
        foreach (var release in Releases.ExceptBy(imported, release => release.Header.Sha256))
        {
            ChangeEntries.AppendImport(transaction, Actor.Program, now.WithFreeId(release), null, []);
        }

        transaction.Connection.Set(SeenSetting, EngineVersion.Text);
    }

    private static SourceFile[] ListParts()
    {
        var assembly = typeof(Bundle).Assembly;
        var parts = assembly
            .GetManifestResourceNames()
            .Where(name => name != SheetStyles.Resource)
            .Select(name => new SourceFile(name.Replace('\\', '/'), () => assembly.GetManifestResourceStream(name)!));
        return [.. parts.OrderBy(file => file.Path, StringComparer.Ordinal)];
    }

    private static Release Require(ReadRelease read) =>
        read.Release ?? throw PensionsException.Fault($"A bundled release cannot be read: {read.Findings[0]}");

    private static string Fingerprint()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[65536];
        foreach (var part in Parts)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(part.Path));
            using var stream = part.Open();
            for (var count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
            {
                hash.AppendData(buffer, 0, count);
            }
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 16);
    }
}
