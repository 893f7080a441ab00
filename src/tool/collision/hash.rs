//! A polynomial hash and the arithmetic of its modulus.

use std::fmt;

/// The hash `s[0] * base^(n-1) + .. + s[n-1]`, reduced by `modulus`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Hash {
    /// The multiplier.
    pub base: u128,
    /// The modulus; 0 stands for 2^128.
    pub modulus: u128,
}

impl Hash {
    /// The hash of `symbols`, the first of which has the highest power.
    pub fn of(self, symbols: impl IntoIterator<Item = i32>) -> u128 {
        symbols.into_iter().fold(0, |hash, symbol| {
            self.add(self.multiply(hash, self.base), self.residue(symbol.into()))
        })
    }

    /// Whether the modulus is a power of two, as when an integer overflows.
    pub fn wraps(self) -> bool {
        self.modulus.count_ones() <= 1
    }

    /// The modulus in decimal, 2^128 included.
    pub fn decimal_modulus(self) -> String {
        match self.modulus {
            0 => "340282366920938463463374607431768211456".into(),
            modulus => modulus.to_string(),
        }
    }

    /// The base-2 logarithm of the modulus.
    pub(super) fn bits(self) -> f64 {
        (self.modulus.wrapping_sub(1) as f64 + 1.0).log2()
    }

    pub(super) fn residue(self, value: i128) -> u128 {
        let magnitude = self.multiply(value.unsigned_abs(), 1);
        if value < 0 {
            self.negate(magnitude)
        } else {
            magnitude
        }
    }

    /// The number of least magnitude that is congruent to the residue `value`.
    pub(super) fn centred(self, value: u128) -> f64 {
        let negated = self.negate(value);
        if negated < value {
            -(negated as f64)
        } else {
            value as f64
        }
    }

    pub(super) fn negate(self, value: u128) -> u128 {
        if value == 0 {
            0
        } else {
            self.modulus.wrapping_sub(value)
        }
    }

    /// The sum of two residues.
    pub(super) fn add(self, left: u128, right: u128) -> u128 {
        let gap = self.negate(right);
        if left >= gap {
            left - gap
        } else {
            left + right
        }
    }

    pub(super) fn multiply(self, left: u128, right: u128) -> u128 {
        if self.wraps() {
            return left.wrapping_mul(right) & self.modulus.wrapping_sub(1);
        }
        match left.checked_mul(right) {
            Some(product) => product % self.modulus,
            // Long multiplication in binary, which never leaves the residues.
            None => {
                let (large, small) = (left.max(right) % self.modulus, left.min(right));
                (0..=small.ilog2()).rev().fold(0, |product, bit| {
                    self.add(self.add(product, product), large * (small >> bit & 1))
                })
            }
        }
    }

    /// The sum of each of `weights` times a whole number below 2^53 from `factors`.
    pub(super) fn weighted_sum(self, factors: &[f64], weights: &[u128]) -> u128 {
        // With the weights cut in half, some hundreds of products fit without reduction.
        let (mut high, mut low, mut i, len) = (0, 0, 0, weights.len());
        while i < len {
            let factor = factors[i] as i64 as i128;
            low += factor * weights[i] as u64 as i128;
            if weights[i] >> 64 != 0 {
                high += factor * (weights[i] >> 64) as i128;
            }
            i += 1;
        }
        self.add(
            self.multiply(self.residue(high), 1 << 64),
            self.residue(low),
        )
    }

    /// `1, base, base^2, ..`
    pub(super) fn powers(self) -> impl Iterator<Item = u128> {
        std::iter::successors(Some(self.residue(1)), move |&power| {
            Some(self.multiply(power, self.base))
        })
    }
}

impl fmt::Display for Hash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { base, modulus } = *self;
        write!(f, "base {base} modulo ")?;
        match (modulus.trailing_zeros(), modulus.trailing_ones()) {
            (bits @ 16.., _) if self.wraps() => write!(f, "2^{bits}"),
            (_, bits @ 31..) if bits == modulus.count_ones() => write!(f, "2^{bits} - 1"),
            _ => write!(f, "{modulus}"),
        }
    }
}
