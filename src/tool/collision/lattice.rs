//! Short integer vectors that satisfy congruences, by LLL reduction.
//!
//! The arithmetic is floating point, which is fast but good for only 53 bits. So
//! a congruence is imposed a few bits at a time: each row carries its residue as
//! one more coordinate, whose weight grows until no short row can afford a
//! residue other than zero. Callers check what comes out with exact arithmetic.
//!
//! The inner loops are plain, and the rows boxed, for the reason given in `vector`.

use super::Hash;
use super::vector::{CAPACITY, Vector, dot, subtract, sum_fits};

/// How much shorter a row must be to move ahead of another, in the end.
const LOVASZ: f64 = 0.99;
/// The same while a congruence is being imposed, when a rough basis will do.
const ROUGH_LOVASZ: f64 = 0.85;
/// A row is left as it is while it leans on no earlier one by more than this.
const TIGHT: f64 = 0.51;
/// The same for rows that are not its neighbour, where only precision is at stake.
const LOOSE: f64 = 2.0;
/// The weight of a whole modulus in the first round, in bits. It has to dwarf the rows.
const FIRST_BITS: f64 = 18.0;
/// The bits of a congruence imposed by each later round.
const ROUND_BITS: f64 = 16.0;

/// An allowance of arithmetic, in multiply-adds. Unlike a clock it is repeatable.
pub struct Work(pub u64);

impl Work {
    /// Returns `None` once the allowance has run out.
    pub fn spend(&mut self, amount: usize) -> Option<()> {
        self.0 = self.0.saturating_sub(amount as u64);
        (self.0 > 0).then_some(())
    }
}

/// A vector of the basis, with its part of the Gram-Schmidt decomposition.
struct Row {
    entries: Vector,
    /// Its component along each orthogonal row. The last, along its own, is 1.
    mu: Vector,
    /// The squared length of its orthogonal row.
    norm: f64,
}

impl Row {
    /// The row that is zero but for `value` at `position`.
    fn along(position: usize, value: f64) -> Box<Self> {
        let mut row = Box::new(Self {
            entries: [0.0; CAPACITY],
            mu: [0.0; CAPACITY],
            norm: 0.0,
        });
        row.entries[position] = value;
        row
    }
}

/// A basis of the vectors that meet the congruences so far.
pub struct Lattice<'w> {
    #[allow(clippy::vec_box)] // Rows change places all the time.
    rows: Vec<Box<Row>>,
    /// The number of entries in a row, without its residue.
    len: usize,
    work: &'w mut Work,
}

impl<'w> Lattice<'w> {
    /// All integer vectors of length `len`, which must be less than [`CAPACITY`].
    pub fn new(len: usize, work: &'w mut Work) -> Self {
        Self {
            rows: (0..len).map(|i| Row::along(i, 1.0)).collect(),
            len,
            work,
        }
    }

    /// Keeps the vectors whose product with `weights` is 0 modulo the hash's modulus.
    pub fn constrain(&mut self, weights: &[u128], hash: Hash) -> Option<()> {
        let (len, modulus_bits) = (self.len, hash.bits());
        let weigh = |row: &Row, bits: f64| {
            hash.centred(hash.weighted_sum(&row.entries, weights)) * (bits - modulus_bits).exp2()
        };
        let mut bits = FIRST_BITS;
        for row in &mut self.rows {
            row.entries[len] = weigh(row, bits);
        }
        self.rows.insert(0, Row::along(len, bits.exp2()));
        loop {
            self.reduce(ROUGH_LOVASZ)?;
            let has_residue =
                |row: &Row| row.entries[len].abs() * (modulus_bits - bits).exp2() > 0.5;
            if bits >= modulus_bits + FIRST_BITS
                || bits >= modulus_bits
                    && self.rows.iter().filter(|row| has_residue(row)).count() <= 1
            {
                break;
            }
            bits += ROUND_BITS;
            self.work.spend(20 * len * len)?;
            for row in &mut self.rows {
                let scaled = row.entries[len] * ROUND_BITS.exp2();
                // The exact residue is known only up to a multiple of the modulus.
                let exact = weigh(row, bits);
                row.entries[len] = exact + ((scaled - exact) / bits.exp2()).round() * bits.exp2();
            }
        }
        self.rows
            .retain_mut(|row| std::mem::take(&mut row.entries[len]).abs() < 0.5);
        Some(())
    }

    /// A non-zero vector with no entry larger than `bound`, if one turns up.
    pub fn vector_within(&mut self, bound: f64) -> Option<Vec<i32>> {
        self.reduce(LOVASZ)?;
        self.combination_within(bound).or_else(|| {
            self.reduce_deeply(bound);
            self.combination_within(bound)
        })
    }

    /// Tries each row, and the sum and the difference of each two.
    fn combination_within(&self, bound: f64) -> Option<Vec<i32>> {
        let within = |left: &Row, times: f64, right: &Row| {
            let entry = |i: usize| (left.entries[i] + times * right.entries[i]) as i32;
            sum_fits(&left.entries, times, &right.entries, self.len, bound)
                .then(|| (0..self.len).map(entry).collect())
        };
        let alone = self.rows.iter().find_map(|row| within(row, 0.0, row));
        alone.or_else(|| {
            self.rows.iter().enumerate().find_map(|(i, left)| {
                self.rows[..i].iter().find_map(|right| {
                    within(left, 1.0, right).or_else(|| within(left, -1.0, right))
                })
            })
        })
    }

