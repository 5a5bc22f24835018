using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler;

/// <summary>Checks a stop or a notice.</summary>
internal static class MessageChecker
{
    public static MessageWork Check(MessageStepDefinition step, StepSite site)
    {
        var message = CheckedTemplate.Check(step.Message, site.WhenRun, site.Place.At("message"));
        if (step.Stop is not null && site.When is not null)
        {
            site.Scope.Assume(site.When.IfFalse);
        }

        return new MessageWork(step.Stop, message)
        {
            Subject = step.Input is null ? null : CheckSubject(step.Input, site),
        };
    }

    /// <param name="written">An input, or a list with a dot and one of its fields.</param>
    private static NoticeSubject? CheckSubject(string written, StepSite site)
    {
        var place = site.Place.At("input");
        var names = written.Split('.', 2);
        var inputs = site.Context.Definition.Inputs;
        if (inputs.FirstOrDefault(known => known.Name == names[0]) is not { } input)
        {
            var suggestion = Spelling.DidYouMean(names[0], inputs.Select(known => known.Name));
            place.Error("unknown-name", $"'input': {Show.Quoted(names[0])} is not an input.{suggestion}");
            return null;
        }

        var field = names.ElementAtOrDefault(1);
        var fields = input.Fields.Select(known => known.Name).ToList();
        if (field is not null && !fields.Contains(field))
        {
            var suggestion = Spelling.DidYouMean(field, fields);
            place.Error("unknown-name", $"'input': '{input.Name}' has no field {Show.Quoted(field)}.{suggestion}");
        }

        // An input past the limit on their number is not in reach.
        if (site.Scope.Find(input.Name) is not { } variable)
        {
            return null;
        }

        var itemSlot = site.Scope.ItemOf(variable)?.Slot;
        return new NoticeSubject(variable.Slot, itemSlot, field);
    }
}
