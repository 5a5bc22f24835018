namespace Pensions.Rules.Application.Presentation;

/// <summary>A recorded result as a sheet for the member's file: what it says, and how it is printed.</summary>
public sealed class MemberSheet(CalculationResult result)
{
    private const int DeepestIndent = 6;

    /// <summary>The result that it shows.</summary>
    public CalculationResult Result => result;

    /// <summary>Its notices, in their groups.</summary>
    public NoticeGroups Notices { get; } = new(result);

    /// <summary>The country, with the scheme's short name. The guidance has the scheme's full name.</summary>
    public string Scheme
    {
        get
        {
            var scheme = result.Calculation.Split('/')[0];
            var country = result.ReadCountry?.Invoke() ?? scheme;
            return country == scheme ? scheme : $"{country} ({scheme})";
        }
    }

    /// <summary>The figure, or why there is none, with a capital.</summary>
    public string LeadValue =>
        Sentences.LeadValue(result) is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "";

    /// <summary>The heading over <see cref="NoticeGroups.OnStatus"/>.</summary>
    public string StatusHeading =>
        result.Status switch
        {
            RecordStatus.Superseded => "Superseded",
            RecordStatus.Void => "Void",
            RecordStatus.Quote => "Quote",
            _ => "More than one answer",
        };

    /// <summary>What stands under its title, so that the first page says whose it is and where it came from.</summary>
    public IReadOnlyList<SheetFact> Heading =>
        Given(
            new("Scheme", Scheme),
            new("Reference", result.Reference ?? (result.IsErased ? "Erased" : "None given")),
            new("Guidance", result.Guidance)
        );

    /// <summary>The particulars of its record.</summary>
    public IReadOnlyList<SheetFact> Record =>
        Given(
            new("Id", result.Id),
            new("Store", result.Store?.ToString()),
            new("Status", result.Status?.Name()),
            new("Effective date", EffectiveDateInWords()),
            new("Asked by", result.AskedBy?.ToString()),
            new("Recorded", result.RecordedAt is { } time ? Display.Time(time) : null),
            new("Recalculates", result.Recalculates?.Value),
            new("Receipt", result.Receipt is { } receipt ? $"{receipt.Position.Digits()}:{receipt.Hash}" : null)
        );

    /// <summary>The classes of a line of the working, which the style sheets go by.</summary>
    public static string StyleOf(SheetLine line)
    {
        var style = $"depth-{Math.Min(line.Line.Depth, DeepestIndent).Digits()} {line.Line.Kind.Name()}";
        return line.IsFolded ? $"{style} folded" : style;
    }

    /// <summary>What a release that it used is, and who approved it.</summary>
    public static string InWords(ReleaseUsed release)
    {
        var kind = release.IsWorkflow() ? "Rules" : "Factors";
        var approval = release.ApprovedBy is null ? "not approved" : $"approved by {release.ApprovedBy}";
        var mark = release.Unconfirmed == true ? ", unconfirmed" : "";
        return $"{kind} of {release.Name} from {Display.Date(release.EffectiveFrom)}, {approval}{mark}";
    }

    /// <summary>
    /// The style sheet that sets it on A4, with its reference, its record and a number on every page.
    /// </summary>
    public string ToPrintStyles() => SheetStyles.For(result);

    /// <summary>A whole web page that needs no other file.</summary>
    public string ToHtml() => new SheetHtml(this).Write();

    private static SheetFact[] Given(params SheetFact[] facts) => Array.FindAll(facts, fact => fact.Value is not null);

    private string? EffectiveDateInWords()
    {
        if (result.EffectiveDate is not { } date)
        {
            return null;
        }

        return result.IsDateOverridden
            ? $"{Display.Date(date)} (given in place of the case’s own)"
            : Display.Date(date);
    }
}

/// <summary>One of a sheet's particulars.</summary>
/// <param name="Label">What it is.</param>
/// <param name="Value">It, in words.</param>
public sealed record SheetFact(string Label, string? Value);
