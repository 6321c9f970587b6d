//! Section 3 of the paper, word for word. Start reading here.
//!
//! This codec is slow on purpose: bits are text, sequences are vectors that are searched from the
//! left, and numbers have no bound. It shares nothing with the fast one, whose tests it judges.
//! *Correction* marks each departure from the paper; `docs/codeword.md` gives the reasons.

mod arrangement;
mod tests;

use std::collections::HashMap;

/// Aₘ^q. With q = 1 it is the bare vertex Aₘ.
#[derive(Clone, Copy, PartialEq)]
struct Symbol {
    m: usize,
    q: usize,
}

const ROOT: Symbol = Symbol { m: 1, q: 1 };

/// σ(Gₓ), if x is in S(dyadic).
fn encode(x: &str) -> Option<String> {
    if x.len() < 2 || !x.len().is_power_of_two() || fold(x) != x {
        return None;
    }
    // φ is one-to-one (Lemma 2), so a vertex is known by its string: φ(Aₘ) is `phi[m - 1]`.
    let mut phi = vec![x];
    let (k, mut s, mut sigma) = (x.len().ilog2(), vec![ROOT], String::new());
    for _i in 2..=k + 1 {
        let u = distinct(&s); // Step (i)
        let carried = carried(&u); // Step (ii)
        let s_hat: Vec<_> = bare(&u).flat_map(|a| edges(a, &mut phi)).collect(); // Step (iii)
        s = concatenate(&u, &s_hat); // Step (iv)

        // Definitions 6, 7 and 3.
        let (pi_1, pi_2): (Vec<_>, Vec<_>) = s_hat.iter().partition(|a| carried.contains(a));
        let new = distinct(&pi_2);
        let is_first = |j: usize| !pi_2[..j].contains(&pi_2[j]);
        let pi_2_tilde: Vec<_> =
            (0..pi_2.len()).filter(|&j| !is_first(j)).map(|j| pi_2[j]).collect();

        // (a.1) Correction: the order is *symbol order*, the carried symbols and then the new.
        let [f_carried, f_new] = [&carried, &new].map(|symbols| frequencies(symbols, &s));
        sigma.extend(f_carried.iter().chain(&f_new).map(|&f| unary(f)));
        // (a.2)
        sigma.extend(s_hat.iter().map(|a| bit(new.contains(a))));
        // (a.3)
        sigma.extend(new.iter().map(|a| unary(a.q)));
        // (a.4)
        sigma += &arrangement::write(&pi_1, repeats(&carried, &f_carried));
        // (a.5), by Definition 4.
        if sends_first_appearances(&f_new) {
            sigma.extend((0..pi_2.len()).map(|j| bit(is_first(j))));
        }
        sigma += &arrangement::write(&pi_2_tilde, repeats(&new, &f_new));
    }
    // (b) The value of the terminal with the lower number.
    Some(sigma + phi[s.iter().map(|a| a.m).min()? - 1])
}

/// The x of 2^k bits whose codeword is `sigma`, if there is one. Correction: k must be given.
fn decode(sigma: &str, k: usize) -> Option<String> {
    let (input, mut edges) = (&mut &*sigma, HashMap::new());
    let (mut s, mut highest) = (vec![ROOT], ROOT.m);
    for _i in 2..=k + 1 {
        let u = distinct(&s);
        let (carried, s_hat_len) = (carried(&u), 2 * bare(&u).count());

        // (a.1) The frequencies that the carried symbols leave over belong to new ones.
        let field = take(input, carried.len() + s_hat_len)?;
        let f: Vec<_> = field.split_inclusive('1').map(str::len).collect();
        let (f_carried, f_new) = f.split_at_checked(carried.len())?;
        // (a.2)
        let types = take(input, s_hat_len)?;
        // (a.3) New vertices take the next numbers (Definition 7).
        let power = |m| Some(Symbol { m, q: take(input, input.find('1')? + 1)?.len() });
        let new: Vec<_> = (highest + 1..).take(f_new.len()).map(power).collect::<Option<_>>()?;
        highest += new.len();
        // (a.4)
        let pi_1 = arrangement::read(input, repeats(&carried, f_carried))?;
        // (a.5)
        let pi_2_len = f_new.iter().sum();
        let firsts = match sends_first_appearances(f_new) {
            true => take(input, pi_2_len)?,
            false => &("1".repeat(new.len()) + &"0".repeat(pi_2_len - new.len())),
        };
        let pi_2_tilde = arrangement::read(input, repeats(&new, f_new))?;

        let pi_2 = interleave(firsts, pi_2_tilde, new)?;
        let s_hat = interleave(types, pi_1, pi_2)?;
        edges.extend(bare(&u).zip(s_hat.chunks(2)).map(|(a, to)| (a.m, [to[0], to[1]])));
        s = concatenate(&u, &s_hat);
    }
    // (b)
    let [Symbol { m: a, q: 1 }, Symbol { m: b, q: 1 }] = distinct(&s)[..] else { return None };
    let one = if take(input, 1)? == "1" { a.min(b) } else { a.max(b) };
    // Whatever else may be wrong with `sigma`, encoding again shows it.
    Some(phi(ROOT.m, &edges, one)).filter(|x| encode(x).as_deref() == Some(sigma))
}

