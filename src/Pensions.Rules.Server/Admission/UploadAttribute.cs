using Microsoft.AspNetCore.Http.Metadata;

namespace Pensions.Rules.Server.Admission;

/// <summary>What a route's large body holds.</summary>
internal enum UploadKind
{
    /// <summary>A file of cases, which the handler reads as it arrives.</summary>
    StreamedCases,

    /// <summary>A form with a file of cases.</summary>
    CasesInForm,

    /// <summary>A form with the files of a release.</summary>
    ReleaseInForm,
}

/// <summary>
/// Marks a route that takes files. It may have a larger body, and holds an upload place while that arrives.
/// </summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
internal sealed class UploadAttribute(UploadKind kind) : Attribute, IRequestSizeLimitMetadata
{
    private static int RoomForForm => RequestLimits.CaseBytes;

    public UploadKind Kind => kind;

    public long? MaxRequestBodySize =>
        kind switch
        {
            UploadKind.StreamedCases => RequestLimits.UploadBytes,
            UploadKind.CasesInForm => RequestLimits.UploadBytes + RoomForForm,
            _ => RequestLimits.FactorFileBytes + RoomForForm,
        };

    /// <summary>The upload that a request brings. Null if it has no body, or its route takes no files.</summary>
    public static UploadAttribute? Of(HttpContext http) =>
        http.Metadata<UploadAttribute>() is { } upload && http.HasBody() ? upload : null;
}
