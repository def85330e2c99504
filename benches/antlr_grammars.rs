//! How many grammars of the repository antlr/grammars-v4 parse their own examples, unedited.
//!
//! ```sh
//! cargo bench --bench antlr_grammars -- PATH_OF_A_CHECKOUT [PART_OF_A_NAME]
//! ```
//!
//! It takes each folder whose `pom.xml` names a start rule and some examples, and whose grammars
//! hold no code. One run of `lrfront parse` must accept all the examples within the time limit.

use std::{
    collections::BTreeMap,
    env, fs,
    io::{Read, Seek},
    path::{Path, PathBuf},
    process::{Command, ExitCode, Stdio},
    time::{Duration, Instant},
};

use wait_timeout::ChildExt;
use walkdir::WalkDir;

const TIME_LIMIT: Duration = Duration::from_secs(10);

struct Subject {
    name: String,
    grammar: PathBuf,
    start: String,
    examples: Vec<PathBuf>,
}

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).filter(|it| !it.starts_with("--")).collect();
    let Some(root) = arguments.first().map(Path::new) else {
        println!("skipped: give the path of a checkout of antlr/grammars-v4");
        return ExitCode::SUCCESS;
    };
    let wanted = arguments.get(1).map_or("", String::as_str);
    let poms = files_under(root).filter(|path| path.ends_with("pom.xml"));
    let subjects: Vec<Subject> =
        poms.filter_map(|pom| subject(root, &pom)).filter(|it| it.name.contains(wanted)).collect();
    if subjects.is_empty() {
        eprintln!("no grammar with examples is under {}", root.display());
        return ExitCode::FAILURE;
    }
    let mut failures = BTreeMap::<String, usize>::new();
    let mut times = Vec::new();
    for subject in &subjects {
        let started = Instant::now();
        match parse(subject) {
            Ok(()) => times.push((started.elapsed(), &subject.name)),
            Err((cause, detail)) => {
                println!("{}: {cause}: {detail}", subject.name);
                *failures.entry(cause).or_default() += 1;
            }
        }
    }
    let share = 100.0 * times.len() as f64 / subjects.len() as f64;
    println!(
        "\n{} of {} grammars parse all their examples ({share:.1}%)",
        times.len(),
        subjects.len()
    );
    failures.iter().for_each(|(cause, count)| println!("{count:4} {cause}"));
    times.sort();
    println!("\nThe slowest of those:");
    times
        .iter()
        .rev()
        .take(8)
        .for_each(|(time, name)| println!("{:5.1} s {name}", time.as_secs_f64()));
    ExitCode::SUCCESS
}

fn files_under(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().flatten();
    entries.filter(|entry| entry.file_type().is_file()).map(walkdir::DirEntry::into_path)
}

fn text_of(path: &Path) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into_owned()
}

fn subject(root: &Path, pom: &Path) -> Option<Subject> {
    let folder = pom.parent()?;
    let xml = text_of(pom);
    let element = |name: &str| {
        let (_, after) = xml.split_once(&format!("<{name}>"))?;
        Some(after.split_once('<')?.0.trim().replace("${basedir}/", ""))
    };
    let start = element("entryPoint")?;
    let mut grammars: Vec<PathBuf> =
        fs::read_dir(folder).ok()?.flatten().map(|it| it.path()).collect();
    grammars.retain(|path| path.extension().is_some_and(|it| it == "g4"));
    if grammars.iter().any(|path| holds_code(&text_of(path))) {
        return None;
    }
    let name = element("grammarName")?;
    let is_named = |path: &&PathBuf| {
        [format!("{name}Parser.g4"), format!("{name}.g4")].iter().any(|it| path.ends_with(it))
    };
    let grammar = grammars.iter().find(is_named)?.clone();

    let suffix = element("testFileExtension").unwrap_or_default();
    let mut examples: Vec<PathBuf> = files_under(&folder.join(element("exampleFiles")?)).collect();
    // Beside an example stand its tree, or the errors that it is meant to have.
    examples.retain(|path| {
        let text = path.to_string_lossy();
        text.ends_with(&suffix)
            && !text.ends_with(".tree")
            && !text.ends_with(".errors")
            && !Path::new(&format!("{text}.errors")).exists()
    });
    let name = folder.strip_prefix(root).ok()?.display().to_string();
    (!examples.is_empty()).then_some(Subject { name, grammar, start, examples })
}

/// Whether a grammar has an action, a predicate or a class to inherit from.
fn holds_code(grammar: &str) -> bool {
    let mut bare = String::new();
    let mut rest = grammar;
    while let Some(c) = rest.chars().next() {
        let hidden = [("//", "\n"), ("/*", "*/"), ("'", "'"), ("[", "]")];
        let Some((opener, closer)) =
            hidden.into_iter().find(|(opener, _)| rest.starts_with(opener))
        else {
            bare.extend((!c.is_whitespace()).then_some(c));
            rest = &rest[c.len_utf8()..];
            continue;
        };
        let mut inside = rest[opener.len()..].chars();
        while !inside.as_str().starts_with(closer)
            && let Some(c) = inside.next()
        {
            if c == '\\' && opener.len() == 1 {
                inside.next();
            }
        }
        rest = inside.as_str().strip_prefix(closer).unwrap_or_default();
    }
    let is_list =
        |before: &str| ["options", "tokens", "channels"].iter().any(|it| before.ends_with(it));
    bare.contains("superClass") || bare.match_indices('{').any(|(at, _)| !is_list(&bare[..at]))
}

/// An error is a cause to count, and a detail.
fn parse(subject: &Subject) -> Result<(), (String, String)> {
    let mut log = tempfile::tempfile().expect("a temporary file can be made");
    let mut child = Command::new(env!("CARGO_BIN_EXE_lrfront"))
        .args([
            "parse",
            "--format",
            "none",
            "--diagnostics",
            "short",
            "--max-errors",
            "1",
            "--start",
            &subject.start,
        ])
        .arg(&subject.grammar)
        .args(&subject.examples)
        .env("LC_ALL", "C")
        .stdout(Stdio::null())
        .stderr(log.try_clone().expect("a file can be shared"))
        .spawn()
        .expect("lrfront starts");
    let Some(status) = child.wait_timeout(TIME_LIMIT).expect("it can be waited for") else {
        child.kill().and_then(|()| child.wait()).expect("it can be stopped");
        return Err(("too slow".into(), format!("{} examples", subject.examples.len())));
    };
    if status.success() {
        return Ok(());
    }
    let mut printed = String::new();
    log.rewind().and_then(|()| log.read_to_string(&mut printed)).expect("its output is text");
    let errors: Vec<&str> = printed.lines().filter(|line| !line.contains("warning[")).collect();
    let first = errors.first().copied().unwrap_or_default();
    let code = first.split_once("error[").and_then(|(_, rest)| rest.split_once(']'));
    let detail = format!("{} of {}, {first:.260}", errors.len(), subject.examples.len());
    Err((code.map_or("unreadable file", |(code, _)| code).to_owned(), detail))
}
