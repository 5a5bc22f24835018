using System.Net;

namespace Pensions.Rules.Server.Hosting;

/// <summary>Keeps keys and members' data off the network in the clear. The addresses are checked before anything is bound.</summary>
internal static class Listening
{
    public const string DefaultUrl = "http://127.0.0.1:5080";

    public static void Configure(WebApplicationBuilder builder, ServiceOptions options)
    {
        var endpoints = builder
            .Configuration.GetSection("Kestrel:Endpoints")
            .GetChildren()
            .Select(endpoint => endpoint["Url"] ?? "")
            .ToList();
        if (endpoints.Count == 0 && string.IsNullOrWhiteSpace(builder.Configuration["urls"]))
            builder.Configuration["urls"] = DefaultUrl;
        var urls = (builder.Configuration["urls"] ?? "").Split(
            ';',
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        if (endpoints.Concat(urls).FirstOrDefault(url => !IsSafe(url)) is { } open && !options.BehindProxy)
            throw PensionsException.Refused(
                $"{open} is beyond loopback and has no TLS. Use https:// with a certificate, or set Pensions__BehindProxy=true if a proxy in front provides TLS."
            );
    }

    /// <summary>Kestrel listens everywhere for any host name but localhost.</summary>
    private static bool IsSafe(string url)
    {
        try
        {
            var address = BindingAddress.Parse(url);
            return address.Scheme.Equals("https", StringComparison.OrdinalIgnoreCase)
                || address.IsUnixPipe
                || address.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
                || (IPAddress.TryParse(address.Host, out var ip) && IPAddress.IsLoopback(ip));
        }
        catch (FormatException)
        {
            throw PensionsException.Refused(
                $"{Show.Quoted(url)} is not an address to listen on. Write it like {DefaultUrl}."
            );
        }
    }
}
