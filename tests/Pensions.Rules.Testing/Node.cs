using System.Text.RegularExpressions;

namespace Pensions.Rules.Testing;

/// <summary>A real <c>pensions serve</c> process, on a free loopback port.</summary>
internal sealed partial class Node : IDisposable
{
    public Node(string store, Dictionary<string, string>? settings = null, params string[] args)
    {
        string[] listening = args.Contains("--urls") ? args : ["--urls", "http://127.0.0.1:0", .. args];
        Child = new Child("dotnet", [Repository.Command, "serve", "--db", store, .. listening], settings);
        Child.Until(IsListening, "the service to listen");
        Url = new Uri(Address().Match(Child.Output).Value);
    }

    /// <summary>For load, where the default rate limit would be all that was measured.</summary>
    public static Dictionary<string, string> Unlimited => new() { ["Pensions__RequestsPerSecond"] = "10000000" };

    public Child Child { get; }

    public Uri Url { get; }

    public void Dispose() => Child.Dispose();

    private bool IsListening()
    {
        if (Child.Process.HasExited)
        {
            throw new InvalidOperationException(Child.Wait().Error);
        }

        return Address().IsMatch(Child.Output);
    }

    [GeneratedRegex(@"https?://127\.0\.0\.1:[0-9]+")]
    private static partial Regex Address();
}
