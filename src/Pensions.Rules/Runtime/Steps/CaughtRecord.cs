using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>The record of a call with <c>catch</c>: the callee's outputs, and then how it ended.</summary>
internal static class CaughtRecord
{
    public const string OutcomeField = "outcome";

    private static readonly DataType OutcomeType = DataType.Text with
    {
        Choices = OutcomeNames.All[..(int)Outcome.Invalid],
        Labels = OutcomeNames.All.ToDictionary(name => name, name => name.Replace('-', ' ')),
    };

    public static readonly Field[] AddedFields =
    [
        new(OutcomeField, "Outcome", OutcomeType, Optional: false),
        new("reason", "Reason", DataType.Text, Optional: false),
        new("reasonCode", "Code of the reason", DataType.Text, Optional: false),
    ];

    public static bool Adds(string name) => Array.Exists(AddedFields, field => field.Name == name);

    public static DataType TypeOf(Field[] outputs)
    {
        var mayBeAbsent = outputs.Select(output =>
            output with
            {
                Optional = true,
                IsPresentIfCalculated = !output.Optional,
            }
        );
        return DataType.RecordOf([.. mayBeAbsent, .. AddedFields]);
    }

    /// <summary>The reason and its code are empty.</summary>
    public static Value[] OfFigure(Value[] outputs) =>
        [.. outputs, new Value(Outcome.Calculated.Name()), new Value(""), new Value("")];

    public static Value[] OfStop(int outputCount, Outcome outcome, Notice reason) =>
        [.. new Value[outputCount], new Value(outcome.Name()), new Value(reason.Message), new Value(reason.Code)];
}
