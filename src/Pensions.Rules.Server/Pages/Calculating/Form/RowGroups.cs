namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>Rows of a list that have the same name, which the form asks for once.</summary>
/// <param name="Number">Groups count from 1, in the order of their first rows.</param>
/// <param name="Name">The field of its first row that stands for them all.</param>
internal sealed record RowGroup(int Number, FormField Name, IReadOnlyList<int> Rows)
{
    public string Label => $"{Name.Label} {Display.Digits(Number)}";
}

/// <summary>
/// Shows a list in groups, by the name in its first field. The rows keep their numbers and their order in the case, so
/// one group's need not be consecutive. A row that is posted without a name takes that of its group.
/// </summary>
internal sealed class RowGroups(ListRows rows, FormState form)
{
    /// <summary>A hidden field of each row, with the number of its group. No input's name can have a hyphen.</summary>
    public const string GroupBox = "in-group";

    public Question Naming => rows.Question.Fields[0];

    public IEnumerable<RowGroup> All
    {
        get
        {
            var firstNames = new Dictionary<string, string?>();
            return rows.Numbers.GroupBy(row => IdentityOf(row, firstNames)).Select(ToGroup);
        }
    }

    /// <summary>
    /// A name is worth asking for once only if it can have several rows. That takes at least two more fields: one to
    /// tell those rows apart, and one to say something of each.
    /// </summary>
    public static bool Suit(Question list) => list.Fields is [{ Kind: InputKind.Text, IsRequired: true }, _, _, ..];

    public string NameBoxOf(int row) => rows.PrefixOf(row) + Naming.Name;

    public string GroupBoxOf(int row) => rows.PrefixOf(row) + GroupBox;

    /// <summary>The row's group, if this question is the one that names it.</summary>
    public RowGroup? GroupNamedBy(int row, Question question) => question.Name == Naming.Name ? GroupOf(row) : null;

    /// <summary>Whether this field of a row is a name that other rows have too.</summary>
    public bool IsShared(int row, string fieldName) => fieldName == Naming.Name && GroupOf(row)?.Rows.Count > 1;

    /// <summary>Gives every row its group's name and number, so that it can be read or moved by itself.</summary>
    public void Settle()
    {
        foreach (var group in All.ToList())
        {
            foreach (var row in group.Rows)
            {
                form[NameBoxOf(row)] = form.AsTyped(group.Name.Name);
                form[GroupBoxOf(row)] = Display.Digits(group.Number);
            }
        }
    }

    public void Join(int row, int member)
    {
        form[NameBoxOf(row)] = form.AsTyped(NameBoxOf(member));
        form[GroupBoxOf(row)] = form.AsTyped(GroupBoxOf(member));
    }

    private RowGroup? GroupOf(int row) => All.FirstOrDefault(group => group.Rows.Contains(row));

    private RowGroup ToGroup(IEnumerable<int> members, int index)
    {
        List<int> numbers = [.. members];
        return new RowGroup(index + 1, rows.FieldOf(numbers[0], Naming), numbers);
    }

    /// <summary>Rows that say nothing of their group go by name. One with no name either stands alone.</summary>
    /// <param name="firstNames">The name in the first row of each group that has been met so far.</param>
    private GroupIdentity IdentityOf(int row, Dictionary<string, string?> firstNames)
    {
        var name = form[NameBoxOf(row)];
        if (form[GroupBoxOf(row)] is not { } number)
        {
            return new GroupIdentity(Number: null, name, LoneRow: name is null ? row : null);
        }

        firstNames.TryAdd(number, name);
        return new GroupIdentity(number, name ?? firstNames[number], LoneRow: null);
    }

    private sealed record GroupIdentity(string? Number, string? Name, int? LoneRow);
}
