//! A sequence in ⌈H⌉ bits. Definition 1 says that it can be done, and `docs/codeword.md` how.
//!
//! Throughout, `left` holds the entries still to come, in symbol order.

use num_bigint::BigUint;

use super::{Symbol, bit, distinct, frequencies, position, take};

pub fn write(u: &[Symbol], mut left: Vec<Symbol>) -> String {
    let w = ceil_h(&left);
    let mut interval = Interval::new(w, &left);
    u.iter().for_each(|&a| interval.narrow(a, &mut left));
    let field = interval.first_field();
    (0..w as u64).rev().map(|place| bit(field.bit(place))).collect()
}

pub fn read(input: &mut &str, mut left: Vec<Symbol>) -> Option<Vec<Symbol>> {
    let w = ceil_h(&left);
    let field = BigUint::parse_bytes(take(input, w)?.as_bytes(), 2).unwrap_or_default();
    let (mut interval, mut u) = (Interval::new(w, &left), Vec::new());
    while !left.is_empty() {
        let a = *left.get(interval.place_of(&field, left.len())?)?;
        interval.narrow(a, &mut left);
        u.push(a);
    }
    Some(u)
}

/// ⌈H(u)⌉: the least w with J^J ≤ 2^w · Π n(a)^n(a).
fn ceil_h(u: &[Symbol]) -> usize {
    let self_power = |n: usize| BigUint::from(n).pow(n as u32);
    let product: BigUint = frequencies(&distinct(u), u).into_iter().map(self_power).product();
    ((self_power(u.len()) - 1_u8) / product).bits() as usize
}

/// The fields of w bits that fit the entries so far: those from L to L + R, in units of 2^(w−T).
struct Interval {
    l: BigUint,
    r: BigUint,
    t: usize,
    w: usize,
}

impl Interval {
    /// Up to 64 bits a field is a rank, and R counts the arrangements. Beyond, it is range coded.
    fn new(w: usize, u: &[Symbol]) -> Self {
        let factorial = |n: usize| (1..=n).product::<BigUint>();
        let orders: BigUint = frequencies(&distinct(u), u).into_iter().map(factorial).product();
        let (r, t) = if w <= 64 { (factorial(u.len()) / orders, w) } else { (u64::MAX.into(), 64) };
        Self { l: BigUint::ZERO, r, t, w }
    }

    /// Gives each entry left an equal share, keeps those of the symbol `a`, and strikes one out.
    fn narrow(&mut self, a: Symbol, left: &mut Vec<Symbol>) {
        let Self { l, r, t, w } = self;
        let (n, earlier, same) = (left.len(), position(left, a), frequencies(&[a], left)[0]);
        left.remove(earlier);
        if *w <= 64 {
            *l += &*r * earlier / n;
            *r = &*r * same / n;
        } else {
            let step = &*r / n;
            *l += &step * earlier;
            *r = step * same;
            while r.bits() < 64 {
                (*l, *r, *t) = (&*l * 2_u8, &*r * 2_u8, *t + 1);
            }
        }
    }

    /// Which of `n` shares holds `field`.
    fn place_of(&self, field: &BigUint, n: usize) -> Option<usize> {
        let Self { l, r, t, w } = self;
        let offset = ((field << t) >> w) - l;
        (if *w <= 64 { offset * n / r } else { offset / (r / n) }).try_into().ok()
    }

    /// ⌈L · 2^w / 2^T⌉.
    fn first_field(&self) -> BigUint {
        ((&self.l << self.w) + (BigUint::from(1_u8) << self.t) - 1_u8) >> self.t
    }
}
