namespace Pensions.Rules.Server.Pages.SigningIn;

/// <summary>Where to go after signing in. It is always an address of this service.</summary>
internal sealed record Destination
{
    public const string Parameter = "next";

    /// <summary>With this, the sign-in page's address and its cookie are well within what a browser takes.</summary>
    private const int LongestPath = 2000;

    private Destination(string path) => Path = path;

    public static Destination Start { get; } = new("/");

    public string Path { get; }

    /// <summary>Anything but a local path stands for the start.</summary>
    public static Destination Of(string? text) => text is not null && IsLocal(text) ? new Destination(text) : Start;

    /// <summary>The same address, made to carry this along.</summary>
    public string AddTo(string path) => this == Start ? path : path + QueryString.Create(Parameter, Path);

    /// <summary>
    /// A browser drops white space and takes a backslash for a slash, and two slashes name another host.
    /// </summary>
    private static bool IsLocal(string text)
    {
        var isPlain = text.All(character => character is > ' ' and <= '~' and not '\\');
        return isPlain && text.Length <= LongestPath && text is ['/', not '/', ..];
    }
}
