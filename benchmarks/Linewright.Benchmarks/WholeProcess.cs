using System.Diagnostics;

namespace Linewright.Benchmarks;

/// <summary>Times the tool from its start to its end.</summary>
internal static class WholeProcess
{
    /// <summary>The system keeps a process's peak memory only while it lives, so that is asked for as it runs.</summary>
    public static (double Seconds, long Bytes) Measure(string tool, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(new ProcessStartInfo(tool, arguments) { RedirectStandardOutput = true })!;
        process.BeginOutputReadLine();
        long peak = 0;
        while (!process.WaitForExit(50))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }
        return process.ExitCode == 0 ? (clock.Elapsed.TotalSeconds, peak) : throw new InvalidOperationException("The tool failed.");
    }
}
