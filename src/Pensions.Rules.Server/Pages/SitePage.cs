using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Pages;

/// <summary>
/// What every page's model has. A form that is posted to another address is shown again, with its errors, by deriving
/// that address's model from the same base as the page that holds the form.
/// </summary>
internal abstract class SitePage : PageModel, IPageContent
{
    public abstract string Title { get; }

    public virtual string? Caption => null;

    public string? Announcement { get; set; }

    /// <summary>
    /// The address that shows this page's form again, where that is not the one that the visitor opened.
    /// </summary>
    public virtual string? FormAddress => null;

    public FormState Form { get; } = new();

    public IReadOnlyList<FormError> Errors => Form.Errors;

    /// <summary>Set where the page is being shown again because a service refused what was posted.</summary>
    protected PensionsException? Refusal { get; private set; }

    protected bool WasRefused => Refusal is not null;

    protected Actor Actor => User.Actor();

    /// <summary>Whose records the visitor may see. Null for everyone's.</summary>
    protected Actor? OwnerOfRecords => User.Caller().OwnerOfRecords;

    protected CancellationToken Aborted => HttpContext.RequestAborted;

    public bool May(string policy) => User.Meets(policy);

    // Its name would otherwise make it the handler of an HTTP method called PAGE.
    [NonHandler]
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (HttpMethods.IsPost(Request.Method) && Request.HasFormContentType)
        {
            Form.Fill(Request.Form);
        }
    }

    protected List<InputFile> PostedFiles() => Request.HasFormContentType ? Request.Form.Files.ToInputFiles() : [];

    /// <summary>Fetches what the view shows.</summary>
    protected virtual Task LoadAsync() => Task.CompletedTask;

    protected async Task<IActionResult> ShowAsync()
    {
        await LoadAsync();
        return new PageResult
        {
            StatusCode = Form.HasErrors ? StatusCodes.Status400BadRequest : StatusCodes.Status200OK,
        };
    }

    /// <summary>
    /// Acts on a form whose fields are in order. If they are not, or it is refused, the page is shown again.
    /// </summary>
    /// <param name="fieldAtFault">Where to show a refusal of what was sent. By default, above the form alone.</param>
    protected async Task<IActionResult> SubmitAsync(Func<Task<IActionResult>> act, FormField? fieldAtFault = null)
    {
        if (Form.HasErrors)
        {
            return await ShowAsync();
        }

        try
        {
            return await act();
        }
        catch (PensionsException e) when (e.Failure is not (Failure.Fault or Failure.Unavailable))
        {
            Refusal = e;
            Form.AddRefusal(e, e.Failure == Failure.Refused ? fieldAtFault?.Name : null);
            return await ShowAsync();
        }
    }
}