    /// Plain LLL: a row moves ahead of its neighbour while that shortens the basis.
    fn reduce(&mut self, lovasz: f64) -> Option<()> {
        self.orthogonalise()?;
        let (size, width) = (self.rows.len(), self.len + 1);
        let mut swaps = 0;
        let mut k = 1;
        while k < size {
            let rows = &mut *self.rows;
            let mut cost = 0;
            // The row sinks to its place, and the one after that place is next.
            while k > 0 {
                if rows[k].mu[k - 1] > TIGHT || rows[k].mu[k - 1] < -TIGHT {
                    cost += take_multiple(rows, k, k - 1, width);
                }
                let along = rows[k].mu[k - 1];
                if rows[k].norm >= (lovasz - along * along) * rows[k - 1].norm {
                    break;
                }
                cost += swap(rows, k);
                swaps += 1;
                k -= 1;
            }
            cost += shorten(rows, k, LOOSE, width);
            k += 1;
            self.account(cost, &mut swaps)?;
        }
        for k in 1..size {
            self.work.spend(shorten(&mut self.rows, k, TIGHT, width))?;
        }
        // Past 2^53 a row is no longer made of whole numbers. Those before it may still do.
        let is_exact = |row: &Row| dot(&row.entries, &row.entries, self.len) < 1e30;
        let exact = self.rows.iter().take_while(|row| is_exact(row)).count();
        self.rows.truncate(exact);
        (exact > 0).then_some(())
    }

    /// LLL with deep insertions: a row jumps ahead of the first one that it beats.
    /// This finds shorter rows but may take very long, so it stops at the first
    /// row within `bound`, or after a number of steps.
    fn reduce_deeply(&mut self, bound: f64) -> Option<()> {
        let (size, len) = (self.rows.len(), self.len);
        let mut swaps = 0;
        let mut k = 1;
        for _ in 0..16 * size * size {
            let rows = &mut *self.rows;
            if k >= size {
                break;
            }
            let mut cost = shorten(rows, k, TIGHT, len) + 4 * k;
            let row = &*rows[k];
            if sum_fits(&row.entries, 0.0, &row.entries, len, bound) {
                break;
            }
            let mut projected = dot(&row.entries, &row.entries, len);
            let mut j = 0;
            while j < k && projected >= LOVASZ * rows[j].norm {
                projected -= row.mu[j] * row.mu[j] * rows[j].norm;
                j += 1;
            }
            while k > j {
                cost += swap(rows, k);
                swaps += 1;
                k -= 1;
            }
            k += 1;
            self.account(cost, &mut swaps)?;
        }
        Some(())
    }

    /// Pays for a step, and clears the rounding errors that build up with each swap.
    fn account(&mut self, cost: usize, swaps: &mut usize) -> Option<()> {
        if *swaps > 64 * self.len {
            *swaps = 0;
            self.orthogonalise()?;
        }
        self.work.spend(cost)
    }

    fn orthogonalise(&mut self) -> Option<()> {
        let (rows, width) = (&mut *self.rows, self.len + 1);
        self.work.spend(rows.len().pow(2) * (width + 20))?;
        let orthogonal: &mut [Vector] = &mut vec![[0.0; CAPACITY]; rows.len()];
        for i in 0..rows.len() {
            let mut rest = rows[i].entries;
            rows[i].mu = [0.0; CAPACITY];
            let mut j = 0;
            while j < i {
                let along = dot(&rest, &orthogonal[j], width) / rows[j].norm;
                subtract(&mut rest, along, &orthogonal[j], width);
                rows[i].mu[j] = along;
                j += 1;
            }
            rows[i].mu[i] = 1.0;
            rows[i].norm = dot(&rest, &rest, width);
            orthogonal[i] = rest;
        }
        Some(())
    }
}

/// Takes earlier rows from row `k`, until it leans on none by more than `slack`.
/// Returns the work done, as the next two do.
fn shorten(rows: &mut [Box<Row>], k: usize, slack: f64, width: usize) -> usize {
    let (mut cost, mut j) = (3 * k + 40, k);
    while j > 0 {
        j -= 1;
        let along = rows[k].mu[j];
        if along > slack || along < -slack {
            cost += take_multiple(rows, k, j, width);
        }
    }
    cost
}

/// Takes from row `k` the multiple of the earlier row `j` that leaves it shortest.
fn take_multiple(rows: &mut [Box<Row>], k: usize, j: usize, width: usize) -> usize {
    let (earlier, later) = rows.split_at_mut(k);
    let (source, target) = (&*earlier[j], &mut *later[0]);
    let times = target.mu[j].round();
    subtract(&mut target.entries, times, &source.entries, width);
    subtract(&mut target.mu, times, &source.mu, j + 1);
    width + j + 40
}

/// Exchanges rows `k - 1` and `k`, and updates the decomposition to match.
fn swap(rows: &mut [Box<Row>], k: usize) -> usize {
    let j = k - 1;
    let [sinking, rising, later @ ..] = &mut rows[j..] else {
        return 0;
    };
    let cost = 5 * later.len() + 40;
    let old = rising.mu[j];
    let norm = rising.norm + old * old * sinking.norm;
    let new = old * sinking.norm / norm;
    (sinking.norm, rising.norm) = (rising.norm * sinking.norm / norm, norm);
    (rising.mu[j], rising.mu[k]) = (1.0, 0.0);
    (sinking.mu[j], sinking.mu[k]) = (new, 1.0);
    std::mem::swap(sinking, rising);
    let mut later = later;
    while let [row, rest @ ..] = later {
        let mu = &mut row.mu;
        let second = mu[k];
        let first = mu[j] - old * second;
        mu[k] = first;
        mu[j] = second + new * first;
        later = rest;
    }
    cost
}
