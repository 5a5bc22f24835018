namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>
/// The rows that a form has for a list input. They count from 1, and a field is named like <c>pay.2.amount</c>.
/// </summary>
internal sealed class ListRows(Question list, FormState form)
{
    private const string AddVerb = "add";
    private const string RemoveVerb = "remove";

    public Question Question => list;

    public string Id => FormField.IdOf(list.Name);

    public string? Error => form.ErrorFor(list.Name);

    /// <summary>The hidden field that holds <see cref="Count"/>.</summary>
    public string CountName => $"{list.Name}.count";

    public int Count
    {
        get
        {
            var isGiven = int.TryParse(form[CountName], CultureInfo.InvariantCulture, out var count);
            return isGiven ? Math.Clamp(count, 0, RequestLimits.ListItems) : list.MinItems;
        }
        set => form[CountName] = Display.Digits(value);
    }

    public IEnumerable<int> Numbers => Enumerable.Range(1, Count);

    /// <summary>What the button sends that adds a row at the end, in no group.</summary>
    public string AddAction => $"{AddVerb}:{list.Name}";

    /// <summary>Null if the list is shown as plain rows.</summary>
    public RowGroups? Groups => RowGroups.Suit(list) ? new RowGroups(this, form) : null;

    private IEnumerable<string> Boxes => list.Fields.SelectMany(BoxesOf).Append(RowGroups.GroupBox);

    public static string LabelOf(int row) => $"Row {Display.Digits(row)}";

    /// <summary>What a button sends to add a row to the same group as this one, just after it.</summary>
    public string AddAfterAction(int row) => $"{AddVerb}:{list.Name}:{Display.Digits(row)}";

    public string RemoveAction(int row) => $"{RemoveVerb}:{list.Name}:{Display.Digits(row)}";

    public string NameOf(int row) => $"{list.Name}.{Display.Digits(row)}";

    public string IdOf(int row) => FormField.IdOf(NameOf(row));

    public string PrefixOf(int row) => NameOf(row) + ".";

    /// <summary>What is wrong with a row as a whole, or null.</summary>
    public string? ErrorOf(int row) => form.ErrorFor(NameOf(row));

    /// <summary>Without the one that names its group.</summary>
    public IEnumerable<FormField> FieldsOf(int row) =>
        list.Fields.Skip(Groups is null ? 0 : 1).Select(question => FieldOf(row, question));

    /// <summary>Only the first row has the hints.</summary>
    public FormField FieldOf(int row, Question question)
    {
        var box = QuestionField.Of(question, form, PrefixOf(row) + question.Name);
        return row == 1 ? box : box with { Hint = null };
    }

    /// <summary>Carries out one of this list's buttons. False if the action is none of those.</summary>
    public bool Edit(string? action)
    {
        if (action?.Split(':') is not [var verb, var name, .. var rest] || name != list.Name)
        {
            return false;
        }

        Groups?.Settle();
        switch (verb, rest)
        {
            case (AddVerb, []):
                Insert(Count + 1);
                return true;
            case (AddVerb, [var number]) when RowAt(number) is { } row:
                InsertAfter(row);
                return true;
            case (RemoveVerb, [var number]) when RowAt(number) is { } row:
                Remove(row);
                return true;
            default:
                return verb is AddVerb or RemoveVerb;
        }
    }

    /// <summary>Moves each later row up by one.</summary>
    public void Remove(int removed)
    {
        for (var row = removed; row < Count; row++)
        {
            Move(row + 1, row);
        }

        Count--;
    }

    private static IEnumerable<string> BoxesOf(Question question) =>
        question.Kind == InputKind.Date
            ? FormState.DateParts.Select(part => $"{question.Name}.{part}")
            : [question.Name];

    private int? RowAt(string number) =>
        int.TryParse(number, CultureInfo.InvariantCulture, out var row) && Numbers.Contains(row) ? row : null;

    private void InsertAfter(int row)
    {
        if (Insert(row + 1))
        {
            Groups?.Join(row + 1, member: row);
        }
    }

    /// <summary>Makes room for an empty row. False if the list is full.</summary>
    private bool Insert(int added)
    {
        if (Count == RequestLimits.ListItems)
        {
            return false;
        }

        for (var row = Count; row >= added; row--)
        {
            Move(row, row + 1);
        }

        Count++;
        return true;
    }

    /// <summary>The place that it comes from is left empty.</summary>
    private void Move(int from, int to)
    {
        foreach (var box in Boxes)
        {
            form[PrefixOf(to) + box] = form.AsTyped(PrefixOf(from) + box);
            form[PrefixOf(from) + box] = null;
        }
    }
}
