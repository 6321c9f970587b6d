//! Formats that people bring and that are not read: their names, and the way to one that is.

use super::source::{Source, decimal, fields, first_word};
use crate::container;
use crate::input::Kind;
use crate::input::error::Fault;

pub(super) struct Foreign {
    name: &'static str,
    /// `FILE` stands for the file's name.
    way_out: &'static str,
    pub nearest: Kind,
    matches: fn(Source<'_>) -> bool,
}

pub(super) fn identify(source: Source<'_>) -> Option<&'static Foreign> {
    FOREIGN.iter().find(|foreign| (foreign.matches)(source))
}

impl Foreign {
    pub fn refusal(&self, source: Source<'_>) -> Fault {
        let (name, way_out) = (self.name, source.naming_file(self.way_out));
        Fault::new("unsupported-format", format!("this is {name}, which is not read; {way_out}"))
    }
}

/// Refuses a file that only holds what could be read, by its first bytes.
pub(in crate::input) fn refuse_wrapped(bytes: &[u8]) -> Result<(), Fault> {
    let (name, verb) = match bytes {
        _ if bytes.starts_with(&container::PACKED_MAGIC) => ("a packed diagram", "unpack"),
        _ if bytes.starts_with(&container::MAGIC) => ("a .bdz file", "decompress"),
        [0x1F, 0x8B, ..] => ("a gzip file", "decompress"),
        [0xFD, b'7', b'z', b'X', b'Z', ..] => ("an xz file", "decompress"),
        [0x28, 0xB5, 0x2F, 0xFD, ..] => ("a zstd file", "decompress"),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', b'&', ..] => ("a bzip2 file", "decompress"),
        [b'P', b'K', 3, 4, ..] => ("a zip archive or a workbook", "extract or export"),
        _ => return Ok(()),
    };
    Err(Fault::new("unsupported-format", format!("this is {name}; {verb} it first")))
}

const FOREIGN: &[Foreign] = &[
    Foreign {
        name: "a Verilog module",
        way_out: "convert it with: yosys -p 'read_verilog -sv FILE; synth -flatten -auto-top; \
            write_blif out.blif'",
        nearest: Kind::Blif,
        matches: |source| {
            last_lines(source).any(|line| line.contains("endmodule"))
                && source.lines().any(|line| first_word(line).0 == "module")
        },
    },
    Foreign {
        name: "a VHDL design",
        way_out: "make Verilog of it with: ghdl synth --out=verilog FILE -e > out.v",
        nearest: Kind::Blif,
        matches: |source| {
            first_lines(source).any(|line| {
                let mut words = line.split_ascii_whitespace();
                words.next().is_some_and(|word| word.eq_ignore_ascii_case("entity"))
                    && words.nth(1).is_some_and(|word| word.eq_ignore_ascii_case("is"))
            })
        },
    },
    Foreign {
        name: "an ISCAS netlist",
        way_out: "convert it with: abc -c 'read_bench FILE; strash; write_blif out.blif'",
        nearest: Kind::Blif,
        matches: |source| {
            first_line(source).starts_with("INPUT(")
                && source.lines().any(|line| line.starts_with("OUTPUT("))
        },
    },
    Foreign {
        name: "a BuDDy dump",
        way_out: concat!(
            r#"convert it with: awk 'NR==1 {printf ".inputs"; for (i=0; i<$2; i++) printf " x" i; "#,
            r#"print "\n.outputs f\n.names 0\n.names 1\n1"} NR>2 {r=$1; "#,
            r#"print ".names x" $2, $3, $4, r "\n01- 1\n1-1 1"} "#,
            r#"END {print ".names", r, "f\n1 1\n.end"}' FILE > out.blif"#
        ),
        nearest: Kind::Dddmp,
        matches: |source| is_buddy(source).unwrap_or(false),
    },
    Foreign {
        name: "a dump of biodivine-lib-bdd",
        way_out: "print the result of its to_boolean_expression, and read that as a formula",
        nearest: Kind::Dddmp,
        matches: |source| {
            let first = source.text().strip_prefix('|').and_then(|text| text.split_once(",0,0|"));
            first.is_some_and(|(variables, _)| decimal(variables).is_some_and(|count| count > 1))
        },
    },
    Foreign {
        name: "a binary dump, as Sylvan or Adiar write",
        way_out: "have the program that made it write DDDMP or BLIF",
        nearest: Kind::Dddmp,
        matches: |source| source.has_extension("bdd") && source.text().contains('\0'),
    },
    Foreign {
        name: "Intel HEX",
        way_out: "convert it with: objcopy -I ihex -O binary FILE out.bin && xxd -p out.bin",
        nearest: Kind::Rom,
        matches: |source| {
            first_line(source).starts_with(':')
                && last_lines(source).any(|line| line.eq_ignore_ascii_case(":00000001FF"))
        },
    },
    Foreign {
        name: "a Logisim circuit",
        way_out: "open Project → Analyze Circuit there, and export the table",
        nearest: Kind::Logisim,
        matches: |source| has_element(source, "<project source="),
    },
    Foreign {
        name: "a circuit or table in Digital’s own XML",
        way_out: "open its truth table there, and export that as CSV",
        nearest: Kind::Digital,
        matches: |source| has_element(source, "<circuit>") || has_element(source, "<truthTable>"),
    },
];

fn first_line(source: Source<'_>) -> &str {
    source.code_lines().next().unwrap_or_default()
}

fn first_lines(source: Source<'_>) -> impl Iterator<Item = &str> {
    source.lines().take(100)
}

fn last_lines(source: Source<'_>) -> impl Iterator<Item = &str> {
    source.text().trim_ascii_end().rsplit('\n').take(20).map(str::trim_ascii)
}

fn has_element(source: Source<'_>, start: &str) -> bool {
    source.lines().take(3).any(|line| line.starts_with(start))
}

/// The numbers of vertices and of variables, each variable's level, and a line for each vertex.
fn is_buddy(source: Source<'_>) -> Option<bool> {
    let mut lines = source.lines();
    let [vertices, variables] = fields(lines.next()?)?.map(|word| decimal(word).map(u64::from));
    let (vertices, variables) = (vertices?, variables?);
    let levels = lines.next()?.split_ascii_whitespace().map(|word| decimal(word).map(u64::from));
    let [id, ..] = fields::<4>(lines.next()?)?;
    Some(
        levels.sum::<Option<u64>>()? == variables * variables.checked_sub(1)? / 2
            && decimal(id)? > 1
            && lines.count() as u64 + 1 == vertices,
    )
}
