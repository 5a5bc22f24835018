using Pensions.Rules;
using Pensions.Rules.Application;

using var pensions = PensionsService.Open("pensions.db", actor: "payroll");
var result = await pensions.CalculateAsync(
    "nhs-scotland/inverse-commutation",
    """
    { "reference": "M-1042", "dateOfBirth": "1940-09-08", "commutationDate": "2019-09-09", "lumpSum": 5000 }
    """
);
Console.WriteLine(
    result.Outcome == Outcome.Calculated
        ? $"{result.Outputs["additionalPension"]}, recorded as {result.Id}"
        : result.Notices[0].Message
);
