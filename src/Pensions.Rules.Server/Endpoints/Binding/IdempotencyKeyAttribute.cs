using Microsoft.AspNetCore.Http.Metadata;

namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>Binds the header with which a request can be sent again safely.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class IdempotencyKeyAttribute : Attribute, IFromHeaderMetadata
{
    public const string Header = "Idempotency-Key";
    public const string Description = "The same key and request gives the first answer again.";

    public string Name => Header;
}
