//! `lrfront completions` and `lrfront man`, both made from the argument definitions.

use clap::Command;

use crate::{console::Console, help, status::Status};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "lrfront completions bash >> ~/.bash_completion\nlrfront completions powershell >> $PROFILE"
)]
pub struct Completions {
    shell: clap_complete::Shell,
}

#[derive(Debug, clap::Args)]
#[command(after_help = "lrfront man > lrfront.1")]
pub struct Man {}

pub fn completions(root: Command, args: &Completions, console: Console) -> anyhow::Result<Status> {
    let mut root = help::summarized(root, console.locale());
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut root, "lrfront", &mut script);
    console.print(console.style.words(&String::from_utf8(script)?).as_bytes())?;
    Ok(Status::Success)
}

/// One page, with a section for each command.
pub fn man(root: Command, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let mut root = help::worded(root.disable_help_subcommand(true), locale);
    let mut page = Vec::new();
    let whole = clap_mangen::Man::new(root.clone());
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    let mut pending = vec![&mut root];
    while let Some(command) = pending.pop() {
        let name = command.get_bin_name().unwrap_or("lrfront").to_uppercase();
        let text = help::finished(&command.render_help(), locale);
        let text = anstream::adapter::strip_str(&text).to_string();
        // In roff, a backslash starts an escape, and a line that starts with a dot is a request.
        let text = text.replace('\\', "\\e").replace('\n', "\n\\&");
        page.extend(format!(".SH \"{name}\"\n.nf\n{text}\n.fi\n").bytes());
        let children: Vec<_> = command.get_subcommands_mut().collect();
        pending.extend(children.into_iter().rev());
    }
    console.print(console.style.words(&String::from_utf8(page)?).as_bytes())?;
    Ok(Status::Success)
}
