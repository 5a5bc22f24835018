using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Cases;

/// <summary>Which column of a file holds which input.</summary>
/// <param name="Reference">The index of the references, or <see cref="None"/>.</param>
/// <param name="Plain">Inputs of the case itself.</param>
/// <param name="ListFields">Fields of its lists. Each row gives one item, so a case may run over several rows.</param>
internal sealed record CaseColumns(int Reference, CaseColumn[] Plain, CaseColumn[] ListFields)
{
    /// <summary>An index at which every row is blank.</summary>
    public const int None = -1;

    /// <summary>Inputs that the file has, but that get their values from elsewhere.</summary>
    public CaseColumn[] Replaced { get; init; } = [];

    /// <summary>The indexes of the columns that go with each case to its result.</summary>
    public int[] Kept { get; init; } = [];

    public bool HasLists => ListFields.Length > 0;

    /// <summary>As its cell shows it, where that is known. Empty if the row has none.</summary>
    public string ReferenceIn(SheetRow row) => row[Reference].AsShown() ?? row[Reference].Text;

    /// <summary>Whether this column holds the references or an input.</summary>
    public bool IsRead(int index) =>
        index == Reference || Array.Exists(Plain, column => column.Index == index) || IsListField(index);

    public bool IsListField(int index) => Array.Exists(ListFields, column => column.Index == index);

    /// <summary>
    /// A further row of a case repeats its reference, has it merged from above, or leaves all but the list's columns
    /// blank.
    /// </summary>
    public bool ContinuesCase(SheetRow row, string? caseReference)
    {
        if (!HasLists || string.IsNullOrEmpty(caseReference))
        {
            return false;
        }

        var reference = row[Reference];
        if (reference.Fault?.Merge is { } merge && merge.Text != "")
        {
            return merge.Range.Left == Reference;
        }

        return reference.IsBlank ? AreBlank(row, Plain) : ReferenceIn(row) == caseReference;
    }

    private static bool AreBlank(SheetRow row, CaseColumn[] columns)
    {
        foreach (var column in columns)
        {
            if (!row[column.Index].IsBlank)
            {
                return false;
            }
        }

        return true;
    }
}
