//! The way out for data whose diagram is too wide to help, such as text: a byte at a time.

mod matcher;
mod model;
pub mod noise;

use matcher::Matcher;
use model::Model;

use super::mixing::{Coder, Counter};

/// Each so many bytes are either modelled or written raw.
const PAGE: usize = 4096;

/// Codes what it takes to extend `bytes` to the `count` of `source`, which is empty when decoding.
/// Stops early if the coder runs out.
pub fn code(coder: &mut Coder<'_>, source: &[u8], count: usize, mut bytes: Vec<u8>) -> Vec<u8> {
    let bits = count.next_power_of_two().ilog2();
    let mut model = Model::new((bits + 1).min(15));
    let mut matcher = Matcher::new((bits + 2).min(20));
    let mut raw_pages = Counter::default();
    let mut noise = noise::pages(source).skip(bytes.len() / PAGE);
    let mut recent = 0;
    bytes.reserve_exact(count - bytes.len());
    while bytes.len() < count && !coder.has_run_out() {
        let page = bytes.len() / PAGE;
        let is_raw = coder.adaptive(noise.next() == Some(true), &mut raw_pages);
        for at in bytes.len()..count.min((page + 1) * PAGE) {
            let wanted = source.get(at).copied().unwrap_or(0);
            let byte = match is_raw {
                true => coder.raw_byte(wanted),
                false => model.code(coder, wanted, recent, matcher.find(&bytes)),
            };
            bytes.push(byte);
            recent = (recent << 8) | u64::from(byte);
            matcher.update(&bytes, recent);
        }
    }
    bytes
}
