using System.Diagnostics.CodeAnalysis;

namespace Linewright.Workbench.Hosting;

/// <summary>Runs a few calculations at a time, which bounds their memory. One that is cancelled while it waits never starts.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Work may outlive the server, and the semaphore holds no handle.")]
internal sealed class WorkQueue(int atOnce)
{
    private readonly SemaphoreSlim places = new(atOnce);

    /// <summary>Returns at once when cancelled. Work that does not heed that keeps its place until it ends.</summary>
    public async Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        await places.WaitAsync(cancellation);
        T RunAndLeave()
        {
            try
            {
                return work();
            }
            finally
            {
                places.Release();
            }
        }

        // On a thread of its own, so that long work cannot use up the threads that notice a cancellation.
        return await Task
            .Factory.StartNew(RunAndLeave, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            .WaitAsync(cancellation);
    }
}
