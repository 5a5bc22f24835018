using System.ComponentModel.DataAnnotations;

namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>The name of a release's status, such as <c>withdrawal-waiting</c>.</summary>
internal sealed class ReleaseStatusNameAttribute() : AllowedValuesAttribute([.. EnumNames.All<ReleaseStatus>()]);

/// <summary>The name of an outcome that a record can have.</summary>
internal sealed class OutcomeNameAttribute()
    : AllowedValuesAttribute([.. RecordCriteria.Outcomes.Select(outcome => outcome.Name())]);

/// <summary>The name of a kind of change, such as <c>withdrawal-request</c>.</summary>
internal sealed class ChangeKindNameAttribute() : AllowedValuesAttribute([.. EnumNames.All<LoggedChangeKind>()]);
