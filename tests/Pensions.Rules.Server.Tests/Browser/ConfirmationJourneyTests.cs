namespace Pensions.Rules.Server.Tests.Browser;

public sealed class ConfirmationJourneyTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_manager_finds_second_hand_figures_and_loads_their_source(int width)
    {
        await using var manager = await SignInAsync(width, "manager", "manager");
        await manager.GoToAsync("/factors");
        await manager.SeeAsync("unconfirmed-factors", "from 1 February 2024 are second hand");

        await manager.GoToAsync("/releases");
        await manager.UploadAsync("files", SecondHand.FileOf("ERF1"));
        await manager.Field("set").SelectOptionAsync(SecondHand.Set);
        await manager.PressAsync("Continue");
        await manager.TypeDateAsync("effectiveFrom", 1, 2, 2024);
        await manager.PressAsync("Check and save as a draft");

        await manager.SeeAsync("confirmation", "It confirms the second-hand figures of ERF1", "Still unconfirmed");
    }
}
