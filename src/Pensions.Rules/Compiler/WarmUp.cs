using Pensions.Rules.Definitions;

namespace Pensions.Rules.Compiler;

/// <summary>
/// Much of one calculation's time goes on loading the expression parser. Compiling a throwaway workflow on another core
/// does that while the store is being opened.
/// </summary>
internal static class WarmUp
{
    private const string Workflow = """
        {
          "inputs": {
            "day": { "type": "date", "label": "Day" },
            "kind": { "type": "choice", "label": "Kind", "choices": ["a"] }
          },
          "steps": [
            {
              "let": "x",
              "be": "kind == 'a' and not (day < day) ? pence(completeYears(day, day) * 2 + 1) : 0",
              "when": "has(day)",
              "otherwise": "1"
            }
          ],
          "outputs": ["x"]
        }
        """;

    /// <summary>Works on the calling thread. The caller decides whether there is a core to spare.</summary>
    public static void Run()
    {
        var source = new WorkflowSource(JsonElement.Parse(Workflow), Examples: null, EffectiveFrom: default);
        WorkflowCompiler.Compile(source, source.Definition, new Dictionary<string, Callee>());
    }
}
