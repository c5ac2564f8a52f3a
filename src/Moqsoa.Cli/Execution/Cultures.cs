using System.Globalization;
using System.Runtime.InteropServices;

namespace Moqsoa.Cli.Execution;

/// <summary>Keeps the user's locale out of the process, and still lets a plugin ask for a culture by name.</summary>
internal static class Cultures
{
    private delegate int LoadIcu();

    /// <summary>Must come before any use of a culture, at which .NET ends the process if it cannot load ICU.</summary>
    public static void SetUp()
    {
        var setting = Environment.GetEnvironmentVariable("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT");
        var isTurnedOff = setting == "1" || (bool.TryParse(setting, out var isTrue) && isTrue);
        if (isTurnedOff || !HasCultureData())
        {
            AppContext.SetSwitch("System.Globalization.Invariant", true);
            AppContext.SetSwitch("System.Globalization.PredefinedCulturesOnly", false);
        }

        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
    }

    /// <summary>Windows and macOS always have it. Elsewhere, the runtime's own search for ICU is tried out.</summary>
    private static bool HasCultureData()
    {
        if (OperatingSystem.IsWindows() || OperatingSystem.IsMacOS())
            return true;
        var path = Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "libSystem.Globalization.Native.so");
        return NativeLibrary.TryLoad(path, out var library)
            && NativeLibrary.TryGetExport(library, "GlobalizationNative_LoadICU", out var function)
            && Marshal.GetDelegateForFunctionPointer<LoadIcu>(function)() != 0;
    }
}
