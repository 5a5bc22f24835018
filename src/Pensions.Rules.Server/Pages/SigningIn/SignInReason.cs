namespace Pensions.Rules.Server.Pages.SigningIn;

/// <summary>Why someone is at the sign-in page. It is in the page's address, so that nothing need be stored.</summary>
internal enum SignInReason
{
    None,
    SessionEnded,
    FormHeld,
    FormLost,
    WrongKey,
}
