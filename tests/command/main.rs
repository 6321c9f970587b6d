//! The `bddzip` command, run as a user runs it.
#![cfg(feature = "cli")]

#[path = "../common/mod.rs"]
mod common;
mod files;
mod folder;
mod functions;
mod released;
mod strings;
#[cfg(unix)]
mod unix;
