namespace Pensions.Rules.Application;

/// <summary>The codes of the notices to which a front end may want to add words of its own.</summary>
public static class NoticeCodes
{
    /// <summary>An invalid case falls under rules that take other inputs than today's.</summary>
    public const string OtherRules = "other-rules";

    /// <summary>There was no store, so one was created to give this answer.</summary>
    public const string StoreCreated = "store-created";
}
