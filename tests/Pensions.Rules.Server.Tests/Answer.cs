namespace Pensions.Rules.Server.Tests;

/// <summary>What the service answered, read to its end.</summary>
internal sealed record Answer(int Status, string Text, HttpResponseMessage Message)
{
    public JsonElement Json => JsonElement.Parse(Text);

    /// <summary>The names of the fields that a problem finds at fault, in order.</summary>
    public string[] FieldsAtFault
    {
        get
        {
            var fields = Json.Field("errors")?.EnumerateObject().Select(error => error.Name) ?? [];
            return [.. fields.Order(StringComparer.Ordinal)];
        }
    }

    public string Detail => Json.Text("detail")!;

    public Answer Expect(int status) =>
        Status == status
            ? this
            : throw new InvalidOperationException($"Expected {status}, but it was {Status}: {Text}");

    /// <summary>A header that must be there once.</summary>
    public string Header(string name) => Message.Headers.GetValues(name).Single();
}
