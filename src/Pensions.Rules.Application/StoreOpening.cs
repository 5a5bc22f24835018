namespace Pensions.Rules.Application;

/// <summary>What opening a store may add to it.</summary>
public enum StoreOpening
{
    /// <summary>Creates the store if there is none, and offers it any releases that are new in this version.</summary>
    ForWork,

    /// <summary>Creates the store if there is none, but adds nothing to one that exists.</summary>
    ForReading,

    /// <summary>Refuses a store that is not there, so that a mistyped path cannot pass a check.</summary>
    Existing,
}
