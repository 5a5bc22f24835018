namespace Pensions.Rules.Runtime;

/// <summary>A delegate that is compiled when a case first reaches it, so that one calculation starts quickly.</summary>
internal sealed class Code<T>
{
    public Code(Func<Func<Frame, T>> compile)
    {
        // It replaces itself, so later cases pay for no test. Two threads may each compile it, which does no harm.
        Run = frame =>
        {
            Run = compile();
            return Run(frame);
        };
    }

    public Func<Frame, T> Run { get; private set; }
}
