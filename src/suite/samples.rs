//! Turns a sentence of a language's grammar into a program.

use crate::lang::Language;

/// A program with these terminals: `( number name )` gives `(1 X)`.
pub(super) fn spell<'t>(language: Language, terminals: &[&'t str]) -> String {
    let samples = language.definition().samples.tokens;
    let token = |&terminal: &&'t str| {
        let sample = samples.iter().find(|(name, _)| *name == terminal);
        sample.map_or(terminal, |&(_, token)| token)
    };
    let tokens: Vec<&str> = terminals.iter().map(token).collect();
    tokens.join(" ").replace("( ", "(").replace(" )", ")").replace(" ;", ";")
}

/// The programs to try for a sentence, the plainest first.
///
/// A number is the shortest operand, but a valid program may need a condition in the place of its
/// first or second number, or a store before it reads a variable.
pub(super) fn candidates(language: Language, terminals: &[&str]) -> Vec<String> {
    let samples = &language.definition().samples;
    let numbers: Vec<usize> =
        (0..terminals.len()).filter(|&index| terminals[index] == "number").collect();
    let mut programs = Vec::new();
    for replaced in [&[][..], &[0], &[1], &[0, 1]] {
        let mut terminals = terminals.to_vec();
        for &index in replaced.iter().filter_map(|&nth| numbers.get(nth)) {
            terminals[index] = samples.condition;
        }
        let program = spell(language, &terminals);
        programs.push(program.clone());
        programs.push(format!("{}\n{program}", samples.preamble));
    }
    programs
}
