using System.Text.Json.Nodes;
using Pensions.Rules.Definitions;
using Pensions.Rules.Tests.Language;

namespace Pensions.Rules.Tests.Phrasing;

/// <summary>The workbench's small workflows, in language 2.</summary>
internal static class LanguageTwo
{
    public static Release Workflow(string steps, string name = "test/main")
    {
        var source = Workbench.Workflow(steps, name).Source;
        var json = JsonNode.Parse(source.Json.GetRawText())!;
        json["language"] = 2;
        return Release.Of(new WorkflowSource(JsonSerializer.SerializeToElement(json), null, source.EffectiveFrom));
    }
}
