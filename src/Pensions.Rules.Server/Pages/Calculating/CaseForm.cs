using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Values;

namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>The form for a calculation, built from its workflow, and the way between that form and a case.</summary>
internal sealed class CaseForm(Plan plan, Form form)
{
    public CompiledWorkflow Workflow => plan.Workflow;

    /// <summary>Inputs with no group come first, under no heading.</summary>
    public IEnumerable<IGrouping<string?, Input>> Groups =>
        Workflow.Inputs.GroupBy(input => input.Group).OrderBy(group => group.Key is not null);

    public static string CountName(Input list) => list.Name + ".count";

    public static FormField FieldFor(Input input, string name, bool showsCondition = false)
    {
        var options = OptionsOf(input);
        var control =
            options.Count > 0
                ? (options.Count > 8 ? Control.Select : Control.Radios)
                : input.TypeName switch
                {
                    "date" => Control.Date,
                    "money" => Control.Money,
                    "percent" => Control.Percent,
                    "text" => Control.Text,
                    _ => Control.Number,
                };
        string?[] hints =
        [
            showsCondition && input.Applies is { } applies ? $"Only {applies.Words}." : null,
            input.Hint,
            input.Default.IsPresent && options.Count == 0 && !input.Default.Equals(new Value(0m))
                ? $"If left empty, it is {ValueFormat.Words(input.Default, input.Type)}."
                : null,
        ];
        var label =
            input.Label + (input.Required || (options.Count > 0 && input.Default.IsPresent) ? "" : " (optional)");
        return new FormField(
            name,
            label,
            control,
            string.Join(' ', hints.OfType<string>()) is { Length: > 0 } hint ? hint : null
        )
        {
            Options = input.Optional || control == Control.Select ? [.. options, ("", "Not given")] : options,
        };
    }

    public FormField FieldFor(Input input) => FieldFor(input, input.Name, showsCondition: Deciding(input) is null);

    public int Rows(Input list) =>
        int.TryParse(form[CountName(list)], CultureInfo.InvariantCulture, out var rows)
            ? Math.Clamp(rows, 0, Limits.ListItems)
            : list.MinItems;

    /// <summary>Hides each question until the answer that it depends on is chosen. A browser that cannot do this shows them all.</summary>
    public string Styles()
    {
        string Hide(string id, Input input) =>
            Deciding(input) is not { } deciding
                ? ""
                : $"form:not(:has({string.Join(", ", Enablers(input, deciding))})) #{id} {{ display: none; }}\n";
        var wholeGroups = Groups
            .Index()
            .Where(group => group.Item.DistinctBy(input => input.Applies?.Text).Count() == 1);
        return string.Concat(
            Workflow
                .Inputs.Select(input => Hide(FormField.IdOf(input.Name) + "-row", input))
                .Concat(wholeGroups.Select(group => Hide("group-" + group.Index.Digits(), group.Item.First())))
        );
    }

    /// <summary>Starts each choice that has a default on it.</summary>
    public CaseForm WithDefaults()
    {
        foreach (var input in Workflow.Inputs.Where(input => input.Default.IsPresent && OptionsOf(input).Count > 0))
            form.Values.TryAdd(input.Name, TextOf(input, input.Default));
        return this;
    }

    public CaseForm Fill(RawCase raw)
    {
        if (raw.Reference is { } reference)
            form.Values[RawCase.ReferenceName] = reference;
        Fill(raw, Workflow.Inputs, "");
        return WithDefaults();
    }

    /// <summary>What is hidden is left out, since whoever typed it can no longer see it. So is a choice left on its default.</summary>
    public RawCase Read()
    {
        var raw = Read(
            Workflow.Inputs.Where(input =>
                Deciding(input) is not { } deciding || Applies(input, deciding, form[deciding.Name])
            ),
            ""
        );
        raw.Reference = form[RawCase.ReferenceName];
        return raw;
    }

    /// <summary>Carries out a button that adds or removes a row. False if it is no such button.</summary>
    public bool Edit(string? action)
    {
        if (
            action?.Split(':') is not [var verb, var name, .. var rest]
            || Array.Find(Workflow.Inputs, input => input.IsList && input.Name == name) is not { } list
        )
            return false;
        var rows = Rows(list);
        if (
            verb == "remove"
            && int.TryParse(rest.FirstOrDefault(), CultureInfo.InvariantCulture, out var removed)
            && removed >= 1
            && removed <= rows
        )
            Remove(list, removed);
        else if (verb == "add")
            form.Values[CountName(list)] = (rows + 1).Digits();
        return true;
    }

