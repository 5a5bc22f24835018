namespace Pensions.Rules.Application.Presentation;

/// <summary>Lists of records, in the words that the command line and the pages share.</summary>
public static class RecordSentences
{
    /// <summary>How many records a search found.</summary>
    public static string Of(RecordPage page)
    {
        if (!page.CountIsExact)
        {
            return $"More than {Show.Count(page.Count)} records match.";
        }

        return page.Count switch
        {
            0 => "No record matches.",
            1 => "1 record matches.",
            _ => $"{Show.Count(page.Count)} records match.",
        };
    }

    /// <summary>A record's status, with the records that it replaces and that replace it.</summary>
    public static string StatusAndLinks(RecordSummary record)
    {
        var status = record.Status.Name();
        if (record.Status == RecordStatus.Superseded)
        {
            status += " by " + Show.All(record.Successors().Select(id => id.Value));
        }

        return record.Recalculates is { } old ? $"{status}, replaces {old}" : status;
    }
}
