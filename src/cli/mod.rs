//! The only module that knows files, terminals and threads.

mod args;
mod codeword;
mod explain;
mod files;
mod identity;
mod info;
mod output;
mod pack;
mod pending;
mod pipeline;
mod printable;
mod report;
mod signals;
mod size;
mod source;
mod stream;
mod text;
mod transfer;

use std::process::ExitCode;

use args::{Cli, Command};
use report::Report;

pub fn run() -> ExitCode {
    let Cli { command, verbosity } = Cli::read();
    let mut report = Report::new(verbosity);
    let outcome = match command {
        Command::Compress(args) => files::compress(&args, &mut report),
        Command::Decompress(args) => files::decompress(&args, &mut report),
        Command::Test(args) => files::test(&args, &mut report),
        Command::Info(args) => info::list(&args, &mut report),
        Command::Pack(args) => pack::pack(&args, &mut report),
        Command::Unpack(args) => pack::unpack(&args, &mut report),
        Command::Encode(args) => codeword::encode(&args, &report),
        Command::Decode(args) => codeword::decode(&args, &report),
        Command::Explain(args) => explain::run(&args, &report),
    };
    report.finish(outcome)
}
