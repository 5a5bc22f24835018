using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Cases;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Application.Comparing;

/// <param name="Basis">governed, recent, examples or file: which cases were tried.</param>
/// <param name="Invalid">Cases of a file that could not be worked either way.</param>
internal sealed record ImpactReport(
    string Id,
    string Basis,
    ChangeTotals Totals,
    List<CaseChange> Largest,
    long Invalid,
    IReadOnlyList<string> Warnings
);

/// <summary>What approving a draft, or a withdrawal, would do to real cases. Nothing is recorded.</summary>
internal sealed class Impact
{
    public const int RecentCases = 1000;

    private readonly Workspace workspace;
    private readonly RecordReader reader;
    private readonly Release release;
    private readonly Catalogue before,
        after;
    private readonly HashSet<string> calculations;
    private readonly bool withdrawing;

    /// <param name="others">Further drafts that would be approved with it.</param>
    public Impact(Workspace workspace, string id, IEnumerable<string> others)
    {
        (this.workspace, reader) = (workspace, new RecordReader(workspace.Read()));
        var (now, state) = (reader.History.Now, reader.History.Now.Require(id));
        if (state.Waiting is null)
            throw PensionsException.Conflict(
                $"Release {state.Release.Id} is not waiting: its status is '{state.Status}'. List the records that it affects instead."
            );
        (release, withdrawing, before) = (state.Release, !state.IsDraft, now.Catalogue.Unsuspended);
        after = (withdrawing ? before.Without(other => other == release) : before.With([release])).With([
            .. others.Select(other => now.Require(other).Release),
        ]);
        calculations = [.. after.Dependants([release]).Where(name => before.Find(name) is { IsShared: false })];
    }

    /// <summary>The recorded cases that it would govern. With none, recent ones as if it did; and with none of those, the examples.</summary>
    public ImpactReport OnRecords(Progress progress)
    {
        var (tally, records) = (new ChangeTally(), new LiveRecords(workspace.Database, reader, calculations));
        foreach (var tried in records.Select(record => Try(record, after), progress).Where(tried => tried.Governed))
            tally.Add(tried.Change);
        if (tally.Checked > 0 || withdrawing)
            return Report("governed", tally);

        // Laid over each release of its name, it wins on every date.
        var dates = after
            .Releases.Where(release.IsOf)
            .Select(other => other.EffectiveFrom)
            .Append(after.Changes[0])
            .Distinct();
        var always = after.With([.. dates.Select(release.From)]);
        foreach (
            var tried in records
                .Latest(RecentCases)
                .Select(record => Try(record, always))
                .Where(tried => tried.Governed)
        )
            tally.Add(tried.Change);
        if (tally.Checked > 0)
            return Report("recent", tally);

        var examples = calculations
            .Order(StringComparer.Ordinal)
            .SelectMany(name =>
                Basis
                    .ExamplesOf(before, name)
                    .Select(found =>
                        Try(
                            name,
                            null,
                            found.Example.Name,
                            RawCase.FromJson(found.Example.Inputs),
                            found.Example.EffectiveDate,
                            always
                        )
                    )
            );
        foreach (var tried in examples.Where(tried => tried.Governed))
            tally.Add(tried.Change);
        return Report("examples", tally);
    }

    /// <param name="calculation">Needed only when the file's columns fit more than one.</param>
    public ImpactReport OnFile(SourceFile file, string? calculation, Progress progress)
    {
        var (name, cases) = calculation is null
            ? Guess(file)
            : (calculation, Open(file, Basis.Listed(before, calculation).Name));
        var (tally, invalid, governed) = (new ChangeTally(), 0L, 0L);
        foreach (var row in cases.Cases)
        {
            var tried = Try(name, null, row.Case.Reference ?? $"line {row.Line}", row.Case, null, after);
            (invalid, governed) = (invalid + (tried.Invalid ? 1 : 0), governed + (tried.Governed ? 1 : 0));
            if (!tried.Invalid)
                tally.Add(tried.Change);
            progress.Reached(tally.Checked + invalid, cases.Count);
        }

        string[] outside =
            governed < tally.Checked
                ?
                [
                    $"It would not apply to {Show.Count(tally.Checked - governed, "case")} in the file. It takes effect from {Show.Date(release.EffectiveFrom)}.",
                ]
                : [];
        return Report("file", tally) with { Invalid = invalid, Warnings = [.. cases.Warnings, .. outside] };
    }

    private CaseFile Open(SourceFile file, string name) =>
        CaseFile.Open(file, Descriptions.AllInputs(after.Find(name)!, before.Find(name)!));

    /// <summary>The one calculation for which the file's first cases are valid.</summary>
    private (string Name, CaseFile Cases) Guess(SourceFile file)
    {
        if (calculations.Count == 1)
            return (calculations.First(), Open(file, calculations.First()));
        var fits = new List<(string Name, CaseFile Cases)>();
        foreach (var name in calculations)
        {
            try
            {
                if (
                    Open(file, name) is var cases
                    && cases.Cases.Take(20).Any(row => before.Find(name)!.Evaluate(row.Case).Outcome != Outcome.Invalid)
                )
                    fits.Add((name, cases));
            }
            catch (PensionsException e) when (e.Failure == Failure.Refused)
            {
                // Its columns are not this calculation's.
            }
        }

        return
            fits.FindAll(fit => fit.Cases.Warnings.Count == fits.Min(other => other.Cases.Warnings.Count)) is [var only]
            ? only
            : throw PensionsException.Refused(
                calculations.Count == 0
                    ? $"No calculation in force uses {release.Name}."
                    : $"Say which calculation {file.Path} is for (--calculation): {Show.Either(calculations.Order(StringComparer.Ordinal))}."
            );
    }

    private (bool Governed, bool Invalid, CaseChange? Change) Try(StoredRecord record, Catalogue with) =>
        Try(record.Body.Calculation, record.Entry.Id, record.Reference, record.Case(), record.AsAt, with);

    private (bool Governed, bool Invalid, CaseChange? Change) Try(
        string name,
        string? id,
        string? reference,
        RawCase raw,
        LocalDate? asAt,
        Catalogue with
    )
    {
        Run? oldRun = null,
            newRun = null;
        var (old, now) = (
            Answer.Of(() => oldRun = before.Find(name)!.Evaluate(raw, asAt)),
            Answer.Of(() => newRun = with.Find(name)!.Evaluate(raw, asAt))
        );
        var change = CaseChange.Of(id, reference, name, old, now);
        var governed =
            change is not null
            || (withdrawing ? oldRun : newRun)?.Releases.Exists(used => used.Id == release.Id) == true;
        return (governed, change is null && oldRun?.Outcome == Outcome.Invalid, change);
    }

    private ImpactReport Report(string basis, ChangeTally tally) =>
        new(release.Id, basis, tally.Totals, tally.Largest, 0, []);
}
