use crate::bits::{BitSlice, Bits};

/// Pads `x` to a power of two: each wholly missing right half becomes a copy of its left half,
/// smallest halves first. A copy adds waypoints where zeros would add vertices.
pub(crate) fn pad(x: BitSlice<'_>) -> Bits {
    let mut padded = Bits::from_bytes(x.as_bytes().to_vec(), x.len().max(1));
    while !padded.len().is_power_of_two() {
        let len = padded.len();
        let half = 1 << len.trailing_zeros();
        let copy = padded.as_slice().part(len - half..len);

        let mut bytes = padded.into_bytes();
        match half {
            // Such a half and its copy share the last byte.
            ..8 => bytes[len / 8] |= copy.as_bytes()[0] >> (len % 8),
            _ => bytes.extend_from_slice(copy.as_bytes()),
        }
        padded = Bits::from_bytes(bytes, len + half);
    }
    padded
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn missing_halves_are_copied() {
        for (x, padded) in
            [("", "0"), ("011", "0111"), ("01101", "01101111"), ("0000111101", "0000111101010101")]
        {
            assert_eq!(pad(x.parse::<Bits>().unwrap().as_slice()).to_string(), padded);
        }
    }
}
