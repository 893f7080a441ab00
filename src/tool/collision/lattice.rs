//! Short integer vectors that satisfy congruences, by LLL reduction.
//!
//! The arithmetic is floating point, which is fast but good for only 53 bits. So
//! a congruence is imposed a few bits at a time: each row carries its residue as
//! one more coordinate, whose weight grows until no short row can afford a
//! residue other than zero. Callers check what comes out with exact arithmetic.

use super::Hash;

/// How much shorter a row must be to move ahead of another.
const LOVASZ: f64 = 0.99;
/// The weight of a whole modulus in the first round, in bits. It has to dwarf the rows.
const FIRST_BITS: f64 = 18.0;
/// The bits of a congruence imposed by each later round.
const ROUND_BITS: f64 = 12.0;

/// An allowance of arithmetic, in multiply-adds. Unlike a clock it is repeatable.
pub struct Work(pub u64);

impl Work {
    /// Returns `None` once the allowance has run out.
    pub fn spend(&mut self, amount: usize) -> Option<()> {
        self.0 = self.0.saturating_sub(amount as u64);
        (self.0 > 0).then_some(())
    }
}

/// A basis with its Gram-Schmidt decomposition.
pub struct Lattice<'w> {
    rows: Vec<Vec<f64>>,
    /// `mu[i][j]`, for `j < i`, is the component of row `i` along orthogonal row `j`.
    mu: Vec<Vec<f64>>,
    /// The squared lengths of the orthogonal rows.
    norms: Vec<f64>,
    work: &'w mut Work,
}

impl<'w> Lattice<'w> {
    /// All integer vectors of length `len`.
    pub fn new(len: usize, work: &'w mut Work) -> Self {
        let unit = |i| (0..len).map(|j| f64::from(i == j)).collect();
        Self {
            rows: (0..len).map(unit).collect(),
            mu: Vec::new(),
            norms: Vec::new(),
            work,
        }
    }

    /// Keeps the vectors whose product with `weights` is 0 modulo the hash's modulus.
    pub fn constrain(&mut self, weights: &[u128], hash: Hash) -> Option<()> {
        let len = weights.len();
        let residue = |row: &[f64]| {
            let terms = row.iter().zip(weights);
            terms.fold(0, |sum, (&entry, &weight)| {
                hash.add(sum, hash.multiply(hash.residue(entry as i128), weight))
            })
        };
        let mut bits = FIRST_BITS;
        let weigh =
            |row: &[f64], bits: f64| hash.centred(residue(row)) * (bits - hash.bits()).exp2();
        for row in &mut self.rows {
            row.push(weigh(row, bits));
        }
        let mut modulus = vec![0.0; len];
        modulus.push(bits.exp2());
        self.rows.insert(0, modulus);
        loop {
            self.reduce()?;
            if bits >= hash.bits() + FIRST_BITS {
                break;
            }
            bits += ROUND_BITS;
            self.work.spend(30 * len * len)?;
            for row in &mut self.rows {
                let scaled = row[len] * ROUND_BITS.exp2();
                // The exact residue is known only up to a multiple of the modulus.
                let exact = weigh(row, bits);
                row[len] = exact + ((scaled - exact) / bits.exp2()).round() * bits.exp2();
            }
        }
        self.rows
            .retain_mut(|row| row.pop().is_some_and(|residue| residue.abs() < 1.0));
        Some(())
    }

    /// A non-zero vector with no entry larger than `bound`, if one turns up.
    pub fn vector_within(&mut self, bound: f64) -> Option<Vec<i32>> {
        let found = self.combination_within(bound).or_else(|| {
            let row = self.reduce_deeply(bound);
            row.or_else(|| self.combination_within(bound))
        })?;
        Some(found.into_iter().map(|entry| entry as i32).collect())
    }

    /// Tries each row, and the sum and the difference of each two.
    fn combination_within(&self, bound: f64) -> Option<Vec<f64>> {
        if let Some(row) = self.rows.iter().find(|row| fits(row, bound)) {
            return Some(row.clone());
        }
        for (i, left) in self.rows.iter().enumerate() {
            for right in &self.rows[..i] {
                for sign in [1.0, -1.0] {
                    let sum = left.iter().zip(right).map(|(x, y)| x + sign * y);
                    if sum.clone().all(|entry| entry.abs() <= bound) {
                        return Some(sum.collect());
                    }
                }
            }
        }
        None
    }

