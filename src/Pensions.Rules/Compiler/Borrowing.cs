using Pensions.Rules.Definitions;
using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler;

/// <summary>Fills in the inputs and checks that a workflow takes from others, as those are linked to it.</summary>
internal sealed class Borrowing(IReadOnlyDictionary<string, Callee> lenders)
{
    private readonly List<Finding> errors = [];

    /// <summary>An input that could not be filled in is left with no type, so that its uses raise no more.</summary>
    public IReadOnlyList<Finding> Errors => errors;

    public WorkflowDefinition FillIn(WorkflowDefinition borrower)
    {
        if (!borrower.Lenders.Any())
        {
            return borrower;
        }

        var filled = borrower with
        {
            Inputs = [.. borrower.Inputs.Select(FillIn)],
            Checks = [.. borrower.ChecksFrom.SelectMany(ChecksOf), .. borrower.Checks],
        };

        // The date decides which release of the lender applies, so it must be known without one.
        if (filled.DefaultEffectiveDate != borrower.DefaultEffectiveDate)
        {
            Error(
                "wrong-form",
                $"input {Show.Quoted(borrower.EffectiveDateInput!)}",
                "The effective date cannot take its default from another workflow. Give 'default' here."
            );
        }

        return filled;
    }

    private InputDefinition FillIn(InputDefinition input)
    {
        if (input.From is null || Find(input.From, input.Written.Place) is not { } lender)
        {
            return input;
        }

        if (lender.Inputs.FirstOrDefault(other => other.Name == input.Name) is { } original)
        {
            return InputReader.ReadOver(original, input);
        }

        var suggestion = Spelling.DidYouMean(input.Name, lender.Inputs.Select(other => other.Name));
        Error("unknown-name", input.Written.Place, $"{input.From} has no input of this name.{suggestion}");
        return input;
    }

    private IEnumerable<CheckDefinition> ChecksOf(string name)
    {
        var lender = Find(name, "checks");
        if (lender is { Checks.Count: 0 })
        {
            Error("unknown-name", "checks", $"{name} has no checks.");
        }

        return (lender?.Checks ?? []).Select((check, index) => WorkflowReader.ReadBorrowed(check, index, name));
    }

    private WorkflowDefinition? Find(string name, string? place)
    {
        var lender = lenders[name];
        if (lender.Problem is { } problem)
        {
            Error("bad-call", place, problem);
        }

        return lender.Workflow?.Definition;
    }

    private void Error(string code, string? place, string message) =>
        errors.Add(Finding.Error(code, message) with { Step = place });
}
