//! What each passage of `www/text/practice.md` claims about an answer, and whether that is so.

use bddzip::Field;
use bddzip::practice::Kind;
use bddzip::view::Symbol;
use serde_json::{Value, json};

use super::Case;
use super::student::{Entry, IN_BITS, IN_SEQUENCES, Piece, Sheet, distinct, words};

/// A reason, beside the answer that it is given for.
#[derive(Clone, Copy)]
pub struct Claim<'a> {
    pub case: &'a Case<'a>,
    pub given: &'a [String],
    pub at: usize,
    pub reason: &'a Value,
}

impl Claim<'_> {
    pub fn is_true(&self) -> bool {
        let Self { case, given, at, .. } = *self;
        let (key, right) = (self.key(), &case.right[..]);
        let without = |items: &[String]| [&items[..at], &items[at + 1..]].concat();
        match key {
            _ if IN_SEQUENCES.split(' ').any(|named| named == key) => {
                self.is_made(self.math("parent"))
            }
            _ if IN_BITS.split(' ').any(|named| named == key) => self.is_miscoded(),
            "sequence.missing" | "number.missing" | "bits.missing" if without(right) != given => {
                false
            }
            "sequence.extra" | "bits.extra" => without(given) == right,
            "bits.missing" => true,
            "bits.terminal" => case.kind == Kind::Field(Field::Terminal) || at + 1 >= right.len(),
            _ => match case.kind {
                Kind::Merge => self.of_blocks(),
                Kind::Number => self.of_names(),
                Kind::Write | Kind::Decode => self.of_sequence(),
                Kind::Field(_) | Kind::Codeword => self.of_bits(),
            },
        }
    }

    /// The key of the reason, or in a codeword that of the reason within it.
    pub fn key(&self) -> &str {
        self.inner()["key"].as_str().unwrap()
    }

    fn inner(&self) -> &Value {
        self.reason["values"].get("reason").unwrap_or(self.reason)
    }

    fn value(&self, name: &str) -> &Value {
        self.inner()["values"].get(name).unwrap_or(&self.reason["values"][name])
    }

    fn number(&self, name: &str) -> usize {
        self.value(name).as_f64().unwrap() as usize
    }

    fn math(&self, name: &str) -> &str {
        self.value(name)["math"].as_str().unwrap()
    }

    fn names(&self, name: &str, symbol: Symbol) -> bool {
        self.math(name) == symbol.to_string()
    }

    fn sheet(&self) -> &Sheet {
        let is_whole = self.case.kind == Kind::Codeword;
        &self.case.sheets[if is_whole { self.number("i") } else { self.case.level } - 2]
    }

    fn field(&self) -> Field {
        let is_named = |field: &Field| self.value("field")["field"] == field.name();
        match self.case.kind {
            Kind::Field(field) => field,
            _ if self.key() == "codeword.forced" => Field::FirstAppearances,
            _ => self.sheet().fields.iter().map(|&(field, _)| field).find(is_named).unwrap(),
        }
    }

    fn is_miscoded(&self) -> bool {
        self.is_made(&format!("{}.{}", self.sheet().i, self.field()))
    }

    /// Whether the named mistake gives the answer, when it is first made at the named piece.
    fn is_made(&self, label: &str) -> bool {
        fn gives(pieces: &[Piece], given: &[String], first: Option<&str>) -> bool {
            let [piece, pieces @ ..] = pieces else { return given.is_empty() && first.is_none() };
            let follows = |start: &[String], first| {
                given.strip_prefix(start).is_some_and(|rest| gives(pieces, rest, first))
            };
            let may_err = piece.wrong != piece.right && first.is_none_or(|at| at == piece.label);
            follows(&piece.right, first) || (may_err && follows(&piece.wrong, None))
        }
        gives(&self.case.pieces(self.key()), self.given, Some(label))
    }

    fn of_blocks(&self) -> bool {
        let Self { case: Case { right, .. }, given, at, .. } = *self;
        let Some(block) = given.get(at) else { return self.key() == "merge.missing" };
        let is_early = right.iter().skip(at + 1).any(|later| later == block);
        self.value("block")["bits"] == *block
            && match self.key() {
                "merge.size" => block.len() != right[0].len(),
                "merge.absent" => !right.contains(block),
                "merge.repeat" => given[..at].contains(block),
                "merge.order" => is_early && given.contains(&right[at]),
                "merge.skipped" => is_early && !given.contains(&right[at]),
                _ => false,
            }
    }

    fn of_names(&self) -> bool {
        let (sheet, Self { given, at, .. }) = (self.sheet(), *self);
        let names = distinct(&sheet.symbols(|_| true));
        if self.key() == "number.count" {
            let counts = [self.number("distinct"), self.number("given")];
            return counts == [names.len(), given.len()] && names.len() != given.len();
        }
        let waypoint = sheet.above.iter().find(|above| above.vertex == names[at].vertex);
        self.value("block")["bits"] == sheet.blocks[at]
            && match self.key() {
                "number.missing" => true,
                "number.carried" => waypoint.is_some_and(|&parent| self.names("parent", parent)),
                "number.power" => symbol(&given[at]).vertex == names[at].vertex,
                "number.new" => waypoint.is_none(),
                _ => false,
            }
    }

    fn of_sequence(&self) -> bool {
        let (sheet, Self { given, at, .. }) = (self.sheet(), *self);
        match (self.key(), sheet.entries.get(at), given.get(at)) {
            ("sequence.struck", ..) => given == words(&distinct(&sheet.symbols(|_| true))),
            ("sequence.expanded", ..) => given == words(&sheet.symbols(Entry::is_child)),
            ("sequence.long", None, _) => self.number("entries") == at,
            ("sequence.short", Some(right), None) => self.is_placed(right),
            (key, Some(right), Some(theirs)) if key.starts_with("decode.") => {
                right.is_child() && self.of_decoding(right, symbol(theirs))
            }
            (key, Some(right), Some(theirs)) => {
                let is_same_vertex = symbol(theirs).vertex == right.symbol.vertex;
                self.is_placed(right)
                    && match key {
                        "sequence.missing" => true,
                        "sequence.power" => right.is_child() && is_same_vertex,
                        "sequence.vertex" => right.is_child() && !is_same_vertex,
                        "carry.same" => !right.is_child() && symbol(theirs) == right.parent,
                        "carry.power" | "carry.vertex" => !right.is_child(),
                        _ => false,
                    }
            }
            _ => false,
        }
    }

    fn is_placed(&self, entry: &Entry) -> bool {
        let second = self.value("second").as_bool();
        self.names("parent", entry.parent) && second.is_none_or(|is| is == entry.is_second)
    }

    fn of_decoding(&self, right: &Entry, theirs: Symbol) -> bool {
        let (sheet, Self { given, at, .. }) = (self.sheet(), *self);
        let so_far =
            |test: &dyn Fn(&Entry) -> bool| sheet.entries[..=at].iter().filter(|e| test(e)).count();
        let field = if right.is_new { Field::TypeTwo } else { Field::TypeOne };
        let is_ordered = |entry: &Entry| Sheet::is_ordered(field, entry);
        let (all, rank) = sheet.arrangements(field);
        let arranged = |order: &[Symbol]| {
            let mut order = order.iter().copied();
            let entry = |e: &Entry| if is_ordered(e) { order.next().unwrap() } else { e.symbol };
            words(&Vec::from_iter(sheet.entries.iter().map(entry)))
        };
        let is_absent = |among: &[Symbol]| among.iter().all(|a| a.vertex != theirs.vertex);
        match self.key() {
            "decode.isNew" => right.is_new && self.number("bit") == so_far(&Entry::is_child),
            "decode.isCarried" => !right.is_new && self.number("bit") == so_far(&Entry::is_child),
            "decode.lowered" => !right.is_new && theirs.vertex == right.symbol.vertex,
            "decode.power" => {
                sheet.symbols(|e| e.is_first)[self.number("number") - 1].vertex == theirs.vertex
                    && theirs.vertex == right.symbol.vertex
            }
            "decode.absent" => is_absent(&sheet.symbol_order()),
            "decode.first" => right.is_first,
            "decode.repeat" => right.is_new && !right.is_first,
            "decode.noRoom" => is_absent(&all[rank]),
            "decode.order" => {
                let said = [self.number("number"), self.number("rank")];
                is_ordered(right) && said == [so_far(&is_ordered), rank]
            }
            "decode.counts" => {
                given.len() == sheet.entries.len()
                    && all.iter().all(|order| arranged(order) != given)
            }
            "decode.rank" => {
                let theirs = self.number("theirs");
                arranged(&all[theirs]) == given
                    && self.number("rank") == rank
                    && *self.value("fromOne") == json!(theirs + 1 == rank)
            }
            _ => false,
        }
    }

    fn of_bits(&self) -> bool {
        let (sheet, field, key) = (self.sheet(), self.field(), self.key());
        let right = &sheet.fields.iter().find(|&&(name, _)| name == field).unwrap().1;
        let start = if self.case.kind == Kind::Codeword { self.number("from") - 1 } else { 0 };
        let (given, at) = (self.given[start..].concat(), self.at - start);
        let bits = |name| self.value(name)["bits"].as_str().unwrap();
        let [their_runs, runs] =
            [&given, right].map(|bits| Vec::from_iter(bits.split_inclusive('1')));
        let run = given[..at].matches('1').count();
        let without_run = |runs: &[&str]| [&runs[..run], &runs[run + 1..]].concat().concat();
        let is_counted = || {
            let new = sheet.symbols(|entry| entry.is_first);
            self.names(
                "symbol",
                if field == Field::Powers { new } else { sheet.symbol_order() }[run],
            )
        };
        let flagged = |has_bit: fn(&Entry) -> bool| {
            let entry = sheet.entries.iter().copied().filter(has_bit).nth(at).unwrap();
            Some(entry).filter(|entry| self.is_placed(entry) && self.names("symbol", entry.symbol))
        };
        let is_miscounted = || self.number("given") == given.len() && given.len() != right.len();
        match key {
            _ if key.starts_with("length.") => {
                is_miscounted() && self.number("right") == right.len()
            }
            "codeword.short" => given.len() < right.len(),
            "bits.missingNumber" => without_run(&runs) == given && is_counted(),
            "bits.extraNumber" => {
                without_run(&their_runs) == *right && bits("theirs") == their_runs[run]
            }
            "bits.unended" => !given[at..].contains('1') && is_counted(),
            "bits.count" | "bits.power" => {
                bits("theirs") == their_runs[run] && their_runs[run] != runs[run] && is_counted()
            }
            "bits.typeOne" => flagged(Entry::is_child).is_some_and(|entry| !entry.is_new),
            "bits.typeTwo" => flagged(Entry::is_child).is_some_and(|entry| entry.is_new),
            "bits.first" => flagged(|entry| entry.is_new).is_some_and(|entry| entry.is_first),
            "bits.again" => flagged(|entry| entry.is_new).is_some_and(|entry| !entry.is_first),
            "rank.width" => {
                let is_same = given.trim_start_matches('0') == right.trim_start_matches('0');
                is_miscounted() && *self.value("right") == json!(is_same)
            }
            "rank.range" | "rank.other" => {
                let (theirs, (all, rank)) = (self.number("theirs"), sheet.arrangements(field));
                let named = all.get(theirs).map(|order| words(order).join(" "));
                given[..right.len()] == format!("{theirs:00$b}", right.len())
                    && theirs != rank
                    && named.as_deref() == self.value("sequence")["math"].as_str()
            }
            _ => false,
        }
    }
}

/// Reads `A8^3` or `A8`.
fn symbol(word: &str) -> Symbol {
    let (vertex, power) = word[1..].split_once('^').unwrap_or((&word[1..], "1"));
    Symbol { vertex: vertex.parse().unwrap(), power: power.parse().unwrap() }
}
