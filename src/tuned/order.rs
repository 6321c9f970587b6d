//! Reorders the variables of a truth table. Variable v is bit v of a position in the string.

use super::mixing::Coder;
use super::words::WORD;

/// A permutation of the variables 0 to n − 1, as pairs to swap: (u, v) with u ≤ v, for v from
/// n − 1 down to 1.
#[derive(Default)]
pub struct Order {
    swaps: Vec<(u32, u32)>,
}

/// The variables that can move in `len` > 0 bits, which are an odd number of tables of that many.
pub fn variables(len: usize) -> u32 {
    len.trailing_zeros()
}

impl Order {
    /// Puts the variables that change the value least often lowest, so that small blocks are
    /// plain and large ones are told apart early. `None` if they already are.
    pub fn by_influence(words: &[u32], variables: u32) -> Option<Self> {
        let mut ranks: Vec<_> = (0..variables).map(|v| (influence(words, v), v)).collect();
        let mut swaps = Vec::new();
        for v in (1..variables).rev() {
            let u = (0..=v).max_by_key(|&u| ranks[u as usize])?;
            ranks.swap(u as usize, v as usize);
            swaps.push((u, v));
        }
        Some(Self { swaps }).filter(|order| !order.is_identity())
    }

    pub fn is_identity(&self) -> bool {
        self.swaps.iter().all(|(u, v)| u == v)
    }

    /// Writes `order`, or reads one.
    pub fn code(coder: &mut Coder<'_>, order: Option<&Self>, variables: u32) -> Self {
        let mut wanted = order.iter().flat_map(|order| &order.swaps).map(|&(u, _)| u);
        let swap = |v| (coder.uniform(wanted.next().unwrap_or(0), v + 1), v);
        Self { swaps: (1..variables).rev().map(swap).collect() }
    }

    pub fn apply(&self, words: &mut [u32]) {
        self.swaps.iter().for_each(|&(u, v)| swap(words, u, v));
    }

    pub fn undo(&self, words: &mut [u32]) {
        self.swaps.iter().rev().for_each(|&(u, v)| swap(words, u, v));
    }
}

/// The step from a position where a variable is 0 to the one where it is 1: so many words, or so
/// many bits within a word.
fn stride(variable: u32) -> (usize, u32) {
    ((1 << variable) / WORD, (1 << variable) % u32::BITS)
}

/// The bits of a word at which the variable with this stride in `bits` can have `value`.
fn mask_where(bits: u32, value: bool) -> u32 {
    let ones = u32::MAX / ((1 << bits) + 1);
    match (bits, value) {
        (0, _) => u32::MAX,
        (_, true) => ones,
        (_, false) => !ones,
    }
}

/// The number of pairs of positions that differ in `variable` alone and hold different bits.
fn influence(words: &[u32], variable: u32) -> u32 {
    let (step, bits) = stride(variable);
    let mask = mask_where(bits, false);
    let changes = |at: usize| ((words[at] ^ (words[at + step] << bits)) & mask).count_ones();
    (0..words.len()).filter(|at| at & step == 0).map(changes).sum()
}

/// Exchanges the bits where u = 1 and v = 0 with those where u = 0 and v = 1.
fn swap(words: &mut [u32], u: u32, v: u32) {
    if u == v {
        return;
    }
    let ((u_step, u_bits), (v_step, v_bits)) = (stride(u), stride(v));
    let mask = mask_where(u_bits, true) & mask_where(v_bits, false);
    let rotation = v_bits.wrapping_sub(u_bits);
    for at in (0..words.len()).filter(|at| at & (u_step | v_step) == u_step) {
        let partner = at - u_step + v_step;
        let changes = (words[at] ^ words[partner].rotate_left(rotation)) & mask;
        words[at] ^= changes;
        words[partner] ^= changes.rotate_right(rotation);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Bits;
    use crate::tuned::words;

    fn table(f: impl Fn(usize) -> bool) -> Vec<u32> {
        words::from_bytes((0..3 << 8).map(f).collect::<Bits>().as_bytes())
    }

    fn scrambled(x: usize) -> bool {
        (x * x * x) % 251 < 100
    }

    #[test]
    fn a_swap_exchanges_two_bits_of_every_position() {
        for (u, v) in (0..8).flat_map(|v| (0..=v).map(move |u| (u, v))) {
            let mut words = table(scrambled);
            swap(&mut words, u, v);
            let swapped = |x: usize| x ^ ((((x >> u) ^ (x >> v)) & 1) * ((1 << u) | (1 << v)));
            assert_eq!(words, table(|x| scrambled(swapped(x))), "{u} and {v}");
        }
    }

    #[test]
    fn influence_counts_the_changes_along_a_variable() {
        for v in 0..8 {
            let changes = (0..3 << 8).filter(|&x| scrambled(x) != scrambled(x ^ (1 << v)));
            assert_eq!(influence(&table(scrambled), v) as usize, changes.count() / 2);
        }
    }

    #[test]
    fn the_variables_that_matter_go_to_the_top() {
        let mut words = table(|x| x & 0b101 == 0b101);
        Order::by_influence(&words, 8).unwrap().apply(&mut words);
        assert_eq!(words, table(|x| x & 0b1100_0000 == 0b1100_0000));
        assert!(Order::by_influence(&words, 8).is_none());
    }
}
