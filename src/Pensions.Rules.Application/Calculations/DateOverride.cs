namespace Pensions.Rules.Application.Calculations;

/// <summary>
/// What must be said when the caller gives the effective date. It is advice, since older records did not say it.
/// </summary>
internal static class DateOverride
{
    public static List<Notice> NoticesFor(Run run)
    {
        if (!run.IsDateOverridden)
        {
            return [];
        }

        return [.. ReviewsDueOnOwnDate(run).Except(run.Notices), Overridden(run)];
    }

    private static Notice Overridden(Run run)
    {
        var ownDate = run.OwnDate is { } own && own != run.EffectiveDate ? $", {Show.Date(own)}" : "";
        return new Notice(
            "effective-date-overridden",
            $"The rules and factors are those of {Show.Date(run.EffectiveDate)} throughout, because that was given "
                + $"as the effective date in place of the case's own{ownDate}."
        );
    }

    /// <summary>An earlier effective date must not hide that the factors are out of date for the member.</summary>
    private static IEnumerable<Notice> ReviewsDueOnOwnDate(Run run)
    {
        foreach (var read in run.Trace.Select(line => line.From).OfType<Provision>())
        {
            var reviewAfter = read.Table?.Labels.ReviewAfter ?? read.Constant?.ReviewAfter;
            if (reviewAfter is { } due && due <= run.OwnDate)
            {
                yield return EngineNotices.MayBeSuperseded(read.Set, due);
            }
        }
    }
}
