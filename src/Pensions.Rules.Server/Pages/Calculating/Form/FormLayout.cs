namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>How a calculation's questions are grouped, and which of them wait for the answer to another.</summary>
internal sealed class FormLayout(CaseForm form)
{
    public IReadOnlyList<Question> Questions => form.Questions;

    /// <summary>Questions with no group come first, under no heading.</summary>
    public IEnumerable<QuestionGroup> Groups =>
        form
            .Questions.GroupBy(question => question.Group)
            .OrderBy(group => group.Key is not null)
            .Select((group, index) => new QuestionGroup($"group-{Display.Digits(index)}", group.Key, [.. group]));

    public Question? Find(string? name) => form.Questions.FirstOrDefault(question => question.Name == name);

    /// <summary>
    /// The one question, answered by radio buttons, on which this one depends. Null if there is none.
    /// </summary>
    public Question? Deciding(Question question)
    {
        var deciding = Find(question.Condition?.DecidedBy);
        return deciding is not null && QuestionField.ControlOf(deciding) == Control.Radios ? deciding : null;
    }
}

/// <param name="Id">That of its element.</param>
internal sealed record QuestionGroup(string Id, string? Heading, IReadOnlyList<Question> Questions)
{
    public bool HasOneCondition => Questions.DistinctBy(question => question.Condition?.Expression).Count() == 1;
}
