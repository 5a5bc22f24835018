using System.Text.Json.Nodes;

namespace Pensions.Rules.Tests.Bundled;

/// <summary>A case with one mistake in it.</summary>
/// <param name="Input">The input, or the field of a list, in which it was made.</param>
internal sealed record Slip(string Input, string What, JsonObject Case);

/// <summary>Makes each single slip that a person might make in typing a case.</summary>
internal sealed class Slips(JsonObject sound)
{
    private readonly List<Slip> slips = [];

    public static List<Slip> In(JsonObject sound, Input[] inputs)
    {
        var maker = new Slips(sound);
        maker.AddAll(inputs, json => json, prefix: "");
        return maker.slips;
    }

    /// <param name="find">Finds the object that holds these inputs, in a copy of the case.</param>
    private void AddAll(Input[] inputs, Func<JsonObject, JsonObject> find, string prefix)
    {
        foreach (var input in inputs.Where(input => find(sound).ContainsKey(input.Name)))
        {
            var name = input.Name;
            var path = prefix + name;
            if (input.IsList)
            {
                AddInList(input);
            }
            else if (input.Type.Unit == Unit.Money)
            {
                var amount = (decimal)find(sound)[name]!;
                Add(path, "times ten", json => find(json)[name] = amount * 10);
                Add(path, "over ten", json => find(json)[name] = decimal.Round(amount / 10, 2));
            }
            else if (input.TypeName == "text")
            {
                Add(path, "misspelt", json => find(json)[name] = $"{find(sound)[name]}x");
            }
            else if (input.Type.Kind == Kind.Number && !input.Required)
            {
                Add(path, "left out", json => find(json).Remove(name));
            }
        }
    }

    private void AddInList(Input list)
    {
        foreach (var index in Enumerable.Range(0, sound[list.Name]!.AsArray().Count))
        {
            var path = $"{list.Name}.{index + 1}";
            Add(path, "left out", json => json[list.Name]!.AsArray().RemoveAt(index));
            AddAll(list.Fields, json => json[list.Name]![index]!.AsObject(), path + ".");
        }
    }

    private void Add(string input, string what, Action<JsonObject> change)
    {
        var copy = sound.DeepClone().AsObject();
        change(copy);
        slips.Add(new Slip(input, what, copy));
    }
}
