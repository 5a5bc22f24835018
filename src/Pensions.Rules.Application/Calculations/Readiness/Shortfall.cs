namespace Pensions.Rules.Application.Calculations;

/// <summary>A table or a constant that a calculation could read, and that is not current.</summary>
internal sealed record Shortfall(string Calculation, FactorUse Use, Lack Lack, IReadOnlyList<ReleaseId> WaitingDrafts)
{
    public bool IsOfTable => Use.Shape is not null;
}

/// <summary>How it falls short. Those that have this in common make one <see cref="FactorNeed"/>.</summary>
internal sealed record Lack(string Set, ReadinessState State, LocalDate? Date, bool IsOptional = false);
