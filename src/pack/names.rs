//! Lists of names. Most count on from one before, and the rest are spelt.

use super::channel::Channel;
use super::spelling::Speller;
use crate::tuned::mixing::Counter;

/// How many of the last names a name may count on from: a1 b1 a2 b2 needs two.
const RECENT: usize = 3;

/// So much of a name that counts on is paid for with the name itself.
const FREE_BYTES: usize = 16;

pub(super) struct Names {
    /// The latest first.
    recent: [String; RECENT],
    /// By which of them each of the last two names counted on from, if any.
    counts_on: [[[Counter; RECENT]; RECENT + 1]; RECENT + 1],
    last_choices: [usize; 2],
    speller: Speller,
}

impl Names {
    /// For about so many `names` in all.
    pub fn new(names: u64) -> Self {
        let (recent, counts_on, last_choices) = Default::default();
        Self { recent, counts_on, last_choices, speller: Speller::new(names) }
    }

    /// `count` names, which are those of `source` when writing.
    pub fn code<'a>(
        &mut self,
        channel: &mut Channel<'_>,
        source: impl IntoIterator<Item = &'a String>,
        count: u32,
    ) -> Option<Vec<String>> {
        let mut source = source.into_iter();
        (0..count).map(|_| self.name(channel, source.next().map_or("", String::as_str))).collect()
    }

    fn name(&mut self, channel: &mut Channel<'_>, wanted: &str) -> Option<String> {
        channel.pay()?;
        let [last, before] = self.last_choices;
        let counters = &mut self.counts_on[last][before];
        let guess =
            self.recent.iter().zip(counters).zip(1..).find_map(|((name, counter), back)| {
                let next = successor(name)?;
                channel.coder.adaptive(next == wanted, counter).then_some((next, back))
            });
        let (name, choice) = match guess {
            Some((name, back)) => {
                name.bytes().skip(FREE_BYTES).try_for_each(|_| channel.pay())?;
                (name, back)
            }
            None => {
                let like = successor(&self.recent[0]).unwrap_or_else(|| self.recent[0].clone());
                let bytes = self.speller.code(channel, wanted.as_bytes(), like.as_bytes())?;
                (String::from_utf8(bytes).ok()?, 0)
            }
        };
        self.last_choices = [choice, last];
        self.recent.rotate_right(1);
        self.recent[0].clone_from(&name);
        Some(name)
    }
}

/// The same with its last number one higher: x9 → x10, and in[07] → in[08].
fn successor(name: &str) -> Option<String> {
    let (start, rest) = name.split_at(name.rfind(|c: char| c.is_ascii_digit())? + 1);
    let stem = start.trim_end_matches('9');
    let zeros = "0".repeat(start.len() - stem.len());
    Some(match stem.as_bytes().last() {
        Some(&digit @ b'0'..=b'8') => {
            format!("{}{}{zeros}{rest}", &stem[..stem.len() - 1], char::from(digit + 1))
        }
        _ => format!("{stem}1{zeros}{rest}"),
    })
}

#[cfg(test)]
mod tests {
    use super::successor;

    #[test]
    fn the_last_number_counts_on() {
        for (name, next) in
            [("x9", "x10"), ("in[07]", "in[08]"), ("q1_099é", "q1_100é"), ("9", "10")]
        {
            assert_eq!(successor(name).as_deref(), Some(next));
        }
        assert_eq!(successor("carry"), None);
    }
}
