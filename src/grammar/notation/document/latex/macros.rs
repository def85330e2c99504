//! The commands that a document defines for itself: `\newcommand{\nt}[1]{\langle #1 \rangle}`.

use rustc_hash::FxHashMap;

use super::input::Input;

/// A macro may use itself, so all of them together may write only this many bytes.
const MOST_WRITTEN: usize = 4_000_000;

#[derive(Default)]
pub(super) struct Macros {
    /// How many arguments each takes, and what it stands for.
    bodies: FxHashMap<String, (usize, String)>,
    written: usize,
}

impl Macros {
    /// Takes a definition, after its `\newcommand` or `\def`.
    pub fn define(&mut self, input: &mut Input) {
        input.eat("*");
        let name = input.argument().rest.trim().trim_start_matches('\\').to_owned();
        let declared = input.option().and_then(|count| count.rest.trim().parse().ok());
        let numbered = input.take_while(|c| c == '#' || c.is_ascii_digit()).rest.len() / 2;
        input.option();
        let body = input.argument().rest.to_owned();
        self.bodies.insert(name, (declared.unwrap_or(numbered).min(9), body));
    }

    /// If `name` is a macro, takes its arguments and gives what it stands for.
    pub fn expand(&mut self, name: &str, input: &mut Input) -> Option<String> {
        let (count, body) = self.bodies.get(name).filter(|_| self.written < MOST_WRITTEN)?;
        let arguments: Vec<&str> = (0..*count).map(|_| input.argument().rest).collect();
        let mut parts = body.split('#');
        let mut text = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let number = part.chars().next().and_then(|digit| digit.to_digit(10));
            match number.and_then(|number| arguments.get((number as usize).checked_sub(1)?)) {
                Some(argument) => text.extend([argument, &part[1..]]),
                None => text.extend(["#", part]),
            }
        }
        self.written += text.len() + 1;
        Some(text)
    }
}
