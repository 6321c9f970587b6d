//! Sizes as people type them: `4096`, `64K`, `8MiB`.

use bddzip::container::MAX_BLOCK_BYTES;

/// Units are powers of 1024, as in xz and zstd.
pub fn parse(text: &str) -> Result<u64, &'static str> {
    const EXPECTED: &str = "expected a whole number of bytes, with K, M, G or T if you like";
    let digits = text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len());
    let (number, unit) = text.split_at(digits);
    let shift = match unit.trim().to_ascii_lowercase().as_str() {
        _ if number.is_empty() => return Err(EXPECTED),
        "" | "b" => 0,
        "k" | "kb" | "kib" => 10,
        "m" | "mb" | "mib" => 20,
        "g" | "gb" | "gib" => 30,
        "t" | "tb" | "tib" => 40,
        _ => return Err(EXPECTED),
    };
    number.parse().ok().and_then(|n: u64| n.checked_mul(1 << shift)).ok_or("that is too large")
}

pub fn parse_block(text: &str) -> Result<usize, &'static str> {
    match usize::try_from(parse(text)?) {
        Ok(size @ 1..=MAX_BLOCK_BYTES) => Ok(size),
        _ => Err("a block holds from 1 byte to 8M"),
    }
}
