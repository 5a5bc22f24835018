namespace Pensions.Rules.Cli;

/// <summary>Short ways to declare commands, arguments and options.</summary>
internal static class Define
{
    public static Command Command(string name, string description, Symbol[] symbols, Func<Invocation, int> run)
    {
        var command = new Command(name, description);
        foreach (var symbol in symbols)
        {
            if (symbol is Option option)
                command.Add(option);
            else
                command.Add((Argument)symbol);
        }

        command.SetAction(parsed => Invocation.Run(parsed, run));
        return command;
    }

    public static Argument<string> One(string name, string description) => new(name) { Description = description };

    public static Argument<string?> Maybe(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.ZeroOrOne };

    public static Argument<string[]> Many(string name, string description, int least = 0) =>
        new(name)
        {
            Description = description,
            Arity = least == 0 ? ArgumentArity.ZeroOrMore : ArgumentArity.OneOrMore,
        };

    public static Option<string?> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    public static Option<string> Required(string name, string value, string description) =>
        new(name)
        {
            Description = description,
            HelpName = value,
            Required = true,
        };

    public static Option<string[]> Repeated(string name, string value, string description) =>
        new(name) { Description = description + " May be repeated.", HelpName = value };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Argument<string> Calculation() => One("calculation", "Its name, as 'pensions list' gives it.");

    public static Argument<string> Release() => One("id", "The release's id, as 'pensions release list' gives it.");

    public static Option<string> Reason() => Required("--reason", "text", "Why. It is kept in the ledger for ever.");

    public static Option<string?> KnownAt() =>
        Text("--known-at", "time", "Use only what had been approved by this time (UTC), or by the end of this day.");

    public static Option<string?> EffectiveDate() =>
        Text("--effective-date", "date", "Decides which releases apply, in place of the case's own date.");

    public static Option<string[]> Inputs(string description) =>
        Repeated("--input", "name=value", description + " An item of a list is written like pay.2.amount=50000.");
}
