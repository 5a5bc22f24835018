using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Files;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Cli.Calculating;

internal static class CalcCommand
{
    public static Command Create()
    {
        var (name, file) = (
            Define.Calculation(),
            Define.Maybe("case", "A JSON file of inputs, or - for standard input.")
        );
        var inputs = Define.Inputs("An input, typed as you would write it: 01/07/2015, £5,000.00, yes, 2%.");
        var example = Define.Text(
            "--example",
            "name",
            "Start from one of the calculation's examples. The result is a trial."
        );
        var drafts = Define.Repeated(
            "--with-draft",
            "id",
            "Try a draft release as if it were approved. The result is a trial."
        );
        var (effectiveDate, knownAt) = (Define.EffectiveDate(), Define.KnownAt());
        return Define.Command(
            "calc",
            "Work one case, record it, and show the working.",
            [name, file, inputs, example, effectiveDate, knownAt, drafts],
            run =>
            {
                if (run.Get(file) is not null && run.Get(example) is not null)
                    throw PensionsException.Refused(
                        "Give a case or an example, not both. To vary an example, add --input."
                    );
                var request = new CaseRequest(run.Get(name), run.Get(file) is { } path ? Read(path) : null)
                {
                    Inputs = run.Pairs(inputs),
                    Example = run.Get(example),
                    EffectiveDate = run.Date(effectiveDate),
                    KnownAt = run.Get(knownAt),
                    Drafts = run.Get(drafts),
                };
                var actor = run.Actor;
                var result = new Calculator(run.Open()).CalculateAsync(request, actor).GetAwaiter().GetResult();
                return result.Outcome == Outcome.Invalid
                    ? Invalid(run, result, result)
                    : run.Print(result, CalculationSheet.Write, ExitCode.Of(result.Outcome));
            }
        );
    }

    /// <summary>As text, an invalid case is only errors. As JSON, it is a report like any other.</summary>
    public static int Invalid<T>(Invocation run, CalculationResult result, T report)
    {
        foreach (var notice in result.Notices)
            run.Warn(notice.Message);
        run.Warn(
            $"The case is invalid, and was not recorded. 'pensions describe {result.Calculation}' lists its inputs."
        );
        return run.Print(report, (_, _) => { }, ExitCode.Refused);
    }

    private static RawCase Read(string path)
    {
        var file =
            path == "-" ? SourceFile.Of("Standard input", Piped())
            : File.Exists(path) || !path.Contains('=') ? SourceFile.At(path)
            : throw PensionsException.Refused(
                $"There is no file {Show.Quoted(path)}. To give an input, write --input before it."
            );
        return RawCase.Parse(file.ReadText(Limits.CaseBytes), file.Path);
    }

    /// <summary>Reads one byte more than the limit, and no further.</summary>
    private static byte[] Piped()
    {
        var bytes = new byte[Limits.CaseBytes + 1];
        using var input = Console.OpenStandardInput();
        return bytes[..input.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }
}
