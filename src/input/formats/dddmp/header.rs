//! The lines up to `.nodes`. Its lists of the support are by id, and the nodes count it by level.

use crate::input::error::Fault;
use crate::input::formats::source::{
    Lines, Source, counted, cut_short, first_word, malformed, within_limit,
};
use crate::input::function::Manager;

const KEYWORDS: &str = ".ver .add .mode .varinfo .dd .nnodes .nvars .nsuppvars .varnames \
    .suppvarnames .orderedvarnames .ids .permids .auxids .nroots .rootids .rootnames";

pub(super) struct Header<'a> {
    entries: Entries<'a>,
    is_first_version: bool,
    pub is_binary: bool,
    pub node_count: u32,
    pub roots: Vec<&'a str>,
    /// Empty if there are none.
    pub root_names: Vec<&'a str>,
    /// For each level, where its variable stands in the lists of the support.
    by_level: Vec<usize>,
}

impl<'a> Header<'a> {
    pub fn read(source: Source<'a>, lines: &mut Lines<'a>) -> Result<Self, Fault> {
        let entries = Entries::read(source, lines)?;
        let version = entries.value(".ver")?;
        if !matches!(version, "DDDMP-1.0" | "DDDMP-2.0" | "DDDMP-3.0") {
            return Err(source.unsupported(version, "is not DDDMP-1.0, 2.0 or 3.0"));
        }
        let is_binary = match entries.value(".mode")? {
            "A" => false,
            "B" if entries.get(".add").is_none() => true,
            mode => return Err(source.fault(mode, "should be A for text, or B for a binary BDD")),
        };
        within_limit(entries.number(".nsuppvars")? as usize, "variables")?;
        let places = entries.distinct(".permids")?;
        let mut by_level: Vec<_> = (0..places.len()).collect();
        by_level.sort_unstable_by_key(|&index| places[index]);
        Ok(Self {
            is_first_version: version == "DDDMP-1.0",
            is_binary,
            node_count: entries.number(".nnodes")?,
            roots: entries.list(".rootids", ".nroots")?,
            root_names: entries.optional_list(".rootnames", ".nroots")?,
            by_level,
            entries,
        })
    }

    /// The names of the support by level, and all else that is said of the variables.
    pub fn variables(&self) -> Result<(Vec<String>, Manager), Fault> {
        let entries = &self.entries;
        let names = |keyword| -> Result<Vec<String>, Fault> {
            Ok(entries.optional_list(keyword, ".nvars")?.into_iter().map(String::from).collect())
        };
        let auxiliary = self.support(".auxids")?.into_iter().map(|id| entries.source.number(id));
        let mut manager = Manager {
            title: entries.get(".dd").map(|line| first_word(line).1.into()),
            variable_count: entries.number(".nvars")?,
            ids: self.in_order(&entries.distinct(".ids")?),
            places: self.in_order(&entries.distinct(".permids")?),
            auxiliary_ids: auxiliary.collect::<Result<_, _>>()?,
            names_by_place: names(".orderedvarnames")?,
            names_by_id: if self.is_first_version { Vec::new() } else { names(".varnames")? },
            names_variables: true,
            names_roots: !self.root_names.is_empty(),
        };
        let pick = |names: &[String], indices: &[u32]| {
            indices.iter().map(|&index| names.get(index as usize).cloned()).collect::<Option<_>>()
        };
        let stated = Some(self.support_names()?.into_iter().map(String::from).collect())
            .filter(|names: &Vec<_>| !names.is_empty())
            .or_else(|| pick(&manager.names_by_id, &manager.ids))
            .or_else(|| pick(&manager.names_by_place, &manager.places));
        manager.names_variables = stated.is_some();
        let made_up = || manager.ids.iter().map(|id| format!("x{id}")).collect();
        Ok((stated.unwrap_or_else(made_up), manager))
    }

