//! `lr trace`

use serde::{Serialize, Serializer};

use super::{data, drawing, messages, parts};
use crate::{
    grammar::Word,
    locale::{Locale, Style},
    lr::{Action, Automaton, StateId, Step, Trace},
    parse::Parser,
    render::{self, Block, Document, Format, MAX_DEPTH, Table, View},
};

/// Each row shows this much of the stack and of the input, so the table grows only linearly.
const WINDOW: usize = 24;

/// The stack, the input and the action at each step of a parse, and then its tree.
#[derive(Clone, Debug)]
pub struct ParseTrace<'a> {
    automaton: &'a Automaton<'a>,
    trace: Trace,
    /// Whether the grammar derives the input, unless that took too long to tell.
    is_sentence: Option<bool>,
}

impl<'a> ParseTrace<'a> {
    /// Parses `input`, as [`Automaton::trace`] does.
    pub fn new(automaton: &'a Automaton<'a>, input: &str) -> Self {
        let trace = automaton.trace(input);
        let is_sentence = if trace.is_accepted() || !trace.met_a_conflict() {
            Some(trace.is_accepted())
        } else {
            let parser = Parser::with(automaton, None).glr(true);
            if parser.refuses(input) { Some(false) } else { parser.accepts(input).then_some(true) }
        };
        Self { automaton, trace, is_sentence }
    }

    /// What the parser did.
    pub fn trace(&self) -> &Trace {
        &self.trace
    }

    fn input(&self) -> Vec<&str> {
        self.trace.words().iter().map(Word::text).collect()
    }

    /// For a refused input, the trees that were on the stack.
    fn tree(&self) -> Block {
        Block::Tree(drawing::tree(&self.trace.tree, self.automaton.grammar))
    }
}

impl View for ParseTrace<'_> {
    const FORMATS: &'static [Format] = &[
        Format::Text,
        Format::Markdown,
        Format::Latex,
        Format::Csv,
        Format::Json,
        Format::Dot,
        Format::Svg,
    ];

    fn document(&self, locale: Locale) -> Document {
        let mut document = Document::default();
        parts::note_splitting(&mut document, self.automaton.grammar, locale);
        document.table(steps(self.automaton, &self.trace, &self.input(), locale));
        document.paragraph(self.trace.message_knowing(self.automaton, self.is_sentence, locale));
        if let Some(tree) = self.trace.tree() {
            if tree.preorder().all(|node| node.depth <= MAX_DEPTH) {
                document.push(self.tree());
            } else {
                document.paragraph(messages::tree_too_deep(locale));
            }
        }
        document
    }

    fn render(&self, format: Format, style: Style) -> String {
        match format {
            // These draw the tree even where the document leaves it out.
            Format::Dot => Document::from(self.tree()).to_dot(),
            Format::Svg => Document::from(self.tree()).to_svg(),
            _ => render::render(self, format, style),
        }
    }
}

/// Calls `visit` with each step and the stack before it, which a trace does not keep.
fn replay(automaton: &Automaton, trace: &Trace, mut visit: impl FnMut(&Step, &[StateId])) {
    let mut stack = Vec::new();
    for step in trace.steps() {
        stack.push(step.state());
        visit(step, &stack);
        if let Some(Action::Reduce(rule)) = step.action() {
            stack.truncate(stack.len() - automaton.grammar[rule].rhs.len());
        }
    }
}

/// The top of a stack, as far as a row shows it.
fn window(stack: &[StateId]) -> &[StateId] {
    &stack[stack.len().saturating_sub(WINDOW)..]
}

/// What the parser has before a step, as a row shows it.
pub(crate) struct Configuration {
    pub stack: String,
    pub input: String,
}

/// One for each step. `input` is the text of each word, of which a row shows the next `ahead`.
pub(crate) fn configurations(
    automaton: &Automaton,
    trace: &Trace,
    input: &[&str],
    ahead: usize,
) -> Vec<Configuration> {
    let mut configurations = Vec::new();
    replay(automaton, trace, |step, stack| {
        configurations.push(Configuration {
            stack: spell_stack(automaton, stack),
            input: spell_input(&input[step.position()..], ahead),
        });
    });
    configurations
}

fn steps(automaton: &Automaton, trace: &Trace, input: &[&str], locale: Locale) -> Table {
    let header =
        [messages::stack(locale), messages::input(locale), messages::action_column(locale)];
    let mut table = Table::new(header).right_aligned([1]);
    for (step, before) in trace.steps().iter().zip(configurations(automaton, trace, input, WINDOW))
    {
        table.push_row([
            before.stack,
            before.input,
            messages::step(locale, automaton.grammar, step.actions()),
        ]);
    }
    table
}

/// `0 E 1 + 6`
fn spell_stack(automaton: &Automaton, stack: &[StateId]) -> String {
    let mut entries = Vec::new();
    if stack.len() > WINDOW {
        entries.push("...".to_owned());
    }
    for &state in window(stack) {
        entries.push(match automaton.entering_symbol(state) {
            Some(symbol) => format!("{} {state}", automaton.grammar.name(symbol)),
            None => state.to_string(),
        });
    }
    entries.join(" ")
}

/// `id * id $`
fn spell_input(unread: &[&str], ahead: usize) -> String {
    let mut words = unread[..unread.len().min(ahead)].to_vec();
    if unread.len() > ahead {
        words.push("...");
    }
    words.push("$");
    words.join(" ")
}

#[derive(Serialize)]
struct Data<'a> {
    accepted: bool,
    is_sentence: Option<bool>,
    input: Vec<&'a str>,
    steps: Vec<StepData>,
    tree: Option<String>,
    message: String,
}

#[derive(Serialize)]
struct StepData {
    /// Only its top, if it is high.
    stack: Vec<usize>,
    height: usize,
    position: usize,
    action: String,
    conflict: Option<Vec<String>>,
}

impl Serialize for ParseTrace<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut steps = Vec::new();
        replay(self.automaton, &self.trace, |step, stack| {
            steps.push(StepData {
                stack: window(stack).iter().map(|state| state.index()).collect(),
                height: stack.len(),
                position: step.position(),
                action: step.actions().first().map_or_else(|| "error".into(), Action::to_string),
                conflict: step.is_conflict().then(|| data::actions(step.actions())),
            });
        });
        let data = Data {
            accepted: self.trace.is_accepted(),
            is_sentence: self.is_sentence,
            input: self.input(),
            steps,
            tree: self.trace.tree().map(|tree| tree.s_expression(self.automaton.grammar)),
            message: self.trace.message_knowing(self.automaton, self.is_sentence, Locale::English),
        };
        data.serialize(serializer)
    }
}
