namespace Pensions.Rules.Server.Tests.Browser;

public sealed class UpgradeTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_upgrade_is_reviewed_approved_and_followed_to_its_cases(int width)
    {
        Scratch.Record(FormatOne.AnnualAllowance, MarkedReference, FormatOne.FallInPrices);
        Scratch.Record(FormatOne.Trivial, MarkedReference, FormatOne.AboveTrivialLimit);
        Scratch.Release("--set", Commutation.Set, "--effective-from", "2018-10-29", "--constant", "inverseAge=74");
        await using var person = await SignInAsync(width, "approver", "approver", "auditor");

        await person.PressAsync("Releases");
        await person.SeeAsync("upgrade-waiting", "No figure changes until they are approved");
        await person.PressAsync("Review the upgrade");
        await person.OpenAsync("nhs-scotland/inverse-commutation");
        await person.SeeAsync("upgrade-review", "would displace inverseAge", "£19,475.00", "due for review");
        await person.PressAsync("Approve them all");
        await person.SeeAsync("upgrade-error", "Say why the warnings can be accepted");
        await person.TypeAsync("acceptWarnings", "Agreed <em>corrections");
        await person.PressAsync("Approve them all");
        await person.SeeAsync("upgrade-approved", "They keep their recorded answers");
        await person.PressAsync("List the cases that they affect");
        await person.SeeAsync("upgrade-affected", "change the answer of 1 recorded case", "HMRC values these rights");
        await person.PressAsync("Recalculate them all");
        await person.SeeAsync("upgrade-recalculated", "Recalculated");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task Part_of_an_upgrade_leads_to_the_whole(int width)
    {
        var own = Scratch.Draft(Scratch.Reissue(at79: 10, from: "2030-01-01"));
        await using var approver = await SignInAsync(width, "approver", "approver");

        await approver.GoToAsync($"/releases/{Scratch.DraftOf(FormatOne.Trivial)}");
        await approver.OpenAsync("Approve it with other drafts");
        await approver.ChooseAsync("id", own);
        await approver.SeeAsync("upgrade-one", "It is one of the drafts of an upgrade");
        await approver.PressAsync("Review them together");
        await approver.SeeAsync("upgrade-part", "These cannot be approved", "There is no workflow");
        await approver.PressAsync("Review the upgrade");
        await approver.OpenAsync("Reject the upgrade");
        await approver.TypeAsync("rejection", "Not yet agreed");
        await approver.PressAsync("Reject them all");
        await approver.SeeAsync("upgrade-rejected", "Waiting for a second person");

        Assert.Equal([own], Scratch.Json("release", "list", "--status", "draft").Each("releases", "id"));
    }

    private protected override Scratch NewStore() => new Scratch().WithFormatOne();
}
