use super::{function, outcome};
use crate::input::function::Body;

const AIGER: &[u8] = b"aig 71 70 0 1 1\n142\n\x8A\x01\x02";
const PBM: &[u8] = b"P4 8 3\n\x80\x80\x80";

/// The one vertex is on level 100, which is written C8. As UTF-8 that is level 12,484.
fn dump(start: &[u8]) -> Vec<u8> {
    let ids = Vec::from_iter((0..13_000).map(|id| id.to_string())).join(" ");
    let header = format!(
        ".ver DDDMP-2.0\n.mode  B\n.nnodes 2\n.nvars 13000\n.nsuppvars 13000\n.ids {ids}\n\
        .permids {ids}\n.nroots 1\n.rootids 2\n.nodes\n"
    );
    [start, header.as_bytes(), b"\0\0\x24\xC8.end"].concat()
}

fn as_latin_1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

#[test]
fn data_is_never_decoded_as_text() {
    for start in [&b""[..], b"# a comment\n", "# grün\n".as_bytes(), b"\n.dd gr\xFCn\r\n"] {
        let function = function(&dump(start), "").unwrap();
        let Body::Diagram(read) = function.body else { panic!() };
        assert_eq!((read.graph.vertices()[0].level, function.notes.len()), (100, 0));
    }
    // So many zeros would pass for UTF-16.
    assert_eq!(outcome("", b"/aig 5 1 0 1 4/10/\x02\0\x02\0\x02\0\x02\0"), "01 of x1. ");
}

#[test]
fn a_file_saved_as_text_is_never_read_in_silence() {
    for (bytes, name) in [(&dump(b"")[..], ""), (AIGER, ""), (PBM, "f.pbm")] {
        assert!(function(bytes, name).is_ok());
        let marked = format!("\u{FEFF}{}", as_latin_1(bytes));
        let wide = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for saved in [[b"\xEF\xBB\xBF", bytes].concat(), marked.into_bytes(), wide] {
            let error = function(&saved, name).unwrap_err();
            assert!(error.to_string().contains("saved as text"), "{error}");
        }
        assert!(!function(as_latin_1(bytes).as_bytes(), "").is_ok_and(|f| f.notes.is_empty()));
    }
    let far = function(as_latin_1(b"aig 20001 20000 0 1 1\n40002\n\x8A\x01\x02").as_bytes(), "");
    assert!(far.unwrap().notes[0].contains("passes for UTF-8"));
    assert!(outcome("", b"P4\r/8 2\r/\xF0\x0F").contains("ends in CR LF at byte 7"));
    assert!(outcome("", b"P4 8 1\r/").starts_with("00001010"));
}

#[test]
fn names_are_decoded_apart_from_the_data() {
    let aiger = |name: &[u8]| [b"/aig\t1 1 0 1 0/2/i0 ", name, b"/c\xFF"].concat();
    let dump = |name: &[u8]| {
        let rest = b"/.nnodes 2/.nvars 1/.nsuppvars 1/.ids 0/.permids 0/.nroots 1/.rootids 2/\
            .nodes/\0\0\x24\0\0.end";
        [b".ver DDDMP-2.0/.mode B/.suppvarnames ", name, rest].concat()
    };
    for file in [aiger, dump] {
        assert_eq!(outcome("", file("grün".as_bytes())), "01 of grün. ");
        assert_eq!(
            outcome("", file(b"gr\xFCn")),
            "01 of grün. The text is not Unicode, and was read as Windows-1252."
        );
    }
}

#[test]
fn a_broken_header_is_refused_for_its_cause() {
    let misspelt = b".ver DDDMP-2.0/.mode B/.node/\0\0\x24\xC8.end";
    assert!(outcome("", misspelt).starts_with("“.node” at position 24 (line 3) is not a line"));
    assert!(outcome("f.pbm", "P4/4").contains("its width and its height"));
}
