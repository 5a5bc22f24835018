namespace Pensions.Rules.Cli.Tests.Deciding;

public sealed class WaitingListTests : DecidingTest
{
    [Fact]
    public void A_draft_s_line_has_its_tables_and_who_imported_it() =>
        LineOf(DraftOfAge(76)).Has("inverseAge; imported by importer on ", " UTC");

    [Fact]
    public void A_release_replaced_on_its_own_date_says_so()
    {
        var first = DraftOfAge(76);
        var second = DraftOfAge(77);
        Approve(first).Expect(0);
        Approve(second).Expect(0);

        Assert.EndsWith($"replaced by {second}", LineOf(first), StringComparison.Ordinal);
        LineOf(second).Lacks("replaced");
    }

    [Fact]
    public void A_release_replaced_in_part_from_a_later_date_says_which_part_and_when()
    {
        var bundled = Scratch.Json("release", "list", "--name", Commutation.Set).Each("releases", "id")[0];
        var id = DraftOfAge(76);
        Approve(id).Expect(0);

        LineOf(bundled).Has($"inverseAge replaced by {id} from 1 April 2040");
    }

    [Fact]
    public void A_request_to_resume_names_every_suspension_that_it_lifts()
    {
        Suspend("The first reason");
        Suspend("The second reason", from: "2020-01-01");

        AskToResume().Output.Has("lifts 2 suspensions", "The first reason", "The second reason");
    }

    [Fact]
    public void The_list_says_who_asked_to_resume()
    {
        Suspend("Under review");
        AskToResume();

        Scratch
            .Run("release", "list")
            .Output.Has($"The resumption of {Commutation.Calculation} was asked for by resumer");
    }

    [Fact]
    public void The_list_says_who_rejected_a_request_to_resume_and_why()
    {
        RejectResumption();

        Scratch.Run("release", "list").Output.Has("The request to resume was rejected by rejecter", "Too soon");
    }

    [Fact]
    public void A_new_request_to_resume_takes_the_place_of_the_rejection()
    {
        RejectResumption();

        AskToResume();

        Scratch.Run("release", "list").Output.Lacks("Too soon");
    }

    private void RejectResumption()
    {
        Suspend("Under review");
        AskToResume();
        Scratch.Json("release", "reject", Commutation.Calculation, "--reason", "Too soon", "--as", "rejecter");
    }

    private string LineOf(string id) =>
        Scratch
            .Run("release", "list")
            .Output.Split('\n')
            .Single(line => line.StartsWith($"  {id} ", StringComparison.Ordinal));
}