    /// Plain LLL: a row moves ahead of its neighbour while that shortens the basis.
    fn reduce(&mut self) -> Option<()> {
        self.orthogonalise()?;
        let mut swaps = 0;
        let mut k = 1;
        while k < self.rows.len() {
            self.shorten(k, k - 1)?;
            let along = self.mu[k][k - 1];
            if self.norms[k] < (LOVASZ - along * along) * self.norms[k - 1] {
                self.swap(k, &mut swaps)?;
                k = (k - 1).max(1);
            } else {
                (0..k - 1).rev().try_for_each(|j| self.shorten(k, j))?;
                k += 1;
            }
        }
        Some(())
    }

    /// LLL with deep insertions: a row jumps ahead of the first one that it beats.
    /// This finds shorter rows but may take very long, so it stops at the first
    /// row within `bound`, or after a number of steps.
    fn reduce_deeply(&mut self, bound: f64) -> Option<Vec<f64>> {
        self.orthogonalise()?;
        let size = self.rows.len();
        let mut swaps = 0;
        let mut k = 1;
        for _ in 0..16 * size * size {
            self.rows.get(k)?;
            (0..k).rev().try_for_each(|j| self.shorten(k, j))?;
            if fits(&self.rows[k], bound) {
                return Some(self.rows[k].clone());
            }
            let mut projected = dot(&self.rows[k], &self.rows[k]);
            let beaten = (0..k).find(|&j| {
                let beats = projected < LOVASZ * self.norms[j];
                projected -= self.mu[k][j] * self.mu[k][j] * self.norms[j];
                beats
            });
            if let Some(j) = beaten {
                (j + 1..=k)
                    .rev()
                    .try_for_each(|i| self.swap(i, &mut swaps))?;
                k = j;
            }
            k += 1;
        }
        None
    }

    fn orthogonalise(&mut self) -> Option<()> {
        self.work.spend(self.rows.len().pow(3))?;
        let mut orthogonal: Vec<Vec<f64>> = Vec::new();
        self.mu.clear();
        self.norms.clear();
        for row in &self.rows {
            let mut rest = row.clone();
            let mut mu = vec![0.0; self.rows.len()];
            for (j, earlier) in orthogonal.iter().enumerate() {
                mu[j] = dot(&rest, earlier) / self.norms[j];
                subtract(&mut rest, mu[j], earlier);
            }
            self.norms.push(dot(&rest, &rest));
            self.mu.push(mu);
            orthogonal.push(rest);
        }
        Some(())
    }

    /// Takes from row `k` the multiple of the earlier row `j` that leaves it shortest.
    fn shorten(&mut self, k: usize, j: usize) -> Option<()> {
        if self.mu[k][j].abs() <= 0.51 {
            return self.work.spend(2);
        }
        let times = self.mu[k][j].round();
        let (earlier, later) = self.rows.split_at_mut(k);
        subtract(&mut later[0], times, &earlier[j]);
        let (earlier, later) = self.mu.split_at_mut(k);
        subtract(&mut later[0][..j], times, &earlier[j]);
        later[0][j] -= times;
        // Past 2^53 the rows are no longer whole numbers, and the search is lost.
        (times.abs() < 1e15).then_some(())?;
        self.work.spend(self.rows.len() + j + 20)
    }

    /// Exchanges rows `k - 1` and `k`, and updates the decomposition to match.
    fn swap(&mut self, k: usize, swaps: &mut usize) -> Option<()> {
        self.rows.swap(k - 1, k);
        *swaps += 1;
        // Rounding errors build up with each update.
        if swaps.is_multiple_of(64 * self.rows.len()) {
            return self.orthogonalise();
        }
        let old = self.mu[k][k - 1];
        let norm = self.norms[k] + old * old * self.norms[k - 1];
        let new = old * self.norms[k - 1] / norm;
        self.norms[k] *= self.norms[k - 1] / norm;
        self.norms[k - 1] = norm;
        self.mu.swap(k - 1, k);
        self.mu[k][k - 1] = new;
        for mu in &mut self.mu[k + 1..] {
            let second = mu[k];
            mu[k] = mu[k - 1] - old * second;
            mu[k - 1] = second + new * mu[k];
        }
        self.work.spend(3 * (self.rows.len() - k) + 20)
    }
}

fn fits(row: &[f64], bound: f64) -> bool {
    row.iter().all(|entry| entry.abs() <= bound)
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(x, y)| x * y).sum()
}

fn subtract(target: &mut [f64], times: f64, source: &[f64]) {
    for (x, y) in target.iter_mut().zip(source) {
        *x -= times * y;
    }
}
