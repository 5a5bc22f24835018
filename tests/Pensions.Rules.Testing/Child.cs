using System.Diagnostics;

namespace Pensions.Rules.Testing;

/// <summary>A real process that a test has started, and that ends with it.</summary>
internal sealed class Child : IDisposable
{
    private readonly StringBuilder output = new();
    private readonly StringBuilder error = new();

    public Child(
        string program,
        IEnumerable<string> args,
        IReadOnlyDictionary<string, string>? environment = null,
        string? folder = null,
        string input = ""
    )
    {
        var start = new ProcessStartInfo(program, args)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            WorkingDirectory = folder ?? AppContext.BaseDirectory,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        Process = Process.Start(start)!;
        Readers = [Collect(Process.StandardOutput, output), Collect(Process.StandardError, error)];
        Process.StandardInput.Write(input);
        Process.StandardInput.Close();
    }

    public Process Process { get; }

    public string Output => Read(output);

    public string Error => Read(error);

    private Thread[] Readers { get; }

    public static Child Pensions(string store, params string[] args) =>
        new("dotnet", [Repository.Command, .. args, "--db", store]);

    public static Ran Run(string program, params string[] args)
    {
        using var child = new Child(program, args);
        return child.Wait();
    }

    /// <summary>Polls until something is so, and fails if it takes a minute.</summary>
    public static void Until(Func<bool> condition, string what)
    {
        var clock = Stopwatch.StartNew();
        while (!condition())
        {
            if (clock.Elapsed > TimeSpan.FromMinutes(1))
            {
                throw new TimeoutException("Waited a minute for " + what);
            }

            Thread.Sleep(10);
        }
    }

    public Ran Wait()
    {
        if (!Process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            throw new TimeoutException(Error);
        }

        foreach (var reader in Readers)
        {
            reader.Join(TimeSpan.FromSeconds(5));
        }

        return new Ran(Process.ExitCode, Output, Error);
    }

    /// <summary>Asks it to stop, as a service manager would.</summary>
    public void Terminate() => Run("sh", "-c", "kill -TERM " + Process.Id.Digits()).Expect(0);

    public Ran Kill()
    {
        Process.Kill(entireProcessTree: true);
        return Wait();
    }

    public void Dispose()
    {
        Kill();
        Process.Dispose();
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }

    private static Thread Collect(StreamReader from, StringBuilder to)
    {
        var thread = new Thread(() =>
        {
            while (from.ReadLine() is { } line)
            {
                lock (to)
                {
                    to.Append(line).Append('\n');
                }
            }
        })
        {
            IsBackground = true,
        };
        thread.Start();
        return thread;
    }
}
