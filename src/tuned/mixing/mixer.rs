//! A weighted sum of logits that learns its weights by gradient descent.

use super::{Logit, Probability};

/// The weight 1.
pub const UNIT: i32 = 1 << 16;

/// By how much `one` missed `bit`.
#[inline]
pub fn error(bit: bool, one: Probability) -> i32 {
    (i32::from(bit) << 16) - i32::from(one)
}

/// Whether an error is too small to learn from. Passing over such decisions saves time, and keeps
/// the counters for the cases that are in doubt.
#[inline]
pub fn is_negligible(error: i32) -> bool {
    error.abs() < 512
}

pub struct Mixer<const N: usize> {
    /// They wrap around, though only a payload made for the purpose could drive them so far.
    weights: [i32; N],
}

impl<const N: usize> Mixer<N> {
    pub fn new(weight: i32) -> Self {
        Self { weights: [weight; N] }
    }

    #[inline]
    pub fn mix(&self, inputs: &[Logit]) -> Logit {
        let terms = self.weights.iter().zip(inputs).map(|(&w, &x)| i64::from(w) * i64::from(x));
        super::logistic::clamp(terms.sum::<i64>() >> 16)
    }

    /// `rate` is in units of 2^−12, and at most 128.
    #[inline]
    pub fn learn(&mut self, inputs: &[Logit], error: i32, rate: i32) {
        let step = (error * rate) >> 4;
        for (weight, input) in self.weights.iter_mut().zip(inputs) {
            *weight = weight.wrapping_add((input * step + (1 << 15)) >> 16);
        }
    }
}
