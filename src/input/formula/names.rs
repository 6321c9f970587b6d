//! The words of a formula, each kept once so that a token is only a number.

use std::ops::Index;

use hashbrown::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Name(u32);

impl Name {
    /// Names are numbered from 0, without gaps.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Default)]
pub(super) struct Names {
    spellings: Vec<String>,
    numbers: HashMap<String, Name>,
    /// The names of one byte again, by that byte, to be found without a hash.
    letters: Vec<Option<Name>>,
}

impl Names {
    #[inline]
    pub fn intern(&mut self, spelling: &str) -> Name {
        let &[letter] = spelling.as_bytes() else { return self.hashed(spelling) };
        if let Some(&Some(name)) = self.letters.get(usize::from(letter)) {
            return name;
        }
        self.letters.resize(128, None);
        let name = self.hashed(spelling);
        self.letters[usize::from(letter)] = Some(name);
        name
    }

    fn hashed(&mut self, spelling: &str) -> Name {
        *self.numbers.entry_ref(spelling).or_insert_with(|| {
            self.spellings.push(spelling.into());
            Name(self.spellings.len() as u32 - 1)
        })
    }

    pub fn count(&self) -> usize {
        self.spellings.len()
    }

    pub fn find(&self, spelling: &str) -> Option<Name> {
        self.numbers.get(spelling).copied()
    }
}

impl Index<Name> for Names {
    type Output = str;

    fn index(&self, name: Name) -> &str {
        &self.spellings[name.index()]
    }
}
