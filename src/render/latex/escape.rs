//! Any character, in a form that `pdflatex` prints.

use std::collections::BTreeSet;

/// A whole `document`, with each character that `pdflatex` lacks declared before it begins.
pub(crate) fn with_characters_declared(document: &str) -> String {
    let characters: BTreeSet<char> = document.chars().filter(|c| !c.is_ascii()).collect();
    let declaration = |c: char| {
        let printed = Some(escaped(&c.to_string())).filter(|it| !it.contains(c))?;
        Some(format!("\\DeclareUnicodeCharacter{{{:04X}}}{{{printed}}}\n", u32::from(c)))
    };
    let declarations: String = characters.into_iter().filter_map(declaration).collect();
    document.replacen("\\begin{document}", &(declarations + "\\begin{document}"), 1)
}

pub(super) fn escaped(text: &str) -> String {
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