    /// What `.varinfo` has a node's line say of its variable, by level. Empty if it says nothing.
    pub fn labels(&self) -> Result<Vec<&'a str>, Fault> {
        match self.entries.value(".varinfo")? {
            "0" => self.support(".ids"),
            "1" => self.support(".permids"),
            "2" => self.support(".auxids"),
            "3" => self.support_names(),
            "4" => Ok(Vec::new()),
            other => Err(self.entries.source.fault(other, "should be from 0 to 4")),
        }
    }

    /// In version 1.0, `.varnames` lists only the support.
    fn support_names(&self) -> Result<Vec<&'a str>, Fault> {
        let is_old = self.is_first_version && self.entries.get(".varnames").is_some();
        self.support(if is_old { ".varnames" } else { ".suppvarnames" })
    }

    /// A list of the support, by level. Empty if it is not there.
    fn support(&self, keyword: &str) -> Result<Vec<&'a str>, Fault> {
        Ok(self.in_order(&self.entries.optional_list(keyword, ".nsuppvars")?))
    }

    fn in_order<T: Copy>(&self, list: &[T]) -> Vec<T> {
        self.by_level.iter().filter_map(|&index| list.get(index).copied()).collect()
    }
}

/// The header's lines, each with a keyword of its own.
struct Entries<'a> {
    source: Source<'a>,
    lines: Vec<&'a str>,
}

impl<'a> Entries<'a> {
    fn read(source: Source<'a>, lines: &mut Lines<'a>) -> Result<Self, Fault> {
        let mut entries = Self { source, lines: Vec::new() };
        for line in lines.filter(|line| !line.starts_with('#')) {
            let keyword = first_word(line).0;
            if line == ".nodes" {
                return Ok(entries);
            } else if !KEYWORDS.split(' ').any(|known| known == keyword) {
                return Err(source.fault(line, "is not a line of a DDDMP header"));
            } else if entries.get(keyword).is_some() {
                return Err(source.fault(keyword, "comes a second time"));
            }
            entries.lines.push(line);
        }
        Err(cut_short(".nodes"))
    }

    fn get(&self, keyword: &str) -> Option<&'a str> {
        self.lines.iter().copied().find(|line| first_word(line).0 == keyword)
    }

    fn line(&self, keyword: &str) -> Result<&'a str, Fault> {
        self.get(keyword).ok_or_else(|| malformed(format!("the dump’s header has no {keyword}")))
    }

    fn value(&self, keyword: &str) -> Result<&'a str, Fault> {
        self.source.fields(self.line(keyword)?).map(|[_, value]| value)
    }

    fn number(&self, keyword: &str) -> Result<u32, Fault> {
        self.source.number(self.value(keyword)?)
    }

    /// As many words as the keyword `length` says.
    fn list(&self, keyword: &str, length: &str) -> Result<Vec<&'a str>, Fault> {
        let (keyword, rest) = first_word(self.line(keyword)?);
        let (words, count) =
            (rest.split_ascii_whitespace().collect::<Vec<_>>(), self.number(length)?);
        if words.len() != count as usize {
            let rest = format!("has {}, but {length} is {count}", counted(words.len(), "word"));
            return Err(self.source.fault(keyword, &rest));
        }
        Ok(words)
    }

    fn optional_list(&self, keyword: &str, length: &str) -> Result<Vec<&'a str>, Fault> {
        self.get(keyword).map_or(Ok(Vec::new()), |_| self.list(keyword, length))
    }

    /// A different number below `.nvars` for each variable of the support.
    fn distinct(&self, keyword: &str) -> Result<Vec<u32>, Fault> {
        let (limit, mut seen) = (self.number(".nvars")?, hashbrown::HashSet::new());
        let check = |word| match self.source.number(word)? {
            number if number < limit && seen.insert(number) => Ok(number),
            _ => Err(self.source.fault(word, "comes twice in its list, or is not below .nvars")),
        };
        self.list(keyword, ".nsuppvars")?.into_iter().map(check).collect()
    }
}
