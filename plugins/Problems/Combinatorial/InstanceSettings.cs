namespace Moqsoa.Problems;

/// <summary>Errors in the settings of a problem whose instance is either random or read from a file.</summary>
internal static class InstanceSettings
{
    /// <summary>Rejects the settings of a random instance, which a file would otherwise silently override.</summary>
    public static void RefuseBesideFile(string fileKey, params (string Key, object? Value)[] settings)
    {
        SettingError[] errors =
        [
            .. from setting in settings
               where setting.Value is not null
               select new SettingError(
                   [setting.Key], $"'{setting.Key}' is for a random instance. Leave it out beside '{fileKey}'."),
        ];
        if (errors.Length > 0)
            throw new SettingException(errors);
    }

    /// <summary>Reads a file, and reports an error in it at the setting that names it.</summary>
    public static T Read<T>(string[] setting, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException exception)
        {
            throw new SettingException([new SettingError(setting, exception.Message)]);
        }
    }
}
