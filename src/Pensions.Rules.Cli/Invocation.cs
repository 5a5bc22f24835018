using System.Text.RegularExpressions;

namespace Pensions.Rules.Cli;

/// <summary>One run of a command: its arguments, its store and its output. Results go to standard output, and all else to standard error.</summary>
internal sealed partial class Invocation(ParseResult parsed) : IDisposable
{
    private static readonly Option<string?> Db = new("--db")
    {
        Description =
            "The store: a file, or a postgres:// URL. By default PENSIONS_DB, or else a file in your data folder.",
        HelpName = "store",
        Recursive = true,
    };

    private static readonly Option<string?> Format = new Option<string?>("--format")
    {
        Description = "How to write the result. By default, text.",
        Recursive = true,
    }.AcceptOnlyFromAmong("text", "json");
    private static readonly Option<string?> As = new("--as")
    {
        Description = "Who is acting. By default the operating-system user, who is recorded either way.",
        HelpName = "name",
        Recursive = true,
    };

    private Workspace? workspace;
    private ProgressBar? bar;

    public static Option[] Common => [Db, Format, As];

    public bool IsJson => parsed.GetValue(Format) == "json";

    public string? Store => parsed.GetValue(Db);

    public Actor Actor => Actor.Local(parsed.GetValue(As));

    public TextWriter Output => parsed.InvocationConfiguration.Output;

    /// <summary>Draws a bar on a terminal, and lets Ctrl+C stop the work cleanly.</summary>
    public Progress Progress => (bar ??= new ProgressBar(parsed.InvocationConfiguration.Error)).Progress;

    public static int Run(ParseResult parsed, Func<Invocation, int> run)
    {
        using var invocation = new Invocation(parsed);
        try
        {
            return run(invocation);
        }
        catch (PensionsException e)
        {
            if (invocation.IsJson && e.Findings.Count > 0)
                invocation.Print(
                    new
                    {
                        status = "refused",
                        error = e.Message,
                        findings = e.Findings,
                    },
                    (_, _) => { }
                );
            invocation.Warn(e.Message + Advice(e.Remedy));
            new Page(parsed.InvocationConfiguration.Error).Findings(e.Findings);
            return ExitCode.Of(e.Failure);
        }
        catch (Exception e)
        {
            invocation.Warn(
                e switch
                {
                    OperationCanceledException =>
                        "Interrupted. No file was left half written. Run the same command again to finish.",
                    IOException or UnauthorizedAccessException => $"A file could not be read or written. {e.Message}",
                    _ =>
                        $"This is a fault in the program, so there is no answer. {e.GetType().Name}: {e.Message} {e.StackTrace?.Split('\n')[0].Trim()}",
                }
            );
            return ExitCode.Fault;
        }
    }

    /// <summary>A URL typed in the wrong place must not bring its password into a message.</summary>
    public static string WithoutSecrets(string text) =>
        text.Contains("://", StringComparison.Ordinal) ? Credentials().Replace(text, "://...") : text;

    public bool Has(Option option) => parsed.GetResult(option) is not null;

    public T Get<T>(Option<T> option) => parsed.GetValue(option)!;

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    public LocalDate? Date(Option option) =>
        parsed.GetResult(option)?.Tokens is [var token] ? TypedDate.Require(token.Value, option.Name) : null;

    /// <summary>A name given twice is refused, since either value could be meant.</summary>
    public List<(string Name, string Text)> Pairs(Option<string[]> option)
    {
        var pairs = Array.ConvertAll(Get(option), text =>
            text.Split('=', 2) is [var name, var value]
                ? (Name: name.Trim(), value)
                : throw PensionsException.Refused($"{option.Name} {Show.Quoted(text)}: write it as name=value.")
        );
        return pairs.CountBy(pair => pair.Name).FirstOrDefault(count => count.Value > 1).Key is { } twice
            ? throw PensionsException.Refused($"{option.Name}: {Show.Quoted(twice)} is given more than once.")
            : [.. pairs];
    }

    public Workspace Open(Opening opening = Opening.ForWork) => workspace ??= Workspace.Open(Store, opening);

    /// <summary>Writes the report as JSON or as text, and gives back the exit code.</summary>
    public int Print<T>(T report, Action<Page, T> text, int exitCode = ExitCode.Done)
    {
        bar?.Clear();
        if (IsJson)
            Output.Write(
                report is CalculationResult result
                    ? result.ToJson()
                    : JsonText.Indented(json => JsonSerializer.Serialize(json, report, Reports.Options))
            );
        else
            text(new Page(Output), report);
        Output.Flush();
        return exitCode;
    }

    public void Warn(string message)
    {
        bar?.Clear();
        parsed.InvocationConfiguration.Error.WriteLine("pensions: " + Show.OneLine(WithoutSecrets(message)));
    }

    public void Dispose()
    {
        bar?.Dispose();
        workspace?.Dispose();
    }

    /// <summary>The command line's own words for a remedy, to follow the message.</summary>
    private static string Advice(Remedy remedy) =>
        remedy switch
        {
            Remedy.UseTemplate => " Start from the template that 'describe --template' writes.",
            Remedy.VerifyStore => " Run 'pensions audit verify', and restore the store from a backup.",
            _ => "",
        };

    [GeneratedRegex(@"://\S*(@|password=[^\s']*)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Credentials();
}
