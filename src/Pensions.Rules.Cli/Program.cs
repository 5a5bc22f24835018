using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Pensions.Rules.Cli.Auditing;
using Pensions.Rules.Cli.Calculating;
using Pensions.Rules.Cli.Releasing;
using Pensions.Rules.Cli.Serving;

namespace Pensions.Rules.Cli;

internal static class Program
{
    public static int Main(string[] args)
    {
        if (args is ["calc" or "batch", ..])
            WarmUp.Start();
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = utf8;
        using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 65536) { NewLine = "\n" };
        using var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true, NewLine = "\n" };
        return Run(args, output, error);
    }

    public static int Run(string[] args, TextWriter output, TextWriter error)
    {
        // A reference may well start with @, so no argument names a file of more arguments.
        var parsed = Root()
            .Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is not ParseErrorAction && Stray(parsed) is null)
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                }
            );

        var command = parsed.CommandResult.Command;
        var names = command
            .Subcommands.Select(known => known.Name)
            .Concat(command.Options.Concat(Invocation.Common).Select(known => known.Name));
        var unknown = Stray(parsed) ?? parsed.UnmatchedTokens.ElementAtOrDefault(0);
        string[] problems = unknown is null
            ? [.. parsed.Errors.Select(problem => problem.Message)]
            :
            [
                $"{Show.Quoted(Invocation.WithoutSecrets(unknown))} is not understood here.{Spelling.DidYouMean(unknown.Split('=')[0], names)}",
            ];
        foreach (var problem in problems)
            error.WriteLine("pensions: " + Show.OneLine(Invocation.WithoutSecrets(problem)));
        error.WriteLine(
            $"See 'pensions {string.Concat(command.Parents.OfType<Command>().Append(command).Where(c => c is not RootCommand).Select(c => c.Name + " "))}--help'."
        );
        return ExitCode.Refused;
    }

    /// <summary>The parser would take a misspelt option for an argument.</summary>
    private static string? Stray(ParseResult parsed) =>
        parsed.Action is HelpAction
            ? null
            : parsed
                .CommandResult.Tokens.Select(token => token.Value)
                .FirstOrDefault(value => value.StartsWith("--", StringComparison.Ordinal));

    private static RootCommand Root()
    {
        var root = new RootCommand(
            "NHS pension calculations from GAD's factors: exact, explained and recorded.\n"
                + "Exit codes: 0 done; 1 a fault, or a failed verify or replay; 2 invalid input or a refused request; 3 a valid case with no figure."
        )
        {
            CatalogueCommands.List(),
            CatalogueCommands.Describe(),
            CalcCommand.Create(),
            BatchCommand.Create(),
            CatalogueCommands.Factor(),
            RulesCommand.Create(),
            ReleaseCommands.Create(),
            ApprovalCommands.Suspend(),
            ApprovalCommands.Resume(),
            AuditCommands.Create(),
            EvidenceCommands.Backup(),
            EvidenceCommands.Copy(),
            KeyCommands.Create(),
            ServeCommand.Create(),
        };
        foreach (var option in Invocation.Common)
            root.Options.Add(option);
        return root;
    }
}
