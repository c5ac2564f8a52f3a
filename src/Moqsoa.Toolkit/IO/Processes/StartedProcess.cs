using System.Diagnostics;

namespace Moqsoa.Toolkit;

/// <summary>A child, the pipes to its standard streams, and on Windows the job that holds its descendants.</summary>
internal sealed record StartedProcess(Process Process, Stream Input, Stream Output, Stream Error, WindowsJob? Job);
