using System.Collections.Concurrent;
using Pensions.Rules.Definitions;
using Pensions.Rules.Factors;
using Pensions.Rules.Runtime;
using Pensions.Rules.Text;

namespace Pensions.Rules.Releases;

/// <summary>What is known of a release without reading its content.</summary>
/// <param name="Kind"><see cref="Release.Factors"/> or <see cref="Release.Workflow"/>.</param>
/// <param name="Items">The tables and constants that it supplies or withdraws.</param>
internal sealed record ReleaseHeader(
    string Id,
    string Kind,
    string Name,
    LocalDate EffectiveFrom,
    string Sha256,
    string[] Items
);

/// <summary>
/// One immutable version of a factor set or a workflow. Its content is read on first use and checked against the
/// digest, so a large store costs nothing until it is needed, and altered content is never used.
/// </summary>
internal sealed class Release(ReleaseHeader header, Func<string?> readContent)
{
    public const string Factors = "factors",
        Workflow = "workflow";

    /// <summary>An id is the start of the digest, so a bundled release has the same id in every store.</summary>
    public const int IdLength = 12;

    private string? content;
    private FactorIssue? issue;
    private WorkflowSource? source;

    public ReleaseHeader Header => header;

    public string Id => header.Id;

    public string Name => header.Name;

    public LocalDate EffectiveFrom => header.EffectiveFrom;

    public bool IsWorkflow { get; } = header.Kind == Workflow;

    public string Content =>
        content ??=
            readContent() is { } text && JsonText.Sha256(text) == header.Sha256
                ? text
                : throw PensionsException.Fault(
                    $"Release {Id} ({Name}) does not match its digest, so it cannot be used. Run 'pensions audit verify', and restore the store from a backup."
                );

    public FactorIssue Issue => issue ??= FactorIssue.FromCanonical(JsonElement.Parse(Content));

    public WorkflowSource Source => source ??= WorkflowSource.FromCanonical(JsonElement.Parse(Content));

    /// <summary>The workflow, compiled once for each combination of the releases that it calls.</summary>
    public ConcurrentDictionary<string, CompiledWorkflow> Compiled => LazyInitializer.EnsureInitialized(ref field!);

    public static Release Of(FactorIssue issue) =>
        Of(
            issue.Canonical(),
            Factors,
            issue.Set,
            issue.EffectiveFrom,
            [.. issue.Supplies.Concat(issue.Withdraws).Order(StringComparer.Ordinal)]
        );

    public static Release Of(WorkflowSource source) =>
        Of(source.Canonical(), Workflow, source.Name, source.EffectiveFrom, []);

    public Release WithId(string id) => new(header with { Id = id }, readContent);

    /// <summary>As if it took effect on another date.</summary>
    public Release From(LocalDate date) => new(header with { EffectiveFrom = date }, readContent);

    public bool IsOf(Release other) => IsWorkflow == other.IsWorkflow && Name == other.Name;

    /// <summary>Whether it has a say on a table or a constant. A workflow has no items, and is asked with null.</summary>
    public bool Touches(string? item) => item is null || Array.IndexOf(header.Items, item) >= 0;

    private static Release Of(string content, string kind, string name, LocalDate effectiveFrom, string[] items)
    {
        var digest = JsonText.Sha256(content);
        return new Release(new ReleaseHeader(digest[..IdLength], kind, name, effectiveFrom, digest, items), () =>
            content
        );
    }
}
