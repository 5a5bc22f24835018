using Pensions.Rules.Testing.Pins;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Replacing answers, making them void, and seeing a correction through.</summary>
public sealed class CaseworkTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_change_asks_whether_it_replaces_the_old_answer(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.GoToAsync("/calculate/" + Commutation.Calculation);
        await clerk.TypeAsync("reference", MarkedReference);
        await clerk.TypeDateAsync("dateOfBirth", 8, 9, 1940);
        await clerk.TypeDateAsync("commutationDate", 9, 9, 2019);
        await clerk.TypeAsync("lumpSum", "5000");
        await clerk.ChooseAsync("as-quote", "yes");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync("quote", "nobody is owed it", "£513.82");
        var old = clerk.Page.Url;

        await clerk.PressAsync("Change and recalculate");
        await clerk.TypeAsync("lumpSum", "10000");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync("replace-question", "Say whether the new answer replaces the old one.");
        await clerk.ChooseAsync("replaces-old", "replace");
        await clerk.PressAsync("Calculate");

        await clerk.PressAsync("This member’s history");
        await clerk.SeeAsync("history", "2 records match", "£1,027.64", "£513.82", "superseded");
        await clerk.Page.GotoAsync(old);
        await clerk.SeeAsync("superseded", "This record is superseded", "Go to record");
    }

    [SkippableFact]
    public async Task A_change_to_a_colleague_s_successor_must_be_confirmed_as_another_case()
    {
        await using var clerk = await SignInAsync(Desktop, "clerk", "caller");
        await clerk.GoToAsync("/calculate/" + Commutation.Calculation);
        await clerk.TypeAsync("reference", MarkedReference);
        await clerk.TypeDateAsync("dateOfBirth", 8, 9, 1940);
        await clerk.TypeDateAsync("commutationDate", 9, 9, 2019);
        await clerk.TypeAsync("lumpSum", "5000");
        await clerk.PressAsync("Calculate");
        var successor = Scratch.Json("audit", "recalculate", Scratch.LastRecordId()).Text("id");
        await clerk.GoToAsync("/records/" + successor);

        await clerk.PressAsync("Change and recalculate");
        await clerk.PressAsync("Calculate");

        await clerk.SeeAsync("replace-others", "Say whether", "you cannot replace it", "both answers stand");
        Assert.Equal(successor, Scratch.LastRecordId());
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task Back_from_a_record_returns_to_the_page_of_results(int width)
    {
        var rows = Enumerable
            .Range(10, 25)
            .Select(number => $"{Visitor.Reference}-{number},1940-09-08,2019-09-09,5000\n");
        var file = Scratch.Write("cases.csv", "reference,dateOfBirth,commutationDate,lumpSum\n" + string.Concat(rows));
        Scratch.Json("batch", Commutation.Calculation, file, "--out", Scratch.At("out.csv"));
        Scratch.Calculate("other");
        await using var caseworker = await SignInAsync(width, "casework", "caseworker");
        await caseworker.TypeAsync("reference", "zq 7788");
        await caseworker.ChooseAsync("prefix", "yes");
        await caseworker.PressAsync("Search");
        await caseworker.PressAsync("Older records");
        await caseworker.PressAsync(Visitor.Reference + "-10");

        await caseworker.Page.GoBackAsync();

        await caseworker.SeeAsync("results", "25 records match", Visitor.Reference + "-10");
        await caseworker.PressAsync("Newer records");
        await caseworker.SeeAsync("results-newer", "25 records match", Visitor.Reference + "-34");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_stale_page_cannot_make_void_what_a_colleague_has_replaced(int width)
    {
        var id = Scratch.Calculate(MarkedReference).Text("id")!;
        await using var caseworker = await SignInAsync(width, "casework", "caseworker");
        await caseworker.PressAsync(MarkedReference);
        await caseworker.PressAsync("Make this record void");
        await caseworker.SeeAsync("void-form", "cannot be undone");
        var successor = Scratch.Json("audit", "recalculate", id).Text("id")!;

        await caseworker.TypeAsync("reason", "Keyed twice");
        await caseworker.PressAsync("Make it void");

        await caseworker.SeeAsync("void-stale", "is superseded by");
        await caseworker.PressAsync("Go to record " + successor);
        await caseworker.PressAsync("Make this record void");
        await caseworker.TypeAsync("reason", "Keyed twice");
        await caseworker.PressAsync("Make it void");
        await caseworker.SeeAsync("void", "This record is void", "Keyed twice");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_correction_says_what_was_done_and_what_is_left(int width)
    {
        Scratch.Calculate(MarkedReference);
        Scratch.Calculate("held", on: "2021-06-01");
        Scratch.Calculate("quoted", more: "--quote");
        Scratch.Release(Scratch.Reissue(10));
        Scratch.Json("suspend", Commutation.Calculation, "--from", "2021-01-01", "--reason", "Rate change");
        await using var caseworker = await SignInAsync(width, "casework", "caseworker");
        await caseworker.SeeAsync("corrections", "2 cases outstanding");

        await caseworker.PressAsync("2 cases outstanding: " + Commutation.Set);
        await caseworker.SeeAsync("correction", "0 done, and 2 outstanding", "1 quote would now");
        await caseworker.PressAsync("Recalculate them all");
        await caseworker.SeeAsync("recalculated", "Recalculated 1 case, and left 1.", "the calculation is suspended");

        await caseworker.PressAsync("Show the whole correction");
        await caseworker.SeeAsync("correction-during", "1 done, and 1 outstanding");
        Assert.EndsWith(".xlsx", await caseworker.DownloadAsync("Download the workbook"), StringComparison.Ordinal);
    }
}
