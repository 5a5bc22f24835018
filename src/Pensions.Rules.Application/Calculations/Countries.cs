namespace Pensions.Rules.Application.Calculations;

/// <summary>Finds the heading under which a calculation is listed.</summary>
internal static class Countries
{
    /// <summary>Its own country; or that of another workflow of its scheme; or else the scheme's name.</summary>
    public static string Of(Release workflow, Knowledge knowledge)
    {
        var scheme = SchemeOf(workflow);
        return workflow.Definition.Country ?? OfScheme(scheme, knowledge) ?? scheme;
    }

    /// <summary>A person's draft has no say, since nobody has approved its words. An upgrade's has.</summary>
    private static string? OfScheme(string scheme, Knowledge knowledge)
    {
        var known = knowledge.Catalogue.Releases.Concat(knowledge.UpgradeReleases());
        var ofScheme = known.Where(release => release.IsWorkflow && SchemeOf(release) == scheme);
        return ofScheme.Select(release => release.Definition.Country).FirstOrDefault(country => country is not null);
    }

    private static string SchemeOf(Release workflow) => workflow.Name.Split('/')[0];
}
