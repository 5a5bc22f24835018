namespace Pensions.Rules.Server.Pages.Holding;

/// <summary>Stands in for a held page. It reads the same whether that has gone or is someone else's.</summary>
internal sealed class PageGone() : StandaloneView("/Pages/Holding/Gone.cshtml", StatusCodes.Status410Gone)
{
    public override string Title => "This page is no longer kept";
}
