using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>Runs inner steps for each item of a list or number of a range, and gives the list of what each turn yields.</summary>
internal sealed class EachStep(
    StepHead head,
    string formula,
    Func<Frame, Value[]> source,
    Variable item,
    Template? title,
    EachStep.Carry[] carries,
    Block body,
    Func<Frame, Value> yield
) : Step(head)
{
    /// <summary>The branch of the trace entry that opens each turn.</summary>
    public const int Turn = 1;

    public override Step[] Inner => body.Steps;

    public static (Step? Step, DataType? Type) Read(StepSite site)
    {
        var (json, name) = (site.Json, site.Json.Required("each"));
        var (source, itemType, formula) = ReadSource(site);
        var scope = new Scope(site.Compiler, site.Scope);
        scope.Facts.AddRange(site.IfTrue);

        var carried = json.Members("carry").Select(member => (member.Name, Json: json.Inner(member.Value))).ToList();
        var starts = carried.ConvertAll(carry => scope.Read(carry.Json.Required("start"), json));
        var item = site.Compiler.Declare(
            scope,
            json,
            new Variable(name, name, itemType, site.Compiler.NewSlot()) { Used = true }
        );
        var variables = carried
            .Select(
                (carry, i) =>
                    site.Compiler.Declare(
                        scope,
                        json,
                        new Variable(carry.Name, carry.Name, starts[i]?.Type, site.Compiler.NewSlot())
                    )
            )
            .ToList();
        var title = json.Text("title") is { } text ? new Template(text, scope, json, null) : null;
        var steps = StepSite.ReadAll(site.Compiler, scope, json);

        var carries = new List<Carry>();
        for (var i = 0; i < carried.Count; i++)
        {
            var next = scope.Read(carried[i].Json.Required("next"), json);
            carried[i].Json.RefuseOthers();
            if (starts[i] is not { } start || next is null)
                continue;
            if (DataType.Common(start.Type, next.Type) is null)
                json.Error("type-error", $"'{carried[i].Name}' starts as {start.Type}, but its 'next' is {next.Type}.");
            carries.Add(new Carry(variables[i].Slot, start.ToValue(), next.ToValue()));
            formula +=
                $"; {carried[i].Name} starts as {carried[i].Json.Text("start")}, then is {carried[i].Json.Text("next")}";
        }

        var (yield, yielded) = ReadYield(json, scope);
        var type = yielded is null ? null : DataType.ListOf(yielded);
        return source is null || type is null
            ? (null, type)
            : (
                new EachStep(site.Head, $"for each {name} {formula}", source, item, title, [.. carries], steps, yield!)
                {
                    Type = type,
                },
                type
            );
    }

    public override string Formula(int branch = 0) => formula;

    protected override Expression Work() => Call(nameof(Run));

    private bool Run(Frame frame)
    {
        var (run, items, hasSteps) = (frame.Run, source(frame), body.Steps.Length > 0);
        var (results, carried) = (new Value[items.Length], carries.Length == 0 ? [] : new Value[carries.Length]);
        for (var c = 0; c < carries.Length; c++)
            carried[c] = carries[c].Start.Run(frame);
        run.Spend(items.Length);
        for (var i = 0; i < items.Length; i++)
        {
            frame.Slots[item.Slot] = items[i];
            for (var c = 0; c < carries.Length; c++)
                frame.Slots[carries[c].Slot] = carried[c];
            if (hasSteps && !RunTurn(frame, i))
                return false;
            for (var c = 0; c < carries.Length; c++)
                carried[c] = carries[c].Next.Run(frame);
            results[i] = yield(frame);
            run.Reached?.Add((this, 0));
        }

        if (hasSteps)
            frame.Slots[Slot] = new Value(results);
        else
            frame.Keep(this, new Value(results), 0);
        return true;
    }

    private bool RunTurn(Frame frame, int index)
    {
        var trace = frame.Run.Trace;
        var turn = title?.Fill(frame)
            ?? (item.Type!.IsScalar ? ValueFormat.Words(frame.Slots[item.Slot], item.Type) : $"item {index + 1}");
        trace.Add(new TraceEntry(this, new Value(turn), frame.Depth++, Turn));
        var opened = trace.Count;
        if (!body.Run(frame))
            return false;
        (frame.Depth, frame.StepNumber) = (frame.Depth - 1, Head.Number);

        // A turn in which nothing arose, or only a constant was read, needs no heading.
        if (trace.FindIndex(opened, entry => entry.Subject is Step) < 0)
            trace.RemoveAt(opened - 1);
        return true;
    }

    private static (Func<Frame, Value[]>? Source, DataType? Item, string Formula) ReadSource(StepSite site)
    {
        var json = site.Json;
        Term? Read(string? text, Kind kind) => site.Scope.Read(text, json, kind, site.IfTrue);
        switch (json.Text("in"), json.Text("from"), json.Text("to"), json.Text("downTo"))
        {
            case ({ } text, null, null, null):
                var list = Read(text, Kind.List);
                return list?.ToValue() is { } items
                    ? (frame => items.Run(frame).Items, list.Type.Item, $"in {text}")
                    : (null, null, "");
            case (null, { } from, var up, var down) when up is null != down is null:
                var (first, last) = (Read(from, Kind.Number)?.ToValue(), Read(up ?? down, Kind.Number)?.ToValue());
                return (
                    first is null || last is null
                        ? null
                        : frame =>
                            Range(
                                frame,
                                Functions.Whole(first.Run(frame).Exact),
                                Functions.Whole(last.Run(frame).Exact),
                                up is null ? -1 : 1
                            ),
                    DataType.Number,
                    $"from {from} {(up is null ? "down to" : "to")} {up ?? down}"
                );
            default:
                json.Error("wrong-form", "'each' needs either 'in', or 'from' with one of 'to' and 'downTo'.");
                return (null, null, "");
        }
    }

    private static Value[] Range(Frame frame, int first, int last, int by)
    {
        var count = Math.Max(0, (((long)last - first) * by) + 1);
        if (count > Limits.Work)
            frame.Run.Spend(Limits.Work + 1);
        var numbers = new Value[count];
        for (var i = 0; i < numbers.Length; i++)
            numbers[i] = new Value(first + (i * by));
        return numbers;
    }

    private static (Func<Frame, Value>? Yield, DataType? Type) ReadYield(Fields json, Scope scope)
    {
        if (json.Any("yield")?.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array))
        {
            var single = scope.Read(json.Required("yield") is { Length: > 0 } text ? text : null, json);
            if (single?.Type.Kind == Kind.List)
                json.Error("type-error", "A turn cannot yield a bare list. Yield a record that holds it.");
            return single is { Type.Kind: not Kind.List } && single.ToValue() is var code
                ? (frame => code.Run(frame), single.Type)
                : default;
        }

        List<(string Name, string Text)> named =
            json.Any("yield")?.ValueKind == JsonValueKind.Array
                ? [.. json.Texts("yield").Select(text => (text.Split('.')[^1], text))]
                : [.. json.Members("yield").Select(member => (member.Name, member.Value.ToString()))];
        if (named.DistinctBy(field => field.Name).Count(field => Spelling.IsIdentifier(field.Name)) < named.Count)
            json.Error("bad-name", "Each field of 'yield' needs its own name, of letters and digits.");
        var terms = named.ConvertAll(field => scope.Read(field.Text, json, mayBeAbsent: true));
        if (terms.Contains(null))
            return default;
        var codes = terms.Select(term => term!.ToValue()).ToArray();
        string Label(int i) =>
            scope.Find(named[i].Text) is { } variable && variable.Label != variable.Name
                ? variable.Label
                : char.ToUpperInvariant(named[i].Name.FirstOrDefault())
                    + named[i].Name[Math.Min(1, named[i].Name.Length)..];
        return (
            frame => new Value(Array.ConvertAll(codes, code => code.Run(frame))),
            DataType.RecordOf(terms.Select((term, i) => new Field(named[i].Name, Label(i), term!.Type, term.Optional)))
        );
    }

    internal sealed record Carry(int Slot, Code<Value> Start, Code<Value> Next);
}
