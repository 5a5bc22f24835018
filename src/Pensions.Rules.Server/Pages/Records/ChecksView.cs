namespace Pensions.Rules.Server.Pages.Records;

/// <summary>The checks on a recorded case, each of which leads to the field that it doubts.</summary>
/// <param name="FormPath">The form that is filled in with the case. Null for a reader who may not open one.</param>
internal sealed record ChecksView(NoticeGroups Notices, string? FormPath)
{
    public string? LinkFrom(Notice check)
    {
        if (FormPath is null)
        {
            return null;
        }

        return check.Input is null ? FormPath : $"{FormPath}#{FormField.IdOf(check.Input)}";
    }
}
