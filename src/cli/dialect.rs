//! `lrfront dialect`

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
};

use anyhow::bail;

use super::{Status, console::Console, files};
use crate::{
    diagnostic::Diagnostic,
    lang::{Analysis, Feature, Language, Setting, Variant, fit::Programs},
    locale::{Locale, tr, without_accents},
    source::{Source, printable},
    view::explain::first_sentence,
};

/// A list of places in a comment has at most this many lines.
const MOST_PLACES: usize = 8;

/// Write the lrfront.toml under which a group's programs check clean
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  lrfront dialect homework/ --out homework/lrfront.toml")]
pub(super) struct Args {
    /// Programs, or folders: their .rpn and .txt files, except those named as wrong, such as erro1.txt
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Write to this file, not to standard output
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let language = Language::all()
        .find(|language| language.features().next().is_some())
        .expect("RPN has features");
    let paths = files::expand(&args.paths, &[language.name(), "txt"])?;
    let mut sources = Vec::new();
    for path in &paths {
        match files::open(path, locale) {
            Ok(source) => sources.push(source),
            // A folder holds more than programs, and one such file stops nothing.
            Err(error) if !args.paths.contains(path) => _ = console.failure(&error),
            Err(error) => return Err(error),
        }
    }
    sources.retain(|source| Language::detect(source, None, &[]) == language);
    if sources.is_empty() {
        bail!(tr!(
            locale,
            "found no RPN program; name files, or a folder with .rpn or .txt files",
            "nenhum programa RPN encontrado; indique arquivos, ou uma pasta com arquivos .rpn ou .txt"
        ));
    }
    let (wrong, valid): (Vec<_>, Vec<_>) =
        sources.iter().partition(|source| is_named_as_wrong(source.name().as_ref(), &args.paths));
    let text = settings_file(&Programs::new(language, valid, locale)) + &left_out(&wrong, locale);
    let inputs: Vec<&Path> = paths.iter().map(PathBuf::as_path).collect();
    console.deliver(&console.style.words(&text), args.out.as_deref(), &inputs)?;
    Ok(Status::Success)
}

/// The assignment asks for wrong programs too, and no feature should be added for their sake.
/// Only the part of `path` below a folder that the user gave counts.
fn is_named_as_wrong(path: &Path, given: &[PathBuf]) -> bool {
    let below = given.iter().filter_map(|folder| path.strip_prefix(folder).ok());
    let name = below.min_by_key(|rest| rest.as_os_str().len()).unwrap_or(Path::new(""));
    let name = without_accents(&name.to_string_lossy()).to_lowercase().replace(['_', '-', ' '], "");
    let name = name.replace("semerro", "").replace("noerror", "");
    ["erro", "errad", "invalid", "incorre", "wrong"].iter().any(|word| name.contains(word))
}

fn left_out(wrong: &[&Source], locale: Locale) -> String {
    if wrong.is_empty() {
        return String::new();
    }
    let heading = locale.pick(
        "Left out, as their names say that they are wrong (give a file by name to count it):",
        "Ignorados, pois os nomes dizem que têm erros (indique o arquivo para contá-lo):",
    );
    format!("\n# {heading}\n{}", list("", wrong.iter().map(|source| source.name().into()), locale))
}

