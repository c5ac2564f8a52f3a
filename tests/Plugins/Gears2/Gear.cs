namespace Gears;

// It lacks the method of version 1, so a plugin that is given the wrong version fails.
public static class Gear
{
    public static int CountTeeth() => 22;
}
