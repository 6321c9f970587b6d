//! The command still does what the release did. `scripts/record-release.js` wrote the record.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use crate::folder::Folder;

#[derive(Deserialize)]
struct Record {
    /// By subcommand; the command's own are under "".
    flags: BTreeMap<String, Vec<String>>,
    files: BTreeMap<String, String>,
    runs: Vec<Run>,
}

#[derive(Deserialize)]
struct Run {
    args: String,
    #[serde(default)]
    stdin: String,
    status: i32,
    #[serde(flatten)]
    printed: Printed,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Printed {
    Stdout(String),
    Json(Value),
}

fn record() -> Record {
    serde_json::from_str(include_str!("../released/command.json")).unwrap()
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
    for (subcommand, flags) in record().flags {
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
    let Record { files, runs, .. } = record();
    let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).collect();
    let folder = Folder::with(&files);
    for Run { args, stdin, status, printed } in runs {
        let output = folder.command(&args).write_stdin(stdin).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "bddzip {args}");
        let stdout = String::from_utf8(output.stdout).unwrap();
        match printed {
            Printed::Stdout(released) => assert_eq!(stdout, released, "bddzip {args}"),
            Printed::Json(released) => {
                let now = serde_json::from_str(&stdout).unwrap();
                assert!(extends(&now, &released), "bddzip {args}\n now: {now}\nthen: {released}");
            }
        }
    }
}
