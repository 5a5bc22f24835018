using System.Security.Cryptography;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;
using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Application.Knowing;

/// <summary>The releases that ship inside the program.</summary>
internal static class Bundle
{
    private static readonly SourceFile[] Parts =
    [
        .. typeof(Bundle)
            .Assembly.GetManifestResourceNames()
            .Select(name => new SourceFile(name.Replace('\\', '/'), () =>
                typeof(Bundle).Assembly.GetManifestResourceStream(name)!
            ))
            .OrderBy(file => file.Path, StringComparer.Ordinal),
    ];

    public static IReadOnlyList<Release> Releases =>
        field ??= [
            .. new ReleaseFiles()
                .Read(Parts)
                .Releases.Select(read =>
                    read.Release
                    ?? throw PensionsException.Fault($"A bundled release cannot be read: {read.Findings[0]}")
                ),
        ];

    /// <summary>The name of the setting that says a store has seen this very bundle, so that starting need not read it.</summary>
    private static string Seen => field ??= "bundle:" + Fingerprint();

    /// <summary>A new store has them all, approved from its creation.</summary>
    public static void Fill(Transaction transaction)
    {
        foreach (var release in Releases)
            Change.Importing(transaction, Actor.Program, release, null, []);
        transaction.Append(Change.Approving(Actor.Program, Releases.Select(release => release.Id), [], [], null, []));
        transaction.Connection.Set(Seen, EngineVersion.Text);
    }

    /// <summary>An existing store gets each new one once, as a draft: an upgrade must not change anyone's figures unapproved.</summary>
    public static void Offer(Workspace workspace)
    {
        if (workspace.Database.Read(connection => connection.Setting(Seen)) is not null)
            return;
        workspace.Change(now =>
            transaction =>
            {
                foreach (
                    var release in Releases.ExceptBy(now.States.Select(state => state.Release.Header.Sha256), release =>
                        release.Header.Sha256
                    )
                )
                    Change.Importing(transaction, Actor.Program, now.WithFreeId(release), null, []);
                transaction.Connection.Set(Seen, EngineVersion.Text);
            }
        );
    }

    private static string Fingerprint()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[65536];
        foreach (var part in Parts)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(part.Path));
            using var stream = part.Open();
            while (stream.Read(buffer) is > 0 and var count)
                hash.AppendData(buffer, 0, count);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 16);
    }
}
