using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Options;
using Pensions.Rules.Server.Pages.SigningIn;

namespace Pensions.Rules.Server.Pages.Holding;

/// <summary>
/// Makes <c>Html.AntiForgeryToken()</c> write a <see cref="FormStamp"/> too, so that no form can lack one.
/// </summary>
internal sealed class StampingHtmlGenerator(
    FormStamps stamps,
    IAntiforgery antiforgery,
    IOptions<MvcViewOptions> options,
    IModelMetadataProvider metadata,
    IUrlHelperFactory urls,
    HtmlEncoder encoder,
    ValidationHtmlAttributeProvider validation
) : DefaultHtmlGenerator(antiforgery, options, metadata, urls, encoder, validation)
{
    public override IHtmlContent GenerateAntiforgery(ViewContext viewContext)
    {
        var token = base.GenerateAntiforgery(viewContext);
        var http = viewContext.HttpContext;
        if (http.User.FindCaller() is not { } caller)
        {
            return token;
        }

        var page = (viewContext.ViewData.Model as SitePage)?.FormAddress ?? AddressOfPage(http);
        var stamp = stamps.Write(new FormStamp(Holder.Of(caller.Actor), page));
        return new HtmlContentBuilder()
            .AppendHtml(token)
            .AppendFormat("""<input type="hidden" name="{0}" value="{1}">""", FormStamps.Field, stamp);
    }

    /// <summary>A page that answers a POST shows the form that was posted, so it has that form's address.</summary>
    private string AddressOfPage(HttpContext http)
    {
        if (HttpMethods.IsGet(http.Request.Method))
        {
            return HeldForms.AddressWithoutToken(http.Request);
        }

        var posted = http.Features.Get<IFormFeature>()?.Form;
        return stamps.Read(posted?[FormStamps.Field])?.Page ?? Destination.Start.Path;
    }
}
