using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>One entry of a workflow's <c>outputs</c>: a name, or an object that can rename it or make it optional.</summary>
internal sealed record Output(Field Field, int Slot)
{
    public static Output? Read(JsonElement element, Fields workflow, Scope scope)
    {
        var json = element.ValueKind == JsonValueKind.String ? null : workflow.Inner(element, "outputs");
        var name = json?.Required("name") ?? element.GetString()!;
        var (from, label, optional) = (
            json?.Text("from") ?? name,
            json?.Text("label"),
            json?.Flag("optional") ?? false
        );
        json?.RefuseOthers();

        var place = workflow.Inner(workflow.Json, $"output {Show.Quoted(name)}");
        if (!Spelling.IsIdentifier(name))
            place.Error("bad-name", "Use letters and digits for the name.");
        if (scope.Find(from) is not { } variable)
        {
            place.Error(
                "output-never-set",
                $"No step or input sets {Show.Quoted(from)}.{Spelling.DidYouMean(from, scope.All.Select(v => v.Name))}"
            );
            return null;
        }

        variable.Used = true;
        if (variable.Type is null)
            return null;
        if (!optional && variable.Optional && scope.Read(from, place, mayBeAbsent: true) is { Optional: true })
            place.Error(
                "output-never-set",
                $"'{from}' is not set in every case. Give its step an 'otherwise', or mark the output \"optional\": true."
            );
        return new Output(new Field(name, label ?? variable.Label, variable.Type, optional), variable.Slot);
    }
}
