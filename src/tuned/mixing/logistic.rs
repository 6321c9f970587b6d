//! Probabilities ↔ log-odds, in integers.

use std::sync::LazyLock;

use super::Probability;

/// ln(p / (1 − p)), in units of about 1/256.
pub type Logit = i32;

/// The largest logit. It stands for odds of about 60,000 to 1.
const LIMIT: Logit = 11 * 256;

/// The logit nearest to `sum`.
#[inline]
pub fn clamp(sum: i64) -> Logit {
    sum.clamp((-LIMIT).into(), LIMIT.into()) as Logit
}

/// Both functions as tables. They are computed once, which keeps them out of the wasm.
pub struct Logistic {
    squash: [Probability; 2 * LIMIT as usize + 1],
    stretch: [i16; 4096],
}

pub static LOGISTIC: LazyLock<Logistic> = LazyLock::new(|| {
    const ONE: u64 = 1 << 32;
    let mut squash = [0; 2 * LIMIT as usize + 1];
    let mut odds = ONE;
    for step in 0..=LIMIT as usize {
        let p = ((odds << 16) / (ONE + odds)) as Probability;
        squash[LIMIT as usize - step] = p;
        squash[LIMIT as usize + step] = p.wrapping_neg();
        odds -= odds / 256;
    }
    let logit = |p| squash.partition_point(|&q| usize::from(q) < p) as Logit - LIMIT;
    Logistic { stretch: std::array::from_fn(|top| logit(16 * top + 8) as i16), squash }
});

impl Logistic {
    #[inline]
    pub fn squash(&self, logit: Logit) -> Probability {
        self.squash[(logit + LIMIT) as usize]
    }

    #[inline]
    pub fn stretch(&self, p: Probability) -> Logit {
        self.stretch[usize::from(p / 16)].into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tables_follow_the_real_functions() {
        for logit in -LIMIT..=LIMIT {
            let exact = 1.0 / (1.0 + (-f64::from(logit) / 256.0).exp());
            let p = LOGISTIC.squash(logit);
            assert!(p > 0 && (f64::from(p) / 65536.0 - exact).abs() < 0.001, "{logit}");
            assert!(LOGISTIC.squash(LOGISTIC.stretch(p)).abs_diff(p) < 80, "{logit}");
        }
    }
}
