//! Signals, links, devices and permissions.

use std::fs::{self, File, Permissions};
use std::io::{Read, Write};
use std::os::unix::fs::{FileTypeExt, MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Output, Stdio};
use std::time::{Duration, UNIX_EPOCH};

use bddzip::{Code, compress};

use crate::common::coin;
use crate::folder::{BDDZIP, Folder, sample};

/// Starts a shell script in which `$0` is the command.
fn start(folder: &Folder, script: &str) -> Child {
    let mut shell = Command::new("sh");
    shell.args(["-c", script, BDDZIP]).current_dir(folder.path(""));
    shell.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn shell(folder: &Folder, script: &str) -> Output {
    start(folder, script).wait_with_output().unwrap()
}

#[track_caller]
fn assert_fails(output: &Output, message: &str) {
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(1) && said.contains(message), "{output:?}");
}

/// Sends a signal to a compressor that is under way and waiting for more input.
fn interrupt(folder: &Folder, set_up: &str, signal: i32) -> Child {
    let mut child = start(folder, &format!("{set_up} exec $0 compress -B 64K -o out"));
    // This is more than a pipe holds, so the write returns only once the command is reading.
    child.stdin.as_mut().unwrap().write_all(&vec![7; 1 << 21]).unwrap();
    assert_eq!(folder.names().len(), 1);
    assert!(shell(folder, &format!("kill -{signal} {}", child.id())).status.success());
    child
}

#[test]
fn a_signal_leaves_no_file() {
    // Whoever runs the tests may have had a signal ignored, and the command would inherit that.
    let heeded =
        |name| shell(&Folder::with(&[]), &format!("ulimit -c 0; kill -{name} $$")).status.signal();
    for signal in
        ["HUP", "INT", "QUIT", "TERM", "ALRM", "USR1", "XCPU"].into_iter().filter_map(heeded)
    {
        let folder = Folder::with(&[]);
        let mut child = interrupt(&folder, "ulimit -c 0;", signal);
        let _still_open = child.stdin.take();
        assert_eq!(child.wait().unwrap().signal(), Some(signal));
        assert!(folder.names().is_empty());
    }
}

#[test]
fn nohup_is_respected() {
    let folder = Folder::with(&[]);
    assert!(interrupt(&folder, "trap '' HUP;", 1).wait().unwrap().success());
    assert_eq!(folder.pipe("decompress -c out", b"").len(), 1 << 21);
}

