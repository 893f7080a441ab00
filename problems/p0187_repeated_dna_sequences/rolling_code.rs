//! Four letters take two bits each, so a window of ten is a number of 20 bits.
//! That is a rolling hash with no collisions, and small enough to index a table.
//!
//! Time O(n), besides a table of 4^10 bytes.

const WINDOW: usize = 10;
const CODES: usize = 1 << (2 * WINDOW);

pub struct Solution;

impl Solution {
    pub fn find_repeated_dna_sequences(s: String) -> Vec<String> {
        let mut counts = vec![0u8; CODES];
        let mut repeated = Vec::new();
        let mut code = 0;
        for (end, letter) in (1..).zip(s.bytes()) {
            // Bits 1 and 2 of the ASCII codes tell A, C, G and T apart.
            let digit = usize::from((letter >> 1) & 3);
            code = (code * 4 + digit) % CODES;
            if end >= WINDOW {
                counts[code] = counts[code].saturating_add(1);
                if counts[code] == 2 {
                    repeated.push(s[end - WINDOW..end].to_string());
                }
            }
        }
        repeated
    }
}
