//! `lrfront explain`

use anyhow::anyhow;
use lrfront::{
    render::{Format, View},
    view::explain::{Explanation, Index},
};

use crate::{console::Console, status::Status};

#[derive(Debug, clap::Args)]
#[command(after_help = "lrfront explain type-mismatch\nlrfront explain unset-zero")]
pub struct Args {
    code: Option<String>,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    console.print(match &args.code {
        None => Index::default().render(Format::Text, console.style),
        Some(name) => Explanation::of(name)
            .map_err(|unknown| anyhow!(unknown.message(console.locale())))?
            .render(Format::Text, console.style),
    })?;
    Ok(Status::Success)
}
