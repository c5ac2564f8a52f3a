namespace Moqsoa.Operators;

public sealed record MigrationSettings([Setting("The factor A at the start of the run.", Min = 0, Max = 100)] double Fc = 2);

/// <summary>Section 3.4 of Wang et al. (2022): falls from fc to 0, and is nearly 0 for the last fifth of the run.</summary>
[Component("nonlinear", "A = fc (2^w - 1) with w = exp(1 - 1/(1 - t)).")]
public sealed class NonlinearMigration(MigrationSettings settings) : IMigration
{
    public double Strength(double progress) => progress >= 1 ? 0 : settings.Fc * (PortableMath.Pow(2, PortableMath.Exp(1 - 1 / (1 - progress))) - 1);
}

[Component("linear", "A = fc (1 - t), as in the first seagull algorithm.")]
public sealed class LinearMigration(MigrationSettings settings) : IMigration
{
    public double Strength(double progress) => settings.Fc * (1 - progress);
}
