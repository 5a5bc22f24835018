using System.CommandLine.Parsing;

namespace Pensions.Rules.Cli.Commands;

/// <summary>Short ways to declare arguments and options, and those that several commands share.</summary>
internal static class Define
{
    public const string WaitingChange =
        "The id of a draft or of a release to be withdrawn, the name of a calculation to be resumed, "
        + "or 'upgrade' for all the drafts of an upgrade.";

    public const string WaitingReleases =
        "The id of a draft or of a release to be withdrawn, or 'upgrade' for all the drafts of an upgrade.";

    public const string Why = "Why. It is kept in the ledger for ever.";

    public static Argument<string> One(string name, string description) => new(name) { Description = description };

    public static Argument<string?> Optional(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.ZeroOrOne };

    public static Argument<string[]> AnyNumber(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.ZeroOrMore };

    public static Argument<string[]> OneOrMore(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.OneOrMore };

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

    public static Argument<string> ReleaseId() => One("id", "The release's id, as 'pensions release list' gives it.");

    public static Argument<string> RecordId() => One("id", "The record's id.");

    public static Option<string> Reason() => Required("--reason", "text", Why);

    public static Option<bool> Detail() =>
        Flag("--detail", "Show every line of the working, and the constants. JSON always has them all.");

    public static Option<string?> KnownAt() =>
        Text("--known-at", "time", "Use only what had been approved by this time (UTC), or by the end of this day.");

    public static Option<string?> EffectiveDate() =>
        Text("--effective-date", "date", "Decides which releases apply, in place of the case's own date.");

    public static Option<string[]> Inputs(string description) =>
        Repeated("--input", "name=value", description + " An item of a list is written like pay.2.amount=50000.");

    public static Option<LedgerPosition?> Position(string name, string description) =>
        new(name)
        {
            Description = description,
            HelpName = "position",
            CustomParser = given => ParsePosition(name, given),
        };

    public static Option<LedgerPosition?> Seen() =>
        Position(
            "--seen",
            "The position that 'release show', 'review' or 'list' gave. Refuses if what it showed has changed."
        );

    public static Option<string?> StoreId() =>
        Text("--store-id", "id", "The id of the store that you read it in. Refuses if this is another.");

    private static LedgerPosition? ParsePosition(string option, ArgumentResult given)
    {
        var text = given.Tokens[0].Value;
        if (long.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return new LedgerPosition(number);
        }

        given.AddError($"{option}: {Display.Quoted(text)} is not a position in the ledger, which is a whole number.");
        return null;
    }
}
