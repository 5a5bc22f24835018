using Pensions.Rules.Application.Releases.Checks;
using Pensions.Rules.Files.Releases;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Releases;

/// <summary>Makes one release of the tables, constants and withdrawals that belong to no release folder.</summary>
internal sealed class LooseRelease(ImportRequest request, Catalogue catalogue, string set, LocalDate date)
{
    private readonly List<Finding> findings = [];

    public TableMatcher Matcher { get; } = new(catalogue, set, date);

    public ReadRelease Read(List<MatchedTable> matches)
    {
        var supplied = matches.Where(match => !match.Table.IsWithdrawn);
        var withdrawn = matches.Where(match => match.Table.IsWithdrawn);
        var issue = new FactorIssue(set, date)
        {
            Source = request.Source is null ? null : LedgerText.Line(request.Source, "The source", Limits.ReasonLength),
            SchemeNames = request.RememberScheme ? NewSchemes(matches) : [],
            Tables = [.. supplied.Select(ReadTable).OfType<FactorTable>()],
            Constants = [.. request.Constants.Select(ReadConstant).OfType<Constant>()],
            Withdraws = [.. request.Withdraws, .. withdrawn.Select(match => match.Name)],
        };
        findings.AddRange(matches.Select(Matcher.DoubtFromTitle).OfType<Finding>());

        var hasErrors = findings.Exists(finding => finding.IsError());
        var release = hasErrors ? null : Release.Of(KeptReviewDates.In(issue, catalogue));
        var origins = matches.Select(match => OriginOf(match.Table)).Distinct().DefaultIfEmpty("Typed in");
        return new ReadRelease(release, string.Join("; ", origins), ReleaseChecks.Trim(findings));
    }

    private static string OriginOf(FoundTable table)
    {
        var issued = table.Issued is null ? null : "issued " + table.Issued;
        string?[] parts = [table.File.Name, table.Sheet, issued];
        return string.Join(", ", parts.OfType<string>());
    }

    private static Finding NewScheme(string scheme) =>
        Finding.Warning(
            "new-scheme",
            $"From now on, workbooks for the scheme {Show.Quoted(scheme)} will be matched to this set's tables."
        );

    /// <summary>Each has a warning, since no figure of the release shows an approver that it is there.</summary>
    private List<string> NewSchemes(List<MatchedTable> matches)
    {
        var schemes = matches.Select(match => match.Table.Scheme).OfType<string>().DistinctBy(Spelling.Fold).ToList();
        if (schemes.Count == 0)
        {
            throw PensionsException.Refused(
                "There is no scheme to remember: no table was taken from a workbook that names one."
            );
        }

        var unknown = schemes.FindAll(scheme => !Matcher.IsOwnScheme(scheme));
        findings.AddRange(unknown.Select(NewScheme));
        return unknown;
    }

    private FactorTable? ReadTable(MatchedTable match)
    {
        var known = Matcher.Known(match.Name);
        var labels = LabelsOf(match.Table, known) with { ReviewAfter = request.ReviewAfter };
        return match.Table.Read(match.Name, known, labels, findings, request.StoredValues);
    }

    /// <summary>
    /// The labels by which the next workbook will be matched. A table keeps those that it had, unless this workbook is
    /// the one to be remembered.
    /// </summary>
    private TableLabels LabelsOf(FoundTable found, FactorTable? known)
    {
        var own = new TableLabels(found.Title, found.Series, found.Reference, found.IsFromGad ? found.Name : null);
        if (known is null)
        {
            return own;
        }

        var isRemembered = request.RememberScheme && found.IsFromGad;
        return isRemembered ? own with { Title = known.Labels.Title ?? own.Title } : known.Labels;
    }

    /// <summary>The constant keeps the label and the paragraph of the one that it replaces.</summary>
    private Constant? ReadConstant(ConstantValue given)
    {
        var constant = ReleaseFiles.ReadConstant(given.Name, given.Text, message =>
            findings.Add(Finding.Error("not-a-number", message))
        );
        var last = catalogue.Factor(set, given.Name, date).Constant;
        return constant is null
            ? null
            : constant with
            {
                Label = last?.Label,
                Paragraph = last?.Paragraph,
                ReviewAfter = request.ReviewAfter,
            };
    }
}
