using Pensions.Rules.Definitions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>A stop, which ends the calculation with no figure, or a notice, which does not.</summary>
internal sealed class MessageStep(StepHead head, Outcome? stop, Template message, NoticeSubject? subject) : Step(head)
{
    private readonly NoticeLevel level = ((MessageStepDefinition)head.Definition).Level;

    /// <summary>Most messages are the same for every case, and so can share one notice.</summary>
    private Notice? lastNotice;

    public Outcome? Stop => stop;

    /// <summary>False for a stop.</summary>
    public bool Run(Frame frame)
    {
        var run = frame.Run;
        var notice = NoticeFor(frame);
        run.Reached?.Add(new StepBranch(this, 0));
        if (stop is not { } outcome)
        {
            if (!frame.GoesWithout(notice.Code))
            {
                run.Note(notice);
            }

            return true;
        }

        frame.AddLine(new TraceEntry(this, new Value(outcome.Name()), frame.Depth));
        run.Stop(outcome, notice);
        return false;
    }

    private Notice NoticeFor(Frame frame)
    {
        var text = message.Fill(frame);

        // A check is seldom the guidance's own, so it does not take the workflow's general paragraph.
        var paragraph = Head.Paragraph ?? (level == NoticeLevel.Check ? frame.CalledUnder : frame.Paragraph);
        var input = subject?.PathIn(frame);
        var notice = lastNotice;
        if (notice is null || notice.Message != text || notice.Paragraph != paragraph || notice.Input != input)
        {
            notice = new Notice(Head.Name, text, paragraph, input) { Level = level };
            lastNotice = notice;
        }

        return notice;
    }
}
