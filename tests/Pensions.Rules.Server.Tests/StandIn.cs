using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;

namespace Pensions.Rules.Server.Tests;

internal static class StandIn
{
    /// <summary>A silent web server for a free loopback port, with no routes yet.</summary>
    public static WebApplication Server()
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();
        return builder.Build();
    }
}
