namespace Pensions.Rules.Application;

/// <summary>Input past one of these is refused. A front end uses them to refuse it before it has all arrived.</summary>
public static class RequestLimits
{
    /// <summary>The bytes in one case.</summary>
    public static int CaseBytes => Limits.CaseBytes;

    /// <summary>The items in a list input.</summary>
    public static int ListItems => Limits.ListItems;

    /// <summary>The bytes in a file of factor tables.</summary>
    public static int FactorFileBytes => Limits.FactorFileBytes;

    /// <summary>The bytes in a file of cases that is sent to a job.</summary>
    public static int UploadBytes => Limits.UploadBytes;

    /// <summary>The records in a page of a search, unless another number is asked for.</summary>
    public static int UsualPage => 50;

    /// <summary>The most records that a page of a search may have.</summary>
    public static int LargestPage => 1000;

    /// <summary>A search counts no further than this, so that it is as quick in a large store as in a small one.</summary>
    public static int CountedRecords => 10_000;

    /// <summary>The jobs that may be queued or running in a store.</summary>
    public static int OpenJobs => 20;
}
