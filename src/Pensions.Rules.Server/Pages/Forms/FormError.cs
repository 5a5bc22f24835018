namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>Something that is wrong with a form.</summary>
/// <param name="Field">Null where it belongs to no one field.</param>
/// <param name="Message">For the summary at the top of the page.</param>
internal sealed record FormError(string? Field, string Message)
{
    /// <summary>Beside its field, an error need not begin by naming it.</summary>
    public string BesideField { get; init; } = Message;
}