// The graph (Section 2).

/// φ(Aₘ), where the terminal T¹ has the number `one`.
fn phi(m: usize, edges: &HashMap<usize, [Symbol; 2]>, one: usize) -> String {
    match edges.get(&m) {
        Some(to) => to.map(|a| phi(a.m, edges, one).repeat(1 << (a.q - 1))).concat(),
        None => bit(m == one).into(),
    }
}

/// Where the edges 0 and 1 from `a` lead. Lengths give the difference of levels (Lemma 1).
/// Correction: vertices are numbered as they first appear here, not by Property (ii).
fn edges(a: Symbol, phi: &mut Vec<&str>) -> [Symbol; 2] {
    let y = phi[a.m - 1];
    [&y[..y.len() / 2], &y[y.len() / 2..]].map(fold).map(|child| {
        if !phi.contains(&child) {
            phi.push(child);
        }
        Symbol { m: position(phi, child) + 1, q: (y.len() / child.len()).ilog2() as usize }
    })
}

/// The string of a vertex that `y` repeats: what is left after halving it while its halves agree.
fn fold(y: &str) -> &str {
    let (left, right) = y.split_at(y.len() / 2);
    if left == right { fold(left) } else { y }
}

// The sequences.

/// The first appearances, from left to right.
fn distinct(u: &[Symbol]) -> Vec<Symbol> {
    (0..u.len()).filter(|&j| !u[..j].contains(&u[j])).map(|j| u[j]).collect()
}

/// Aₘ^(q−1) for each entry Aₘ^q of U with q > 1.
fn carried(u: &[Symbol]) -> Vec<Symbol> {
    u.iter().filter(|a| a.q > 1).map(|&Symbol { m, q }| Symbol { m, q: q - 1 }).collect()
}

/// The entries of U of the form Aₘ. Their edges make up Ŝᵢ (Definition 5).
fn bare(u: &[Symbol]) -> impl Iterator<Item = Symbol> {
    u.iter().copied().filter(|a| a.q == 1)
}

/// Sᵢ: below each entry of U, its carried symbol or the next two entries of Ŝᵢ.
fn concatenate(u: &[Symbol], s_hat: &[Symbol]) -> Vec<Symbol> {
    let mut pairs = s_hat.chunks(2);
    let below = |&Symbol { m, q }: &Symbol| match q {
        1 => pairs.next().expect("Ŝᵢ has a pair for each bare entry").to_vec(),
        _ => vec![Symbol { m, q: q - 1 }],
    };
    u.iter().flat_map(below).collect()
}

/// Each symbol once less than its frequency in Sᵢ: the entries of π¹ or of π̃², in symbol order.
fn repeats(symbols: &[Symbol], frequencies: &[usize]) -> Vec<Symbol> {
    symbols.iter().zip(frequencies).flat_map(|(&a, f)| vec![a; f - 1]).collect()
}

/// Correction: the paper sends none when H(π̃²) = 0, but π² is forced only if no new symbol but the
/// last repeats.
fn sends_first_appearances(f_new: &[usize]) -> bool {
    f_new.iter().rev().skip(1).any(|&f| f > 1)
}

/// The next of `zeros` for each 0 of `bits`, and the next of `ones` for each 1.
fn interleave(bits: &str, zeros: Vec<Symbol>, ones: Vec<Symbol>) -> Option<Vec<Symbol>> {
    let (mut zeros, mut ones) = (zeros.into_iter(), ones.into_iter());
    bits.chars().map(|bit| if bit == '0' { zeros.next() } else { ones.next() }).collect()
}

// Counting, and bits.

/// How often each of the `symbols` occurs in `u`.
fn frequencies(symbols: &[Symbol], u: &[Symbol]) -> Vec<usize> {
    symbols.iter().map(|a| u.iter().filter(|&b| a == b).count()).collect()
}

/// How many items come before the first that is `wanted`.
fn position<T: PartialEq>(items: &[T], wanted: T) -> usize {
    items.iter().take_while(|&item| *item != wanted).count()
}

fn bit(value: bool) -> char {
    if value { '1' } else { '0' }
}

fn unary(n: usize) -> String {
    "0".repeat(n - 1) + "1"
}

fn take<'a>(input: &mut &'a str, n: usize) -> Option<&'a str> {
    let (taken, rest) = input.split_at_checked(n)?;
    *input = rest;
    Some(taken)
}
