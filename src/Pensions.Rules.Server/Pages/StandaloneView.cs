using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Pensions.Rules.Server.Pages;

/// <summary>A view that has no address of its own, because middleware may answer with it.</summary>
internal abstract class StandaloneView(string viewPath, int status) : IPageContent, IResult
{
    public abstract string Title { get; }

    public string? Caption => null;

    public string? Announcement => null;

    public IReadOnlyList<FormError> Errors => [];

    public virtual Task ExecuteAsync(HttpContext httpContext)
    {
        var metadata = httpContext.RequestServices.GetRequiredService<IModelMetadataProvider>();
        var data = new ViewDataDictionary(metadata, new ModelStateDictionary()) { Model = this };
        var view = new ViewResult
        {
            ViewName = viewPath,
            ViewData = data,
            StatusCode = status,
        };
        var action = new ActionContext(httpContext, new RouteData(), new ActionDescriptor());
        var pages = httpContext.RequestServices.GetRequiredService<HeldPages>();
        return pages.AnswerAsync(httpContext, () => view.ExecuteResultAsync(action));
    }
}
