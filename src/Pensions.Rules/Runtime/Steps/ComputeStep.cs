using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

internal sealed class ComputeStep(StepHead head, string text, Term term) : Step(head)
{
    public static (Step? Step, DataType? Type) Read(StepSite site)
    {
        var text = site.Json.Required("be");
        var term = site.Scope.Read(text == "" ? null : text, site.Json, null, site.IfTrue);
        var (type, otherwise) = site.WithOtherwise(term?.Type);
        return (
            term is null || type is null
                ? null
                : new ComputeStep(site.Head, text, term) { Type = type, Otherwise = otherwise },
            type
        );
    }

    public override string Formula(int branch = 0) => text;

    protected override Expression Work() => Keep(term, 0);
}
