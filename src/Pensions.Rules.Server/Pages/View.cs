using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Razor.Internal;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Pensions.Rules.Server.Pages;

/// <summary>Renders a Razor view. Razor encodes every value, and no view writes raw text.</summary>
internal sealed class View(Call call, string name, object model, int? status) : IResult
{
    public static IResult Of(Call call, string name, object model, int? status = null) =>
        new View(call, name, model, status);

    public static IResult SeeOther(string path) => new Redirect(path);

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var data = new ViewDataDictionary(
            httpContext.RequestServices.GetRequiredService<IModelMetadataProvider>(),
            new ModelStateDictionary()
        )
        {
            Model = model,
            [nameof(Call)] = call,
        };
        return new ViewResult
        {
            ViewName = $"/Pages/{name}.cshtml",
            ViewData = data,
            StatusCode = status ?? (call.Form.Errors.Count > 0 ? 400 : 200),
        }.ExecuteResultAsync(new ActionContext(httpContext, new(), new()));
    }

    private sealed class Redirect(string path) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            (httpContext.Response.StatusCode, httpContext.Response.Headers.Location) = (
                StatusCodes.Status303SeeOther,
                path
            );
            return Task.CompletedTask;
        }
    }
}

/// <summary>What every view has to hand.</summary>
internal abstract class View<TModel> : RazorPage<TModel>
{
    [RazorInject]
    public IHtmlHelper Parts { get; set; } = null!;

    protected Call Call => (Call)ViewData[nameof(Call)]!;

    protected Form Form => Call.Form;

    protected string Title
    {
        get => (string)ViewData[nameof(Title)]!;
        set => ViewData[nameof(Title)] = value;
    }

    /// <summary>The smaller line above the heading.</summary>
    protected string? Caption
    {
        get => (string?)ViewData[nameof(Caption)];
        set => ViewData[nameof(Caption)] = value;
    }

    /// <summary>The hidden anti-forgery field that every form posts.</summary>
    protected IHtmlContent Token =>
        new TagBuilder("input")
        {
            TagRenderMode = TagRenderMode.SelfClosing,
            Attributes =
            {
                ["type"] = "hidden",
                ["name"] = "_token",
                ["value"] = Context
                    .RequestServices.GetRequiredService<IAntiforgery>()
                    .GetAndStoreTokens(Context)
                    .RequestToken,
            },
        };

    protected bool May(params string[] roles) => Call.Identity?.Has(roles) == true;

    protected Task<IHtmlContent> Part(string name, object model) => Parts.PartialAsync($"/Pages/{name}.cshtml", model);

    protected Task<IHtmlContent> Field(FormField field) => Part("Shared/Field", field);

    /// <summary>A summary list, without the rows that have no value.</summary>
    protected Task<IHtmlContent> Facts(params (string Label, string? Value)[] facts) => Part("Shared/Facts", facts);
}