fn settings_file(programs: &Programs) -> String {
    let (language, locale, setting) = (programs.language, programs.locale, programs.best_setting());
    let analyses = programs.analyze(setting);
    let failures = programs.obstacles(setting, &analyses);
    let (passing, all) = (analyses.len() - failures.len(), analyses.len());
    let served = programs.passing(setting);
    let mut text = comment(
        "",
        &tr!(
            locale,
            "Written by `lrfront dialect`. Programs with no error under it: {passing} of {all}.",
            "Escrito por `lrfront dialect`. Programas sem erro com ele: {passing} de {all}."
        ),
    );
    text += &format!("[{}]\n", language.name());
    if let Some(dialect) = setting.dialect {
        text += &comment("", locale.pick("Without this dialect:", "Sem este dialeto:"));
        text += &places("", &served.first_errors(Setting { dialect: None, ..setting }), locale);
        text += &format!("dialect = \"{}\"\n", dialect.name());
    }
    if let Some(rival) = served.rival_dialect(setting) {
        let advice = locale.pick(
            "Only some programs show this dialect. To read them all in it, remove the next `#`:",
            "Só alguns programas mostram este dialeto. Para ler todos nele, tire o próximo `#`:",
        );
        text += &comment("", advice);
        text += &comment("", &format!("dialect = \"{}\"", rival.name()));
    }
    text += if setting.features.is_empty() { "with = [" } else { "with = [\n" };
    let mut offered = HashSet::new();
    for feature in setting.features.iter(language) {
        let summary = summary_of(feature, locale);
        text += &comment("  ", &tr!(locale, "{summary} Without it:", "{summary} Sem ele:"));
        text += &places("  ", &served.first_errors(setting.without(feature)), locale);
        text += &format!("  \"{}\",\n", feature.name());
        for rival in served.rivals(setting, feature).into_iter().filter(|&it| offered.insert(it)) {
            let summary = summary_of(rival, locale);
            let advice = tr!(
                locale,
                "If those lines mean this, remove the next `#`: {summary}",
                "Se essas linhas querem dizer isto, tire o próximo `#`: {summary}"
            );
            text += &comment("  ", &advice);
            text += &comment("  ", &format!("\"{}\",", rival.name()));
        }
    }
    text += "]\n";
    text += &generating(setting, &analyses, locale).unwrap_or_default();
    if !failures.is_empty() {
        text += "\n";
        text += &comment("", locale.pick("These still have errors:", "Estes ainda têm erros:"));
        text += &places("", &failures, locale);
    }
    text
}

fn summary_of(feature: Feature, locale: Locale) -> String {
    let explanation = feature.explanation();
    first_sentence(locale.pick(&explanation.en, &explanation.pt))
}

/// `generate` has no program to look at, so it must be told what the others show.
fn generating(setting: Setting, analyses: &[Analysis], locale: Locale) -> Option<String> {
    let shown: Vec<Variant> = analyses
        .iter()
        .filter(|analysis| !analysis.has_errors())
        .map(|analysis| analysis.variant)
        .collect();
    let count =
        |variant: &&Variant| shown.iter().filter(|other| other.dialect == variant.dialect).count();
    let commonest = *shown.iter().take(1000).max_by_key(count)?;
    let alike = shown.iter().filter(|other| other.dialect == commonest.dialect);
    let variant = alike.fold(commonest, |all, other| all.with(other.features));
    if variant.features == setting.variant(variant.language()).features {
        return None;
    }
    let added = Variant { features: variant.features - setting.features, ..variant }.added_names();
    let with =
        if added.is_empty() { String::new() } else { format!(" --with {}", added.join(",")) };
    let (language, dialect) = (variant.language().name(), variant.dialect.name());
    let heading = locale.pick(
        "The rest is found by sight. To write more programs like these:",
        "O resto é reconhecido pelo conteúdo. Para escrever mais programas como estes:",
    );
    Some(format!(
        "\n# {heading}\n#   lrfront generate --lang {language} --dialect {dialect}{with}\n"
    ))
}

fn places(indent: &str, errors: &[(&Source, Diagnostic)], locale: Locale) -> String {
    let place = |(source, error): &(&Source, Diagnostic)| {
        format!("{}:{}: {}", source.name(), error.line(), error.message())
    };
    list(indent, errors.iter().map(place), locale)
}

fn list(indent: &str, items: impl ExactSizeIterator<Item = String>, locale: Locale) -> String {
    let more = items.len().saturating_sub(MOST_PLACES);
    let rest = (more > 0).then(|| tr!(locale, "and {more} more", "e mais {more}"));
    items.take(MOST_PLACES).chain(rest).map(|item| comment(indent, &format!("  {item}"))).collect()
}

/// One line, even if a file's name has several.
fn comment(indent: &str, text: &str) -> String {
    format!("{indent}# {}\n", printable(&text.replace('\n', " ")))
}
