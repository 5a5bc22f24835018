namespace Pensions.Rules.Files;

/// <summary>A file that was given, or some of its sheets, from which nothing is taken.</summary>
/// <param name="File">As the user knows it.</param>
internal sealed record Unused(string File, string Reason)
{
    /// <summary>Empty where it is the whole file.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>It may well have been meant for the release, so whoever approves that must be told too.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>
    /// The message names the file as well, since a release's review shows its findings without their files.
    /// </summary>
    public Finding ToWarning()
    {
        var name = File[(File.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        var sheets = Show.All(Sheets.Select(Show.Quoted));
        var warning =
            Sheets.Count == 0
                ? Finding.Warning("file-ignored", $"{name} was left out. {Reason}")
                : Finding.Warning("sheet-ignored", $"Nothing was taken from {sheets} in {name}. {Reason}");
        return warning with { File = File };
    }
}
