namespace Pensions.Rules.Application.Calculations;

/// <summary>The record whose place a new calculation is to take. Making one checks that it may.</summary>
internal sealed class ReplacedRecord
{
    private const string Done = "replaced";

    private readonly Database database;
    private readonly Entry record;

    public ReplacedRecord(Database database, CalculationRequest request, RecordBody asked)
    {
        this.database = database;
        record = RecordFinder.Require(database, request.Replaces!.Value, request.Owner);
        RecordAccess.RequireOwn(request.Owner, record, Done);
        RefuseUnlessAlike(RecordBody.Of(record), asked);
    }

    public RecordId Id => RecordId.Of(record);

    /// <summary>A new case that has no reference of its own is the same member's.</summary>
    public string? Reference => record.Reference == "" ? null : record.Reference;

    /// <summary>A wrong id would take away another member's answer, so a change of reference is pointed out.</summary>
    public IEnumerable<Notice> ChecksOn(Run run)
    {
        if (Reference is null || References.AreSame(Reference, run.Reference))
        {
            yield break;
        }

        var message = $"This replaces record {Id}, which has another reference. Check that both are the same member's.";
        yield return new Notice("reference-changed", message, Input: RawCase.ReferenceName)
        {
            Level = NoticeLevel.Check,
        };
    }

    public CommitResult Replace(Run run, Subject subject, PersonalPart personal, RetryKey? retry)
    {
        OpenRecord.Require(database, record, Done);
        SuspendedCase.RefuseToReplace(record, run);
        RefuseIfNothingApplies(run);
        return OpenRecord.Append(database, record, Done, transaction =>
            GroupCommit.Append(transaction, subject, personal, retry)
        );
    }

    /// <summary>A date with no factors is far more often a slip than a reason to take an answer away.</summary>
    private void RefuseIfNothingApplies(Run run)
    {
        if (run.Outcome == Outcome.NoFactors && RecordBody.Of(record).Outcome != Outcome.NoFactors)
        {
            throw PensionsException.Conflict(
                $"Record {Id} was left as it is, since no factors apply to the new case. Check its dates. "
                    + "If the old answer must not stand meanwhile, make it void."
            );
        }
    }

    private void RefuseUnlessAlike(RecordBody old, RecordBody asked)
    {
        if (asked.IsTrial)
        {
            throw PensionsException.Refused("A trial is not for a member, so it cannot replace a record.");
        }

        if (asked.IsQuote && !old.IsQuote && !old.IsTrial)
        {
            throw PensionsException.Refused(
                $"A quote cannot replace record {Id}, since the case would be left with no answer."
            );
        }

        if (asked.Calculation != old.Calculation)
        {
            throw PensionsException.Refused(
                $"Record {Id} is of {old.Calculation}, and can be replaced only by the same calculation. "
                    + "If that was the wrong one, make the record void."
            );
        }
    }
}
