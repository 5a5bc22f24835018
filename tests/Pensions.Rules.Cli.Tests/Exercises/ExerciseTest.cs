namespace Pensions.Rules.Cli.Tests.Exercises;

/// <summary>Runs a file of staff as a batch, with the options of a redundancy exercise.</summary>
public abstract class ExerciseTest : IDisposable
{
    private protected static readonly string[] TwoSums = ["--vary", "lumpSum=5000", "--vary", "lumpSum=£10,000"];
    private protected static readonly string[] OneSum = ["--input", "lumpSum=5000"];

    /// <summary>A date on which the same factors apply, and get a check.</summary>
    private protected static readonly string[] PastReview = ["--effective-date", "2024-04-01"];

    private protected Scratch Scratch { get; } = new();

    private protected string[] Results => File.ReadAllLines(Scratch.At("out.csv"));

    private protected long Records => Scratch.Created().Query<long>("SELECT count(*) FROM personal");

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Ran Run(string csv, params string[] options) => RunTo("out.csv", csv, options);

    private protected Ran RunTo(string results, string csv, params string[] options) =>
        RunFile(Commutation.Calculation, Scratch.Write("staff.csv", csv), results, options);

    private protected Ran RunFile(string calculation, string cases, string results, params string[] options) =>
        Scratch.Run(["batch", calculation, cases, "--out", Scratch.At(results), .. options]);

    private protected JsonElement Report(string csv, params string[] options) =>
        Run(csv, [.. options, "--format", "json"]).Json;
}
