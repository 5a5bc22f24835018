using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Definitions;

/// <summary>
/// Reads the definitions of steps. Only the fields that a kind takes are read, so any other is a mistake.
/// </summary>
/// <param name="sets">The workflow's factor sets, which give a table its set's full name.</param>
internal sealed class StepReader(IReadOnlyList<FactorSetDefinition> sets, LanguageVersion language)
{
    /// <summary>A step's kind is told by which one of these fields it has.</summary>
    private static readonly string[] KindFields = ["be", "table", "call", "each", "stop", "notice"];

    private static readonly Outcome[] Stops =
    [
        Outcome.Refer,
        Outcome.NotPermitted,
        Outcome.NotApplicable,
        Outcome.NoFactors,
    ];
    private static readonly string[] StopNames = Array.ConvertAll(Stops, OutcomeNames.Name);

    private static readonly DataType[] ShownTypes = [DataType.Number, DataType.Money, DataType.Percent, DataType.Date];
    private static readonly string[] ShownTypeNames = ["number", "money", "percent", "date"];

    /// <summary>In the order of <see cref="NoticeLevel"/>.</summary>
    private static readonly string[] LevelNames = ["info", "check"];

    /// <summary>The word for a type in a step's <c>as</c>.</summary>
    public static string NameOf(DataType shownType) => ShownTypeNames[Array.IndexOf(ShownTypes, shownType)];

    /// <summary>Reads the <c>steps</c> of a workflow or of an <c>each</c>.</summary>
    public StepDefinition[] ReadSteps(Fields owner)
    {
        var elements = owner.List("steps");
        var steps = new StepDefinition[elements.Length];
        for (var i = 0; i < steps.Length; i++)
        {
            steps[i] = Read(Fields.Apart(elements[i], PlaceOf(elements[i], i, owner)));
        }

        return steps;
    }

    private static string PlaceOf(JsonElement step, int index, Fields owner)
    {
        var name = step.Text("let") ?? step.Text("code") ?? step.Text("notice");
        var place = name is null ? $"step {index + 1}" : $"step {Show.Quoted(name)}";
        return owner.Place is null ? place : $"{owner.Place}, {place}";
    }

    private StepDefinition Read(Fields json) =>
        Array.FindAll(KindFields, field => json.Json.Field(field) is not null) switch
        {
            ["be"] => ReadCompute(json),
            ["table"] => ReadLookup(json),
            ["call"] => ReadCall(json),
            ["each"] => ReadEach(json),
            ["stop"] => ReadStop(json),
            ["notice"] => ReadNotice(json),
            _ => ReadUnknown(json),
        };

    private static StepHeading ReadValueHeading(Fields json)
    {
        var name = json.Required("let");
        return new StepHeading(name, json.Text("when"), json.Text("label") ?? name, json.Text("paragraph"));
    }

    private static StepHeading ReadMessageHeading(Fields json, string codeField) =>
        new(json.Required(codeField), json.Text("when"), json.Text("label") ?? "Outcome", json.Text("paragraph"));

    private ComputeStepDefinition ReadCompute(Fields json) =>
        new(ReadValueHeading(json), json.Required("be"))
        {
            Otherwise = TextOf(json.Any("otherwise")),
            Choices = Array.ConvertAll(Added(json, "choices")?.Members("choices") ?? [], InputReader.Labelled),
            As = ReadShownType(json),
            IsDetail = AddedFlag(json, "detail"),
            Written = WrittenPart.Of(json),
        };

    /// <summary>A number or a yes/no may be written without quotes, and is then its own expression.</summary>
    private static string? TextOf(JsonElement? otherwise) =>
        otherwise?.ValueKind == JsonValueKind.String ? otherwise.Value.GetString() : otherwise?.GetRawText();

    private static DataType? ReadShownType(Fields json) =>
        json.Word("as", ShownTypeNames) is { } index ? ShownTypes[index] : null;

    private LookupStepDefinition ReadLookup(Fields json)
    {
        var heading = ReadValueHeading(json);
        return new LookupStepDefinition(heading, json.Required("row"), json.Text("month"))
        {
            MayBeBlank = json.Flag("optional"),
            Choices = ReadChoices(json, heading),
            IfMissing = json.Text("ifMissing"),
            ColumnFrom = AddedText(json, "columnFrom"),
            Interpolates = AddedFlag(json, "interpolate"),
            Otherwise = TextOf(json.Any("otherwise")),
            As = ReadShownType(json),
            IsDetail = AddedFlag(json, "detail"),
            Written = WrittenPart.Of(json),
        };
    }

    private TableChoiceDefinition[] ReadChoices(Fields step, StepHeading heading)
    {
        if (step.Any("table")?.ValueKind == JsonValueKind.Array)
        {
            return Array.ConvertAll(step.List("table"), choice => ReadChoice(choice, step, heading));
        }

        var reference = step.Required("table");
        return
        [
            new TableChoiceDefinition(reference, When: null, step.Text("column"), heading.Paragraph)
            {
                Set = SetOf(reference),
            },
        ];
    }

    private TableChoiceDefinition ReadChoice(JsonElement choice, Fields step, StepHeading heading)
    {
        var json = Fields.Apart(choice, step.Place);
        var when = json.Text("when");
        var reference = json.Required("table");
        var column = json.Text("column") ?? step.Text("column");
        var paragraph = json.Text("paragraph") ?? heading.Paragraph;
        return new TableChoiceDefinition(reference, when, column, paragraph)
        {
            Set = SetOf(reference),
            Written = WrittenPart.Of(json),
        };
    }

