using Pensions.Rules.Files.Results;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>
/// The columns of the sheets that list a batch's cases for people. Each ends with the record's id and has every invalid
/// case, in order, which is how an erasure knows its rows.
/// </summary>
internal static class CaseLists
{
    private static readonly CaseListColumn Record = Always(OwnSheets.RecordHeading, worked =>
        worked.Recording?.Id.Value
    );

    public static CaseListSheet InputsAndResults(BatchShape shape)
    {
        var inputs = shape.Inputs.Select(input =>
            ColumnFor(input, worked => Find(input, worked.InputFields, worked.Given))
        );
        var outputs = shape.Outputs.Select(output =>
            ColumnFor(output, worked => Find(output, worked.Fields, worked.Outputs))
        );
        List<CaseListColumn> columns =
        [
            .. WhoseItIs(shape),
            .. inputs,
            Always("Outcome", worked => BatchSentences.Of(worked.Outcome)),
            .. outputs,
            new(NoticeGroups.ChecksHeading, worked => TypedCell.Of(worked.HasChecks ? "Yes" : null)),
            Record,
        ];
        return new CaseListSheet(OwnSheets.InputsAndResults, columns);
    }

    public static CaseListSheet NeedsAttention(BatchShape shape)
    {
        List<CaseListColumn> columns =
        [
            .. WhoseItIs(shape),
            new("Line in the file", worked => TypedCell.Of(worked.Line == 0 ? null : worked.LineToSee.Digits())),
            Always("What it needs", NeedOf),
            Always("Why", ReasonOf),
            Record,
        ];
        return new CaseListSheet(OwnSheets.NeedsAttention, columns);
    }

    private static IEnumerable<CaseListColumn> WhoseItIs(BatchShape shape) =>
        [
            Always("Reference", worked => worked.SafeReference),
            .. shape.KeptHeadings.Select((heading, index) => Always(heading, worked => worked.Kept?[index])),
            new("Scenario", worked => TypedCell.Of(worked.Scenario?.Label)),
        ];

    private static CaseListColumn Always(string heading, Func<WorkedCase, string?> textOf) =>
        new(heading, worked => TypedCell.Of(textOf(worked))) { IsAlwaysShown = true };

    private static CaseListColumn ColumnFor(Field field, Func<WorkedCase, TypedCell> cellOf) =>
        new(field.Label, cellOf) { IsOfFigures = field.Type.Kind is Kind.Number or Kind.Date };

    private static TypedCell Find(Field wanted, Field[] fields, Value[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (fields[i].Name == wanted.Name)
            {
                return TypedCell.Shown(values[i], fields[i].Type);
            }
        }

        return TypedCell.Empty;
    }

    private static string NeedOf(WorkedCase worked) =>
        worked.Outcome == Outcome.Calculated ? NoticeGroups.ChecksHeading : BatchSentences.Of(worked.Outcome);

    private static string? ReasonOf(WorkedCase worked) =>
        worked.Outcome switch
        {
            Outcome.Calculated => worked.ChecksText,
            Outcome.Invalid => worked.InOneMessage(worked.Notices),
            _ => $"{worked.Notices[0].Message} {worked.ChecksText}".TrimEnd(),
        };
}
