namespace Pensions.Rules.Cli;

/// <summary>The options that every command takes.</summary>
internal static class CommonOptions
{
    public static readonly Option<string?> Store = new("--db")
    {
        Description =
            "The store: a file, or a postgres:// URL. By default PENSIONS_DB, or else a file in your data folder.",
        HelpName = "store",
        Recursive = true,
    };

    public static readonly Option<string?> Format = new Option<string?>("--format")
    {
        Description = "How to write the result. By default, text.",
        Recursive = true,
    }.AcceptOnlyFromAmong("text", "json");

    public static readonly Option<string?> As = new("--as")
    {
        Description = "Who is acting. By default the operating-system user, who is recorded either way.",
        HelpName = "name",
        Recursive = true,
    };

    public static Option[] All => [Store, Format, As];
}
