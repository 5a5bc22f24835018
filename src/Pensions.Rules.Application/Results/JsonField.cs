namespace Pensions.Rules.Application;

/// <summary>One field of a JSON object that is written by hand, so that a schema can be made of it.</summary>
/// <param name="Name">Its name in JSON.</param>
/// <param name="Type">A type that <see cref="PensionsJson.Options"/> would write in the same form.</param>
/// <param name="IsRequired">Whether it is always there.</param>
public sealed record JsonField(string Name, Type Type, bool IsRequired);
