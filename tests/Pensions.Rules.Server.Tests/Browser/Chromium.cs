using Microsoft.Playwright;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>The browser that is installed on this machine.</summary>
internal static class Chromium
{
    private static readonly string[] Names = ["chromium", "google-chrome"];

    /// <summary>Null if there is none.</summary>
    public static string? Program { get; } = Find();

    public static Task<IBrowser> LaunchAsync(IPlaywright playwright) =>
        playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Program,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );

    private static string? Find()
    {
        var named = Environment.GetEnvironmentVariable("PENSIONS_TEST_CHROMIUM");
        if (!string.IsNullOrEmpty(named))
        {
            return named;
        }

        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return folders.SelectMany(_ => Names, Path.Combine).FirstOrDefault(File.Exists);
    }
}
