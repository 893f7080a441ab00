//! Compares two byte strings many bytes at a time.

/// The bytes in a `u64`.
pub const WORD: usize = 8;

/// Slices of this fixed length are compared by a few vector instructions, with no call.
const CHUNK: usize = 32;

/// The length of the longest common prefix of `a` and `b`, in time linear in it.
///
/// ```
/// # use needlework::strings::search::common_prefix;
/// assert_eq!(common_prefix(b"needle", b"needs"), 4);
/// ```
#[inline(always)]
pub fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    let limit = a.len().min(b.len());
    let (a, b) = (&a[..limit], &b[..limit]);
    if limit < WORD {
        return a.iter().zip(b).take_while(|(a, b)| a == b).count();
    }
    let mut equal = 0;
    while equal + CHUNK < limit && a[equal..equal + CHUNK] == b[equal..equal + CHUNK] {
        equal += CHUNK;
    }
    while equal + WORD < limit && word(&a[equal..]) == word(&b[equal..]) {
        equal += WORD;
    }
    // The last word steps back over bytes known to be equal, so as to stay inside.
    let last = equal.min(limit - WORD);
    // The lowest set bit of the difference lies in the first byte that differs.
    let difference = word(&a[last..]) ^ word(&b[last..]);
    last + (difference.trailing_zeros() / u8::BITS) as usize
}

/// The length of the longest common suffix of `a` and `b`, in time linear in it.
///
/// ```
/// # use needlework::strings::search::common_suffix;
/// assert_eq!(common_suffix(b"needle", b"thimble"), 2);
/// ```
#[inline]
pub fn common_suffix(a: &[u8], b: &[u8]) -> usize {
    let chunks = a.rchunks_exact(CHUNK).zip(b.rchunks_exact(CHUNK));
    let whole = CHUNK * chunks.take_while(|(a, b)| a == b).count();
    let bytes = a.iter().rev().zip(b.iter().rev()).skip(whole);
    whole + bytes.take_while(|(a, b)| a == b).count()
}

/// The first eight bytes as one number, the first byte lowest.
#[inline(always)]
pub fn word(bytes: &[u8]) -> u64 {
    let mut word = [0; WORD];
    word.copy_from_slice(&bytes[..WORD]);
    u64::from_le_bytes(word)
}
