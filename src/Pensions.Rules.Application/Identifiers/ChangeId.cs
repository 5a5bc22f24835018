namespace Pensions.Rules.Application;

/// <summary>
/// Names a change that waits for a second person. A draft and a withdrawal go by the release's id, and a resumption by
/// the calculation's name.
/// </summary>
public readonly record struct ChangeId
{
    private ChangeId(string value, bool isResumption)
    {
        Value = value;
        IsResumption = isResumption;
    }

    /// <summary>The release's id, or the calculation's name.</summary>
    public string Value { get; }

    /// <summary>Whether it names a request to resume a calculation.</summary>
    public bool IsResumption { get; }

    /// <summary>A draft, or a request to withdraw a release.</summary>
    public static ChangeId Of(ReleaseId release) => new(release.Value, isResumption: false);

    /// <summary>A request to resume a calculation.</summary>
    public static ChangeId Resuming(string calculation) => new(calculation, isResumption: true);

    /// <summary>Reads either kind. Only a calculation's name has a slash in it.</summary>
    public static ChangeId Parse(string text) => new(text, isResumption: text.Contains('/'));

    /// <summary>The release's id, or the calculation's name.</summary>
    public override string ToString() => Value;
}
