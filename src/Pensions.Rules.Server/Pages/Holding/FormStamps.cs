using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Pensions.Rules.Server.Pages.Holding;

/// <summary>To whom a form was shown, and where.</summary>
/// <param name="Page">An address that shows the form again.</param>
internal sealed record FormStamp(Holder Holder, string Page);

/// <summary>
/// Signs the hidden field that every form carries, so that it can be believed after its session has ended. It lets
/// what was typed be held for that person, and nothing else.
/// </summary>
internal sealed class FormStamps(IDataProtectionProvider protection)
{
    public const string Field = "_stamp";

    /// <summary>Long enough for a form that is left open over a holiday weekend.</summary>
    private static readonly TimeSpan Life = TimeSpan.FromDays(7);

    private readonly ITimeLimitedDataProtector protector = protection
        .CreateProtector(nameof(FormStamp))
        .ToTimeLimitedDataProtector();

    public string Write(FormStamp stamp) => protector.Protect(JsonSerializer.Serialize(stamp), Life);

    /// <summary>Null if there is none, or it is too old, or is not ours.</summary>
    public FormStamp? Read(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        try
        {
            return JsonSerializer.Deserialize<FormStamp>(protector.Unprotect(text));
        }
        catch (Exception e) when (e is CryptographicException or FormatException)
        {
            return null;
        }
    }
}
