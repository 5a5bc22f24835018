namespace Pensions.Rules.Application.Stores;

/// <summary>Which store an answer came from, so that a test figure cannot pass for a real one.</summary>
/// <param name="Id">A backup or a plain copy has the same one. A test copy has its own.</param>
/// <param name="Name">Null until a person has given it one.</param>
public sealed record StoreIdentity(string Id, string? Name)
{
    /// <summary>Such as "Production (s4f1c09ab72de)", or the id alone.</summary>
    public override string ToString() => Name is null ? Id : $"{Name} ({Id})";
}
