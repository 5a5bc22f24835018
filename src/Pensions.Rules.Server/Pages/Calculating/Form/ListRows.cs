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

    /// <summary>What the button that adds a row sends.</summary>
    public string AddAction => $"{AddVerb}:{list.Name}";

    public string IdOfNextRow => IdOf(Count + 1);

    public string RemoveAction(int row) => $"{RemoveVerb}:{list.Name}:{Display.Digits(row)}";

    public string IdOf(int row) => $"{Id}-{Display.Digits(row)}";

    public string PrefixOf(int row) => $"{list.Name}.{Display.Digits(row)}.";

    /// <summary>Only the first row has the hints.</summary>
    public IEnumerable<FormField> FieldsOf(int row)
    {
        var fields = list.Fields.Select(question => QuestionField.Of(question, form, PrefixOf(row) + question.Name));
        return row == 1 ? fields : fields.Select(each => each with { Hint = null });
    }

    /// <summary>Carries out one of this list's buttons. False if the action is none of those.</summary>
    public bool Edit(string? action)
    {
        switch (action?.Split(':'))
        {
            case [AddVerb, var name] when name == list.Name:
                Count++;
                return true;
            case [RemoveVerb, var name, var number] when name == list.Name:
                if (int.TryParse(number, CultureInfo.InvariantCulture, out var row) && Numbers.Contains(row))
                {
                    Remove(row);
                }

                return true;
            default:
                return false;
        }
    }

    /// <summary>Moves each later row up by one.</summary>
    public void Remove(int removed)
    {
        var boxes = list.Fields.SelectMany(BoxesOf).ToList();
        for (var row = removed; row <= Count; row++)
        {
            foreach (var box in boxes)
            {
                form[PrefixOf(row) + box] = form.AsTyped(PrefixOf(row + 1) + box);
            }
        }

        Count--;
    }

    private static IEnumerable<string> BoxesOf(Question question) =>
        question.Kind == InputKind.Date
            ? FormState.DateParts.Select(part => $"{question.Name}.{part}")
            : [question.Name];
}
