using Pensions.Rules.Files.Cases;

namespace Pensions.Rules.Application.Batches;

/// <summary>Opens a file of cases, which may fall under several releases of its calculation.</summary>
internal static class CaseFiles
{
    public static CaseFile Open(InputFile file, params Calculation[] calculations) =>
        CaseFile.Open(file.Source, AllInputs(calculations));

    /// <summary>The inputs of every release that a case might meet. One is required only if all require it.</summary>
    public static Input[] AllInputs(params Calculation[] calculations)
    {
        var forms = calculations.SelectMany(calculation => calculation.Forms).ToList();
        var inputs = forms.SelectMany(form => form.Inputs).DistinctBy(input => input.Name);
        return [.. inputs.Select(input => IsAlwaysRequired(input.Name) ? input : input with { Optional = true })];

        bool IsAlwaysRequired(string name) =>
            forms.TrueForAll(form => form.Inputs.Any(input => input.Name == name && input.Required));
    }
}
