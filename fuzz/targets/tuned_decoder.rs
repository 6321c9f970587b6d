//! Any bytes as a payload in the tuned code, inside a block whose header is sound.
#![no_main]

use bddzip::Code;
use bddzip::container::{MAGIC, Reader, VERSION};

const LAST: u8 = 0x80;

/// LEB128 in three bytes.
fn number(n: usize) -> [u8; 3] {
    [n as u8 | 0x80, (n >> 7) as u8 | 0x80, (n >> 14) as u8]
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [low, high, payload @ ..] = data else { return };
    let len = usize::from(u16::from_le_bytes([*low, *high]));
    let head = [(VERSION << 4) | Code::Tuned as u8, LAST];
    let file = [&MAGIC[..], &head, &number(len), &number(payload.len()), payload, &[0; 4]].concat();

    // The checksum will be wrong, but it is looked at only after the payload is decoded.
    if let Some(Ok(frame)) = Reader::new(file.as_slice()).next()
        && let Ok(x) = frame.decode()
    {
        assert_eq!(x.len(), len);
    }
});
