namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>
/// The style sheet that hides each question until the answer that it depends on is chosen. A browser that cannot do
/// this shows them all.
/// </summary>
internal static class FormStyles
{
    public static string Of(FormLayout layout)
    {
        var rows = layout.Questions.Select(question => Hide($"{FormField.IdOf(question.Name)}-row", question, layout));
        var wholeGroups = layout.Groups.Where(group => group.HasOneCondition);
        var groups = wholeGroups.Select(group => Hide(group.Id, group.Questions[0], layout));
        return string.Concat(rows.Concat(groups));
    }

    /// <summary>
    /// The rule that hides an element unless this question applies. It is empty if that is never hidden.
    /// </summary>
    private static string Hide(string id, Question question, FormLayout layout)
    {
        if (layout.Deciding(question) is not { } deciding)
        {
            return "";
        }

        var revealing = deciding
            .Options.Index()
            .Where(option => question.Condition!.Answers.Contains(option.Item.Value))
            .Select(option => $"#{FormField.IdOf(deciding.Name, option.Index)}:checked")
            .DefaultIfEmpty("#never");
        return $"form:not(:has({string.Join(", ", revealing)})) #{id} {{ display: none; }}\n";
    }
}
