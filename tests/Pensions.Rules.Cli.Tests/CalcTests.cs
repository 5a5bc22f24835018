using System.Text.RegularExpressions;
using Pensions.Rules.Application.History;
using Pensions.Rules.Examples;

namespace Pensions.Rules.Cli.Tests;

public sealed partial class CalcTests : IDisposable
{
    private readonly Scratch scratch = new Scratch().Created();

    [Fact]
    public void All_25_published_examples_pass_to_the_penny_as_real_cases()
    {
        var published = Bundle
            .Releases.Where(release => release.IsWorkflow)
            .SelectMany(release =>
                Example
                    .ReadAll(release.Source, [])
                    .Where(example => example.Published)
                    .Select(example => (release.Name, example))
            )
            .ToList();
        Assert.Equal(25, published.Count);
        foreach (var (name, example) in published)
        {
            var result = scratch.Json("calc", name, scratch.Write("case.json", example.Inputs.GetRawText()));
            Assert.True(
                Covers(result.Get("outputs"), example.Outputs!.Value),
                $"{name}, {example.Name}: {result.Get("outputs")}"
            );
        }
    }

    [Theory]
    [InlineData("hsc-ni/compulsory-early-retirement", "D")]
    [InlineData("nhs-scotland/final-pay-control", "4")]
    public Task The_sheet_reads_as_it_should(string name, string example) =>
        Verify(
                Changing()
                    .Replace(scratch.Run("calc", name, "--example", example, "--as", "clerk").Expect(0).Output, "…")
            )
            .UseTextForParameters(example);

    [Fact]
    public Task The_JSON_has_its_fields() =>
        Verify(
            Changing()
                .Replace(
                    scratch
                        .Run(
                            "calc",
                            Commutation.Calculation,
                            scratch.Write("c.json", Commutation.Case()),
                            "--format",
                            "json",
                            "--as",
                            "clerk"
                        )
                        .Output,
                    "…"
                )
        );

    [Fact]
    public Task An_invalid_case_names_every_problem_and_is_not_recorded()
    {
        var ran = scratch
            .Run(
                "calc",
                Members.Calculation,
                "--input",
                "section=2008",
                "--input",
                "dateOfBirth=07/23/1960",
                "--input",
                "pesnion=5000",
                "--input",
                "lumpSum=1",
                "--input",
                "piFactor=110"
            )
            .Expect(2);
        Assert.Equal("", ran.Output);
        Assert.Equal(0, scratch.Json("audit", "verify").Number("records"));
        return Verify(ran.Error);
    }

    [Fact]
    public void Values_are_taken_as_UK_users_type_them()
    {
        string[] inputs =
        [
            "section=1995",
            "normalPensionAge=55",
            "retirementDate=01/07/2015",
            "dateOfBirth=1 June 1964",
            "pension=£5,500.00",
            "lumpSum=16,500",
            "hasDependentChild=yes",
            "immediatelyIncreasingPension=750",
        ];
        Assert.Equal(
            21248m,
            scratch
                .Json(["calc", Members.Calculation, .. inputs.SelectMany(input => new[] { "--input", input })])
                .Number("outputs.employerCost")
        );
    }

    [Fact]
    public void The_real_command_reads_standard_input_in_any_culture_and_time_zone()
    {
        var environment = new Dictionary<string, string>
        {
            ["LANG"] = "tr_TR.UTF-8",
            ["LC_ALL"] = "tr_TR.UTF-8",
            ["TZ"] = "Pacific/Pago_Pago",
            ["PENSIONS_DB"] = scratch.Store,
        };
        using var child = new Child(
            "dotnet",
            [Repository.Command, "calc", Members.Calculation, "-"],
            environment,
            input: Members.ExampleD
        );
        child.Wait().Expect(0).Output.Has("Employer cost: £48,510.60", "1 July 2015");
        Assert.Equal(1, scratch.Json("audit", "verify").Number("records"));
    }

