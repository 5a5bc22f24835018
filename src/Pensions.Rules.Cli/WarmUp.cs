using Pensions.Rules.Workflows;

namespace Pensions.Rules.Cli;

/// <summary>
/// Much of one calculation's time goes on loading the expression parser. Compiling a throwaway workflow on another core
/// does that while the store is being opened.
/// </summary>
internal static class WarmUp
{
    private const string Workflow = """
        { "inputs": { "day": { "type": "date", "label": "Day" }, "kind": { "type": "choice", "label": "Kind", "choices": ["a"] } },
          "steps": [{ "let": "x", "be": "kind == 'a' and not (day < day) ? pence(completeYears(day, day) * 2 + 1) : 0", "when": "has(day)", "otherwise": "1" }],
          "outputs": ["x"] }
        """;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() =>
                new WorkflowCompiler(new WorkflowSource(JsonElement.Parse(Workflow), null, default), _ =>
                    default
                ).Compile()
            )
            {
                IsBackground = true,
            }.Start();
    }
}
