using Pensions.Rules.Application.Calculations;
using Pensions.Rules.Application.Jobs;

namespace Pensions.Rules.Tests.Erasure;

/// <summary>Jobs that vary, keep and group, with the member in a sound row and in a failed one.</summary>
public abstract class ExerciseSuite(bool postgres) : JobErasureSuite(postgres)
{
    protected static readonly string[] Others =
    [
        Staff.Row("K-1"),
        Staff.Row("K-BAD", born: "?"),
        Staff.Row("K-2", team: "Wards"),
    ];

    protected static readonly string WithMember = Staff.Csv([
        Staff.Row(Member, Staff.Name, born: "?"),
        Staff.Row(Member, Staff.Name),
        Staff.Row(Member, Staff.Name, team: "Alone", born: "08/09/1915"),
        .. Others,
    ]);

    protected static BatchJob Exercise(
        string cases,
        OutputFormat format = OutputFormat.Csv,
        string name = "cases.csv"
    ) =>
        new(Commutation.Calculation, FileOf(cases, name), format)
        {
            Vary = [new InputChange("lumpSum", "5000"), new InputChange("lumpSum", "10000")],
            Keep = ["Name"],
            GroupBy = "Team",
        };

    protected async Task<string> FailedRowsAsync(JobId id)
    {
        var file = await Service.Jobs.OpenFailedRowsAsync(id, Service.Actor);
        using var reader = new StreamReader(file.Content);
        return (await reader.ReadToEndAsync()).ReplaceLineEndings("\n");
    }
}
