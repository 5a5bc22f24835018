using System.Buffers;
using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Files.Cases;

namespace Pensions.Rules.Application.Batches;

/// <summary>One case of a batch, worked. It keeps only what its record and its line of output need.</summary>
internal struct Worked
{
    public int Line;
    public string? Reference;
    public Outcome Outcome;
    public CompiledWorkflow? Workflow;
    public Value[] Outputs;
    public List<Notice> Notices;

    /// <summary>Kept only for JSON output.</summary>
    public Run? Run;

    /// <summary>Null for an invalid case, which is not recorded.</summary>
    public (RecordBody Body, Subject Subject)? Record;
    public PersonalPart Part;

    /// <summary>Set once the record is on disk.</summary>
    public (long Position, string At, byte[] Hash) Receipt;
}

/// <summary>A run of a batch's cases that is committed as one. The same file always falls into the same chunks.</summary>
internal sealed class Chunk(long number, List<CaseRow> rows)
{
    /// <summary>In cases and list items. Changing it would make an interrupted batch impossible to finish.</summary>
    private const int Weight = 500;

    private byte[] contents = [];

    public long Number => number;

    public Worked[] Cases { get; } = new Worked[rows.Count];

    public static IEnumerable<Chunk> Split(IEnumerable<CaseRow> cases)
    {
        var (rows, weight, number) = (new List<CaseRow>(), 0, 0L);
        foreach (var row in cases)
        {
            rows.Add(row);
            weight++;
            foreach (var (_, value) in row.Case.Values)
                weight += value.Items?.Count ?? 0;
            if (weight < Weight)
                continue;
            yield return new Chunk(number++, rows);
            (rows, weight) = ([], 0);
        }

        if (rows.Count > 0)
            yield return new Chunk(number, rows);
    }

    public Chunk Work(
        Calculation calculation,
        LocalDate? asAt,
        RecordBodies bodies,
        RecordBody asked,
        Knowledge used,
        Knowledge now,
        bool keepRuns
    )
    {
        var length = 0;
        for (var i = 0; i < Cases.Length; i++)
        {
            ref var worked = ref Cases[i];
            (worked.Line, worked.Reference, worked.Outputs, worked.Outcome) = (
                rows[i].Line,
                rows[i].Case.Reference,
                [],
                Outcome.Invalid
            );
            if (Evaluate(calculation, rows[i], asAt, out worked.Notices) is not { Outcome: not Outcome.Invalid } run)
                continue;

            var (advice, described) = (Advice.For(run, asked, used, now), bodies.Describe(asked, run));
            var content = RecordWriter.Mine.Content(run, asAt, advice);
            if (length + content.Length > contents.Length)
                (contents, length) = (
                    ArrayPool<byte>.Shared.Rent(Math.Max(content.Length * (Cases.Length - i) * 3 / 2, 65536)),
                    0
                );
            content.CopyTo(contents.AsSpan(length));
            worked.Part = new PersonalPart(
                run.Reference ?? "",
                contents.AsMemory(length, content.Length),
                Chain.Sha256(content)
            );
            length += content.Length;
            (worked.Outcome, worked.Workflow, worked.Outputs, worked.Record, worked.Run) = (
                run.Outcome,
                run.Root.Plan.Workflow,
                run.Outputs,
                described,
                keepRuns ? run : null
            );
            if (advice.Count > 0)
                worked.Notices = [.. run.Notices, .. advice];
        }

        rows.Clear();
        return this;
    }

    /// <summary>Gives back the memory that held the records' contents.</summary>
    public void Release() => ArrayPool<byte>.Shared.Return(contents);

    /// <summary>Even a fault in the workflow costs only its own row.</summary>
    private static Run? Evaluate(Calculation calculation, CaseRow row, LocalDate? asAt, out List<Notice> notices)
    {
        try
        {
            var run = calculation.Evaluate(row.Case, asAt);
            notices = run.Notices;
            return run;
        }
        catch (PensionsException e)
            when (e.InnerException is ArithmeticException or InvalidOperationException or ArgumentException)
        {
            notices = [new Notice("fault", e.Message)];
            return null;
        }
    }
}
