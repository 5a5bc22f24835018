using System.Security.Cryptography;
using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Application.Batches;

internal sealed record BatchRequest(string Calculation, SourceFile Cases, FileFormat Format)
{
    public LocalDate? EffectiveDate { get; init; }

    /// <summary>Starts a new batch even if this file has been run before.</summary>
    public bool Again { get; init; }

    public bool Trace { get; init; }

    /// <summary>What makes two runs the same batch, in place of the file's content.</summary>
    public string? Identity { get; init; }
}

/// <summary>
/// Works a file of cases on one state of knowledge. Making one checks the file as a whole, and records nothing. Running
/// the same file again takes up the same batch, so no case is recorded twice.
/// </summary>
internal sealed class Batch
{
    private readonly Workspace workspace;
    private readonly BatchRequest request;
    private readonly History history;
    private readonly string fingerprint;
    private readonly BatchRow? earlier;
    private readonly CaseFile cases;

    public Batch(Workspace workspace, BatchRequest request)
    {
        (this.workspace, this.request) = (workspace, request);
        if (request.Trace && request.Format != FileFormat.JsonLines)
            throw PensionsException.Refused("Only JSON Lines output can hold the working.");
        fingerprint = Fingerprint();
        earlier = request.Again ? null : workspace.Database.Read(connection => connection.FindBatch(fingerprint));
        history = workspace.Read();
        cases = CaseFile.Open(
            request.Cases,
            Descriptions.AllInputs(
                Basis.Listed(history.At(earlier?.Knowledge ?? history.Now.Position).Catalogue, request.Calculation)
            )
        );
        if (request.Format == FileFormat.Excel && cases.Count > ExcelSheetWriter.MostRows)
            throw ExcelSheetWriter.TooManyRows();
    }

    public long Count => cases.Count;

    /// <param name="open">Gives an empty stream for the results. It is asked again if they must be written afresh.</param>
    public BatchReport Run(Func<Stream> open, Actor actor, Progress progress)
    {
        var batch = earlier
            ?? workspace.Database.Write(transaction =>
                (request.Again ? null : transaction.Connection.FindBatch(fingerprint))
                ?? transaction.Connection.AddBatch(fingerprint, history.Now.Position)
            );
        var known = workspace.Read();
        var (used, bodies) = (known.At(batch.Knowledge), new RecordBodies());
        var (calculation, asked) = (
            Basis.Listed(used.Catalogue, request.Calculation),
            new RecordBody(request.Calculation, used.Position, actor) { Batch = batch.Id }
        );
        Field[] outputs = [.. calculation.Forms.SelectMany(form => form.Outputs).DistinctBy(output => output.Name)];
        var (columns, ledger) = (new ResultColumns(outputs), new BatchLedger(workspace.Database, batch.Id));

        (BatchTally Tally, bool Whole) Pass()
        {
            var (tally, whole, json) = (new BatchTally(outputs), true, request.Format == FileFormat.JsonLines);
            BatchOutput output = json
                ? new JsonLinesOutput(open(), request.Calculation, used, request.EffectiveDate, request.Trace)
                : new SheetOutput(open(), request.Format, columns);
            var chunks = progress.InOrder(Chunk.Split(cases.Cases), chunk =>
                chunk.Work(calculation, request.EffectiveDate, bodies, asked, used, known.Now, json)
            );

            // Recording sets the pace, so it has a thread of its own and does not wait for the output to be written.
            foreach (
                var (chunk, isNew) in (progress with { Threads = 1 }).InOrder(ledger.Record(chunks), recorded =>
                    recorded
                )
            )
            {
                tally.Add(chunk.Cases, isNew);
                whole &= output.Write(chunk.Cases);
                chunk.Release();
                progress.Reached(tally.Cases, cases.Count);
            }

            output.Finish();
            return (tally, whole);
        }

        // How many columns a list needs is known only at the end. If the first rows misled, the file is written again, and nothing more is recorded.
        var first = Pass();
        if (!first.Whole)
            Pass();
        if (Fingerprint() != fingerprint)
            throw PensionsException.Conflict(
                $"{request.Cases.Path} changed while it was being read, so there are no results. Run it again."
            );
        return first.Tally.Report(
            batch.Id,
            request.Calculation,
            [.. cases.Warnings, .. Warnings(batch, used, workspace.Read().Now)]
        );
    }

    private IEnumerable<string> Warnings(BatchRow batch, Knowledge used, Knowledge now)
    {
        if (earlier is not null && request.Identity is null)
            yield return $"This file has been run before, as batch {batch.Id}. No case was recorded twice. To start afresh, add --again.";
        static object[] Content(Knowledge knowledge) =>
            [
                .. knowledge.Catalogue.Releases,
                .. knowledge.Suspensions.Where(state => state.Resumed is null).Select(state => state.Suspension),
            ];
        if (!Content(used).SequenceEqual(Content(now)))
            yield return $"What is in force has changed since this batch began. Its answers are all on what was known at {LedgerTime.Words(used.At!)}. For today's, run it as a new batch.";
    }

    private string Fingerprint()
    {
        if (request.Identity is { } identity)
            return identity;
        using var stream = request.Cases.Open();
        return JsonText.Sha256(
            $"{request.Calculation}\n{request.EffectiveDate?.Iso()}\n{Convert.ToHexStringLower(SHA256.HashData(stream))}"
        );
    }
}