    /// <summary>Puts each problem beside its field, without the input's name in code.</summary>
    public void Refuse(IEnumerable<Notice> problems) =>
        form.Errors.AddRange(
            problems.Select(problem =>
                (
                    problem.Input is { } path && path.Split('.').Length != 2 ? path : "",
                    problem
                        .Message.Replace($" ({problem.Input}):", ":", StringComparison.Ordinal)
                        .Replace(Input.PercentHint, "", StringComparison.Ordinal)
                )
            )
        );

    private static List<(string Value, string Label)> OptionsOf(Input input) =>
        input.TypeName == "yes-no"
            ? [("yes", "Yes"), ("no", "No")]
            :
            [
                .. input.Choices.Select(choice => (choice.Value, choice.Label)),
                .. input.OneOf.Select(number => (Show.Number(number), Show.Number(number))),
            ];

    private static string TextOf(Input input, Value value) =>
        input.TypeName == "money" ? Show.Money(value.Number).Replace("£", "", StringComparison.Ordinal)
        : input.TypeName == "number" ? Show.Number(value.Number)
        : input.TypeName == "percent" ? Show.Number(value.Number * 100)
        : ValueFormat.Words(value, input.Type);

    /// <summary>The one question, answered by radio buttons, on which this input depends.</summary>
    private Input? Deciding(Input input) =>
        input.Applies?.Reads is [var only]
        && Workflow.Inputs[only.Slot] is { Applies: null, Optional: false } other
        && OptionsOf(other).Count is > 0 and <= 8
            ? other
            : null;

    private IEnumerable<string> Enablers(Input input, Input deciding) =>
        OptionsOf(deciding)
            .Index()
            .Where(option => Applies(input, deciding, option.Item.Value))
            .Select(option => $"#{FormField.IdOf(deciding.Name, option.Index)}:checked")
            .DefaultIfEmpty("#never");

    private bool Applies(Input input, Input deciding, string? answer) =>
        answer is not null
        && deciding.Read(answer, false, DecimalMark.Point, out var value) is null
        && Run.Holds(plan, input.Applies!, value);

    private void Fill(RawCase raw, Input[] inputs, string prefix)
    {
        foreach (var input in inputs)
        {
            if (raw[input.Name] is not { } given)
                continue;
            if (given.Items is { } items)
                form.Values[CountName(input)] = items.Count.Digits();
            foreach (var (index, item) in (given.Items ?? []).Index())
                Fill(item, input.Fields, $"{input.Name}.{index + 1}.");
            if (
                given.Text is not { } text
                || input.IsList
                || input.Read(text, given.IsNumber, DecimalMark.Point, out var value) is not null
            )
                continue;
            if (value.IsDate)
                form.SetDate(prefix + input.Name, value.Date);
            else
                form.Values[prefix + input.Name] = TextOf(input, value);
        }
    }

    private RawCase Read(IEnumerable<Input> inputs, string prefix)
    {
        var raw = new RawCase();
        foreach (var input in inputs)
        {
            var text = input.TypeName == "date" ? form.DateText(prefix + input.Name) : form[prefix + input.Name];
            if (input.TypeName == "percent" && text is not null)
                text = text.TrimEnd('%') + "%";
            if (input.IsList)
                raw.Values.Add(new NamedValue(input.Name, new RawValue(null, Items: Items(input))));
            else if (
                text is not null
                && !(input.Default.IsPresent && OptionsOf(input).Count > 0 && text == TextOf(input, input.Default))
            )
                raw.Values.Add(new NamedValue(input.Name, new RawValue(text)));
        }

        return raw;
    }

    /// <summary>Rows left empty are taken out of the form too, so that each error's number is that of its row.</summary>
    private List<RawCase> Items(Input list)
    {
        for (var row = Rows(list); row >= 1 && Rows(list) > list.MinItems; row--)
        {
            if (Read(list.Fields, $"{list.Name}.{row}.").Values.Count == 0)
                Remove(list, row);
        }

        return [.. Enumerable.Range(1, Rows(list)).Select(row => Read(list.Fields, $"{list.Name}.{row}."))];
    }

    private void Remove(Input list, int removed)
    {
        var rows = Rows(list);
        for (var row = removed; row <= rows; row++)
        {
            foreach (
                var name in list.Fields.SelectMany(field =>
                    Form.DateParts.Select(part => $"{field.Name}.{part}").Append(field.Name)
                )
            )
                form.Values[$"{list.Name}.{row}.{name}"] = form.Values.GetValueOrDefault(
                    $"{list.Name}.{row + 1}.{name}",
                    ""
                );
        }

        form.Values[CountName(list)] = (rows - 1).Digits();
    }
}
