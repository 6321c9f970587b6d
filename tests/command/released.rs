//! The command still does what each release did. `scripts/record-release.js` wrote the records.

use std::collections::BTreeMap;
use std::fs;

use serde::Deserialize;
use serde_json::Value;

use crate::common::released;
use crate::folder::Folder;

#[derive(Deserialize)]
struct Record {
    /// By subcommand; the command's own are under "".
    flags: BTreeMap<String, Vec<String>>,
    files: BTreeMap<String, String>,
    /// The paths of files in the repository, by the names that the runs know them by.
    #[serde(default)]
    copies: BTreeMap<String, String>,
    runs: Vec<Run>,
}

#[derive(Deserialize)]
struct Run {
    args: String,
    #[serde(default)]
    stdin: String,
    status: i32,
    /// The names of the files that it added to the folder.
    #[serde(default)]
    created: Vec<String>,
    #[serde(flatten)]
    printed: Printed,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Printed {
    Stdout(String),
    Hex(String),
    Json(Value),
    /// Pieces of an output whose wording or layout may change.
    Mentions(Vec<String>),
}

/// Whether `now` is `released`, but for keys that its objects have gained.
fn extends(now: &Value, released: &Value) -> bool {
    match (now, released) {
        (Value::Object(now), Value::Object(released)) => {
            released.iter().all(|(key, old)| now.get(key).is_some_and(|new| extends(new, old)))
        }
        (Value::Array(now), Value::Array(released)) => {
            now.len() == released.len()
                && now.iter().zip(released).all(|(new, old)| extends(new, old))
        }
        _ => now == released,
    }
}

#[test]
fn every_released_flag_is_still_listed() {
    let folder = Folder::with(&[]);
    for (subcommand, flags) in released::<Record>("command").flat_map(|record| record.flags) {
        let help = folder.run(&format!("{subcommand} --help"));
        let listed: Vec<_> = help
            .lines()
            .flat_map(|line| line.split_whitespace().take_while(|word| word.starts_with('-')))
            .map(|word| word.trim_end_matches([',', '.']))
            .collect();
        for flag in flags {
            assert!(listed.contains(&flag.as_str()), "bddzip {subcommand} has lost {flag}");
        }
    }
}

#[test]
fn released_command_lines_print_the_same() {
    released("command").for_each(replay);
}

fn replay(Record { files, copies, runs, .. }: Record) {
    let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).collect();
    let folder = Folder::with(&files);
    for (name, path) in copies {
        fs::copy(path, folder.path(name)).unwrap();
    }
    for Run { args, stdin, status, created, printed } in runs {
        let before = folder.names();
        let output = folder.command(&args).write_stdin(stdin).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "bddzip {args}");
        let mut added = folder.names();
        added.retain(|name| !before.contains(name));
        assert_eq!(added, created, "bddzip {args}");

        let stdout = String::from_utf8_lossy(&output.stdout);
        match printed {
            Printed::Stdout(released) => assert_eq!(stdout, released, "bddzip {args}"),
            Printed::Hex(released) => {
                let now: String = output.stdout.iter().map(|byte| format!("{byte:02x}")).collect();
                assert_eq!(now, released, "bddzip {args}");
            }
            Printed::Json(released) => {
                let now = serde_json::from_str(&stdout).unwrap();
                assert!(extends(&now, &released), "bddzip {args}\n now: {now}\nthen: {released}");
            }
            Printed::Mentions(pieces) => {
                for piece in pieces {
                    assert!(stdout.contains(&piece), "bddzip {args} has lost {piece}:\n{stdout}");
                }
            }
        }
    }
}
