//! `lr html`. The page's template, styles and scripts are in `web/`.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use super::{Conflicts, Sets, data::Object, drawing, messages, parts};
use crate::{
    grammar::{Grammar, Splitting},
    locale::{Locale, Style},
    lr::{Automaton, Method, SearchLimits, StateId},
    render::{self, Block, Document, Format, View, escaped, without_namespace},
    source::escape_controls,
};

const MAX_STATES: usize = 2000;
const MOST_CONFLICTS: usize = 40;
/// Less than `lr conflicts` has, since a page explains every method.
const SEARCH_STEPS: usize = 1_000_000;
/// With more edges than this, the drawing keeps only those from each state's parent.
const MOST_EDGES: usize = 1500;

/// Each `@@name@@` in it is a blank to fill.
const TEMPLATE: &str = include_str!("../../../web/page.html");
const STYLE: &str = include_str!("../../../web/page.css");
/// The modules, each after those that it imports.
const SCRIPTS: [&str; 7] = [
    include_str!("../../../web/dom.js"),
    include_str!("../../../web/parser.js"),
    include_str!("../../../web/automaton.js"),
    include_str!("../../../web/table.js"),
    include_str!("../../../web/practice.js"),
    include_str!("../../../web/stepper.js"),
    include_str!("../../../web/main.js"),
];

/// One interactive page about a grammar, with a tab for each method. As HTML it holds all its
/// styles and scripts, and needs no network. Its data is what those scripts read.
#[derive(Clone, Debug)]
pub struct Page<'a> {
    grammar: &'a Grammar,
    title: String,
    first: Method,
    max_states: usize,
}

impl<'a> Page<'a> {
    /// A page that opens at LALR(1).
    pub fn new(grammar: &'a Grammar, title: impl Into<String>) -> Self {
        Self { grammar, title: title.into(), first: Method::Lalr, max_states: MAX_STATES }
    }

    /// Sets the method whose tab is open at first.
    #[must_use]
    pub fn method(self, first: Method) -> Self {
        Self { first, ..self }
    }

    /// Lowers the number of states beyond which a method's tab only says that it is too large.
    #[must_use]
    pub fn max_states(self, max_states: usize) -> Self {
        Self { max_states: max_states.min(MAX_STATES), ..self }
    }

    fn html(&self, locale: Locale) -> String {
        let data = Data::of(self, locale);
        let html_of = |table| Document::from(Block::Table(table)).to_html();
        let fill = |blank: &str| match blank {
            "lang" => messages::language_tag(locale),
            "title" => escaped(&self.title),
            "style" => STYLE.to_owned(),
            "script" => script(),
            "data" => data.for_script(),
            "rules" => html_of(parts::rules_table(self.grammar, locale)),
            "sets" => html_of(Sets::new(self.grammar).table(locale)),
            word => escaped(&data.words[word]),
        };
        // One pass, so that what is filled in is never searched for more blanks.
        let mut page = String::new();
        for (index, part) in TEMPLATE.split("@@").enumerate() {
            if index % 2 == 1 {
                page += &fill(part);
            } else {
                page += part;
            }
        }
        page
    }
}

impl View for Page<'_> {
    const FORMATS: &'static [Format] = &[Format::Html];

    /// The parts that need no script.
    fn document(&self, locale: Locale) -> Document {
        let mut document = parts::starting_with_rules(self.grammar, locale);
        document.table(Sets::new(self.grammar).table(locale));
        document
    }

    fn render(&self, format: Format, style: Style) -> String {
        match format {
            Format::Html => self.html(style.locale()),
            _ => render::render(self, format, style),
        }
    }
}

/// One scope holds all the modules, so their imports and exports are not needed.
fn script() -> String {
    let mut script = String::new();
    for line in SCRIPTS.iter().flat_map(|module| module.lines()) {
        if !line.starts_with("import ") {
            script += line.strip_prefix("export ").unwrap_or(line);
            script.push('\n');
        }
    }
    script
}

impl Serialize for Page<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Data::of(self, Locale::English).serialize(serializer)
    }
}

