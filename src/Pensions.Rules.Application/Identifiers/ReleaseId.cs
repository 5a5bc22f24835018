using System.Text.Json.Serialization;

namespace Pensions.Rules.Application;

/// <summary>
/// The id of a release, such as <c>047d727e19a1</c>. In a request, six or more characters of its digest will do.
/// </summary>
/// <param name="Value">The id as text.</param>
[JsonConverter(typeof(Converter))]
public readonly record struct ReleaseId(string Value)
{
    /// <summary>
    /// The word <c>upgrade</c>. Where a request takes several releases, it stands for those that new versions of the
    /// program have brought to the store.
    /// </summary>
    public static ReleaseId Upgrade { get; } = new("upgrade");

    /// <summary>The id as text.</summary>
    public override string ToString() => Value;

    internal static ReleaseId Of(Release release) => new(release.Id);

    private sealed class Converter : TextConverter<ReleaseId>
    {
        protected override ReleaseId FromText(string text) => new(text);
    }
}
