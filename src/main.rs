//! The `bddzip` command. `docs/command.md` is its manual.

mod cli;

fn main() -> std::process::ExitCode {
    cli::run()
}