#[test]
fn a_failed_write_leaves_no_file() {
    let folder = Folder::with(&[("a", &sample())]);
    assert_fails(&shell(&folder, "ulimit -f 1; $0 compress a"), "cannot write a.bdz");
    folder.says("compress a -o nowhere/a.bdz", 1, "cannot write nowhere/a.bdz");
    assert_eq!(folder.names(), ["a"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_standard_output_is_an_error() {
    let folder = Folder::with(&[("a.bdz", &compress(b"x", Code::Paper))]);
    for args in ["decompress -c a.bdz", "compress -c a.bdz", "info a.bdz", "explain 01"] {
        assert_fails(&shell(&folder, &format!("$0 {args} >/dev/full")), "No space left");
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = Folder::with(&[("a.bdz", &compress(&vec![0; 1 << 20], Code::Paper).repeat(9))]);
    fs::write(folder.path("bits"), coin(1 << 16, 0.5, 1).to_string()).unwrap();
    for args in [
        "decompress -cT1 a.bdz missing",
        "decompress -cT2 a.bdz missing",
        "explain -i bits",
        "explain -i bits --format json",
    ] {
        let mut child = start(&folder, &format!("exec $0 {args}"));
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
}

#[test]
fn permissions_and_times_are_kept() {
    let folder = Folder::with(&[("a", b"private")]);
    let file = File::open(folder.path("a")).unwrap();
    file.set_modified(UNIX_EPOCH + Duration::from_secs(1_000_000_000)).unwrap();
    file.set_permissions(Permissions::from_mode(0o750)).unwrap();
    folder.run("compress a");
    folder.run("decompress a.bdz -o b");
    let restored = fs::metadata(folder.path("b")).unwrap();
    assert_eq!((restored.mode() & 0o777, restored.mtime()), (0o750, 1_000_000_000));

    shell(&folder, "umask 027; echo piped | $0 compress -o c");
    assert_eq!(fs::metadata(folder.path("c")).unwrap().mode() & 0o777, 0o640);
}

#[test]
fn a_private_file_stays_private_while_and_after_it_is_replaced() {
    let folder = Folder::with(&[("out", b"old")]);
    let mode = |name: &str| fs::metadata(folder.path(name)).unwrap().mode() & 0o777;
    fs::set_permissions(folder.path("out"), Permissions::from_mode(0o600)).unwrap();

    let mut child = start(&folder, "umask 0; exec $0 compress -f -B 64K -o out");
    child.stdin.as_mut().unwrap().write_all(&vec![7; 1 << 21]).unwrap();
    assert_eq!(folder.names().iter().map(|name| mode(name)).collect::<Vec<_>>(), [0o600; 2]);
    assert!(child.wait().unwrap().success());
    assert_eq!(mode("out"), 0o600);

    assert!(shell(&folder, "umask 0; echo public >a; $0 compress -f a -o out").status.success());
    assert_eq!(mode("out"), 0o600);
}

#[test]
fn a_named_pipe_is_written_to_and_not_replaced() {
    let folder = Folder::with(&[("a", b"data")]);
    let output = shell(&folder, "mkfifo p; $0 compress a -o p & $0 decompress -c p; wait");
    assert_eq!(output.stdout, b"data");
    assert!(fs::metadata(folder.path("p")).unwrap().file_type().is_fifo());
}

#[test]
fn only_a_link_that_the_user_named_is_followed() {
    let folder = Folder::with(&[("a", b"data"), ("target", b"old")]);
    for link in ["a.bdz", "named"] {
        symlink("target", folder.path(link)).unwrap();
    }
    folder.run("compress -f a");
    assert_eq!(folder.read("target"), b"old");
    folder.run("compress -f a -o named");
    assert_eq!(folder.read("target"), folder.read("a.bdz"));
}

#[test]
fn redirections_cannot_feed_a_file_to_itself() {
    let folder = Folder::with(&[("a", b"data")]);
    for script in ["$0 compress -c a >>a", "$0 compress -f -o a <a"] {
        assert_fails(&shell(&folder, script), "the input is also the output");
    }
    assert_eq!(folder.read("a"), b"data");
}

#[test]
fn nothing_is_printed_into_an_input() {
    let folder = Folder::with(&[("p", b"0110"), ("q", b"0001")]);
    for command in ["info p q", "explain -i q", "encode < q"] {
        assert_fails(&shell(&folder, &format!("$0 {command} >> q")), "also the output");
        assert_eq!(folder.read("q"), b"0001");
    }
}

#[test]
fn redirections_and_links_cannot_reach_another_input() {
    let file = compress(b"data", Code::Paper);
    let folder = Folder::with(&[("p", &file), ("q", &file), ("p.bdz", &file)]);
    symlink("p.bdz", folder.path("link")).unwrap();
    for script in [
        "$0 compress -c p q >>q",
        "$0 decompress -c p q >>q",
        "$0 decompress -c p - <q >>q",
        "$0 compress p q -o - 1<>q",
        "$0 compress -c p link >>p.bdz",
        "$0 compress -f p link",
        "$0 compress -f p - <p.bdz",
        "$0 compress -f p.bdz -o link",
        "mkfifo pipe; $0 compress pipe -o pipe",
    ] {
        assert_fails(&shell(&folder, script), "input is also the output");
    }
    assert_fails(&shell(&folder, "$0 compress -f - p <q >>p.bdz"), "its output is also that of");
    assert!(["p", "q", "p.bdz"].iter().all(|name| folder.read(name) == file));

    let harmless = "$0 compress -c p q >joined && $0 compress </dev/null >/dev/null";
    assert!(shell(&folder, harmless).status.success());
}

#[test]
#[cfg(target_os = "linux")]
fn names_need_not_be_utf_8() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};

    let folder = Folder::with(&[]);
    let (plain, packed) = (OsStr::from_bytes(b"caf\xE9"), OsStr::from_bytes(b"caf\xE9.bdz"));
    fs::write(folder.path(plain), "data").unwrap();
    folder.command("compress").arg(plain).assert().success();
    fs::remove_file(folder.path(plain)).unwrap();
    folder.command("decompress").arg(packed).assert().success();
    assert_eq!(folder.read(plain), b"data");
}

/// util-linux's `script` lends the command a terminal.
#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_a_progress_bar_and_no_compressed_data() {
    let folder = Folder::with(&[("a", &sample())]);
    let screen = |args: &str| {
        let output = shell(&folder, &format!("TERM=xterm script -qc \"$0 {args}\" /dev/null"));
        String::from_utf8_lossy(&output.stdout).into_owned()
    };
    assert!(screen("compress -c a").contains("not written to a terminal"));
    assert!(screen("decompress").contains("not read from a terminal"));
    assert!(screen("compress a").contains("% ["));
    assert_eq!(screen("compress -qf a"), "");
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let codes = "\x1B[2J\x07\x08\x7F\u{9B}2J\u{202E}";
    let table = format!("a{codes},b,f{codes},g\n0,0,0,0\n0,1,1,0\n1,0,1,0\n1,1,0,1\n");
    let file = compress(b"x", Code::Paper);
    let folder = Folder::with(&[("table", table.as_bytes()), (codes, &file)]);
    let explain = |more| format!("explain --kind table -i table --labels variable {more}");
    let lines = ["", "--format json", "--format dot", "--format svg", "--pick h", "--order c"];
    let on_names = ["info ", "test -v ", "compress -v ", "decompress ", "info no", "info --"];
    let on_names = on_names.map(|args| format!("{args}{codes}"));
    for args in lines.map(explain).into_iter().chain(on_names) {
        // Colour keeps clap from stripping the codes itself, as it would not on a terminal.
        let output = folder.command(&args).env("CLICOLOR_FORCE", "1").output().unwrap();
        let shown = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        let is_clean = !shown.contains("\x1B[2J")
            && !shown.contains(['\x07', '\x08', '\x7F', '\u{9B}', '\u{202E}']);
        assert!(is_clean && !shown.is_empty(), "{args:?} shows {shown:?}");
    }
}
