//! `lrfront lr convert` and `lrfront lr diagram`, which need no parsing method.

use std::path::PathBuf;

use clap::Subcommand;
use lrfront::{
    grammar::Notation,
    render::{Format, View},
    view::grammar::{Conversion, Railroad},
};

use crate::{
    console::Console, format, grammar::GrammarArgs, messages, names::named, status::Status,
};

#[derive(Debug, Subcommand)]
pub enum Command {
    #[command(after_help = "lrfront lr convert examples/sums.ebnf --to yacc")]
    Convert {
        #[command(flatten)]
        common: Common,
        #[arg(long, value_name = "NOTATION", value_parser = named(Conversion::targets().map(Notation::name), target))]
        to: Notation,
    },
    #[command(after_help = "lrfront lr diagram examples/sums.ebnf --out sums.svg")]
    Diagram {
        #[command(flatten)]
        common: Common,
        #[arg(long, value_parser = format::parser())]
        format: Option<Format>,
    },
}

#[derive(Debug, clap::Args)]
pub struct Common {
    grammar: PathBuf,
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    reading: GrammarArgs,
}

fn target(name: &str) -> Option<Notation> {
    Notation::from_name(name).filter(|&notation| Conversion::targets().any(|it| it == notation))
}

pub fn run(command: &Command, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let (Command::Convert { common, .. } | Command::Diagram { common, .. }) = command;
    if let Command::Diagram { format: Some(format), .. } = command {
        format::require_among(*format, Railroad::FORMATS, locale)?;
    }
    let Some(grammar) = common.reading.load(&common.grammar, console)? else {
        return Ok(Status::Fault);
    };
    let text = match command {
        Command::Diagram { .. } => Railroad::new(&grammar).render(Format::Svg, console.style),
        Command::Convert { to, .. } => {
            let conversion = Conversion::new(&grammar, *to).expect("`--to` takes only the targets");
            for warning in conversion.warnings(locale) {
                console.say(&messages::warning(locale, warning));
            }
            conversion.text().to_owned()
        }
    };
    console.deliver(&text, common.out.as_deref(), &[&common.grammar])?;
    Ok(Status::Success)
}
