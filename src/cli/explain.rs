//! `lrfront explain`

use std::io;

use anyhow::bail;

use super::{Status, console::Console};
use crate::{
    diagnostic::{Code, closest},
    lang::{Chosen, Feature, Language, Options},
    locale::{Locale, tr},
    render::{Block, Document, Table},
    source::Source,
    view::explain::{Explanation, first_sentence, indented},
};

/// Explain a diagnostic or a feature, with examples
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  lrfront explain type-mismatch\n  lrfront explain unset-zero")]
pub(super) struct Args {
    /// The code in a diagnostic's brackets, or a feature [default: list them all]
    code: Option<String>,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let document = match &args.code {
        None => index(console),
        Some(name) => entry(name, console.locale())?,
    };
    console.print(document.to_text(console.style))?;
    Ok(Status::Success)
}

fn features() -> impl Iterator<Item = Feature> {
    Language::all().flat_map(Language::features)
}

fn index(console: Console) -> Document {
    let locale = console.locale();
    let row = |name: &str, summary: String| vec![name.into(), console.style.words(&summary).into()];
    let codes =
        Code::ALL.iter().map(|&code| row(code.name(), Explanation::of(code).summary(locale)));
    let features = features().map(|feature| {
        let explanation = feature.explanation();
        row(feature.name(), first_sentence(locale.pick(&explanation.en, &explanation.pt)))
    });
    let meaning = locale.pick("Meaning", "Significado");
    let mut document = Document::default();
    document
        .table(Table {
            rows: codes.collect(),
            ..Table::new([locale.pick("Code", "Código"), meaning])
        })
        .table(Table {
            rows: features.collect(),
            ..Table::new([locale.pick("Feature of RPN", "Recurso de RPN"), meaning])
        });
    document
}

fn entry(name: &str, locale: Locale) -> anyhow::Result<Document> {
    let key = name.to_lowercase().replace('_', "-");
    if let Some(code) = Code::from_name(&key) {
        return Ok(Explanation::of(code).document(locale));
    }
    if let Some(feature) = features().find(|feature| feature.name() == key) {
        return of_feature(feature, locale);
    }
    let known = Code::ALL.iter().map(|code| code.name()).chain(features().map(Feature::name));
    let help = match closest(name, known) {
        Some(close) => tr!(locale, "did you mean `{close}`?", "você quis dizer `{close}`?"),
        None => tr!(locale, "`lrfront explain` lists them all", "`lrfront explain` lista todos"),
    };
    bail!(tr!(
        locale,
        "there is no code or feature `{name}`; {help}",
        "não existe o código ou recurso `{name}`; {help}"
    ))
}

fn of_feature(feature: Feature, locale: Locale) -> anyhow::Result<Document> {
    let (name, explanation) = (feature.name(), feature.explanation());
    let choosing = match feature.row().choice {
        Chosen::BySight => tr!(
            locale,
            "A program that uses it gets it. If a dialect is named, add `--with {name}`.",
            "Um programa que o usa o recebe. Se um dialeto for indicado, acrescente `--with {name}`."
        ),
        Chosen::ByAsking => tr!(
            locale,
            "It is never guessed. Ask for it with `--with {name}`, a first line `# with: {name}`, or lrfront.toml.",
            "Ele nunca é presumido. Peça-o com `--with {name}`, uma primeira linha `# with: {name}`, ou lrfront.toml."
        ),
    };
    let source = Source::new(name, explanation.example.as_str())?;
    let options = Options::default().dialect(feature.language().default_dialect()).with(feature);
    let mut output = Vec::new();
    crate::lang::analyze(&source, &options).run(&mut io::empty(), &mut output)?;

    let mut document = Document::from(Block::Title(name.into()));
    document
        .paragraph(locale.pick(&explanation.en, &explanation.pt).trim())
        .paragraph(choosing)
        .heading(locale.pick("Example:", "Exemplo:"))
        .push(indented(&explanation.example))
        .heading(locale.pick("It prints:", "Ele imprime:"))
        .push(indented(&String::from_utf8_lossy(&output)));
    Ok(document)
}