    [Theory]
    [InlineData(
        3,
        "outside-table",
        "calc",
        Commutation.Calculation,
        "--example",
        "J",
        "--input",
        "dateOfBirth=1900-01-01"
    )]
    [InlineData(
        3,
        "no-factors",
        "calc",
        Commutation.Calculation,
        "--input",
        "dateOfBirth=1940-01-01",
        "--input",
        "commutationDate=2020-01-01",
        "--input",
        "lumpSum=1",
        "--known-at",
        "2001-01-01"
    )]
    [InlineData(
        0,
        "factors-may-be-superseded",
        "calc",
        Commutation.Calculation,
        "--example",
        "J",
        "--effective-date",
        "2023-03-30"
    )]
    [InlineData(2, "in the future", "calc", Commutation.Calculation, "--example", "J", "--known-at", "2199-01-01")]
    [InlineData(2, "Did you mean 'nhs-scotland/inverse-commutation'?", "calc", "nhs-scotland/inverse-comutation")]
    [InlineData(2, "cannot be run on its own", "calc", "shared/gmp-test")]
    [InlineData(2, "Did you mean '--example'?", "calc", Commutation.Calculation, "--exmaple", "J")]
    [InlineData(2, "more than once", "calc", Commutation.Calculation, "--input", "lumpSum=1", "--input", "lumpSum=2")]
    [InlineData(2, "control character", "calc", Commutation.Calculation, "--example", "J", "--as", "a\u001b[2J")]
    [InlineData(
        0,
        "7.627",
        "factor",
        Members.Calculation,
        "CER4",
        "--on",
        "1 July 2015",
        "--row",
        "51",
        "--column",
        "1"
    )]
    [InlineData(0, "0.220", "factor", Members.Calculation, "instalmentFactor", "--on", "2015-07-01")]
    [InlineData(
        3,
        "outside-table",
        "factor",
        Members.Calculation,
        "CER4",
        "--on",
        "2015-07-01",
        "--row",
        "20",
        "--column",
        "1"
    )]
    [InlineData(3, "not in force", "factor", Members.Calculation, "CER4", "--on", "2015-03-31")]
    [InlineData(3, "not in force", "factor", "nhs-scotland-2015/early-retirement", "ERF1", "--on", "2024-01-01")]
    [InlineData(2, "Did you mean 'CER4'?", "factor", Members.Calculation, "cer4", "--on", "2015-07-01")]
    [InlineData(0, "nhs-ew/scheme-pays-debit", "list")]
    [InlineData(0, "pay.N.amount", "describe", "nhs-scotland/final-pay-control")]
    [InlineData(0, "--with-draft", "calc", "--help")]
    public void Each_request_has_its_exit_code_and_says_why(int code, string words, params string[] args)
    {
        var ran = scratch.Run(args).Expect(code);
        (code == 2 ? ran.Error : ran.Output).Has(words);
    }

    [Fact]
    public void Rules_check_names_the_file_and_the_step()
    {
        var folder = scratch.EditedRules(
            Commutation.Rules,
            ("lumpSum / factor", "lumpSum / facter"),
            ("INVCOMM1", "INVCOM1")
        );
        scratch
            .Run("rules", "check", folder)
            .Expect(2)
            .Output.Has(
                "workflow.json, step 'additionalPension'",
                "Did you mean 'factor'?",
                "Did you mean 'INVCOMM1'?"
            );
        scratch
            .Run("rules", "check", scratch.Write("broken/workflow.json", "{\n\"name\": ,"))
            .Expect(2)
            .Output.Has("line 2");
        scratch.Run("rules", "check", Repository.At("rules")).Expect(0).Output.Has("0 mistakes, 0 steps not reached");
    }

    public void Dispose() => scratch.Dispose();

    private static bool Covers(JsonElement actual, JsonElement expected) =>
        expected.ValueKind switch
        {
            JsonValueKind.Object => expected
                .EnumerateObject()
                .All(field => Covers(actual.GetProperty(field.Name), field.Value)),
            JsonValueKind.Array => actual.GetArrayLength() == expected.GetArrayLength()
                && actual.EnumerateArray().Zip(expected.EnumerateArray()).All(pair => Covers(pair.First, pair.Second)),
            _ => JsonElement.DeepEquals(actual, expected),
        };

    /// <summary>Ids, hashes, positions, times and the operating-system user.</summary>
    [GeneratedRegex(
        @"\bs[0-9a-f]{12}\b|r\d{10}-\w+|(\d+:)?\b[0-9a-f]{12,64}\b|(?<=""position"": )\d+|\d{4}-\d\d-\d\dT[\d:.]+Z|\d+ \w+ \d{4}, [\d:]+ UTC|(?<=os:)[^)""]+"
    )]
    private static partial Regex Changing();
}
