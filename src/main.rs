//! The `lrfront` command.

fn main() -> std::process::ExitCode {
    lrfront::cli::main()
}
