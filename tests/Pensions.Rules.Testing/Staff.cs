namespace Pensions.Rules.Testing;

/// <summary>
/// A small file of staff for <see cref="Commutation"/>, with columns that are not inputs. Each is 79 on the date,
/// when the factor is 9.731, so £5,000 gives £513.82 and £10,000 gives £1,027.64.
/// </summary>
internal static class Staff
{
    public const string Heading = "reference,Name,Team,dateOfBirth,commutationDate";

    /// <summary>A name that is in no other test's store.</summary>
    public const string Name = "Quillfeather";

    public static string Three => Csv(Row("S-1", Name), Row("S-2", team: "ESTATES "), Row("S-3", team: "Wards"));

    public static string Row(
        string reference,
        string name = "Other",
        string team = "Estates",
        string born = "08/09/1940"
    ) => $"{reference},{name},{team},{born},09/09/2019";

    public static string Csv(params IEnumerable<string> rows) => string.Join('\n', rows.Prepend(Heading)) + "\n";

    /// <summary>Makes every job older than its files may be.</summary>
    public static void AgeJobs(this Scratch scratch) =>
        scratch.Query<string>("UPDATE jobs SET created_at = '2020' || substr(created_at, 5)");
}
