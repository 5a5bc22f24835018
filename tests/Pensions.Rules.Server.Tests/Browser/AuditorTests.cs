namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Two cases were recorded, and then a backdated issue changed their factor.</summary>
public sealed class AuditorTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_record_is_found_by_its_reference(int width)
    {
        await using var auditor = await ArriveAsync(width);

        await auditor.TypeAsync("reference", MarkedReference);
        await auditor.PressAsync("Search");

        await auditor.SeeAsync("search", MarkedReference);
        await auditor.PressAsync(MarkedReference);
        await auditor.SeeAsync("record", "£513.82", "has since been approved");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_record_replays_on_the_page_and_from_its_evidence_pack(int width)
    {
        await using var auditor = await ArriveAsync(width);
        await auditor.PressAsync(MarkedReference);

        var pack = await auditor.DownloadAsync("Download an evidence pack");
        await auditor.PressAsync("Replay");

        Assert.Equal(1, Scratch.Json("audit", "replay", pack).Number("checked"));
        await auditor.SeeAsync("replay", "every step is the same");
        await auditor.PressAsync("Back to the record");
        await auditor.SeeAsync("record", "£513.82");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_correction_is_compared_with_the_old_record(int width)
    {
        await using var auditor = await ArriveAsync(width);

        await CorrectAsync(auditor);

        await auditor.SeeAsync("comparison", "the inputs and the factors", "+£86.18");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task The_cases_affected_leave_out_one_that_has_been_recalculated(int width)
    {
        await using var auditor = await ArriveAsync(width);
        await CorrectAsync(auditor);

        await auditor.PressAsync("Audit");
        await auditor.TypeAsync("affected", Commutation.Set);
        await auditor.PressAsync("List the cases affected");

        await auditor.SeeAsync("affected", "1 recorded case: the main figures rise by £0.00 and fall by £27.64");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task The_ledger_agrees_with_an_earlier_checkpoint_after_an_erasure(int width)
    {
        await using var auditor = await ArriveAsync(width);
        await CorrectAsync(auditor);
        await auditor.PressAsync("Audit");
        var checkpoint = await auditor.DownloadAsync("Download a checkpoint now");

        await auditor.PressAsync("Erase");
        await auditor.TypeAsync("reference", MarkedReference);
        await auditor.PressAsync("Show what will go");
        await auditor.TypeAsync("reason", "The member asked");
        await auditor.ChooseAsync("sure", "yes");
        await auditor.SeeAsync("erase", "2 records would be erased", "cannot be undone");
        await auditor.PressAsync("Erase personal data");
        await auditor.SeeAsync("erased", "2 records erased");

        await auditor.PressAsync("Audit");
        await auditor.UploadAsync("checkpoint", checkpoint);
        await auditor.PressAsync("Verify the ledger");
        await auditor.SeeAsync("verified", "The record is whole", "agrees with the checkpoint");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_unknown_record_has_a_page_that_says_so(int width)
    {
        await using var auditor = await ArriveAsync(width);

        await auditor.GoToAsync("/records/unknown");

        await auditor.SeeAsync("not-found", "There is no record");
    }

    private static async Task CorrectAsync(Visitor auditor)
    {
        await auditor.PressAsync(MarkedReference);
        await auditor.PressAsync("Correct the inputs");
        await auditor.TypeAsync("lumpSum", "6000");
        await auditor.PressAsync("Recalculate");
    }

    private Task<Visitor> ArriveAsync(int width)
    {
        Scratch.Calculate(MarkedReference);
        Scratch.Calculate("B", 10_000);
        Scratch.Release(Scratch.Reissue(10));
        return SignInAsync(width, "auditor", "auditor", "eraser");
    }
}
