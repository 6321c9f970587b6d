//! Probabilities ↔ log-odds, in integers.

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

#[inline]
pub fn squash(logit: Logit) -> Probability {
    SQUASH[(logit + LIMIT) as usize]
}

#[inline]
pub fn stretch(p: Probability) -> Logit {
    STRETCH[usize::from(p / 16)].into()
}

/// From the logit −`LIMIT` up. Each step away from the middle takes 1/256 off the odds.
static SQUASH: [Probability; 2 * LIMIT as usize + 1] = {
    const ONE: u64 = 1 << 32;
    let mut table = [0; 2 * LIMIT as usize + 1];
    let (mut step, mut odds) = (0, ONE);
    while step <= LIMIT {
        let p = ((odds << 16) / (ONE + odds)) as Probability;
        table[(LIMIT - step) as usize] = p;
        table[(LIMIT + step) as usize] = p.wrapping_neg();
        (step, odds) = (step + 1, odds - odds / 256);
    }
    table
};

/// For each run of 16 probabilities, the least logit that reaches its middle.
static STRETCH: [i16; 4096] = {
    let mut table = [0; 4096];
    let (mut run, mut logit) = (0, -LIMIT);
    while run < table.len() {
        while (SQUASH[(logit + LIMIT) as usize] as usize) < 16 * run + 8 {
            logit += 1;
        }
        table[run] = logit as i16;
        run += 1;
    }
    table
};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tables_follow_the_real_functions() {
        for logit in -LIMIT..=LIMIT {
            let exact = 1.0 / (1.0 + (-f64::from(logit) / 256.0).exp());
            let p = squash(logit);
            assert!(p > 0 && (f64::from(p) / 65536.0 - exact).abs() < 0.001, "{logit}");
            assert!(squash(stretch(p)).abs_diff(p) < 80, "{logit}");
        }
    }
}
