using System.Diagnostics;

namespace Moqsoa.Tests.Cluster;

/// <summary>The two-node cluster of tests/with-slurm, started when first needed and stopped with the test class.</summary>
public sealed class SlurmCluster : IDisposable
{
    private Process? keeper;
    private string? configuration;

    public void Dispose()
    {
        keeper?.StandardInput.Close();
        keeper?.WaitForExit();
        keeper?.Dispose();
    }

    /// <summary>Sets a program up to use this cluster.</summary>
    internal ProcessStartInfo On(ProcessStartInfo program)
    {
        foreach (var name in new[] { "munged", "slurmctld", "slurmd", "sbatch" })
            Programs.Require(name);
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Slurm's daemons need root.");
        if (keeper is null)
        {
            // The cluster lasts until this process closes the pipe, or dies.
            keeper = Process.Start(Tool.Program("bash", Path.GetTempPath(), Repository.At("tests/with-slurm"), "sh", "-c", "echo \"$SLURM_CONF\"; cat"))!;
            configuration = keeper.StandardOutput.ReadLine();
        }

        if (configuration is null)
            Assert.Fail(keeper.StandardError.ReadToEnd());
        program.Environment["SLURM_CONF"] = configuration;
        return program;
    }

    internal string Run(string program, params string[] arguments) => Tool.Run(On(Tool.Program(program, Path.GetTempPath(), arguments))).Expect().Output;
}
