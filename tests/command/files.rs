//! `compress`, `decompress`, `test` and `info`.

use std::fs;

use bddzip::{Code, CompressOptions, compress};

use crate::folder::{Folder, sample};

/// Five blocks.
fn packed(code: Code) -> Vec<u8> {
    compress(&sample(), CompressOptions::from(code).block_bytes(4096))
}

#[test]
fn a_file_comes_back_and_inputs_are_kept() {
    let folder = Folder::with(&[("a.tar", &sample())]);
    assert_eq!(folder.run("compress -k a.tar"), "");
    assert_eq!(folder.read("a.tar.bdz"), compress(&sample(), Code::Tuned));
    fs::remove_file(folder.path("a.tar")).unwrap();
    folder.run("decompress a.tar.bdz");
    assert_eq!(folder.read("a.tar"), sample());
    assert_eq!(folder.names(), ["a.tar", "a.tar.bdz"]);
}

#[test]
fn pipes_and_threads_give_the_librarys_bytes() {
    let (folder, sample) = (Folder::with(&[]), sample());
    for &code in Code::ALL {
        for len in [0, 1, 1023, 1024, 1025, 2048, sample.len()] {
            let original = &sample[..len];
            let file = compress(original, CompressOptions::from(code).block_bytes(1024));
            for threads in [1, 3] {
                let args = format!("compress --code {code} -B 1K -T{threads}");
                assert_eq!(folder.pipe(&args, original), file, "{args}, {len} bytes");
                assert_eq!(folder.pipe(&format!("decompress -T{threads} -"), &file), original);
            }
        }
    }
}

#[test]
fn a_table_of_digits_streams_as_text_blocks() {
    let text = "#".repeat(1024) + &"0000000100010111\r\n".repeat(200);
    let file = compress(&text, CompressOptions::default().block_bytes(1024));
    let folder = Folder::with(&[("a.bdz", &file)]);
    for threads in [1, 3] {
        assert_eq!(folder.pipe(&format!("compress -B 1K -T{threads}"), text.as_bytes()), file);
        assert_eq!(folder.pipe(&format!("decompress -T{threads}"), &file), text.as_bytes());
    }
    let list = folder.run("info -v a.bdz");
    assert!(list.contains("block 1\n") && list.contains("block 2, text\n"), "{list}");
}

#[test]
fn nothing_is_overwritten_without_force() {
    let folder = Folder::with(&[("a", b"new"), ("a.bdz", b"old")]);
    folder.says("compress a", 1, "bddzip: a: a.bdz exists; use -f");
    folder.says("compress a -o a.bdz", 1, "exists");
    folder.says("decompress a.bdz", 1, "a exists");
    assert_eq!(folder.read("a.bdz"), b"old");
    folder.run("compress -f a");
    assert_eq!(folder.run("decompress -c a.bdz"), "new");
}

#[test]
fn the_input_is_never_the_output() {
    let folder = Folder::with(&[("a", b"data")]);
    fs::hard_link(folder.path("a"), folder.path("a.bdz")).unwrap();
    for args in ["compress -f a -o ./a", "compress -f a", "decompress -f a.bdz"] {
        folder.says(args, 1, "the input is also the output");
    }
    assert_eq!(folder.read("a"), b"data");
}

#[test]
fn no_output_is_another_input_or_output() {
    let file = compress(b"new", Code::Paper);
    let files: [(_, &[u8]); 4] = [("a", b"1"), ("x", &file), ("x.bdz", &file), ("y.bdz", &file)];
    let folder = Folder::with(&files);
    fs::hard_link(folder.path("x.bdz"), folder.path("link")).unwrap();
    let names = folder.names();
    for args in [
        "compress -f a x x.bdz",
        "compress -f x.bdz ./x",
        "compress -f x link",
        "compress -f a ./a.bdz",
        "decompress -f y.bdz x.bdz x",
    ] {
        folder.says(args, 1, "another input is also the output");
    }
    folder.says("decompress -f y.bdz ./y.bdz", 1, "its output is also that of y.bdz");
    assert_eq!(folder.names(), names);
    assert!(files.iter().all(|(name, bytes)| folder.read(name) == *bytes));

    // As after `compress *`. Without -f nothing is at risk, so the rest go on.
    folder.says("compress x x.bdz a", 1, "another input is also the output");
    assert_eq!(folder.run("decompress -c a.bdz"), "1");
}

