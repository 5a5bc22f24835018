namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>How a form asks for a value.</summary>
internal enum Control
{
    Text,
    Money,
    Percent,
    Number,

    /// <summary>Text that is hidden as it is typed, and never sent back.</summary>
    Secret,
    Date,
    Radios,
    Select,
    Checkbox,
    File,
    Files,
}