    private string? SetOf(string reference) =>
        reference.Split('.', 2) is [var alias, _] ? sets.FirstOrDefault(set => set.Alias == alias)?.Set : null;

    private CallStepDefinition ReadCall(Fields json) =>
        new(ReadValueHeading(json), json.Required("call"), ReadArguments(json))
        {
            Sets = Array.ConvertAll(Added(json, "sets")?.Members("sets") ?? [], ReadGivenSet),
            Catches = AddedFlag(json, "catch"),
            WithoutNotices = Added(json, "withoutNotices")?.Texts("withoutNotices") ?? [],
            IsDetail = AddedFlag(json, "detail"),
            Written = WrittenPart.Of(json),
        };

    /// <summary>Each name in <c>pass</c> is short for an entry of <c>with</c> whose value is that name.</summary>
    private NamedExpression[] ReadArguments(Fields json)
    {
        var given = ReadNamedExpressions(json, "with");
        var passed = Added(json, "pass")?.Texts("pass") ?? [];
        NamedExpression[] arguments = [.. passed.Select(name => new NamedExpression(name, name)), .. given];
        foreach (var (name, count) in arguments.CountBy(argument => argument.Name))
        {
            if (count > 1)
            {
                json.Error("duplicate-name", $"The input {Show.Quoted(name)} is given twice.");
            }
        }

        return arguments;
    }

    private static GivenSet ReadGivenSet(JsonProperty member) => new(member.Name, member.Value.ToString());

    private static NamedExpression[] ReadNamedExpressions(Fields json, string field) =>
        Array.ConvertAll(json.Members(field), member => new NamedExpression(member.Name, member.Value.ToString()));

    private EachStepDefinition ReadEach(Fields json)
    {
        var yieldsRecord = json.Json.Field("yield")?.ValueKind is JsonValueKind.Object or JsonValueKind.Array;
        return new EachStepDefinition(ReadValueHeading(json), json.Required("each"))
        {
            In = json.Text("in"),
            From = json.Text("from"),
            To = json.Text("to"),
            DownTo = json.Text("downTo"),
            Carries = Array.ConvertAll(json.Members("carry"), carry => ReadCarry(carry, json)),
            Title = json.Text("title"),
            Steps = ReadSteps(json),
            Yield = yieldsRecord ? null : json.Required("yield"),
            YieldFields = yieldsRecord ? ReadYieldFields(json) : [],
            Until = AddedText(json, "until"),
            IsDetail = AddedFlag(json, "detail"),
            Written = WrittenPart.Of(json),
        };
    }

    private static CarryDefinition ReadCarry(JsonProperty carry, Fields step)
    {
        var json = Fields.Apart(carry.Value, step.Place);
        return new CarryDefinition(carry.Name, json.Required("start"), json.Required("next"), WrittenPart.Of(json));
    }

    /// <summary>In a list, each field takes the last name in its expression: <c>p.year</c> gives <c>year</c>.</summary>
    private static NamedExpression[] ReadYieldFields(Fields json)
    {
        if (json.Any("yield")?.ValueKind == JsonValueKind.Object)
        {
            return ReadNamedExpressions(json, "yield");
        }

        return Array.ConvertAll(json.Texts("yield"), text => new NamedExpression(text.Split('.')[^1], text));
    }

    private static MessageStepDefinition ReadStop(Fields json)
    {
        var heading = ReadMessageHeading(json, "code");
        var outcome = Stops[json.Word("stop", StopNames) ?? 0];
        json.Required("when");
        return new MessageStepDefinition(heading, outcome, json.Required("message")) { Written = WrittenPart.Of(json) };
    }

    private MessageStepDefinition ReadNotice(Fields json) =>
        new(ReadMessageHeading(json, "notice"), Stop: null, json.Required("message"))
        {
            Level = (NoticeLevel?)Added(json, "level")?.Word("level", LevelNames) ?? NoticeLevel.Info,
            Input = AddedText(json, "input"),
            Written = WrittenPart.Of(json),
        };

    private Fields? Added(Fields json, string field) => json.AddedInLanguageTwo(field, language);

    private string? AddedText(Fields json, string field) => Added(json, field)?.Text(field);

    private bool AddedFlag(Fields json, string field) => Added(json, field)?.Flag(field) == true;

    private static UnknownStepDefinition ReadUnknown(Fields json)
    {
        var name = json.Json.Text("let");
        json.Allow("let");
        var kinds = Show.Either(KindFields.Select(Show.Quoted));
        json.Error("wrong-form", $"A step needs exactly one of {kinds}.{SuggestKind(json.Json)}");

        var heading = new StepHeading(name ?? "", When: null, Label: name ?? "", Paragraph: null);
        return new UnknownStepDefinition(heading, SetsName: name is not null)
        {
            Written = WrittenPart.OfUnknownKind(json),
        };
    }

    private static string SuggestKind(JsonElement step)
    {
        if (step.ValueKind != JsonValueKind.Object)
        {
            return "";
        }

        var names = step.EnumerateObject().Select(field => field.Name).Where(name => name != "let");
        var suggestions = names.Select(name => Spelling.DidYouMean(name, KindFields));
        return suggestions.FirstOrDefault(suggestion => suggestion != "") ?? "";
    }
}
