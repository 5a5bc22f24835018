using System.Security.Cryptography;

namespace Pensions.Rules.Files.Releases;

/// <summary>The files that someone gave, each once, with any zipped release folders opened.</summary>
internal sealed class GivenFiles
{
    public GivenFiles(IEnumerable<SourceFile> files)
    {
        var opened = files.SelectMany(ZippedFolder.Open).ToList();
        All = [.. opened.GroupBy(file => file.Path).Select(RequireOne)];

        // A file that a search passed over may have been named as well.
        var passedOver = opened.Select(file => file.PassedOver).Distinct().SelectMany(list => list);
        PassedOver = [.. passedOver.ExceptBy(All.Select(file => file.Path), unused => unused.File)];
    }

    public List<SourceFile> All { get; }

    /// <summary>What else was in the folders that they came from.</summary>
    public List<Unused> PassedOver { get; }

    /// <summary>An upload has names and no folders, so files from two folders can arrive under one name.</summary>
    private static SourceFile RequireOne(IGrouping<string, SourceFile> sameName)
    {
        var differ = sameName.Count() > 1 && sameName.DistinctBy(DigestOf).Count() > 1;
        if (differ)
        {
            throw PensionsException.Refused(
                $"Two different files are named {sameName.Key}. Leave one out, or import them one at a time."
            );
        }

        return sameName.First();
    }

    private static string DigestOf(SourceFile file)
    {
        using var stream = file.Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
