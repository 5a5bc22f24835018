using Pensions.Rules.Releases;

namespace Pensions.Rules.Runtime;

/// <summary>A look-up or a constant, with what it reads. A plan keeps each for all its cases.</summary>
internal sealed record Reading(object Subject, Provision From);
