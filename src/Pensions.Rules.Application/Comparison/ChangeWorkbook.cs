using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Comparison;

/// <summary>A file of changes that is being written, with the store that they are from.</summary>
internal sealed record ChangeWorkbook(SheetWriter Sheets, StoreIdentity Store)
{
    public void Finish() => Sheets.Finish();
}
