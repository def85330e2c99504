//! Any character, in a form that `pdflatex` prints.

pub(crate) fn escaped(text: &str) -> String {
    const GREEK: [&str; 25] = [
        "alpha",
        "beta",
        "gamma",
        "delta",
        "varepsilon",
        "zeta",
        "eta",
        "theta",
        "iota",
        "kappa",
        "lambda",
        "mu",
        "nu",
        "xi",
        "circ",
        "pi",
        "rho",
        "varsigma",
        "sigma",
        "tau",
        "upsilon",
        "varphi",
        "chi",
        "psi",
        "omega",
    ];
    const MATH: [(char, &str); 25] = [
        ('↾', "upharpoonright"),
        ('→', "rightarrow"),
        ('•', "bullet"),
        ('Γ', "Gamma"),
        ('⊢', "vdash"),
        ('⇝', "rightsquigarrow"),
        ('⇓', "Downarrow"),
        ('⟨', "langle"),
        ('⟩', "rangle"),
        ('↦', "mapsto"),
        ('≠', "neq"),
        ('∈', "in"),
        ('∉', "notin"),
        ('∅', "emptyset"),
        ('⇒', "Rightarrow"),
        ('≤', "leq"),
        ('≥', "geq"),
        ('×', "times"),
        ('÷', "div"),
        ('∧', "wedge"),
        ('∨', "vee"),
        ('¬', "neg"),
        ('′', "prime"),
        ('…', "ldots"),
        ('ϵ', "epsilon"),
    ];
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            // Only the typewriter font has all of ASCII where ASCII puts it.
            '\\' | '{' | '}' | '_' | '^' | '~' | '<' | '>' | '|' | '"' | '$' => {
                out += &format!("\\texttt{{\\char{}}}", c as u8)
            }
            '&' | '%' | '#' => out.extend(['\\', c]),
            '`' | '-' => out.extend(['{', c, '}']),
            ' '..='~' => out.push(c),
            'À'..='ÿ' if !"×÷ÐðÞþ".contains(c) => out.push(c),
            'α'..='ω' => {
                out += &format!("\\ensuremath{{\\{}}}", GREEK[c as usize - 'α' as usize])
            }
            _ => match MATH.iter().find(|(symbol, _)| *symbol == c) {
                Some((_, name)) => out += &format!("\\ensuremath{{\\{name}}}"),
                None => out += &format!("U+{:04X}", u32::from(c)),
            },
        }
    }
    out
}
