using NodaTime;
using Pensions.Rules;
using Pensions.Rules.Application;

using var pensions = PensionsService.Open("pensions.db", actor: "payroll");

var member = new
{
    Reference = "M-1042",
    DateOfBirth = new LocalDate(1940, 9, 8),
    CommutationDate = new LocalDate(2019, 9, 9),
    LumpSum = 5000m,
};
var result = await pensions.CalculateAsync("nhs-scotland/inverse-commutation", member);

if (result.Outcome == Outcome.Calculated)
{
    Console.WriteLine($"{result.Outputs["additionalPension"]}, recorded as {result.Id}");
}
else
{
    Console.WriteLine(result.Notices[0].Message);
}
