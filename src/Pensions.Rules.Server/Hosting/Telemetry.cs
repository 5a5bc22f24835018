using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Configuration.Memory;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Pensions.Rules.Server.Hosting;

/// <summary>Logs, metrics and traces. None of them holds a reference, an input or an amount.</summary>
internal static partial class Telemetry
{
    private const string Name = "Pensions.Rules";

    private static readonly Counter<long> Calculations = new Meter(Name).CreateCounter<long>(
        "pensions.calculations",
        description: "Single calculations, by name and outcome."
    );

    public static void Configure(WebApplicationBuilder builder)
    {
        // Defaults, below every other source. The framework's own request log would repeat each URL.
        ((IConfigurationBuilder)builder.Configuration).Sources.Insert(
            0,
            new MemoryConfigurationSource
            {
                InitialData = new Dictionary<string, string?>
                {
                    ["Logging:LogLevel:Microsoft"] = "Error",
                    ["Logging:LogLevel:Microsoft.Extensions.Hosting"] = "None",
                    ["Logging:LogLevel:Microsoft.AspNetCore.Hosting.Diagnostics"] = "None",
                    ["Logging:LogLevel:System"] = "Error",
                    ["Logging:Console:FormatterName"] = "json",
                    ["Logging:Console:FormatterOptions:TimestampFormat"] = "O",
                    ["Logging:Console:FormatterOptions:UseUtcTimestamp"] = "true",
                    ["Logging:Console:LogToStandardErrorThreshold"] = "Trace",
                },
            }
        );
        builder.Logging.ClearProviders().AddConsole();
        if (string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
            return;
        builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource =>
                resource.AddService(
                    builder.Configuration["OTEL_SERVICE_NAME"] ?? "pensions",
                    serviceVersion: EngineVersion.Text
                )
            )
            .WithMetrics(metrics => metrics.AddAspNetCoreInstrumentation().AddMeter(Name))
            .WithTracing(traces => traces.AddAspNetCoreInstrumentation())
            .UseOtlpExporter();
    }

    public static void Count(CalculationResult result)
    {
        if (Calculations.Enabled)
            Calculations.Add(1, new("calculation", result.Calculation), new("outcome", result.Outcome.Name()));
        Activity.Current?.SetTag("pensions.outcome", result.Outcome.Name()).SetTag("pensions.record", result.Id);
    }

    /// <summary>A message can quote an input, so only the database's own are logged. The rest give their type and place.</summary>
    public static string Describe(Exception error) =>
        error
            is PensionsException { Failure: Failure.Unavailable }
                or PensionsException { InnerException: System.Data.Common.DbException }
            ? error.Message
            : $"{error.GetType().Name} {error.StackTrace}";

    [LoggerMessage(EventId = 1, Message = "{Method} {Route} answered {Status} for {Actor}")]
    public static partial void Answered(
        this ILogger logger,
        LogLevel level,
        string method,
        string route,
        int status,
        string? actor
    );

    [LoggerMessage(EventId = 2, Level = LogLevel.Error, Message = "{Work} failed: {Cause}")]
    public static partial void Failed(this ILogger logger, string work, string cause);

    [LoggerMessage(EventId = 3, Level = LogLevel.Information, Message = "Job {Job} ({Kind}) is {State}")]
    public static partial void JobEnded(this ILogger logger, string job, string kind, string state);
}
