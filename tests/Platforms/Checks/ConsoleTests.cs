using System.Diagnostics;

namespace Moqsoa.PlatformChecks;

public sealed class ConsoleTests(Wine wine) : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Redirected_input_and_output_are_UTF8_without_a_mark()
    {
        folder.Write("s.yaml", """
            problems:
              - { name: p, use: formula, variables: { λ: { min: 0, max: 9 } }, minimize: { ψ: 2 * λ, ξ: λ + 1 } }
            """);
        using var tool = Process.Start(wine.StartInfo(folder, "evaluate", "s.yaml#p", "-"))!;
        tool.StandardInput.Write("λ\n3\n");
        tool.StandardInput.Close();

        using var output = new MemoryStream();
        tool.StandardOutput.BaseStream.CopyTo(output);

        Assert.Equal("ψ,ξ\n6,4\n"u8, output.ToArray());
    }

    [Fact]
    public void After_Ctrl_C_a_study_goes_on_and_the_console_shows_Greek_and_is_left_as_it_was()
    {
        wine.Install(folder, "sim.exe");
        folder.WriteStudy("[./sim]");
        folder.Write("stall.txt", "");

        var interrupted = wine.InConsole(folder, "run", "s.yaml", "--workers", "1").Expect(130).Output;
        File.Delete(folder.At("stall.txt"));
        File.Delete(folder.At("stalled.txt"));
        wine.InConsole(folder, "run", "s.yaml", "--workers", "1").Expect();
        var settings = File.ReadAllLines(folder.At("settings.txt"));
        var picked = wine.InConsole(folder, "pick", "results/s").Expect().Output;

        Assert.Contains("Interrupted. Finished work is kept", interrupted);
        Assert.DoesNotContain("[K", interrupted);
        Assert.Equal(20, folder.Calls());

        // The code page 437 has no capital delta.
        Assert.Contains("Δ", picked);
        Assert.StartsWith("437 ", settings[0]);
        Assert.Equal(settings[0], settings[1]);
    }
}
