//! `lrfront completions` and `lrfront man`, both made from the argument definitions.

use clap::Command;
use clap_mangen::Man as Page;

use crate::{console::Console, help, messages, status::Status};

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
    let mut root = help::for_completions(root, console.locale());
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut root, "lrfront", &mut script);
    console.print(console.style.words(&String::from_utf8(script)?).as_bytes())?;
    Ok(Status::Success)
}

/// One page, with a section for each command.
pub fn man(root: Command, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let root = help::worded(root.disable_help_subcommand(true), console.style);
    let mut page = Vec::new();
    let opening = Page::new(root.clone());
    for section in [
        Page::render_title,
        Page::render_name_section,
        Page::render_synopsis_section,
        Page::render_options_section,
    ] {
        section(&opening, &mut page)?;
    }
    for mut command in commands_under(&root) {
        let name = command.get_bin_name().unwrap_or_default().to_uppercase();
        let text = help::finished(&command.render_help(), locale);
        let text = anstream::adapter::strip_str(&text).to_string();
        // In roff, a backslash starts an escape, and a line that starts with a dot is a request.
        let text = text.replace('\\', "\\e").replace('\n', "\n\\&");
        page.extend(format!(".SH \"{name}\"\n.nf\n{text}\n.fi\n").bytes());
    }
    opening.render_extra_section(&mut page)?;
    let mut page = String::from_utf8(page)?;
    for (english, heading) in messages::help::man_headings(locale) {
        page = page.replace(&format!(".SH {english}\n"), &format!(".SH {heading}\n"));
    }
    console.print(console.style.words(&page).as_bytes())?;
    Ok(Status::Success)
}

/// Each command, followed by those under it.
fn commands_under(parent: &Command) -> Vec<Command> {
    let with_children =
        |command: &Command| [vec![command.clone()], commands_under(command)].concat();
    parent.get_subcommands().flat_map(with_children).collect()
}
