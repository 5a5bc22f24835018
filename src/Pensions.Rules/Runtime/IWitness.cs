namespace Pensions.Rules.Runtime;

/// <summary>Watches a case being worked, while its frames still hold the values behind each line.</summary>
internal interface IWitness
{
    /// <summary>The line has just joined the end of the working, and its step's slot is set.</summary>
    void LineAdded(in TraceEntry line, Frame frame);

    /// <summary>The heading of a turn in which nothing arose has been taken out of the working.</summary>
    void LineRemoved(int index);

    /// <summary>The latest call in this frame has handled its callee's stop, and the working goes on.</summary>
    void StopCaught(Notice reason, Frame caller);
}
