using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Inputs;

/// <summary>A condition across inputs that makes a case invalid.</summary>
/// <param name="Reads">It is skipped when one of these is already at fault.</param>
/// <param name="List">Set when it is tried on each item of a list, which is put in <paramref name="ItemSlot"/>.</param>
internal sealed record InputCheck(
    string Text,
    string Input,
    string? Paragraph,
    Code<bool> Invalid,
    Template Message,
    Variable[] Reads,
    Variable? List,
    int ItemSlot
)
{
    /// <summary>Reads one entry of a workflow's <c>checks</c>.</summary>
    public static InputCheck? Read(Fields json, Scope inputs)
    {
        var (text, input, message, paragraph) = (
            json.Required("invalid"),
            json.Required("input"),
            json.Required("message"),
            json.Text("paragraph")
        );
        var (scope, target, itemName) = (
            new Scope(inputs.Host, inputs),
            inputs.Find(input.Split('.')[0]),
            json.Text("each")
        );
        json.RefuseOthers();
        if (target is null && input != "")
            json.Error(
                "unknown-name",
                $"{Show.Quoted(input)} is not an input.{Spelling.DidYouMean(input, inputs.All.Select(v => v.Name))}"
            );
        if (itemName is not null && target?.Type is { Kind: not Kind.List })
            json.Error("type-error", $"'each' needs 'input' to be a list, but '{target.Name}' is {target.Type}.");
        var item = itemName is null
            ? null
            : scope.Add(new Variable(itemName, itemName, target?.Type?.Item, inputs.Host.NewSlot()));
        return Build(text, input, message, paragraph, json, scope, item is null ? null : target, item?.Slot ?? 0);
    }

    /// <summary>The checks that an input declares by naming another: <c>notBefore</c>, <c>notAfter</c>, <c>partOf</c> and <c>requiredWith</c>.</summary>
    public static IEnumerable<InputCheck?> Relations(Input input, Fields json, Scope inputs)
    {
        (string Field, string Test, string Words)[] relations =
        [
            ("notBefore", "has({0}) and has({1}) and {0} < {1}", "{{{0}}} is before '{2}', {{{1}}}."),
            ("notAfter", "has({0}) and has({1}) and {0} > {1}", "{{{0}}} is after '{2}', {{{1}}}."),
            (
                "partOf",
                "has({0}) and has({1}) and {0} > {1}",
                "{{{0}}} is more than '{2}', {{{1}}}, of which it is a part."
            ),
            ("requiredWith", "not has({0}) and has({1})", "This is needed when '{2}' is given."),
        ];
        foreach (var (field, test, words) in relations)
        {
            if (json.Text(field) is not { } name)
                continue;
            if (inputs.Find(name) is not { } other)
            {
                json.Error(
                    "unknown-name",
                    $"'{field}': {Show.Quoted(name)} is not an input.{Spelling.DidYouMean(name, inputs.All.Select(v => v.Name))}"
                );
                continue;
            }

            object[] names = [input.Name, name, other.Label.Replace('{', '(').Replace('}', ')')];
            var (text, message) = (
                string.Format(CultureInfo.InvariantCulture, test, names),
                string.Format(CultureInfo.InvariantCulture, words, names)
            );
            yield return Build(text, input.Name, message, input.Paragraph, json, inputs, null, 0);
        }
    }

    /// <summary>The path of the input at fault and the message, for each failure.</summary>
    public void Run(Frame frame, Binder binder)
    {
        if (List is null)
        {
            if (Invalid.Run(frame))
                binder.Refuse("contradictory", Input, Message.Fill(frame), Paragraph);
            return;
        }

        var items = frame.Slots[List.Slot].IsPresent ? frame.Slots[List.Slot].Items : [];
        for (var i = 0; i < items.Length; i++)
        {
            frame.Slots[ItemSlot] = items[i];
            if (Invalid.Run(frame))
                binder.Refuse(
                    "contradictory",
                    $"{List.Name}.{i + 1}{Input[List.Name.Length..]}",
                    Message.Fill(frame),
                    Paragraph
                );
        }
    }

    private static InputCheck? Build(
        string text,
        string input,
        string message,
        string? paragraph,
        Fields json,
        Scope scope,
        Variable? list,
        int itemSlot
    )
    {
        var term = scope.Read(text == "" ? null : text, json, Kind.YesNo);
        if (term is null)
            return null;
        var template = new Template(message, scope, json, term.IfTrue);
        return new InputCheck(
            text,
            input,
            paragraph,
            term.ToCondition(),
            template,
            [.. scope.Mentions(text), .. template.Mentions, .. list is null ? [] : new[] { list }],
            list,
            itemSlot
        );
    }
}
