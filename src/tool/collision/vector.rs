//! Vectors of floats, written to be quick in a build without optimisation.
//!
//! There an iterator costs several calls for each item, and so does indexing a `Vec`.
//! Hence the fixed arrays, the `while` loops, and the eight steps written out.

/// The most entries that a vector can have.
pub const CAPACITY: usize = BLOCK * BLOCKS;
const BLOCK_BITS: usize = 3;
const BLOCK: usize = 1 << BLOCK_BITS;
const BLOCKS: usize = 19;

/// A vector's entries, and zeros after them.
pub type Vector = [f64; CAPACITY];
type Blocks = [[f64; BLOCK]; BLOCKS];

/// The scalar product of two vectors, one of which has at most `len` entries.
pub fn dot(left: &Vector, right: &Vector, len: usize) -> f64 {
    // SAFETY: the two types are the same floats in the same order.
    let (left, right) = unsafe {
        (
            &*(left as *const Vector as *const Blocks),
            &*(right as *const Vector as *const Blocks),
        )
    };
    let (mut sum, mut block, blocks) = (0.0, 0, (len + BLOCK - 1) >> BLOCK_BITS);
    while block < blocks {
        let (x, y) = (&left[block], &right[block]);
        sum += x[0] * y[0]
            + x[1] * y[1]
            + x[2] * y[2]
            + x[3] * y[3]
            + (x[4] * y[4] + x[5] * y[5] + x[6] * y[6] + x[7] * y[7]);
        block += 1;
    }
    sum
}

/// Takes `times * source` from `target`. The source has at most `len` entries.
pub fn subtract(target: &mut Vector, times: f64, source: &Vector, len: usize) {
    // SAFETY: the two types are the same floats in the same order.
    let (target, source) = unsafe {
        (
            &mut *(target as *mut Vector as *mut Blocks),
            &*(source as *const Vector as *const Blocks),
        )
    };
    let (mut block, blocks) = (0, (len + BLOCK - 1) >> BLOCK_BITS);
    while block < blocks {
        let (x, y) = (&mut target[block], &source[block]);
        x[0] -= times * y[0];
        x[1] -= times * y[1];
        x[2] -= times * y[2];
        x[3] -= times * y[3];
        x[4] -= times * y[4];
        x[5] -= times * y[5];
        x[6] -= times * y[6];
        x[7] -= times * y[7];
        block += 1;
    }
}

/// Whether no entry of `left + times * right` is further than `bound` from zero.
pub fn sum_fits(left: &Vector, times: f64, right: &Vector, len: usize, bound: f64) -> bool {
    let mut i = 0;
    while i < len {
        let entry = left[i] + times * right[i];
        if entry > bound || entry < -bound {
            return false;
        }
        i += 1;
    }
    true
}
