using Pensions.Rules.Application.Records;
using Pensions.Rules.Examples;

namespace Pensions.Rules.Application.Calculating;

/// <summary>What a case is worked on. A new case and its replay both come through here, so they cannot disagree.</summary>
internal sealed record Basis(Calculation Calculation, Example? Example)
{
    public static Basis Of(RecordBody body, History history)
    {
        var knowledge = history.At(body.Knowledge);
        var drafts = Array.ConvertAll(body.Drafts, id => history.Now.Require(id).Release);
        var catalogue = drafts.Length == 0 ? knowledge.Catalogue : knowledge.Catalogue.With(drafts);
        var calculation = Listed(catalogue, body.Calculation);
        if (body.Example is not { } name)
            return new Basis(calculation, null);

        // Factor drafts go back on top of what the example pins, since trying them is the point.
        var examples = ExamplesOf(catalogue, body.Calculation).ToList();
        var (release, example) = examples.Find(found => found.Example.Name == name) is { Release: not null } exact
            ? exact
            : examples.Find(found => found.Example.IsNamed(name));
        if (release is null)
            throw PensionsException.NotFound(
                $"{body.Calculation} has no example {Show.Quoted(name)}.{Spelling.DidYouMean(name, examples.Select(found => found.Example.Name))} Its description lists them."
            );
        var pinned = ExampleFactors
            .For(example, catalogue, [.. knowledge.Shelf, .. drafts])
            .With([.. drafts.Where(draft => !draft.IsWorkflow)]);
        return new Basis(new Calculation(pinned, body.Calculation, release), example);
    }

    /// <summary>A calculation that users may ask for.</summary>
    public static Calculation Listed(Catalogue catalogue, string name)
    {
        if (catalogue.Find(name) is not { } calculation)
        {
            var sameTopic = catalogue
                .WorkflowNames.Where(known =>
                    known.EndsWith("/" + name, StringComparison.Ordinal) && !catalogue.Earliest(known)!.Source.IsShared
                )
                .ToList();
            var hint =
                sameTopic.Count > 0
                    ? $" Did you mean {Show.Either(sameTopic.Select(Show.Quoted))}?"
                    : Spelling.DidYouMean(name, catalogue.WorkflowNames);
            throw PensionsException.NotFound($"There is no calculation {Show.Quoted(name)}.{hint}");
        }

        return calculation.IsShared
            ? throw PensionsException.NotFound($"{name} is a part of other calculations, and cannot be run on its own.")
            : calculation;
    }

    /// <summary>Those of the latest release first.</summary>
    public static IEnumerable<(Release Release, Example Example)> ExamplesOf(Catalogue catalogue, string calculation) =>
        catalogue
            .Versions(calculation)
            .SelectMany(release => Example.ReadAll(release.Source, []).Select(example => (release, example)))
            .DistinctBy(found => found.example.Name);
}
