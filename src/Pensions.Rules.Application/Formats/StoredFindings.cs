namespace Pensions.Rules.Application.Formats;

/// <summary>Findings as imports and approvals hold them: a list for each release that has any, by its id.</summary>
internal static class StoredFindings
{
    private const string Field = "findings";
    private const string Error = "error";
    private const string Warning = "warning";

    public static void Write(Utf8JsonWriter json, Dictionary<Release, List<Finding>> byRelease)
    {
        var withFindings = byRelease.Where(pair => pair.Value.Count > 0).ToList();
        if (withFindings.Count == 0)
        {
            return;
        }

        json.WriteStartObject(Field);
        foreach (var (release, findings) in withFindings)
        {
            json.WriteStartArray(release.Id);
            findings.ForEach(finding => WriteOne(json, finding));
            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    public static List<Finding> Read(JsonElement body, string releaseId) =>
        body.Field(Field) is { } byRelease ? [.. byRelease.Items(releaseId).Select(ReadOne)] : [];

    private static void WriteOne(Utf8JsonWriter json, Finding finding)
    {
        json.WriteStartObject();
        json.WriteString("severity", finding.IsError() ? Error : Warning);
        json.WriteString("code", finding.Code);
        json.WriteString("message", finding.Message);
        json.WriteIfAny("file", finding.File);
        json.WriteIfAny("step", finding.Step);
        json.WriteIfAny("table", finding.Table);
        json.WriteIfAny("row", finding.Row);
        json.WriteIfAny("column", finding.Column);
        json.WriteEndObject();
    }

    private static Finding ReadOne(JsonElement json)
    {
        var severity = json.Text("severity") == Error ? Severity.Error : Severity.Warning;
        return new Finding(severity, json.Text("code") ?? "", json.Text("message") ?? "")
        {
            File = json.Text("file"),
            Step = json.Text("step"),
            Table = json.Text("table"),
            Row = json.Text("row"),
            Column = json.Text("column"),
        };
    }
}
