namespace Moqsoa.Reporting.Tables;

/// <summary>LaTeX for characters beyond ASCII. None needs a package, or more than the default fonts.</summary>
internal static class LatexSymbols
{
    // Each entry is a character and its formula.
    private const string Formulas = """
        α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda
        μ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi
        ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
        Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N}
        Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X}
        ά\acute\alpha έ\acute\varepsilon ή\acute\eta ί\acute\iota ό\acute{o} ύ\acute\upsilon ώ\acute\omega
        °{}^\circ ℃{}^\circ\mathrm{C} ℉{}^\circ\mathrm{F} ′{}' ″{}'' ℓ\ell ℏ\hbar ⌀\oslash ∅\emptyset
        −{-} ±{\pm} ∓{\mp} ×{\times} ÷{\div} ·{\cdot} ⋅{\cdot} ∙{\cdot} •{\bullet} ∗{*} ∘{\circ} √\surd ∞\infty
        ≤{\leq} ≥{\geq} ≠{\neq} ≈{\approx} ≡{\equiv} ∼{\sim} ≪{\ll} ≫{\gg} ∝{\propto} ∈{\in} ¬\neg ∠\angle
        ∂\partial ∇\nabla ∆\Delta ∑\Sigma ∏\Pi ∫\smallint ⊥\bot ∥\| ‖\| ⟨\langle ⟩\rangle
        →{\rightarrow} ←{\leftarrow} ↔{\leftrightarrow} ↑{\uparrow} ↓{\downarrow} ⇒{\Rightarrow}
        """;

    // The micro, ohm, kelvin and angstrom signs. They are escapes here, since they look just like letters.
    private const string Diagnostics = "\u00B5\\mu \u2126\\Omega \u212A\\mathrm{K} \u212B\\mbox{\\AA}";

    // LaTeX reads these by itself.
    private const string Native =
        "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĴĵĶķĹĺĻļĽľ"
        + "ŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽžȘșȚț–—‘’“”…¡¿£¥€¢§¶©®™†‡‰¼½¾";

    // These are missing from the default font encoding, OT1.
    private const string OnlyInT1 = "ĄąĘęĮįŲųÐðÞþĐđŊŋ«»‹›„‚";

    private static readonly Dictionary<char, string> Commands = BuildCommands();

    /// <summary>The command for a character, or null if there is none.</summary>
    public static string? Of(char character) => Commands.GetValueOrDefault(character);

    /// <summary>The accent for a combining mark, such as the dot of a rate, or null if there is none.</summary>
    public static string? AccentOf(char mark, bool inFormula) => mark switch
    {
        '\u0300' => inFormula ? @"\grave" : @"\`",
        '\u0301' => inFormula ? @"\acute" : @"\'",
        '\u0302' => inFormula ? @"\hat" : @"\^",
        '\u0303' => inFormula ? @"\tilde" : @"\~",
        '\u0304' or '\u0305' => inFormula ? @"\bar" : @"\=",
        '\u0306' => inFormula ? @"\breve" : @"\u",
        '\u0307' => inFormula ? @"\dot" : @"\.",
        '\u0308' => inFormula ? @"\ddot" : "\\\"",
        '\u030A' => inFormula ? @"\mathring" : @"\r",
        '\u030C' => inFormula ? @"\check" : @"\v",
        '\u030B' when !inFormula => @"\H",
        '\u0327' when !inFormula => @"\c",
        _ => null,
    };

    private static Dictionary<char, string> BuildCommands()
    {
        var commands = new Dictionary<char, string>();
        foreach (var entry in $"{Formulas} {Diagnostics}".Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            commands.Add(entry[0], $"${entry[1..]}$");
        foreach (var letter in Native)
            commands.Add(letter, letter.ToString());
        foreach (var letter in OnlyInT1)
            commands.Add(letter, $@"\UseTextSymbol{{T1}}{{{letter}}}");
        foreach (var (raised, plain) in "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ".Zip("0123456789+-=()ni"))
            commands.Add(raised, $"$^{{{plain}}}$");
        foreach (var (lowered, plain) in "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ".Zip("0123456789+-=()aeoxhklmnpstijruv"))
            commands.Add(lowered, $"$_{{{plain}}}$");
        foreach (var (dotted, plain) in "ḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṪṫẆẇẊẋẎẏ".Zip("BbDdFfHhMmNnPpRrSsTtWwXxYy"))
            commands.Add(dotted, $@"\.{{{plain}}}");
        return commands;
    }
}
