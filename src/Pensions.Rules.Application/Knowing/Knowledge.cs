namespace Pensions.Rules.Application.Knowing;

/// <summary>What had been imported, approved and suspended by one position in the ledger. It never changes.</summary>
internal sealed class Knowledge
{
    private readonly OrderedDictionary<string, ReleaseState> states = [];
    private readonly List<Release> shelf = [];
    private readonly List<SuspensionState> suspensions = [];
    private readonly OrderedDictionary<string, KeyState> keys = [];

    /// <param name="first">The workflows that the store began with. Before its creation, they still check inputs.</param>
    public Knowledge(IEnumerable<Change> changes, Func<Change, Release> releaseOf, IEnumerable<Release> first)
    {
        foreach (var change in changes)
        {
            (Position, At) = (change.Position, change.At);
            Apply(change, releaseOf);
        }

        Waiting = [.. states.Values.Where(state => state.Waiting is not null)];
        Catalogue = new Catalogue(
            shelf.FindAll(release => states[release.Id].IsLive),
            [.. suspensions.Where(state => state.Resumed is null).Select(state => state.Suspension)],
            shelf.Count == 0 ? [.. first] : shelf.FindAll(release => !states[release.Id].IsLive)
        );
    }

    /// <summary>That of the last change in it; 0 before the store was created.</summary>
    public long Position { get; }

    /// <summary>The time of that change. Given as a known-at, it finds this knowledge again.</summary>
    public string? At { get; }

    public Catalogue Catalogue { get; }

    /// <summary>Every release ever approved, in that order.</summary>
    public IReadOnlyList<Release> Shelf => shelf;

    /// <summary>In the order of import.</summary>
    public IReadOnlyList<ReleaseState> States => states.Values;

    public ReleaseState[] Waiting { get; }

    public IReadOnlyList<SuspensionState> Suspensions => suspensions;

    public IReadOnlyList<KeyState> Keys => keys.Values;

    public KeyState? LiveKey(string sha256) => keys.GetValueOrDefault(sha256) is { Revoked: null } key ? key : null;

    public ReleaseState? StateOf(string id) => states.GetValueOrDefault(id);

    /// <summary>Takes an id, the start of one, or a digest.</summary>
    public ReleaseState Require(string id)
    {
        id = id.Trim().ToLowerInvariant();
        return StateOf(id)
            ?? (
                id.Length < 6
                    ? []
                    : States
                        .Where(state => state.Release.Header.Sha256.StartsWith(id, StringComparison.Ordinal))
                        .ToList()
            ) switch
            {
                [var only] => only,
                [] => throw PensionsException.NotFound(
                    $"There is no release {Show.Quoted(id)}. The list of releases gives their ids."
                ),
                var several => throw PensionsException.Refused(
                    $"{Show.Quoted(id)} could be {Show.Either(several.Select(state => state.Release.Id))}."
                ),
            };
    }

    /// <summary>The same content can be imported again after it was rejected or replaced, and then needs an id of its own.</summary>
    public Release WithFreeId(Release release) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(n => n == 1 ? release : release.WithId($"{release.Id}-{n}"))
            .First(candidate => !states.ContainsKey(candidate.Id));

    private void Apply(Change change, Func<Change, Release> releaseOf)
    {
        var id = change.Body.Text("id") ?? "";
        switch (change.Kind)
        {
            case Change.Import:
                states[id] = new ReleaseState(releaseOf(change), change);
                break;
            case Change.Approval:
                foreach (var draft in change.Body.Texts("drafts"))
                    shelf.Add((states[draft] = states[draft] with { Approved = change }).Release);
                foreach (var withdrawn in change.Body.Texts("withdrawals"))
                    states[withdrawn] = states[withdrawn] with { Withdrawn = change };
                foreach (var name in change.Body.Texts("resumptions"))
                    Update(name, state => state with { Resumed = change });
                break;
            case Change.Rejection when StateOf(id) is { } state:
                states[id] = state.IsDraft ? state with { Rejected = change } : state with { Withdrawing = null };
                break;
            case Change.Rejection:
                Update(id, state => state with { Resuming = null });
                break;
            case Change.WithdrawalRequest:
                states[id] = states[id] with { Withdrawing = change };
                break;
            case Change.Suspension:
                // A request to resume was made without knowing of this reason, so it lapses.
                Update(id, state => state with { Resuming = null });
                suspensions.Add(
                    new SuspensionState(
                        new Suspension(id, TypedDate.ReadOrNull(change.Body.Text("from"))!.Value, change.Reason!),
                        change
                    )
                );
                break;
            case Change.ResumptionRequest:
                Update(id, state => state with { Resuming = change });
                break;
            case Change.Key:
                keys[change.Body.Text("sha256")!] = new KeyState(
                    id,
                    change.Body.Text("holder")!,
                    change.Body.Texts("roles"),
                    change.Body.Text("sha256")!,
                    change
                );
                break;
            case Change.KeyRevocation:
                foreach (var key in keys.Values.Where(key => key.Name == id && key.Revoked is null).ToList())
                    keys[key.Sha256] = key with { Revoked = change };
                break;
            default:
                throw PensionsException.Fault(
                    $"Ledger entry {change.Position} is of a kind that this version does not know, {Show.Quoted(change.Kind)}. Upgrade this program."
                );
        }
    }

    private void Update(string calculation, Func<SuspensionState, SuspensionState> change)
    {
        for (var i = 0; i < suspensions.Count; i++)
        {
            if (suspensions[i].Suspension.Calculation == calculation && suspensions[i].Resumed is null)
                suspensions[i] = change(suspensions[i]);
        }
    }
}
