namespace Pensions.Rules.Application.Audit;

/// <summary>Finds records, by id or by criteria. To an owner, the records of others are not there.</summary>
internal static class RecordFinder
{
    public static Entry Require(Database database, RecordId typed, Actor? owner = null)
    {
        var id = new RecordId(typed.Value.Trim().ToLowerInvariant());
        var entry = id.Position is { } position ? database.EntryAt(position) : null;
        if (entry is null || !entry.Subject.IsRecord || RecordId.Of(entry) != id || !MaySee(owner, entry))
        {
            throw PensionsException.NotFound($"There is no record {Show.Quoted(id.Value)}.");
        }

        return entry;
    }

    public static CalculationResult Result(Workspace workspace, RecordId id, Actor? owner)
    {
        // The history is read after the record, so that it holds all that the record knew of.
        var entry = Require(workspace.Database, id, owner);
        return new RecordReader(workspace.Read()).ResultWithHindsight(entry);
    }

    public static RecordedCase Case(Workspace workspace, RecordId id, Actor? owner)
    {
        var entry = Require(workspace.Database, id, owner);
        if (entry.ErasedBy is not null)
        {
            throw PensionsException.NotFound("The personal data of this record has been erased.");
        }

        var record = new StoredRecord(entry, RecordBody.Of(entry));
        var recorded = new RecordedCase(
            record.Body.Calculation,
            CaseInput.Of(record),
            record.Answer.EffectiveDate!.Value,
            IsDateOverridden: record.AsAt is not null,
            record.Body.Example
        );
        if (recorded.Example is null)
        {
            return recorded;
        }

        var rules = new RecordReader(workspace.Read()).CalculationOf(entry).PlanOn(recorded.EffectiveDate).Release;
        return recorded with { FormDate = rules.EffectiveFrom };
    }

    public static RecordPage Search(Workspace workspace, RecordSearch search, Actor? owner)
    {
        var size = search.Limit ?? RequestLimits.UsualPage;
        if (size < 1 || size > RequestLimits.LargestPage)
        {
            throw PensionsException.Refused(
                $"A page may have from 1 to {Show.Count(RequestLimits.LargestPage)} records."
            );
        }

        var before = PositionOf(search.Before);
        var filter = FilterFor(search.Criteria, workspace.Read().Now, owner);

        // One more than a page shows whether there is another.
        var entries = workspace.Database.Search(filter, before, size + 1).ToList();
        RecordId? next = entries.Count > size ? RecordId.Of(entries[size - 1]) : null;
        return new RecordPage([.. entries.Take(size).Select(Summarise)], next);
    }

    public static RecordFilter FilterFor(RecordCriteria criteria, Knowledge now, Actor? owner = null)
    {
        if (!Input.IsPlainText(criteria.Reference ?? "") || !Input.IsPlainText(criteria.Actor ?? ""))
        {
            throw PensionsException.Refused("A reference or a name cannot hold a control character.");
        }

        var fields = new List<BodyField>();
        if (criteria.Calculation is { } calculation)
        {
            fields.Add(new BodyField("calculation", [now.Catalogue.RequireCalculation(calculation).Name]));
        }

        if (criteria.Release is { } release)
        {
            fields.Add(new BodyField("release", [now.Require(release).Release.Id]));
        }

        if (criteria.Outcome is { } outcome)
        {
            fields.Add(new BodyField("outcome", [OutcomeNames.Name(outcome)]));
        }

        if (owner is not null)
        {
            fields.Add(new BodyField("via", [owner.Via]));
        }

        var from = criteria.From is null ? null : StoredTime.Write(criteria.From.Start);
        var until = criteria.To is null ? null : StoredTime.Write(criteria.To.End);
        return new RecordFilter
        {
            Reference = criteria.Reference?.Trim(),
            Actor = owner?.Person ?? criteria.Actor?.Trim(),
            Times = new TimeRange(from, until),
            Body = fields,
        };
    }

    private static bool MaySee(Actor? owner, Entry entry) =>
        owner is null || RecordBody.Of(entry).By.IsSameCaller(owner);

    private static long PositionOf(RecordId? before)
    {
        if (before is not { } id)
        {
            return long.MaxValue;
        }

        return id.Position ?? throw PensionsException.Refused($"{Show.Quoted(id.Value)} is not a record's id.");
    }

    private static RecordSummary Summarise(Entry entry)
    {
        var body = RecordBody.Of(entry);
        return new RecordSummary(
            RecordId.Of(entry),
            StoredTime.Require(entry.At, $"Record {entry.Id}"),
            body.Calculation,
            entry.Reference == "" ? null : entry.Reference,
            body.Outcome,
            body.By.Name,
            body.IsTrial,
            Erased: entry.ErasedBy is not null,
            body.Batch,
            body.Recalculates
        );
    }
}
