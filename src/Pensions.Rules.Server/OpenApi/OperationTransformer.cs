using System.Text.Json.Nodes;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Pensions.Rules.Server.Endpoints;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.OpenApi;

/// <summary>Adds to each operation what the framework cannot see: its roles, its files and its problems.</summary>
internal sealed class OperationTransformer : IOpenApiOperationTransformer
{
    public Task TransformAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellationToken
    )
    {
        var metadata = context.Description.ActionDescriptor.EndpointMetadata;
        var declared = metadata.OfType<DeclaredParameters>().Single();
        var topic = context.Description.RelativePath!.Split('/') is ["v1", var first, ..] ? first : "service";
        operation.Tags = new HashSet<OpenApiTagReference> { new(topic, context.Document) };
        DescribeAccess(operation, metadata.OfType<IAuthorizeData>().SingleOrDefault()?.Policy);
        DescribeParameters(operation, declared.Query);
        if (declared.Form.Count > 0)
        {
            operation.RequestBody = FormBody(declared.Form);
        }

        if (metadata.OfType<UploadAttribute>().Any(upload => upload.Kind == UploadKind.StreamedCases))
        {
            operation.RequestBody = CasesBody(isRequired: operation.OperationId == JobStartEndpoints.BatchOperation);
        }

        DescribeResponses(operation.Responses!, context.Document);
        return Task.CompletedTask;
    }

    private static void DescribeAccess(OpenApiOperation operation, string? policy)
    {
        operation.Description = policy switch
        {
            null => "It needs no key.",
            Policies.AnyRole => "Any role may use it.",
            _ => $"It needs the role {Policies.RolesInWords(policy)}.",
        };
        if (policy is null)
        {
            operation.Security = [];
        }
    }

    private static void DescribeParameters(OpenApiOperation operation, IReadOnlyList<DeclaredParameter> query)
    {
        foreach (var parameter in operation.Parameters?.Cast<OpenApiParameter>() ?? [])
        {
            parameter.Schema = Schemas.Of(JsonSchemaType.String);
            if (parameter.In == ParameterLocation.Query)
            {
                var declared = query.Single(each => each.Name == parameter.Name);
                parameter.Schema = SchemaOf(declared);
                parameter.Required = declared.IsRequired;
                parameter.Description = declared.Description;
            }
            else if (parameter.In == ParameterLocation.Header)
            {
                parameter.Description = IdempotencyKeyAttribute.Description;
            }
        }
    }

    private static OpenApiSchema SchemaOf(DeclaredParameter parameter)
    {
        if (parameter.Type == typeof(IFormFileCollection))
        {
            return Schemas.ListOf(Schemas.File());
        }

        // With no format, a generator makes it a plain integer, as it is here.
        if (parameter.Type == typeof(int))
        {
            return Schemas.Of(JsonSchemaType.Integer);
        }

        var schema = ReportSchemaTransformer.WithoutRecords(parameter.Type)!;
        var chosen = schema.Items as OpenApiSchema ?? schema;
        chosen.Enum = [.. parameter.Choices.Select(choice => (JsonNode)choice)];
        return schema;
    }

    private static OpenApiRequestBody FormBody(IReadOnlyList<DeclaredParameter> fields)
    {
        var form = Schemas.Record();
        foreach (var field in fields)
        {
            var schema = SchemaOf(field);
            schema.Description = field.Description;
            form.Properties![field.Name] = schema;
        }

        return new OpenApiRequestBody { Required = true, Content = form.AsContent("multipart/form-data") };
    }

    private static OpenApiRequestBody CasesBody(bool isRequired) =>
        new()
        {
            Required = isRequired,
            Content = CaseFileBody.ContentTypes.ToDictionary(
                type => type,
                _ => new OpenApiMediaType { Schema = Schemas.File() }
            ),
        };

    /// <summary>An operation that gives no JSON gives a file.</summary>
    private static void DescribeResponses(OpenApiResponses responses, OpenApiDocument? document)
    {
        var (status, response) = responses.Single();
        var success = (OpenApiResponse)response;
        success.Description = status == "202" ? "The job has been queued." : "Done.";
        if (success.Content is not { Count: > 0 })
        {
            success.Content = Schemas.File().AsContent(Downloads.AnyContentType);
        }

        responses["default"] = new OpenApiResponse
        {
            Description = "A problem. An invalid case is 422; 429 and 503 say when to retry.",
            Content = new OpenApiSchemaReference(DocumentTransformer.ProblemSchema, document).AsContent(
                ProblemWriter.ContentType
            ),
        };
    }
}
