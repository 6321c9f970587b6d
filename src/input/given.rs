//! The string as its source gives it, before the options rearrange it.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};

use super::formats::TRUTH_ORDER;
use super::{Chosen, InputError, Kind, Options, Source};
use crate::Bits;

/// What a decoded string must be turned back into. It is no stable interface.
#[derive(Serialize, Deserialize)]
pub struct Given {
    /// With its flips, in the source's own order of variables and of rows.
    #[serde(deserialize_with = "spelt")]
    pub(crate) bits: Bits,
    /// For each variable in the source's own order, its level from 0 in the string that is coded.
    /// Empty if the two orders are the same.
    pub(crate) levels: Vec<usize>,
    /// Whether the source has the all-ones row first.
    pub(crate) reversed: bool,
}

impl Given {
    /// `chosen` is what `options` made of `source`. None if it has no string, or has the given one.
    pub fn read<'a>(
        source: impl Into<Source<'a>>,
        options: &Options,
        chosen: &Chosen,
    ) -> Result<Option<Self>, InputError> {
        let input = &chosen.input;
        let reordered = input.variables != input.own_order;
        let reversed = options.ones_first && matches!(input.kind, Kind::Bits | Kind::Hex)
            || input.notes.iter().any(|note| note == TRUTH_ORDER);
        if !chosen.has_string() || !(reordered || reversed) {
            return Ok(None);
        }
        let (mut bits, mut levels) = (input.bits.clone(), Vec::new());
        if reordered {
            // Reading it again makes the round trip a check on the reordering too.
            let own =
                Options { order: Vec::new(), z_order: false, find_order: false, ..options.clone() };
            bits = super::read(&source.into(), &own)?.bits;
            let level = |name| input.variables.iter().position(|other| other == name);
            levels = input.own_order.iter().filter_map(level).collect();
        }
        let bits = if reversed { bits.reversed() } else { bits };
        Ok(Some(Self { bits, levels, reversed }))
    }
}

fn spelt<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Bits, D::Error> {
    String::deserialize(deserializer)?.parse().map_err(D::Error::custom)
}
