namespace Pensions.Rules.Application.Formats;

/// <summary>The part of a record that a replay must give again.</summary>
internal sealed class StoredAnswer(JsonElement json)
{
    /// <summary>The only level that is stored, and that only in advice.</summary>
    public const string CheckLevel = "check";

    public LocalDate? EffectiveDate => TypedDate.ReadOrNull(json.Text("effectiveDate"));

    /// <summary>Null unless there was a figure.</summary>
    public JsonElement? Outputs => json.Field("outputs");

    public static Notice ReadNotice(JsonElement notice) =>
        new(notice.Text("code") ?? "", notice.Text("message") ?? "", notice.Text("paragraph"))
        {
            Level = notice.Text("level") == CheckLevel ? NoticeLevel.Check : NoticeLevel.Info,
        };

    public List<StoredStep> Steps() => [.. json.Items("steps").Select(step => new StoredStep(step))];

    public List<Notice> Notices() => [.. json.Items("notices").Select(ReadNotice)];

    public bool HasSameSteps(StoredAnswer other) => JsonElement.DeepEquals(StepsJson(), other.StepsJson());

    private JsonElement StepsJson() => json.GetProperty("steps");
}

/// <summary>A step's name and value; and for a factor, its table, row and column.</summary>
internal sealed class StoredStep(JsonElement json)
{
    public JsonElement Json => json;

    public string Name => json[0].ToString();

    public JsonElement Value => json[1];

    public string? Table => TextAt(2);

    public string? Row => TextAt(3);

    public string? Column => TextAt(4);

    private string? TextAt(int index) => index < json.GetArrayLength() ? json[index].ToString() : null;
}
