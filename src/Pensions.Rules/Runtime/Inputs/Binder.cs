using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Inputs;

/// <summary>
/// Types a case's values into a frame, and finds everything wrong with them at once. A missing input is never nil,
/// and an unknown one is never ignored. An input's slot is its position among the inputs.
/// </summary>
internal sealed class Binder(Frame frame)
{
    private readonly Input[] inputs = frame.Plan.Workflow.Inputs;

    /// <summary>Null while nothing is wrong.</summary>
    public List<Notice>? Problems { get; private set; }

    public void Read(RawCase raw)
    {
        if (raw.Reference is not null && Input.TextProblem(raw.Reference) is { } problem)
            Refuse("wrong-type", RawCase.ReferenceName, problem);
        ReadInto(frame.Slots, raw, inputs, "");
    }

    /// <summary>Fills in defaults, and checks ranges and the conditions across inputs.</summary>
    public void Complete()
    {
        for (var i = 0; i < inputs.Length; i++)
        {
            var input = inputs[i];
            ref var value = ref frame.Slots[i];
            if (Problems is not null && AtFault(input.Name) && !value.IsPresent)
                continue;
            if (input.Applies is not { } applies)
                Settle(input, ref value, "");
            else if (AnyAtFault(applies.Reads))
                Undecided.Add(input.Name);
            else if (applies.Code.Run(frame))
                Settle(input, ref value, "");
            else if (!value.IsPresent || value.Equals(applies.Otherwise))
                value = applies.Otherwise;
            else
                Refuse("not-for-this-case", input.Name, DoesNotApply(input, applies));
        }

        // Decided beforehand, so that one failed check does not hide another.
        var checks = Problems is null
            ? frame.Plan.Workflow.Checks
            : Array.FindAll(frame.Plan.Workflow.Checks, check => !AnyAtFault(check.Reads));
        foreach (var check in checks)
            check.Run(frame, this);
    }

    public void Refuse(string code, string path, string message, string? paragraph = null)
    {
        var parts = path.Split('.');
        var input = Array.Find(inputs, i => i.Name == parts[0]);
        var field = parts.Length > 2 ? Array.Find(input?.Fields ?? [], f => f.Name == parts[2]) : null;
        var label =
            input is null ? null
            : parts.Length == 1 ? input.Label
            : $"{input.Label}, item {parts[1]}{(field is null ? "" : ", " + field.Label)}";
        var text =
            code == "unknown-input" ? message
            : label is null ? $"{path}: {message}"
            : $"{label} ({path}): {message}";
        (Problems ??= []).Add(
            new Notice(code, text, paragraph ?? input?.Paragraph ?? frame.Plan.Workflow.Paragraph, path)
        );
    }

    /// <summary>Inputs whose condition could not be tried, because it reads one that is at fault.</summary>
    private List<string> Undecided => field ??= [];

    private static string DoesNotApply(Input input, Applies applies) =>
        $"This applies only {applies.Words}. Leave it out{(applies.Otherwise.IsPresent ? $", or give {ValueFormat.Words(applies.Otherwise, input.Type)}" : "")}.";

    private bool AtFault(string name) =>
        Problems!.Exists(p =>
            p.Input is { } path
            && path.StartsWith(name, StringComparison.Ordinal)
            && (path.Length == name.Length || path[name.Length] == '.')
        );

    private bool AnyAtFault(Variable[] reads) =>
        Problems is not null
        && Array.Exists(reads, variable => AtFault(variable.Name) || Undecided.Contains(variable.Name));

    private void ReadInto(Value[] values, RawCase raw, Input[] known, string prefix)
    {
        if (raw.Problems is not null)
            (Problems ??= []).AddRange(
                raw.Problems.Select(p =>
                    p with
                    {
                        Input = p.Input ?? (prefix == "" ? null : prefix.TrimEnd('.')),
                        Paragraph = frame.Plan.Workflow.Paragraph,
                    }
                )
            );
        foreach (var (name, given) in raw.Values)
        {
            var index = IndexOf(known, name);
            if (index < 0)
                Unknown(prefix + name, name, known);
            else if (given.Text?.Trim() is "")
                continue;
            else if (known[index].IsList)
                values[index] = ReadList(known[index], given);
            else if (given.Text is null)
                Refuse("wrong-type", prefix + name, "This must be a single value.");
            else if (known[index].Read(given.Text.Trim(), given.IsNumber, raw.Mark, out var value) is { } problem)
                Refuse("wrong-type", prefix + name, problem);
            else
                values[index] = value;
        }
    }

    private static int IndexOf(Input[] known, string name)
    {
        for (var i = 0; i < known.Length; i++)
        {
            if (known[i].Name == name)
                return i;
        }

        return -1;
    }

    private void Unknown(string path, string name, Input[] known)
    {
        const int MostListed = 50;
        if (Problems is not { Count: >= MostListed })
            Refuse(
                "unknown-input",
                path,
                $"{Show.Quoted(path)} is not an input of this calculation.{Spelling.DidYouMean(name, known.Select(i => i.Name).Append(RawCase.ReferenceName))}"
            );
    }

    private Value ReadList(Input list, RawValue given)
    {
        if (given.Items is not { Count: <= Limits.ListItems } items)
        {
            if (given.Items is null)
                Refuse("wrong-type", list.Name, "This must be a list of items.");
            else
                Refuse("limit", list.Name, $"A list may have at most {Limits.ListItems} items.");
            return default;
        }

        var records = new Value[items.Count];
        for (var i = 0; i < records.Length; i++)
        {
            records[i] = new Value(new Value[list.Fields.Length]);
            ReadInto(records[i].Items, items[i], list.Fields, $"{list.Name}.{i + 1}.");
        }

        return new Value(records);
    }

    private void Settle(Input input, ref Value value, string prefix)
    {
        if (!value.IsPresent)
        {
            value = input.Default;
            if (input.Required && (Problems is null || !AtFault(prefix + input.Name)))
                Refuse(
                    "missing",
                    prefix + input.Name,
                    $"This is required{(input.Applies is { } applies ? " " + applies.Words : "")}."
                );
        }
        else if (!input.IsList)
        {
            if (input.Problem(value) is { } problem)
                Refuse("out-of-range", prefix + input.Name, problem);
        }
        else
        {
            if (value.Items.Length < input.MinItems)
                Refuse("missing", input.Name, $"Give at least {Show.Count(input.MinItems, "item")}.");
            for (var i = 0; i < value.Items.Length; i++)
            {
                var item = $"{input.Name}.{i + 1}.";
                for (var f = 0; f < input.Fields.Length; f++)
                    Settle(input.Fields[f], ref value.Items[i].Items[f], item);
            }
        }
    }
}
