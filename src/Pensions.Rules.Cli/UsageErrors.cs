using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Pensions.Rules.Cli;

/// <summary>Says what is wrong with a command line, in place of the parser's own page of help.</summary>
internal static class UsageErrors
{
    /// <returns>Whether there was anything to report.</returns>
    public static bool Report(ParseResult parsed, TextWriter error)
    {
        var misspeltOption = MisspeltOption(parsed);
        if (parsed.Action is not ParseErrorAction && misspeltOption is null)
        {
            return false;
        }

        var command = parsed.CommandResult.Command;
        foreach (var problem in Problems(parsed, misspeltOption))
        {
            Invocation.WriteWarning(error, problem);
        }

        var path = command
            .Parents.OfType<Command>()
            .Append(command)
            .Where(each => each is not RootCommand)
            .Select(each => each.Name);
        error.WriteLine($"See '{string.Join(' ', ["pensions", .. path, "--help"])}'.");
        return true;
    }

    private static IEnumerable<string> Problems(ParseResult parsed, string? misspeltOption)
    {
        if ((misspeltOption ?? parsed.UnmatchedTokens.ElementAtOrDefault(0)) is not { } unknown)
        {
            return parsed.Errors.Select(problem => problem.Message);
        }

        var command = parsed.CommandResult.Command;
        List<Symbol> known = [.. command.Subcommands, .. command.Options, .. CommonOptions.All];
        var suggestion = TypedText.DidYouMean(unknown.Split('=')[0], known.Select(symbol => symbol.Name));
        return [$"{Display.Quoted(Credentials.Hide(unknown))} is not understood here.{suggestion}"];
    }

    /// <summary>The parser would take a misspelt option for an argument.</summary>
    private static string? MisspeltOption(ParseResult parsed)
    {
        if (parsed.Action is HelpAction)
        {
            return null;
        }

        return parsed
            .CommandResult.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal))
            ?.Value;
    }
}
