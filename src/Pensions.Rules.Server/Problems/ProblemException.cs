namespace Pensions.Rules.Server.Problems;

/// <summary>Refuses a request from somewhere that cannot return a result, such as the binding of a parameter.</summary>
internal sealed class ProblemException(ProblemHttpResult problem) : Exception(problem.ProblemDetails.Detail)
{
    public ProblemException(int status, string detail)
        : this(Problems.Problem.Of(status, detail)) { }

    public ProblemHttpResult Problem => problem;
}
