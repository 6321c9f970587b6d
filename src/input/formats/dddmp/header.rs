//! The lines up to `.nodes`. Its lists of the support are by id, and the nodes count it by level.

use crate::graph::Manager;
use crate::input::error::Fault;
use crate::input::formats::source::{
    Lines, Source, counted, cut_short, first_word, malformed, within_limit,
};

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

    /// The names of the support by level, what else is kept of the variables, and a note on what
    /// is not.
    pub fn variables(&self) -> Result<(Vec<String>, Manager, Option<&'static str>), Fault> {
        let entries = &self.entries;
        let ids = self.in_order(&entries.distinct(".ids")?);
        let places = self.in_order(&entries.distinct(".permids")?);
        let by_place = entries.optional_list(".orderedvarnames", ".nvars")?;
        let by_id = match self.is_first_version {
            true => Vec::new(),
            false => entries.optional_list(".varnames", ".nvars")?,
        };
        let (from_ids, others_by_id) = split(&by_id, &ids);
        let (from_places, others) = split(&by_place, &places);
        let mut lists = vec![self.support_names()?, from_ids, from_places];
        lists.retain(|names| !names.is_empty());
        let unkept = if lists.iter().any(|names| *names != lists[0]) {
            Some("The dump’s lists of names disagree, and only the support’s are kept.")
        } else if !by_id.is_empty() && others_by_id != others {
            Some("The ids of the variables outside the support are left out.")
        } else {
            None
        };

        let owned = |names: &Vec<&str>| names.iter().map(|&name| name.into()).collect();
        let made_up = || ids.iter().map(|id| format!("x{id}")).collect();
        let variables = lists.first().map_or_else(made_up, owned);
        let auxiliary = self.support(".auxids")?.into_iter().map(|id| entries.source.number(id));
        let manager = Manager {
            is_dump: true,
            title: entries.get(".dd").map_or("", |line| first_word(line).1).into(),
            variable_count: entries.number(".nvars")?,
            ids,
            places,
            auxiliary_ids: auxiliary.collect::<Result<_, _>>()?,
            other_names: (!by_place.is_empty()).then(|| owned(&others)),
            names_variables: !lists.is_empty() || !by_place.is_empty(),
            names_roots: !self.root_names.is_empty(),
            names_nodes: !self.is_binary && entries.value(".varinfo")? == "3",
        };
        Ok((variables, manager, unkept))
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

/// The `names` at these distinct `indices`, and all the others.
fn split<'a>(names: &[&'a str], indices: &[u32]) -> (Vec<&'a str>, Vec<&'a str>) {
    let mut names: Vec<_> = names.iter().copied().map(Some).collect();
    let picked =
        indices.iter().filter_map(|&index| names.get_mut(index as usize)?.take()).collect();
    (picked, names.into_iter().flatten().collect())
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
