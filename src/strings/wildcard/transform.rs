//! The number-theoretic transform modulo the prime 29 * 2^57 + 1.

const PRIME: u64 = (29 << 57) + 1;
/// PRIME * INVERSE is 1 modulo 2^64.
const INVERSE: u64 = 2_u64.wrapping_sub(PRIME);
/// Roots of unity are kept multiplied by 2^64, which `multiply` takes out again.
const ONE: u64 = ((1 << 64) % PRIME as u128) as u64;
const GENERATOR: u64 = 3 * ONE % PRIME;

#[inline]
pub fn subtract(a: u64, b: u64) -> u64 {
    let difference = a as i64 - b as i64;
    (difference + (difference >> 63 & PRIME as i64)) as u64
}

#[inline]
pub fn add(a: u64, b: u64) -> u64 {
    subtract(a + b, PRIME)
}

/// Montgomery's product: a * b / 2^64 modulo the prime.
#[inline]
pub fn multiply(a: u64, b: u64) -> u64 {
    let product = u128::from(a) * u128::from(b);
    let multiple = u128::from((product as u64).wrapping_mul(INVERSE)) * u128::from(PRIME);
    // The two agree in their low halves.
    subtract((product >> 64) as u64, (multiple >> 64) as u64)
}

fn power(base: u64, exponent: u64) -> u64 {
    (0..64).rev().fold(ONE, |result, bit| {
        let factor = if exponent >> bit & 1 == 1 { base } else { ONE };
        multiply(multiply(result, result), factor)
    })
}

/// Transforms of one size, a power of two. Multiplying two transforms entry by
/// entry gives the transform of the cyclic convolution.
pub struct Transform {
    /// Roots of unity in bit-reversed order, one for each block of a pass.
    roots: Vec<u64>,
    inverse_roots: Vec<u64>,
}

impl Transform {
    pub fn new(size: usize) -> Self {
        let roots = |generator| {
            let mut roots = vec![ONE];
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
        let values = [0, 1, 2, ONE, 1 << 32, 1 << 61, PRIME / 2, PRIME - 1];
        for (a, b) in iproduct!(values, values) {
            let [x, y, prime] = [a, b, PRIME].map(u128::from);
            assert_eq!(u128::from(add(a, b)), (x + y) % prime);
            assert_eq!(u128::from(subtract(a, b)), (x + prime - y) % prime);
            assert!(multiply(a, b) < PRIME);
            assert_eq!((u128::from(multiply(a, b)) << 64) % prime, x * y % prime);
        }
    }
}
