//! The number-theoretic transform modulo the prime 2^64 - 2^32 + 1.

const PRIME: u64 = 0xffff_ffff_0000_0001;
// 2^64 modulo the prime.
const WRAP: u64 = 0xffff_ffff;
const GENERATOR: u64 = 7;

#[inline]
pub fn subtract(a: u64, b: u64) -> u64 {
    let (difference, borrow) = a.overflowing_sub(b);
    difference.wrapping_sub(WRAP * u64::from(borrow))
}

#[inline]
pub fn add(a: u64, b: u64) -> u64 {
    subtract(a, PRIME - b)
}

#[inline]
pub fn multiply(a: u64, b: u64) -> u64 {
    // Modulo the prime, 2^96 is -1.
    let product = u128::from(a) * u128::from(b);
    let (low, high) = (product as u64, (product >> 64) as u64);
    let low = low.min(low.wrapping_sub(PRIME));
    add(subtract(low, high >> 32), (high & WRAP) * WRAP)
}

fn power(base: u64, exponent: u64) -> u64 {
    (0..64).rev().fold(1, |result, bit| {
        let factor = if exponent >> bit & 1 == 1 { base } else { 1 };
        multiply(multiply(result, result), factor)
    })
}

/// Transforms of one size, a power of two. Multiplying two transforms entry by
/// entry gives the transform of the cyclic convolution.
pub struct Transform {
    // Roots of unity in bit-reversed order, one for each block of a pass.
    roots: Vec<u64>,
    inverse_roots: Vec<u64>,
}

impl Transform {
    pub fn new(size: usize) -> Self {
        let roots = |generator| {
            let mut roots = vec![1];
            while 2 * roots.len() < size {
                let step = power(generator, (PRIME - 1) / (4 * roots.len() as u64));
                for at in 0..roots.len() {
                    roots.push(multiply(roots[at], step));
                }
            }
            roots
        };
        Self {
            roots: roots(GENERATOR),
            inverse_roots: roots(power(GENERATOR, PRIME - 2)),
        }
    }

    pub fn forward(&self, values: &mut [u64]) {
        for pass in (0..values.len().ilog2()).rev() {
            for (block, &root) in values.chunks_exact_mut(2 << pass).zip(&self.roots) {
                let (left, right) = block.split_at_mut(1 << pass);
                for (a, b) in left.iter_mut().zip(right) {
                    let turned = multiply(*b, root);
                    (*a, *b) = (add(*a, turned), subtract(*a, turned));
                }
            }
        }
    }

    /// Undoes `forward`, but leaves every value multiplied by the size.
    pub fn backward(&self, values: &mut [u64]) {
        for pass in 0..values.len().ilog2() {
            for (block, &root) in values.chunks_exact_mut(2 << pass).zip(&self.inverse_roots) {
                let (left, right) = block.split_at_mut(1 << pass);
                for (a, b) in left.iter_mut().zip(right) {
                    (*a, *b) = (add(*a, *b), multiply(subtract(*a, *b), root));
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;

    use super::*;

    #[test]
    fn arithmetic_is_right_at_the_carries() {
        let values = [
            0,
            1,
            2,
            WRAP,
            WRAP + 1,
            WRAP + 2,
            1 << 48,
            1 << 63,
            PRIME - WRAP,
            PRIME - 2,
            PRIME - 1,
        ];
        for (a, b) in iproduct!(values, values) {
            let [x, y, prime] = [a, b, PRIME].map(u128::from);
            assert_eq!(u128::from(add(a, b)), (x + y) % prime);
            assert_eq!(u128::from(subtract(a, b)), (x + prime - y) % prime);
            assert_eq!(u128::from(multiply(a, b)), x * y % prime);
        }
    }
}
