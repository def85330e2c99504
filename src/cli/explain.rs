//! `lrfront explain`

use anyhow::bail;

use super::{Status, console::Console};
use crate::{
    Code,
    diagnostic::{closest, explain::Explanation},
    locale::tr,
    render::{Block, Table},
};

/// Explain a diagnostic, with a wrong and a right example
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  lrfront explain type-mismatch")]
pub(super) struct Args {
    /// The code in a diagnostic's brackets [default: list them all]
    code: Option<String>,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let document = match &args.code {
        None => {
            let row = |&code: &Code| {
                vec![
                    code.name().to_owned(),
                    console.style.words(&Explanation::of(code).summary(locale)).into_owned(),
                ]
            };
            let header = locale.pick(["Code", "Meaning"], ["Código", "Significado"]);
            Block::Table(Table { rows: Code::ALL.iter().map(row).collect(), ..Table::new(header) })
                .into()
        }
        Some(name) => {
            let Some(code) = Code::from_name(&name.to_lowercase().replace('_', "-")) else {
                let help = match closest(name, Code::ALL.iter().map(|code| code.name())) {
                    Some(close) => {
                        tr!(locale, "did you mean `{close}`?", "você quis dizer `{close}`?")
                    }
                    None => tr!(
                        locale,
                        "`lrfront explain` lists them all",
                        "`lrfront explain` lista todos"
                    ),
                };
                bail!(tr!(
                    locale,
                    "there is no code `{name}`; {help}",
                    "não existe o código `{name}`; {help}"
                ));
            };
            Explanation::of(code).document(locale)
        }
    };
    console.print(document.to_text(console.style))?;
    Ok(Status::Success)
}
