namespace Pensions.Rules.Application.Audit;

/// <summary>Copies a store as it was at one moment, while others go on writing, and verifies the copy.</summary>
internal static class Backup
{
    private const string LogSuffix = "-wal";
    private const string LogIndexSuffix = "-shm";

    public static CopyReport Copy(Workspace workspace, string location, LongWork work)
    {
        var source = workspace.Database;
        using var target = Database.At(location);
        if (target.FilePath is not { } path)
        {
            return new CopyReport(target.Name, Fill(source, target, work));
        }

        workspace.RefuseIfStore(path);
        return new CopyReport(path, CopyToFile(source, path, work));
    }

    /// <summary>The copy gets its name only when it is whole.</summary>
    private static VerifyReport CopyToFile(Database source, string path, LongWork work)
    {
        if (File.Exists(path) || File.Exists(path + LogSuffix))
        {
            throw PensionsException.Refused(
                $"{path} exists already, and a backup never replaces a file. Name a new one."
            );
        }

        var folder = Path.GetDirectoryName(path);
        if (!Directory.Exists(folder))
        {
            throw PensionsException.Refused($"{path} cannot be written. Its folder does not exist.");
        }

        var partial = Path.Combine(folder, $".{Path.GetFileName(path)}.partial");
        try
        {
            Delete(partial);
            var report = FillFile(source, partial, work);
            if (File.Exists(partial + LogSuffix))
            {
                throw PensionsException.Fault($"{path} could not be completed. Is the disk full?");
            }

            File.Move(partial, path);
            return report;
        }
        finally
        {
            Delete(partial);
        }
    }

    private static VerifyReport FillFile(Database source, string path, LongWork work)
    {
        using var target = Database.At(path);
        return Fill(source, target, work);
    }

    private static VerifyReport Fill(Database source, Database target, LongWork work)
    {
        var head = Checkpoint.Of(source);
        source.CopyTo(target);
        return new StoreVerifier(target).Verify([head], work);
    }

    private static void Delete(string store)
    {
        File.Delete(store);
        File.Delete(store + LogSuffix);
        File.Delete(store + LogIndexSuffix);
    }
}
