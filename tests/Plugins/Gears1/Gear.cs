namespace Gears;

public static class Gear
{
    public static int Teeth() => 11;
}
