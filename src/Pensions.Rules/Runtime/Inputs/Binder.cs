using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Inputs;

/// <summary>
/// Types a case's values into a frame, and finds everything wrong with them at once. A missing input is never nil,
/// and an unknown one is never ignored. An input's slot is its position among the inputs.
/// </summary>
/// <remarks>A prefix is empty for the case itself, and like <c>pay.2.</c> for an item of a list.</remarks>
internal sealed class Binder(Frame frame)
{
    /// <summary>Once there are this many problems, no more unknown inputs are listed.</summary>
    private const int MostListed = 50;

    private readonly Input[] inputs = frame.Plan.Workflow.Inputs;

    /// <summary>Null while nothing is wrong, so that a valid case pays nothing for it.</summary>
    public CaseProblems? Problems { get; private set; }

    public void Read(RawCase raw)
    {
        if (raw.Reference is not null && Input.TextProblem(raw.Reference) is { } problem)
        {
            Refuse("wrong-type", RawCase.ReferenceName, problem);
        }

        ReadInto(frame.Slots, raw, inputs, prefix: "");
    }

    /// <summary>Fills in defaults, and checks ranges and the conditions across inputs.</summary>
    public void Complete()
    {
        for (var i = 0; i < inputs.Length; i++)
        {
            var input = inputs[i];
            ref var value = ref frame.Slots[i];
            var couldNotBeRead = IsAtFault(input.Name) && !value.IsPresent;
            if (couldNotBeRead)
            {
                continue;
            }

            if (input.Applies is { } applies)
            {
                SettleConditional(input, applies, ref value);
            }
            else
            {
                Settle(input, ref value, prefix: "");
            }
        }

        // Decided beforehand, so that one failed check does not hide another.
        var checks = frame.Plan.Workflow.Checks;
        var worthTrying = Problems?.StillWorthTrying(checks) ?? checks;
        foreach (var check in worthTrying)
        {
            check.Run(frame, this);
        }
    }

    public void Refuse(string code, string path, string cause, string? paragraph = null) =>
        StartProblems().Add(code, path, new ValueProblem(cause), paragraph);

    private static int IndexOf(Input[] known, string name)
    {
        for (var i = 0; i < known.Length; i++)
        {
            if (known[i].Name == name)
            {
                return i;
            }
        }

        return -1;
    }

    private CaseProblems StartProblems() => Problems ??= new CaseProblems(frame.Plan.Workflow);

    private bool IsAtFault(string path) => Problems is not null && Problems.AnyIn(path);

    private void ReadInto(Value[] values, RawCase raw, Input[] known, string prefix)
    {
        if (raw.Problems is not null)
        {
            AddReaderProblems(raw.Problems, prefix);
        }

        foreach (var (name, given) in raw.Values)
        {
            var index = IndexOf(known, name);
            if (index < 0)
            {
                RefuseUnknown(prefix, name, known);
                continue;
            }

            // A blank is the same as leaving the input out.
            var text = given.Text?.Trim();
            if (text is "")
            {
                continue;
            }

            if (known[index].IsList)
            {
                values[index] = ReadList(known[index], given);
            }
            else if (text is null)
            {
                Refuse("wrong-type", prefix + name, "This must be a single value.");
            }
            else if (known[index].Read(text, given.IsNumber, raw.Mark, out var value) is { } problem)
            {
                Refuse("wrong-type", prefix + name, problem);
            }
            else
            {
                values[index] = value;
            }
        }
    }

    private void AddReaderProblems(List<Notice> problems, string prefix)
    {
        var item = prefix == "" ? null : prefix.TrimEnd('.');
        foreach (var problem in problems)
        {
            StartProblems().AddFromReader(problem, item);
        }
    }

    private void RefuseUnknown(string prefix, string name, Input[] known)
    {
        if (Problems?.Notices.Count >= MostListed)
        {
            return;
        }

        var path = prefix + name;
        var suggestion = Spelling.DidYouMean(name, known.Select(input => input.Name).Append(RawCase.ReferenceName));
        StartProblems().AddUnknown(path, $"{Show.Quoted(path)} is not an input of this calculation.{suggestion}");
    }

    private Value ReadList(Input list, RawValue given)
    {
        if (given.Items is not { } items)
        {
            Refuse("wrong-type", list.Name, "This must be a list of items.");
            return default;
        }

        if (items.Count > Limits.ListItems)
        {
            Refuse("limit", list.Name, $"A list may have at most {Limits.ListItems} items.");
            return default;
        }

        var records = new Value[items.Count];
        for (var i = 0; i < records.Length; i++)
        {
            var fields = new Value[list.Fields.Length];
            ReadInto(fields, items[i], list.Fields, $"{list.Name}.{i + 1}.");
            records[i] = new Value(fields);
        }

        return new Value(records);
    }

    private void SettleConditional(Input input, Applies applies, ref Value value)
    {
        if (Problems is not null && Problems.AnyCastsDoubtOn(applies.Reads))
        {
            Problems.NoteUndecided(input.Name);
        }
        else if (applies.Code.Run(frame))
        {
            Settle(input, ref value, prefix: "");
        }
        else if (!value.IsPresent || value.Equals(applies.Otherwise))
        {
            value = applies.Otherwise;
        }
        else
        {
            RefuseAsNotApplying(input, applies);
        }
    }

    private void RefuseAsNotApplying(Input input, Applies applies)
    {
        var alternative = applies.Otherwise.IsPresent
            ? $", or give {ValueFormat.Words(applies.Otherwise, input.Type)}"
            : "";
        var advice = UnansweredDecider(applies) is { } decider
            ? $"Answer {Show.Quoted(decider.Label)}, or leave this out."
            : $"Leave it out{alternative}.";
        Refuse("not-for-this-case", input.Name, $"This applies only {applies.Words}. {advice}");
    }

    /// <summary>The one input that a condition reads, if it was left out. That is then the likelier slip.</summary>
    private Input? UnansweredDecider(Applies applies)
    {
        var isUnanswered = applies.Reads is [var only] && !frame.Slots[only.Slot].IsPresent;
        return isUnanswered ? frame.Plan.Workflow.Inputs[applies.Reads.Single().Slot] : null;
    }

    /// <summary>Gives an absent value its default, and checks one that is present.</summary>
    private void Settle(Input input, ref Value value, string prefix)
    {
        if (!value.IsPresent)
        {
            value = input.Default;
            if (input.Required)
            {
                RefuseAsMissing(input, prefix + input.Name);
            }
        }
        else if (input.IsList)
        {
            SettleItems(input, value.Items);
        }
        else if (input.Check(value, frame.TakesAnyPlaces) is { } problem)
        {
            StartProblems().Add("out-of-range", prefix + input.Name, problem, paragraph: null);
        }
    }

    /// <summary>A value that was given but could not be read is not also reported as missing.</summary>
    private void RefuseAsMissing(Input input, string path)
    {
        if (!IsAtFault(path))
        {
            var condition = input.Applies is { } applies ? " " + applies.Words : "";
            Refuse("missing", path, $"This is required{condition}.");
        }
    }

    private void SettleItems(Input list, Value[] items)
    {
        if (items.Length < list.MinItems)
        {
            Refuse("missing", list.Name, $"Give at least {Show.Count(list.MinItems, "item")}.");
        }

        for (var i = 0; i < items.Length; i++)
        {
            var prefix = $"{list.Name}.{i + 1}.";
            var fields = items[i].Items;
            for (var field = 0; field < list.Fields.Length; field++)
            {
                Settle(list.Fields[field], ref fields[field], prefix);
            }
        }
    }
}
