namespace Pensions.Rules.Application.Batches;

/// <summary>Writes a batch's results, one for each case.</summary>
internal interface IBatchOutput : IDisposable
{
    /// <summary>
    /// False if these cases need more columns than were headed, so that the file must be written again.
    /// </summary>
    bool Write(List<WorkedCase> cases);

    void Finish(BatchReport report);
}
