using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Tests.Library;

public sealed class CalculatingTests : IDisposable
{
    private static readonly LocalDate Born = new(1940, 9, 8);
    private static readonly LocalDate Commuted = new(2019, 9, 9);

    private readonly Scratch scratch = new();
    private readonly PensionsService pensions;

    public CalculatingTests()
    {
        pensions = PensionsService.Open(scratch.Store, "payroll");
    }

    [Fact]
    public async Task A_case_as_JSON_gives_the_figure_and_the_cell_that_it_came_from()
    {
        var result = await ExampleJAsync();

        var factor = result.Trace.Single(line => line.Step == "factor");
        Assert.Equal(513.82m, PensionOf(result));
        Assert.Equal("INVCOMM1", factor.Table);
        Assert.Equal("79", factor.Row);
    }

    [Fact]
    public async Task A_case_may_be_an_object()
    {
        var member = new Member(Born, new DateOnly(2019, 9, 9), 5000m, Reference: null);

        Assert.Equal(513.82m, PensionOf(await pensions.CalculateAsync(Commutation.Calculation, member)));
    }

    [Fact]
    public async Task A_case_may_be_a_dictionary()
    {
        var member = new Dictionary<string, object?>
        {
            ["dateOfBirth"] = Born,
            ["commutationDate"] = "2019-09-09",
            ["lumpSum"] = 5000,
            ["reference"] = null,
        };

        Assert.Equal(513.82m, PensionOf(await pensions.CalculateAsync(Commutation.Calculation, member)));
    }

    [Fact]
    public async Task A_public_field_is_an_input_too()
    {
        var member = new MemberWithField { LumpSum = 5000 };

        Assert.Equal(513.82m, PensionOf(await pensions.CalculateAsync(Commutation.Calculation, member)));
    }

    [Fact]
    public async Task A_date_that_was_never_set_is_out_of_range()
    {
        var member = new Member(Born, default, 5000m, Reference: null);

        var result = await pensions.CalculateAsync(Commutation.Calculation, member);

        Assert.Single(result.Notices).Message.Has("'0001-01-01' is not in the years");
    }

    [Fact]
    public async Task A_disposed_service_refuses_to_calculate_or_to_read()
    {
        pensions.Dispose();

        await Assert.ThrowsAsync<ObjectDisposedException>(ExampleJAsync);
        await Assert.ThrowsAsync<ObjectDisposedException>(() => pensions.Calculations.ListAsync());
    }

    [Fact]
    public async Task A_misspelt_property_makes_the_case_invalid_and_is_named()
    {
        var member = new
        {
            DateOfBirth = Born,
            CommutationDate = Commuted,
            LumpSun = 5000,
        };

        var result = await pensions.CalculateAsync(Commutation.Calculation, member);

        Assert.Equal(Outcome.Invalid, result.Outcome);
        Assert.Contains(result.Notices, notice =>
            notice.Message.Contains("Did you mean 'lumpSum'?", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task An_approval_by_another_process_applies_at_once()
    {
        await ExampleJAsync();

        scratch.Release(scratch.Reissue(10));

        Assert.Equal(500m, PensionOf(await ExampleJAsync()));
    }

    [Fact]
    public async Task A_retry_gives_the_first_answer_though_the_factors_have_changed()
    {
        var once = new CalculationOptions { IdempotencyKey = "k" };
        var first = await pensions.CalculateAsync(Commutation.Calculation, Commutation.Case(), once);
        scratch.Release(scratch.Reissue(10));

        var again = await pensions.CalculateAsync(Commutation.Calculation, Commutation.Case(), once);

        Assert.Equal(first.ToJson(), again.ToJson());
    }

    [Fact]
    public async Task A_result_s_known_at_finds_its_factor_again()
    {
        var first = await ExampleJAsync();
        scratch.Release(scratch.Reissue(10));

        var factor = pensions.Factor(Commutation.Set, "INVCOMM1", Commuted, "79", knownAt: first.KnownAt);

        Assert.Equal(9.731m, factor!.Number);
    }

    [Fact]
    public void There_is_no_factor_outside_a_table() =>
        Assert.Null(pensions.Factor(Commutation.Set, "INVCOMM1", Commuted, "20"));

    [Fact]
    public async Task A_past_result_says_that_its_release_has_been_corrected()
    {
        var first = await ExampleJAsync();
        scratch.Release(scratch.Reissue(10));

        Assert.Contains(pensions.Find(first.Id!).Notices, notice => notice.Code == "release-corrected");
    }

    [Fact]
    public async Task An_unknown_calculation_is_not_found()
    {
        var refusal = await Assert.ThrowsAsync<PensionsException>(() => pensions.CalculateAsync("no/such", "{}"));

        Assert.Equal(Failure.NotFound, refusal.Failure);
    }

    [Fact]
    public async Task A_list_of_dates_is_typed()
    {
        var result = await pensions.CalculateAsync(Members.Calculation, Members.ExampleD);

        var dates = result.Outputs["instalmentDates"];
        Assert.Equal(ValueKind.List, dates.Kind);
        Assert.Equal(
            dates.Json.EnumerateArray().Select(date => date.GetString()),
            dates.Items.Select(item => item.Date.Iso())
        );
        Assert.Equal(5, dates.Items.Count);
    }

    [Fact]
    public async Task A_list_of_records_has_typed_fields()
    {
        var request = new CalculationRequest("nhs-scotland/final-pay-control", Case: null) { Example = "4" };

        var result = await pensions.Calculations.CalculateAsync(request, pensions.Actor);

        var second = result.Outputs["charges"].Items[1].Fields;
        Assert.Equal("B", second["employer"].Text);
        Assert.Equal(74_040.96m, second["charge"].Number);
    }

    [Fact]
    public async Task A_yes_or_no_is_typed()
    {
        var withChild = CaseInput.FromJson(Members.ExampleD).With([new InputChange("hasDependentChild", "yes")]);

        var result = await pensions.CalculateAsync(Members.Calculation, withChild);

        Assert.True(result.Inputs.Single(input => input.Name == "hasDependentChild").Value.YesNo);
    }

    [Fact]
    public async Task A_value_read_as_another_kind_throws_instead_of_giving_a_default()
    {
        var pension = (await ExampleJAsync()).Outputs["additionalPension"];

        Assert.Throws<InvalidOperationException>(() => pension.YesNo);
        Assert.Throws<InvalidOperationException>(() => pension.Text);
        Assert.Throws<InvalidOperationException>(() => pension.Date);
        Assert.Throws<InvalidOperationException>(() => pension.Items);
        Assert.Throws<InvalidOperationException>(() => pension.Fields);
    }

    public void Dispose()
    {
        pensions.Dispose();
        scratch.Dispose();
    }

    private static decimal PensionOf(CalculationResult result) => result.Outputs["additionalPension"].Number;

    private Task<CalculationResult> ExampleJAsync() =>
        pensions.CalculateAsync(Commutation.Calculation, Commutation.Case());

    private sealed class MemberWithField
    {
        public decimal LumpSum;

        public LocalDate DateOfBirth { get; } = Born;

        public LocalDate CommutationDate { get; } = Commuted;
    }

    private sealed record Member(LocalDate DateOfBirth, DateOnly CommutationDate, decimal LumpSum, string? Reference);
}
