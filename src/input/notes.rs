//! What a reader assumed or left out, in sentences for the person who wrote the text.

use super::spelling::quote;

/// How many pieces of one sort a note names before it only counts them.
const NAMED: usize = 5;

#[derive(Default)]
pub(super) struct Notes {
    sentences: Vec<String>,
    omissions: Vec<Omission>,
}

/// The pieces of one sort, such as comments, that were left out.
struct Omission {
    noun: &'static str,
    named: Vec<String>,
    count: usize,
}

impl Notes {
    /// Adds a sentence, unless it has been said.
    pub fn add(&mut self, sentence: impl AsRef<str>) {
        if !self.sentences.iter().any(|said| said == sentence.as_ref()) {
            self.sentences.push(sentence.as_ref().into());
        }
    }

    /// Records a `piece` of the text that is not read. `noun` takes an s in the plural.
    pub fn leave_out(&mut self, noun: &'static str, piece: &str) {
        match self.omissions.iter_mut().find(|omission| omission.noun == noun) {
            None => self.omissions.push(Omission { noun, named: vec![quote(piece)], count: 1 }),
            Some(omission) => {
                omission.named.extend((omission.count < NAMED).then(|| quote(piece)));
                omission.count += 1;
            }
        }
    }

    pub fn finish(self) -> Vec<String> {
        self.omissions.iter().map(Omission::sentence).chain(self.sentences).collect()
    }
}

impl Omission {
    fn sentence(&self) -> String {
        let (noun, named) = (self.noun, self.named.join(", "));
        match self.count {
            1 => format!("The {noun} {named} is left out."),
            ..=NAMED => format!("The {noun}s {named} are left out."),
            count => format!("The {noun}s {named} and {} more are left out.", count - NAMED),
        }
    }
}
