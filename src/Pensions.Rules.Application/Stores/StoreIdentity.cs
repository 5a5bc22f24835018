namespace Pensions.Rules.Application.Stores;

/// <summary>Which store an answer came from, so that a test figure cannot pass for a real one.</summary>
/// <param name="Id">A backup or a plain copy has the same one. A test copy has its own.</param>
/// <param name="Name">Null until a person has given it one.</param>
public sealed record StoreIdentity(string Id, string? Name)
{
    /// <summary>What a test copy is called until someone names it.</summary>
    internal const string TestCopyName = "Test copy";

    /// <summary>True for a test copy, whatever it is called, and for any copy of one. Otherwise null.</summary>
    public bool? TestCopy { get; init; }

    /// <summary>Its name as people are shown it, which for a test copy always says that it is one.</summary>
    public string? Label() => TestCopy == true && Name != TestCopyName ? $"{Name} [test copy]".TrimStart() : Name;

    /// <summary>Such as "Production (s4f1c09ab72de)" or "Training [test copy] (s90b3e5d1a7c2)", or the id alone.</summary>
    public override string ToString() => Label() is { } label ? $"{label} ({Id})" : Id;
}
