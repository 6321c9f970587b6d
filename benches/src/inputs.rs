//! The generated inputs.

use bddzip::Bits;

pub struct Input {
    pub name: &'static str,
    pub noisy: bool,
    pub table: Bits,
}

/// Three functions of an even number `k` of variables, and two coins, each of 2^k bits.
pub fn all(k: u32) -> [Input; 5] {
    let function = |name, f: &dyn Fn(u64) -> bool| Input {
        name,
        noisy: false,
        table: (0..1 << k).map(f).collect(),
    };
    let coin = |name, p| {
        let mut random = fastrand::Rng::with_seed(1);
        Input { name, noisy: true, table: (0..1 << k).map(|_| random.f64() < p).collect() }
    };
    let half = k / 2;
    [
        function("majority", &|x| x.count_ones() > half),
        function("hidden weighted bit", &|x| x != 0 && (x >> (k - x.count_ones())) & 1 == 1),
        function("multiplier", &|x| (((x >> half) * (x % (1 << half))) >> (half - 1)) & 1 == 1),
        coin("coin 0.5", 0.5),
        coin("coin 0.1", 0.1),
    ]
}
