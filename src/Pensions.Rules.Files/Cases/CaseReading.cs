namespace Pensions.Rules.Files.Cases;

/// <summary>What a batch asks of the reader of its file, beyond the cases themselves.</summary>
internal sealed record CaseReading
{
    public static CaseReading Plain { get; } = new();

    /// <summary>The calculation's name, to hold against that of a template. Null if any will do.</summary>
    public string? Calculation { get; init; }

    /// <summary>
    /// The names of the inputs that get their values from elsewhere. What the file has for them is not read.
    /// </summary>
    public IReadOnlyList<string> Supplied { get; init; } = [];

    /// <summary>The headings of the columns that go with each case to its result.</summary>
    public IReadOnlyList<string> Kept { get; init; } = [];

    /// <summary>Whether each case brings the rows that it was read from.</summary>
    public bool KeepsSource { get; init; }

    public static string NotRead(string input) =>
        $"The file's own values for '{input}' were not used. Every case has the value that was given for the batch.";
}
