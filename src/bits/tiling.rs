use super::Bits;

/// A string held as its distinct tiles and their order. A repetitive one can then be checked and
/// written out with no time spent on fresh memory for the whole of it.
#[derive(Clone, Debug)]
pub(crate) struct Tiling {
    /// The tiles, end to end, in order of first appearance.
    tiles: Vec<u8>,
    tile_bytes: usize,
    /// Indices of tiles. The list starts over until there are `len` bits.
    order: Vec<u32>,
    len: usize,
}

/// A short string that repeats is first doubled to this size, so that pieces are never tiny.
const MIN_PIECE_BYTES: usize = 4096;

impl Tiling {
    pub fn new(mut tiles: Vec<u8>, mut tile_bytes: usize, order: Vec<u32>, len: usize) -> Self {
        while order.len() == 1 && tile_bytes < MIN_PIECE_BYTES.min(len / 8) {
            tiles.extend_from_within(..);
            tile_bytes *= 2;
        }
        Self { tiles, tile_bytes, order, len }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// The bytes that the string fills completely, a piece at a time.
    pub fn whole_bytes(&self) -> impl Iterator<Item = &[u8]> {
        let end = self.len / 8;
        let starts = (0..end).step_by(self.tile_bytes);
        starts.map(move |start| &self.tiles_from(start)[..self.tile_bytes.min(end - start)])
    }

    /// The byte that the string ends within, if any, with zeros after the end.
    pub fn last_byte(&self) -> Option<u8> {
        let used = self.len % 8;
        (used > 0).then(|| self.tiles_from(self.len / 8)[0] & !(0xFF >> used))
    }

    pub fn into_bits(self) -> Bits {
        // Where no tile repeats, the tiles are the string.
        if self.tiles.len() == self.order.len() * self.tile_bytes
            && self.len <= 8 * self.tiles.len()
        {
            return Bits::from_bytes(self.tiles, self.len);
        }
        let mut bytes = Vec::with_capacity(self.len.div_ceil(8));
        self.whole_bytes().for_each(|piece| bytes.extend_from_slice(piece));
        bytes.extend(self.last_byte());
        Bits::from_bytes(bytes, self.len)
    }

    /// The tiles from the place that holds the string's byte at `offset`.
    fn tiles_from(&self, offset: usize) -> &[u8] {
        let tile = self.order[offset / self.tile_bytes % self.order.len()] as usize;
        &self.tiles[tile * self.tile_bytes + offset % self.tile_bytes..]
    }
}

/// One tile that is the whole string.
impl From<Bits> for Tiling {
    fn from(Bits { bytes, len }: Bits) -> Self {
        Self { tile_bytes: bytes.len().max(1), tiles: bytes, order: vec![0], len }
    }
}