/// Here a symbol is its number, which is its place in `symbols`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Data<'a> {
    words: BTreeMap<String, String>,
    symbols: Vec<&'a str>,
    terminals: usize,
    spellings: Vec<(&'a str, usize)>,
    joins_letters: bool,
    rules: Vec<RuleData>,
    /// The input that the stepper starts with.
    example: String,
    /// The place of the open tab in `methods`.
    first: usize,
    methods: Vec<Tab>,
}

#[derive(Serialize)]
struct RuleData {
    lhs: usize,
    length: usize,
    text: String,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct Tab {
    title: &'static str,
    verdict: String,
    /// `None` if the automaton is too large.
    conflict_count: Option<usize>,
    states: Vec<StateData>,
    drawing: String,
    conflicts: Vec<ConflictData>,
}

#[derive(Serialize)]
struct StateData {
    /// Its row of ACTION and GOTO, by symbol.
    cells: Object<usize, String>,
    /// Its first few items.
    kernel: Vec<String>,
}

#[derive(Serialize)]
struct ConflictData {
    state: usize,
    html: String,
}

impl<'a> Data<'a> {
    fn of(page: &Page<'a>, locale: Locale) -> Self {
        let grammar = page.grammar;
        // The very shortest sentence would show too little.
        let example = grammar.shortest_sentences(4).unwrap_or_default().pop().unwrap_or_default();
        let rules = grammar.rules().map(|(id, rule)| RuleData {
            lhs: rule.lhs.index(),
            length: rule.rhs.len(),
            text: grammar.spell_rule(id),
        });
        let tabs = Method::all().map(|method| Tab::of(grammar, method, page.max_states, locale));
        Self {
            words: messages::page_words(locale),
            symbols: grammar.names(grammar.terminals().chain(grammar.nonterminals())),
            terminals: grammar.terminal_count(),
            spellings: grammar.spellings().map(|(text, symbol)| (text, symbol.index())).collect(),
            joins_letters: grammar.splitting == Splitting::Words,
            rules: rules.collect(),
            example: grammar.names(example).join(" "),
            first: Method::all().take_while(|&method| method != page.first).count(),
            methods: tabs.collect(),
        }
    }

    /// As JSON with no `<` in it, so that no symbol can end the script element.
    fn for_script(&self) -> String {
        let json = serde_json::to_string(self).expect("the keys are strings or numbers");
        escape_controls(json).replace('<', "\\u003c")
    }
}

impl Tab {
    fn of(grammar: &Grammar, method: Method, max_states: usize, locale: Locale) -> Self {
        let title = method.title();
        let Ok(automaton) = Automaton::build(grammar, method, max_states) else {
            let verdict = messages::too_large_for_page(locale, title, max_states);
            return Self { title, verdict, ..Self::default() };
        };
        let limits = SearchLimits::default()
            .max_states(max_states)
            .max_conflicts(MOST_CONFLICTS)
            .max_steps(SEARCH_STEPS);
        let conflicts = Conflicts::new(&automaton, limits);
        let sections = conflicts
            .sections(locale)
            .map(|(state, section)| ConflictData { state: state.index(), html: section.to_html() });
        Self {
            title,
            verdict: messages::verdict(locale, &automaton),
            conflict_count: Some(automaton.conflict_counts().total()),
            states: automaton.states().map(|state| StateData::of(&automaton, state)).collect(),
            drawing: svg(&automaton, locale),
            conflicts: sections.collect(),
        }
    }
}

fn svg(automaton: &Automaton, locale: Locale) -> String {
    let most_lines = if automaton.len() > 100 { 4 } else { 12 };
    let mut graph = drawing::automaton(automaton, most_lines, locale);
    if graph.edges.len() > MOST_EDGES {
        graph
            .edges
            .retain(|edge| automaton.state(StateId::new(edge.to)).parent.index() == edge.from);
    }
    without_namespace(&graph.to_svg())
}

impl StateData {
    fn of(automaton: &Automaton, state: StateId) -> Self {
        let cells = parts::filled_cells(automaton, state).into_iter();
        let kernel = automaton.state(state).kernel.iter().take(3);
        Self {
            cells: cells.map(|(symbol, text)| (symbol.index(), text)).collect(),
            kernel: kernel.map(|&item| automaton.grammar.spell_item(item)).collect(),
        }
    }
}
