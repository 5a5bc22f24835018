using System.Text.RegularExpressions;
using Pensions.Rules.Testing.Pins;

namespace Pensions.Rules.Cli.Tests.Pins;

/// <summary>Runs commands on a new store, and keeps each one with its exit code and all that it printed.</summary>
internal sealed partial class Terminal : IDisposable
{
    private readonly string format;

    /// <param name="format">The <c>--format</c> of every command.</param>
    public Terminal(string format)
    {
        this.format = format;
        Snapshot = new Snapshot(Scratch);
        Scratch.Run("list").Expect(0);
    }

    public Scratch Scratch { get; } = new();

    public Snapshot Snapshot { get; }

    /// <param name="line">The arguments. Double quotes group words, and <c>~/</c> is the scratch folder.</param>
    public void Run(string line, string by = "clerk")
    {
        var ran = Execute(line, by);
        Snapshot.Line($"$ pensions {line} --as {by}");
        Snapshot.Line(FormattableString.Invariant($"exit code {ran.Code}"));
        Snapshot.Content("output", ran.Output);
        Snapshot.Content("error", ran.Error);
        Snapshot.Line();
    }

    /// <summary>Runs a command that only sets the scene, and so is left out of the snapshot.</summary>
    public void Prepare(string line, string by = "clerk") => Execute(line, by).Expect(0);

    /// <summary>Files are the same in either format, so only the JSON snapshot holds them.</summary>
    public void ShowFile(string name)
    {
        if (format != "json")
        {
            return;
        }

        var bytes = File.ReadAllBytes(Scratch.At(name));
        switch (Path.GetExtension(name))
        {
            case ".xlsx":
                Snapshot.Workbook(name, bytes);
                break;
            case ".jsonl":
                Snapshot.JsonLines(name, Encoding.UTF8.GetString(bytes));
                break;
            default:
                Snapshot.Content(name, Encoding.UTF8.GetString(bytes));
                break;
        }

        Snapshot.Line();
    }

    public void Dispose() => Scratch.Dispose();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Argument();

    private Ran Execute(string line, string by)
    {
        var arguments = Argument().Matches(line).Select(match => Expand(match.Value));
        return Scratch.Run([.. arguments, "--as", by, "--format", format]);
    }

    private string Expand(string argument) =>
        argument.StartsWith("~/", StringComparison.Ordinal) ? Scratch.At(argument[2..]) : argument.Trim('"');
}
