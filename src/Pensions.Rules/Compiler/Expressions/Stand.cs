using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>
/// Stands in for records and functions while the parser reads an expression, so that it knows the kind of each
/// field and result. Nothing implements it: <see cref="Translator"/> replaces every call.
/// </summary>
internal interface IStand
{
    decimal Number(string name, params object[] arguments);

    LocalDate Date(string name, params object[] arguments);

    bool YesNo(string name, params object[] arguments);

    string Text(string name, params object[] arguments);

    IStand Record(string name, params object[] arguments);

    IEnumerable<decimal> NumberList(string name, params object[] arguments);

    IEnumerable<LocalDate> DateList(string name, params object[] arguments);

    IEnumerable<bool> YesNoList(string name, params object[] arguments);

    IEnumerable<string> TextList(string name, params object[] arguments);

    IEnumerable<IStand> RecordList(string name, params object[] arguments);
}

internal static class Stand
{
    public static string MethodFor(DataType type) =>
        type.Kind == Kind.List
            ? MethodFor(type.Item!) + "List"
            : type.Kind switch
            {
                Kind.Number => nameof(IStand.Number),
                Kind.Date => nameof(IStand.Date),
                Kind.YesNo => nameof(IStand.YesNo),
                Kind.Text => nameof(IStand.Text),
                _ => nameof(IStand.Record),
            };

    public static Type For(DataType type) => typeof(IStand).GetMethod(MethodFor(type))!.ReturnType;
}
