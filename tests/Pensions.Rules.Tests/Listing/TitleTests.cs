namespace Pensions.Rules.Tests.Listing;

public sealed class TitleTests : ListedStore
{
    private const string Code = "same-title";
    private const string Other = "test/other";

    [Fact]
    public async Task No_two_bundled_calculations_have_the_same_title()
    {
        var list = await Service.Calculations.ListAsync();

        Assert.Distinct(list.Calculations.Select(calculation => calculation.Title), StringComparer.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData("Value", Start)]
    [InlineData("VALUE ", Start)]
    [InlineData("Value", "2030-01-01")]
    public void An_import_warns_of_a_title_that_is_taken(string title, string othersDate)
    {
        Scratch.Release(Workflow(Other, title: "Value", from: othersDate));

        Import(Workflow(title: title)).Has(Code, $"is also that of {Other}.");
    }

    [Fact]
    public void A_calculation_may_keep_its_own_title()
    {
        Scratch.Release(Workflow(title: "Value"));

        Import(Workflow(title: "Value", from: "2021-01-01")).Lacks(Code);
    }

    [Fact]
    public void A_title_that_has_been_given_up_is_free()
    {
        Scratch.Release(Workflow(Other, title: "Value"));
        Scratch.Release(Workflow(Other, title: "Old value"));

        Import(Workflow(title: "Value")).Lacks(Code);
    }

    [Fact]
    public void A_shared_workflow_is_not_listed_and_so_may_have_any_title()
    {
        Scratch.Release(Workflow(Other, title: "Value"));

        Import(Workflow(fields: """ "shared": true, """, title: "Value")).Lacks(Code);
    }

    private string Import(string workflow) => Draft(workflow).ToString();
}