#[test]
fn the_rest_go_on_after_one_file_fails() {
    let folder = Folder::with(&[("a", b"1"), ("b", b"2")]);
    fs::create_dir(folder.path("d")).unwrap();
    folder.says("compress a missing d b", 1, "bddzip: d: this is a folder");
    assert_eq!(folder.names(), ["a", "a.bdz", "b", "b.bdz", "d"]);
    folder.says("test -v a.bdz a b.bdz", 1, "b.bdz: OK");
}

#[test]
fn several_files_join_on_standard_output() {
    let folder = Folder::with(&[("a", b"one "), ("b", b" three")]);
    let joined = folder.pipe("compress -c a - b", b"two");
    assert_eq!(folder.pipe("decompress -o -", &joined), b"one two three");
    folder.says("compress a b -o c", 2, "-o takes one input");
}

#[test]
fn suffixes_are_added_and_removed() {
    let file = compress(b"x", Code::Paper);
    let folder = Folder::with(&[("A.BDZ", &file), ("plain", &file), (".bdz", &file)]);
    folder.says("compress A.BDZ", 1, "ends in .bdz already");
    folder.says("decompress plain", 1, "does not end in .bdz");
    folder.says("decompress .bdz", 1, "does not end in .bdz");
    folder.run("decompress A.BDZ");
    folder.run("decompress plain -o named");
    folder.run("compress -f A.BDZ");
    assert_eq!(folder.names(), [".bdz", "A", "A.BDZ", "A.BDZ.bdz", "named", "plain"]);
}

#[test]
fn damage_leaves_no_output_and_spares_the_old_file() {
    for &code in Code::ALL {
        let mut flipped = packed(code);
        *flipped.last_mut().unwrap() ^= 1;
        let cut = &flipped[..flipped.len() - 1];
        let folder = Folder::with(&[("cut.bdz", cut), ("bad.bdz", &flipped), ("bad", b"old")]);
        for threads in [1, 2] {
            folder.says(&format!("decompress -T{threads} cut.bdz"), 1, "cut short");
            folder.says(&format!("decompress -T{threads} -f bad.bdz"), 1, "CRC-32");
            folder.says(&format!("test -T{threads} bad.bdz"), 1, "CRC-32");
        }
        assert_eq!(folder.names(), ["bad", "bad.bdz", "cut.bdz"]);
        assert_eq!(folder.read("bad"), b"old");
        folder.command("decompress -c bad.bdz").assert().code(1).stdout(sample()[..16384].to_vec());
    }
}

#[test]
fn max_bytes_bounds_the_output() {
    let folder = Folder::with(&[("a.bdz", &packed(Code::Paper))]);
    folder.says("decompress --max-bytes 20479 a.bdz", 1, "more than the limit of 20479 bytes");
    assert_eq!(folder.names(), ["a.bdz"]);
    folder.run("test --max-bytes 20KiB a.bdz");
}

#[test]
fn info_lists_the_headers() {
    let folder = Folder::with(&[("a.bdz", &compress(&[0x0F; 1000], Code::Paper))]);
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    let lines: Vec<_> = folder.run("info a.bdz").lines().map(words).collect();
    let head = "code blocks stored compressed original ratio name";
    assert_eq!(lines, [head, "paper 1 0 13 1000 76.92 a.bdz"]);

    let joined = [packed(Code::Paper), packed(Code::Tuned)].concat();
    let listing = String::from_utf8(folder.pipe("info -v", &joined)).unwrap();
    assert_eq!(listing.lines().count(), 12);
    assert!(words(listing.lines().last().unwrap()).starts_with("mixed 10 "));
}

#[test]
fn verbose_reports_both_sizes() {
    let folder = Folder::with(&[("a", &[0x0F; 1000])]);
    let run = folder.command("compress -v --code paper a").assert();
    run.success().stderr("a: 1000 -> 13 bytes, in a.bdz\n");
}

#[test]
fn a_wrong_command_line_is_status_2() {
    let folder = Folder::with(&[]);
    folder.says("", 2, "Usage");
    folder.says("compress --code best", 2, "paper, tuned");
    folder.says("compress -B 0", 2, "from 1 byte to 8M");
    folder.says("compress -B 9M", 2, "from 1 byte to 8M");
    folder.says("test --max-bytes 1.5G", 2, "whole number");
    folder.says("test --max-bytes 99999999T", 2, "too large");
    folder.says("compress -c -o x", 2, "cannot be used with");
}
