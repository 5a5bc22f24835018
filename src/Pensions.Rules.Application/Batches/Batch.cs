using System.Data.Common;
using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>
/// Works a file of cases on one state of knowledge. Making one checks the file as a whole, and records nothing. Running
/// the same file again takes up the same batch, so no case is recorded twice.
/// </summary>
internal sealed class Batch
{
    private readonly Workspace workspace;
    private readonly BatchRequest request;
    private readonly OutputFormat format;
    private readonly string fingerprint;
    private readonly BatchRow? earlier;
    private readonly LedgerPosition checkedAt;
    private readonly CaseFile cases;
    private readonly StoreIdentity store;

    public Batch(Workspace workspace, BatchRequest request)
    {
        this.workspace = workspace;
        this.request = request;
        request.Results.RefuseIfInUse(workspace, request.Cases);
        format = request.Results.Format;
        if (request.Trace && format != OutputFormat.JsonLines)
        {
            throw PensionsException.Refused("Only JSON Lines output can hold the working.");
        }

        fingerprint = Fingerprint();
        earlier = workspace.Database.Read(FindEarlier);
        var history = workspace.Read();
        store = history.Store;
        checkedAt = earlier is null ? history.Now.Position : new LedgerPosition(earlier.Knowledge);
        cases = CaseFiles.Open(request.Cases, history.At(checkedAt).Catalogue.RequireCalculation(request.Calculation));
        if (format == OutputFormat.Excel && cases.Count > ExcelSheetWriter.MostRows)
        {
            throw ExcelSheetWriter.TooManyRows();
        }
    }

    public long Count => cases.Count;

    public BatchReport Run(Actor actor, LongWork work)
    {
        work.CancellationToken.ThrowIfCancellationRequested();
        using var file = request.Results.Begin();
        var batch = earlier ?? workspace.Database.Write(transaction => Start(transaction.Connection));
        var worker = new CaseWorker(
            workspace.Read(),
            batch,
            request,
            actor,
            keepsRuns: format == OutputFormat.JsonLines
        )
        {
            Today = workspace.Today,
        };
        var ledger = new BatchLedger(workspace.Database, batch.Id) { Guard = request.Guard };
        var columns = new ResultColumns(worker.Outputs);

        // How many columns a list needs is known only at the end. If the first rows misled, the file is written
        // again, and nothing more is recorded.
        var tally = new BatchTally(worker.Outputs);
        var fitted = WorkThrough(worker, ledger, OutputFor(file, worker, columns), tally, work);
        if (!fitted)
        {
            WorkThrough(worker, ledger, OutputFor(file, worker, columns), new BatchTally(worker.Outputs), work);
        }

        if (Fingerprint() != fingerprint)
        {
            throw PensionsException.Conflict(
                $"{request.Cases.Path} changed while it was being read, so there are no results. Run it again."
            );
        }

        var wasRunBefore = earlier is not null && request.JobFingerprint is null;
        var warnings = Warnings(worker.Knowledge, tally.Ended);
        file.Keep();
        return tally.Report(batch.Id, request.Calculation, warnings) with
        {
            WasRunBefore = wasRunBefore,
            Store = store,
        };
    }

    /// <summary>Its file, with an empty place for each of a member's cases.</summary>
    public CaseFile Without(ErasedMember member, Actor actor)
    {
        var batch = earlier ?? new BatchRow(Id: "", checkedAt.Value);
        var worker = new CaseWorker(workspace.Read(), batch, request, actor, keepsRuns: false)
        {
            Today = workspace.Today,
        };
        var places = new BatchPlaces(workspace.Database, batch.Id, worker, member);
        return cases with { Places = places.Emptying(cases.Places) };
    }

    private static bool HaveSameInForce(Knowledge one, Knowledge other)
    {
        return one.Catalogue.Releases.SequenceEqual(other.Catalogue.Releases)
            && Suspended(one).SequenceEqual(Suspended(other));

        static IEnumerable<Suspension> Suspended(Knowledge knowledge) =>
            knowledge.Suspensions.Where(state => state.IsInForce).Select(state => state.Suspension);
    }

    private BatchRow? FindEarlier(DbConnection connection) => request.Again ? null : connection.FindBatch(fingerprint);

    /// <summary>Another process may have started the same batch since it was looked for.</summary>
    private BatchRow Start(DbConnection connection) =>
        FindEarlier(connection) ?? connection.AddBatch(fingerprint, checkedAt.Value);

    private IBatchOutput OutputFor(IFileWriter file, CaseWorker worker, ResultColumns columns) =>
        format == OutputFormat.JsonLines
            ? new JsonLinesOutput(file.Start(), request, worker.Knowledge, new ResultBuilder(store))
            : new SheetOutput(file.Start(), format, columns, store);

    /// <returns>Whether every result fitted the columns that were headed.</returns>
    private bool WorkThrough(
        CaseWorker worker,
        BatchLedger ledger,
        IBatchOutput output,
        BatchTally tally,
        LongWork work
    )
    {
        var fitted = true;
        var worked = work.InOrder(Chunk.Split(cases.Places), worker.Work);

        // Recording sets the pace, so it has a thread of its own and does not wait for the output to be written.
        foreach (var chunk in LongWork.ReadAhead(ledger.Record(worked)))
        {
            tally.Add(chunk);
            fitted &= output.Write(chunk.Cases);
            chunk.ReleaseMemory();
            work.Reached(tally.Cases, cases.Count);
        }

        output.Finish();
        return fitted;
    }

    private List<string> Warnings(Knowledge used, long ended)
    {
        List<string> warnings = [.. cases.Warnings];
        if (!HaveSameInForce(used, workspace.Read().Now))
        {
            warnings.Add(
                "What is in force has changed since this batch began. "
                    + $"Its answers are all on what was known at {Display.Time(used.At!.Value)}. "
                    + "For today's, run it as a new batch."
            );
        }

        if (request.Quote)
        {
            warnings.Add("These are quotes. They are recorded, but nobody is owed them.");
        }

        if (ended > 0)
        {
            warnings.Add(
                $"Superseded or made void since this batch was recorded: {Show.Count(ended, "answer")}. "
                    + "Each has a check. The totals are still of the batch as it was."
            );
        }

        return warnings;
    }

    private string Fingerprint() => request.JobFingerprint ?? Fingerprints.OfBatch(request);
}
