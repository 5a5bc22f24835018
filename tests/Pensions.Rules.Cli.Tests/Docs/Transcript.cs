using System.Text.RegularExpressions;

namespace Pensions.Rules.Cli.Tests.Docs;

/// <summary>
/// Follows a page of the docs. In a <c>console</c> block, each line after <c>$</c> is run in bash, and the lines below
/// it must appear in its output in order. A block marked <c>file=</c> is saved, one marked <c>append=</c> is added to
/// such a file, and one marked <c>program</c> is built and run. A <c>console upgrade</c> block runs on a store of
/// the first release.
/// </summary>
internal sealed partial class Transcript(Scratch scratch) : IDisposable
{
    private const string FileMark = "file=";
    private const string AppendMark = "append=";
    private const string FromSource = "dotnet run --project src/Pensions.Rules.Cli --";
    private const string DocumentedUrl = "http://127.0.0.1:5080";

    /// <summary>The ids and keys that the page shows, and what they have turned out to be.</summary>
    private readonly Dictionary<string, string> real = [];
    private readonly Dictionary<string, string> environment = new()
    {
        ["PENSIONS_DB"] = scratch.Store,
        ["NO_PROXY"] = "*",
    };
    private Node? node;

    public int Follow(string page)
    {
        foreach (var sample in Directory.GetFiles(Repository.At("docs/samples")))
        {
            scratch.Write("docs/samples/" + Path.GetFileName(sample), File.ReadAllText(sample));
        }

        var commands = 0;
        foreach (Match block in Block().Matches(page))
        {
            var text = block.Groups[2].Value;
            switch (block.Groups[1].Value.Split(' '))
            {
                case [_, var mark] when mark.StartsWith(FileMark, StringComparison.Ordinal):
                    scratch.Write(mark[FileMark.Length..], text);
                    break;
                case [_, var mark] when mark.StartsWith(AppendMark, StringComparison.Ordinal):
                    File.AppendAllText(scratch.At(mark[AppendMark.Length..]), text);
                    break;
                case ["csharp", "program"]:
                    var lastComment = text.Split("// ")[^1].Trim();
                    scratch.RunProgram("program", Real(text), environment["KEY"]).Has(lastComment);
                    break;
                case ["console"]:
                    commands += FollowSteps(text);
                    break;
                case ["console", "upgrade"]:
                    commands += FollowOnOldStore(text);
                    break;
            }
        }

        return commands;
    }

    public void Dispose() => node?.Dispose();

    private static string Squeeze(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private string Real(string text) =>
        real.Aggregate(text, (so, pair) => so.Replace(pair.Key, pair.Value, StringComparison.Ordinal));

    /// <returns>How many commands there were.</returns>
    private int FollowSteps(string block)
    {
        var steps = ("\n" + block).Split("\n$ ")[1..];
        Array.ForEach(steps, FollowStep);
        return steps.Length;
    }

    private int FollowOnOldStore(string block)
    {
        using var old = new Scratch().WithFormatOne();
        old.Record(FormatOne.AnnualAllowance, "M-2001", FormatOne.FallInPrices);
        old.Record(FormatOne.Trivial, "M-2002", FormatOne.AboveTrivialLimit);
        var usualStore = environment["PENSIONS_DB"];
        environment["PENSIONS_DB"] = old.Store;
        var commands = FollowSteps(block);
        environment["PENSIONS_DB"] = usualStore;
        return commands;
    }

    /// <param name="step">A command, and the lines below it.</param>
    private void FollowStep(string step)
    {
        var unwrapped = step.Replace("\\\n", " ", StringComparison.Ordinal);
        var lines = unwrapped.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var command = Real(lines[0].Replace(FromSource, "pensions", StringComparison.Ordinal));
        Compare(lines[0], Run(command), lines[1..]);
    }

    private Ran Run(string command)
    {
        if (command.Split(' ', '=') is ["export", var name, var value])
        {
            environment[name] = value;
        }

        if (command.Split(' ') is ["pensions", "serve", .. var more])
        {
            node = new Node(scratch.Store, null, more);
            real[DocumentedUrl] = node.Url.GetLeftPart(UriPartial.Authority);
            return new Ran(0, node.Child.Output, "");
        }

        using var child = new Child(
            "bash",
            ["-c", $"pensions() {{ dotnet '{Repository.Command}' \"$@\"; }}; exec 2>&1; {command}"],
            environment,
            scratch.Folder
        );
        return child.Wait();
    }

    private void Compare(string command, Ran ran, string[] expected)
    {
        var exitLine = Array.Find(expected, line => line.StartsWith("[exit ", StringComparison.Ordinal));
        var exitCode = exitLine is null ? 0 : int.Parse(exitLine["[exit ".Length..^1], CultureInfo.InvariantCulture);
        var output = Squeeze(ran.Expect(exitCode).Output);
        var pieces = expected
            .Where(line => line != exitLine)
            .SelectMany(line =>
                Squeeze(line).Split("...", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            );
        foreach (var piece in pieces)
        {
            var shown = Changing().Matches(piece).Select(match => match.Value).ToList();
            var found = Regex.Match(
                output,
                string.Join($"({Changing()})", Changing().Split(piece).Select(Regex.Escape))
            );
            Assert.True(found.Success, $"After '{command}', expected '{piece}' in: {output}");
            foreach (var (index, id) in shown.Index())
            {
                real[id] = found.Groups[index + 1].Value;
            }

            output = output[(found.Index + found.Length)..];
        }
    }

    [GeneratedRegex(@"^```([^\n]+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(
        @"r\d{10}-[0-9a-f]{10}|\b[0-9a-f]{32}\b|\b[0-9a-f]{12}\b|\b(?:pk|l)_[\w-]{43}|http://127\.0\.0\.1:\d+"
    )]
    private static partial Regex Changing();
}
