namespace Pensions.Rules.Cli.Tests.Pins;

public class HelpPins
{
    [Fact]
    public async Task Every_command_has_its_help()
    {
        using var scratch = new Scratch();
        var pages = Walk(scratch, []).Select(page => $"$ {page.Invocation} --help\n{page.Text}");

        // The usage line starts with the name of the running program, which here is the test host.
        var program = Path.GetFileNameWithoutExtension(Environment.GetCommandLineArgs()[0]);
        await Verify(string.Concat(pages).Replace($"Usage:\n  {program} ", "Usage:\n  pensions "));
    }

    /// <summary>The server's pins cover <c>serve</c>, which never ends.</summary>
    [Fact]
    public void Every_command_is_pinned_as_JSON_and_as_text()
    {
        using var scratch = new Scratch();
        var commands = Walk(scratch, []).Where(page => !page.HasCommands && page.Command != "serve").ToList();
        var json = PinnedIn("json");
        var text = PinnedIn("text");

        Assert.NotEmpty(commands);
        Assert.All(commands, page => Assert.Contains($"$ {page.Invocation} ", json));
        Assert.All(commands, page => Assert.Contains($"$ {page.Invocation} ", text));
    }

    private static string PinnedIn(string format)
    {
        var folder = Repository.At("tests/Pensions.Rules.Cli.Tests/Pins");
        return string.Concat(Directory.GetFiles(folder, $"*format={format}.verified.txt").Select(File.ReadAllText));
    }

    private static List<HelpPage> Walk(Scratch scratch, string[] command)
    {
        var text = scratch.Run([.. command, "--help"]).Expect(0).Output.ReplaceLineEndings("\n");
        var names = CommandsListedIn(text);
        var pages = new List<HelpPage> { new(string.Join(' ', command), text, HasCommands: names.Count > 0) };
        foreach (var name in names)
        {
            pages.AddRange(Walk(scratch, [.. command, name]));
        }

        return pages;
    }

    private static List<string> CommandsListedIn(string help)
    {
        var lines = help.Split('\n').SkipWhile(line => line != "Commands:").Skip(1).TakeWhile(line => line != "");

        // A description that runs on to another line is set in further than a name.
        return [.. lines.Where(line => line[2] != ' ').Select(line => line.Trim().Split(' ')[0])];
    }

    private sealed record HelpPage(string Command, string Text, bool HasCommands)
    {
        public string Invocation => $"pensions {Command}".TrimEnd();
    }
}
