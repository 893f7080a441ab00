//! Guesses which bytes of a pattern will be rarest in the text.
//!
//! In English, a probe for the `z` of `size` stops a hundred times less often than one
//! for its `e`. A wrong guess costs only a little time, until `filter` makes up for it.

/// Only the pattern's first bytes are looked at, so that the choice takes constant time.
const CONSIDERED: usize = 128;

/// Bytes in prose and source code, roughly from common to rare. The rest are rarer still.
const COMMON_FIRST: &[u8] = b"\0 etaoinsrlhcdu\nmpfg.,ywb_v/)(k-:'\"=0T1;ISAxE2CR";

/// How common each byte is taken to be, from 0 up.
const COMMONNESS: [u8; 256] = {
    let mut table = [0; 256];
    let mut place = 0;
    while place < COMMON_FIRST.len() {
        table[COMMON_FIRST[place] as usize] = (COMMON_FIRST.len() - place) as u8;
        place += 1;
    }
    // In UTF-8 a byte from 0xc0 up starts a character, and most of a script's characters
    // start alike. The bytes from 0x80 that follow it are what tells them apart.
    let mut byte = 0x80;
    while byte < table.len() {
        table[byte] = table[if byte < 0xc0 { b'w' } else { b' ' } as usize];
        byte += 1;
    }
    table
};

/// The offsets of two bytes to probe, the rarer first. They differ if the pattern has room.
pub fn rare_offsets(pattern: &[u8]) -> [usize; 2] {
    /// A byte that stands next to the first probe, or equals it, often comes with it in
    /// the text too, as `u` does with `q`. So it counts as this much more common.
    const RELATED: u8 = 12;
    let offsets = 0..pattern.len().min(CONSIDERED);
    let commonness = |at: usize| COMMONNESS[usize::from(pattern[at])];
    let first = offsets
        .clone()
        .min_by_key(|&at| commonness(at))
        .unwrap_or(0);
    // Among equals the last is chosen, being likely the furthest from the first.
    let second = offsets.rev().filter(|&at| at != first).min_by_key(|&at| {
        let related = at.abs_diff(first) == 1 || pattern[at] == pattern[first];
        commonness(at) + RELATED * u8::from(related)
    });
    [first, second.unwrap_or(first)]
}
