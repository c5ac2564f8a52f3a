// A Windows program that stands in for a simulator, for Python and ngspice, for Excel, and for a user at a console.
// Its file's name or its first argument says which.
using Moqsoa.Tests.StandIn;

return (Path.GetFileName(Environment.ProcessPath), args) switch
{
    ("ngspice_con.exe", [.., var log]) => Simulator.Measure(log),
    (_, ["hold", .. var files]) => Hold(files, FileShare.Read),
    (_, ["lock", .. var files]) => Hold(files, FileShare.None),
    (_, ["solve"]) => Simulator.Solve(),
    (_, ["console", .. var command]) => Terminal.Open(command),
    (_, ["in-console", .. var command]) => Terminal.Run(command),
    _ => Simulator.Serve(args),
};

// Excel opens a file to write it, and lets others only read. A scanner may not even allow that.
static int Hold(string[] files, FileShare share)
{
    var held = files.Select(file => File.Open(file, FileMode.Open, FileAccess.ReadWrite, share)).ToList();
    Console.WriteLine("open");
    Console.In.ReadToEnd();
    held.ForEach(file => file.Dispose());
    return 0;
}
