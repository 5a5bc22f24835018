using Pensions.Rules.Application.Records;

namespace Pensions.Rules.Application.Calculating;

/// <summary>Notices about the state of the store rather than about the case. A replay does not compare them.</summary>
internal static class Advice
{
    /// <summary>All that must be said when an answer is given.</summary>
    public static IReadOnlyList<Notice> For(Run run, RecordBody body, Knowledge used, Knowledge now)
    {
        if (body.Trial.Length == 0 && used == now && now.Waiting.Length == 0)
            return [];
        var notices = body.Trial.Length == 0 ? [] : new List<Notice> { Trial(run, body) };
        if (body.Example is not null)
            return notices;
        foreach (var waiting in now.Waiting)
        {
            var release = waiting.Release;
            if (waiting.IsDraft && !body.Drafts.Contains(release.Id) && run.WouldUse(release))
                notices.Add(
                    new Notice(
                        "draft-waiting",
                        $"Draft {release.Id} of {release.Name} waits for approval, and would apply to this case. The answer may change."
                    )
                );
            else if (!waiting.IsDraft && run.Releases.Contains(release))
                notices.Add(
                    new Notice(
                        "withdrawal-waiting",
                        $"The withdrawal of release {release.Id} of {release.Name}, which this case used, waits for approval. The answer may change."
                    )
                );
        }

        notices.AddRange(Hindsight(run, used, now));
        return notices;
    }

    /// <summary>What has happened since to the releases that an answer rests on.</summary>
    public static IEnumerable<Notice> Hindsight(Run run, Knowledge used, Knowledge now) =>
        used == now
            ? []
            : run
                .Releases.Where(release => now.StateOf(release.Id)?.Withdrawn is not null)
                .Select(release => new Notice(
                    "release-withdrawn",
                    $"This rests on release {release.Id} of {release.Name}, which has since been withdrawn. Recalculate the case."
                ))
                .Concat(
                    now.Catalogue.Releases.Where(release =>
                            used.StateOf(release.Id)?.Approved is null && run.WouldUse(release)
                        )
                        .Select(release => new Notice(
                            "release-corrected",
                            $"Release {release.Id} of {release.Name} has since been approved, and now applies to this case. Recalculate the case."
                        ))
                );

    private static Notice Trial(Run run, RecordBody body)
    {
        var grounds = body.Trial.Select(reason =>
            reason switch
            {
                RecordBody.FromExample when body.Example is null => "the inputs of an example",
                RecordBody.FromExample => $"the example '{body.Example}' and the factors that it was worked with",
                RecordBody.FromDraft => $"the unapproved draft {string.Join(" and ", body.Drafts)}",
                _ => "what was known at a past time",
            }
        );
        var unused = body
            .Drafts.Except(run.Releases.Select(release => release.Id))
            .Select(id => $" Draft {id} does not apply to this case.");
        var madeUp = run.Releases.Exists(Examples.ExampleFactors.IsMadeUp)
            ? " Some of its factors are made up for the example, and are not GAD's."
            : "";
        return new Notice(
            "trial",
            $"This is a trial, on {string.Join(", and ", grounds)}. Do not use it for a member.{string.Concat(unused)}{madeUp}"
        );
    }
}
