using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>A stop, which ends the calculation with no figure, or a notice, which does not.</summary>
internal sealed class MessageStep(StepHead head, Outcome? stop, Template message) : Step(head)
{
    private static readonly Outcome[] Stops =
    [
        Outcome.Refer,
        Outcome.NotPermitted,
        Outcome.NotApplicable,
        Outcome.NoFactors,
    ];

    private Notice? last;

    public Outcome? Stop => stop;

    public static Step Read(StepSite site, bool isStop)
    {
        var outcome = isStop
            ? Stops[site.Json.Word("stop", [.. Stops.Select(OutcomeNames.Name)]) ?? 0]
            : (Outcome?)null;
        if (isStop)
            site.Json.Required("when");
        var message = new Template(site.Json.Required("message"), site.Scope, site.Json, site.IfTrue);
        if (isStop)
            site.Scope.Facts.AddRange(site.IfFalse);
        return new MessageStep(site.Head, outcome, message);
    }

    public override string Formula(int branch = 0) => message.Text;

    protected override Expression Work() => Call(nameof(Run));

    private bool Run(Frame frame)
    {
        var text = message.Fill(frame);
        if (last is not { } notice || notice.Message != text)
            last = notice = new Notice(Head.Name, text, Head.Paragraph ?? frame.Plan.Workflow.Paragraph);
        frame.Run.Reached?.Add((this, 0));
        if (stop is not { } outcome)
            return frame.Run.Note(notice);
        frame.Run.Trace.Add(new TraceEntry(this, new Value(outcome.Name()), frame.Depth));
        return frame.Run.Stop(outcome, notice);
    }
}
