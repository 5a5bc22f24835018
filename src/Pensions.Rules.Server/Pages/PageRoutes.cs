using Pensions.Rules.Server.OpenApi;

namespace Pensions.Rules.Server.Pages;

internal static class PageRoutes
{
    public static Route[] All =>
        [
            Get("/site.css", null, _ =>
                Reply.Stream(
                    typeof(PageRoutes).Assembly.GetManifestResourceStream("site.css")!,
                    "text/css; charset=utf-8"
                )
            ) with
            {
                IsQuick = true,
            },
            Get("/favicon.ico", null, _ => Reply.NoContent()) with
            {
                IsQuick = true,
            },
            Get("/reference", null, call => View.Of(call, "Rules/Reference", OpenApiDocument.Of(call.Now))) with
            {
                IsQuick = true,
            },
            .. SigningIn.SignInPages.All,
            .. Calculating.CalculatePages.All,
            .. Batches.JobPages.All,
            .. Factors.FactorPages.All,
            .. Releasing.UploadPages.All,
            .. Releasing.ReviewPages.All,
            .. Rules.RulePages.All,
            .. Auditing.AuditPages.All,
        ];

    public static Route Get(string path, string[]? roles, Func<Call, IResult> show) =>
        new("GET", path, roles, call => Task.FromResult<object>(show(call)));

    public static Route Post(string path, string[]? roles, Func<Call, IResult> act, Func<Call, IResult> again) =>
        Post(path, roles, call => Task.FromResult(act(call)), again);

    /// <param name="again">Shows the form once more, with what was typed and what is wrong.</param>
    public static Route Post(string path, string[]? roles, Func<Call, Task<IResult>> act, Func<Call, IResult> again) =>
        new("POST", path, roles, async call =>
        {
            try
            {
                return await act(call).ConfigureAwait(false);
            }
            catch (PensionsException e) when (e.Failure is not (Failure.Fault or Failure.Unavailable))
            {
                call.Form.Errors.AddRange(
                    e.Findings.Where(finding => finding.IsError())
                        .Select(finding => finding.ToString())
                        .Prepend(e.Message)
                        .Select(message => ("", message))
                );
                return again(call);
            }
            catch (Form.Faulty)
            {
                return again(call);
            }
        });
}
