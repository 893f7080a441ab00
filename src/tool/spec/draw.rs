//! Random values with the structure that breaks string code.
//!
//! Uniform random strings almost never match, repeat or overlap. So all values
//! of one input share a palette, usually of one to four symbols, sequences are
//! built from periods, borders and mirrors, and patterns are cut from the text.

use std::ops::RangeInclusive;

use fastrand::Rng;

use super::domain::{Int, Ints, Lengths, List, Text};
use super::value::Data;

/// Lengths at which a bit mask or a narrow integer runs out.
pub const WORD_BOUNDARIES: [usize; 5] = [32, 64, 128, 256, 65_536];

/// A domain of sequences: [`Text`] or [`Ints`].
pub trait Sequences: Copy {
    /// The Rust type of one sequence.
    type Sequence;
    /// The Rust type of one symbol in it.
    type Symbol: Copy + Into<i32>;
    /// The lengths allowed.
    fn lengths(self) -> Lengths;
    /// How many symbols there are, and the one of each rank.
    fn symbols(self) -> (usize, impl Fn(usize) -> i32);
    /// The sequence with these symbols.
    fn assemble(symbols: Vec<i32>) -> Self::Sequence;
    /// The symbols of a sequence, without a copy.
    fn view(sequence: &Self::Sequence) -> &[Self::Symbol];
    /// The symbols of a sequence.
    fn take_apart(sequence: &Self::Sequence) -> Vec<i32> {
        widened(Self::view(sequence))
    }
}

fn widened(symbols: &[impl Copy + Into<i32>]) -> Vec<i32> {
    symbols.iter().map(|&symbol| symbol.into()).collect()
}

impl Sequences for Text {
    type Sequence = String;
    type Symbol = u8;
    fn lengths(self) -> Lengths {
        self.len
    }
    fn symbols(self) -> (usize, impl Fn(usize) -> i32) {
        let letters = self.alphabet.varied();
        (letters.len(), move |rank| i32::from(letters[rank]))
    }
    fn assemble(symbols: Vec<i32>) -> String {
        symbols
            .into_iter()
            .map(|symbol| char::from(symbol as u8))
            .collect()
    }
    fn view(text: &String) -> &[u8] {
        text.as_bytes()
    }
}

impl Sequences for Ints {
    type Sequence = Vec<i32>;
    type Symbol = i32;
    fn lengths(self) -> Lengths {
        self.len
    }
    fn symbols(self) -> (usize, impl Fn(usize) -> i32) {
        let Int { min, max, .. } = self.item;
        ((max - min + 1) as usize, move |rank| {
            (min + rank as i64) as i32
        })
    }
    fn assemble(symbols: Vec<i32>) -> Vec<i32> {
        symbols
    }
    fn view(numbers: &Vec<i32>) -> &[i32] {
        numbers
    }
}

/// The symbols that one input uses, as ranks among those of a domain.
#[derive(Clone, Copy)]
enum Palette {
    /// The first few.
    First(usize),
    /// The first two and the last two.
    Extremes,
    /// A few at random places, given as fractions of the alphabet.
    Scattered([f64; 3]),
    /// A few from the middle, which for a signed range are those around zero.
    Middle(usize),
    /// A few that agree in their low bits, so that a narrowing cast merges them.
    Spaced(usize),
    /// Few enough to repeat, and enough to need two digits.
    Dozens,
    All,
}

/// The source of one random input.
pub struct Draw {
    rng: Rng,
    size: usize,
    palette: Palette,
}

impl Draw {
    /// One seed and size give one input.
    pub fn new(seed: u64, size: usize) -> Self {
        let mut rng = Rng::with_seed(seed);
        let palette = match rng.u8(..20) {
            0 => Palette::First(1),
            1..=6 => Palette::First(2),
            7..=9 => Palette::First(rng.usize(3..=4)),
            10..=11 => Palette::Extremes,
            12..=13 => Palette::Scattered([rng.f64(), rng.f64(), rng.f64()]),
            14 => Palette::Middle(rng.usize(3..=5)),
            15 => Palette::Spaced(if rng.bool() { 1 << 8 } else { 1 << 16 }),
            16 => Palette::Dozens,
            _ => Palette::All,
        };
        Self { rng, size, palette }
    }

    /// The length that the longest part of the input should have.
    pub fn size(&self) -> usize {
        self.size
    }

    /// True with probability `probability`.
    pub fn chance(&mut self, probability: f64) -> bool {
        self.rng.f64() < probability
    }

    /// A uniform index or length in `range`.
    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        self.rng.usize(range)
    }

    /// One of `choices`.
    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        self.rng.shuffle(items);
    }

    /// An integer in `range`: often small, sometimes at either end.
    pub fn int(&mut self, range: RangeInclusive<i64>) -> i64 {
        let (min, max) = (*range.start(), *range.end());
        match self.rng.u8(..10) {
            0 => min,
            1 => max,
            2..=4 => self.rng.i64(range),
            _ => min + ((max - min + 2) as f64).powf(self.rng.f64()) as i64 - 1,
        }
        .clamp(min, max)
    }

    /// A length in `range`, like [`Draw::int`] but sometimes next to one of
    /// the [`WORD_BOUNDARIES`].
    pub fn length(&mut self, range: RangeInclusive<usize>) -> usize {
        let boundary = self.pick(&WORD_BOUNDARIES) + self.within(0..=3) - 1;
        if range.contains(&boundary) && self.chance(0.3) {
            return boundary;
        }
        self.int(*range.start() as i64..=*range.end() as i64) as usize
    }

    /// A sequence as near [`Draw::size`] long as its domain allows.
    pub fn full<D: Sequences>(&mut self, domain: D) -> D::Sequence {
        self.exactly(domain, self.longest(domain.lengths()))
    }

    /// A sequence of any length up to [`Draw::size`].
    pub fn any<D: Sequences>(&mut self, domain: D) -> D::Sequence {
        let len = self.any_length(domain.lengths());
        self.exactly(domain, len)
    }

    /// A sequence of length `len`.
    pub fn exactly<D: Sequences>(&mut self, domain: D, len: usize) -> D::Sequence {
        D::assemble(self.structured(domain, len))
    }

    /// `sequence` as it is, or half the time with one symbol redrawn.
    pub fn near<D: Sequences>(&mut self, sequence: &D::Sequence, domain: D) -> D::Sequence {
        let mut symbols = D::take_apart(sequence);
        self.maybe_spoil(&mut symbols, domain);
        D::assemble(symbols)
    }

    /// A pattern for `text`: mostly a contiguous piece of it or a near miss,
    /// and sometimes an unrelated sequence, which may be the longer.
    pub fn piece_of<D: Sequences>(&mut self, text: &D::Sequence, domain: D) -> D::Sequence {
        let (text, Lengths { min, max }) = (D::view(text), domain.lengths());
        if text.len() < min || self.chance(0.15) {
            return self.any(domain);
        }
        let len = self.length(min..=max.min(text.len()));
        let start = self.place(text.len() - len);
        self.near(&D::assemble(widened(&text[start..start + len])), domain)
    }

    /// Like [`Draw::piece_of`], but a subsequence of `text`.
    pub fn scattered_in<D: Sequences>(&mut self, text: &D::Sequence, domain: D) -> D::Sequence {
        let (text, Lengths { min, max }) = (D::view(text), domain.lengths());
        if text.len() < min || self.chance(0.15) {
            return self.any(domain);
        }
        let len = self.length(min..=max.min(text.len()));
        // The i-th of `len` sorted offsets, plus i, gives distinct rising positions.
        let mut offsets: Vec<usize> = (0..len)
            .map(|_| self.within(0..=text.len() - len))
            .collect();
        offsets.sort_unstable();
        let picked = offsets
            .iter()
            .enumerate()
            .map(|(i, offset)| text[offset + i].into());
        self.near(&D::assemble(picked.collect()), domain)
    }

    /// A sequence, often of full size, with a piece of `other` planted in it.
    pub fn sharing<D: Sequences>(&mut self, other: &D::Sequence, domain: D) -> D::Sequence {
        let host = if self.chance(0.5) {
            self.full(domain)
        } else {
            self.any(domain)
        };
        let (mut host, other) = (D::take_apart(&host), D::view(other));
        let len = self.length(0..=host.len().min(other.len()));
        let (from, to) = (self.place(other.len() - len), self.place(host.len() - len));
        host[to..to + len].copy_from_slice(&widened(&other[from..from + len]));
        self.maybe_spoil(&mut host[to..to + len], domain);
        D::assemble(host)
    }

    /// Up to [`Draw::size`] items, some of them repeats, within the domain's
    /// total length. The items must be short enough for the least count to fit.
    pub fn list<Item, T: Data + Clone>(
        &mut self,
        domain: List<Item>,
        mut item: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        let count = self.any_length(domain.len);
        let mut room = domain.total.unwrap_or(usize::MAX);
        let mut items: Vec<T> = Vec::new();
        while items.len() < count {
            let next = if !items.is_empty() && self.chance(0.1) {
                self.pick(&items)
            } else {
                item(self)
            };
            match room.checked_sub(next.to_value().length().unwrap_or(0)) {
                Some(left) => room = left,
                None => break,
            }
            items.push(next);
        }
        items
    }

    fn longest(&self, lengths: Lengths) -> usize {
        self.size.clamp(lengths.min, lengths.max)
    }

    fn any_length(&mut self, lengths: Lengths) -> usize {
        self.length(lengths.min..=self.longest(lengths))
    }

    /// A position up to `last`, with both ends favoured.
    fn place(&mut self, last: usize) -> usize {
        let anywhere = self.within(0..=last);
        self.pick(&[0, last, anywhere, anywhere])
    }

    fn maybe_spoil(&mut self, symbols: &mut [i32], domain: impl Sequences) {
        if !symbols.is_empty() && self.chance(0.5) {
            let (count, symbol) = domain.symbols();
            // A symbol from outside the palette makes a sure mismatch.
            let rank = if self.chance(0.3) {
                self.rng.usize(..count)
            } else {
                self.rank(count)
            };
            symbols[self.place(symbols.len() - 1)] = symbol(rank);
        }
    }

    /// The rank of a symbol from the palette, among `count`.
    fn rank(&mut self, count: usize) -> usize {
        let rank = match self.palette {
            Palette::First(few) => self.rng.usize(..few),
            Palette::Extremes => self.pick(&[0, 1, count.saturating_sub(2), count - 1]),
            Palette::Scattered(places) => (self.pick(&places) * count as f64) as usize,
            Palette::Middle(few) => (count / 2 + self.rng.usize(..few)).saturating_sub(few / 2),
            Palette::Spaced(step) => self.rng.usize(..2) * step + self.rng.usize(..2),
            Palette::Dozens => self.rng.usize(..24),
            Palette::All => self.rng.usize(..count),
        };
        rank % count
    }

    fn uniform(&mut self, domain: impl Sequences, len: usize) -> Vec<i32> {
        let (count, symbol) = domain.symbols();
        (0..len).map(|_| symbol(self.rank(count))).collect()
    }

    fn structured(&mut self, domain: impl Sequences, len: usize) -> Vec<i32> {
        if len < 4 {
            return self.uniform(domain, len);
        }
        let part = self.length(1..=len / 2);
        let mut symbols = match self.rng.u8(..9) {
            // Periodic.
            0 | 1 => self.structured(domain, part).repeat(len / part + 1),
            // Runs of one symbol.
            2 => {
                let mut runs = Vec::new();
                while runs.len() < len {
                    runs.extend(self.uniform(domain, 1).repeat(self.within(1..=part)));
                }
                runs
            }
            // A border.
            3 => {
                let border = self.structured(domain, part);
                [&border[..], &self.uniform(domain, len - 2 * part), &border].concat()
            }
            // A palindrome of either parity, often all of it or a prefix.
            4 => {
                let mut host = self.uniform(domain, len);
                let width = (2 * self.pick(&[part, len / 2]) + self.within(0..=1)).min(len);
                let start = self.place(len - width);
                for (i, symbol) in self.structured(domain, width / 2).into_iter().enumerate() {
                    (host[start + i], host[start + width - 1 - i]) = (symbol, symbol);
                }
                host
            }
            // Prefixes of itself appended again and again: nested borders and squares.
            5 => {
                let mut nested = self.uniform(domain, 2);
                while nested.len() < len {
                    let copied = self.within(1..=nested.len());
                    nested.extend_from_within(..copied);
                    let fresh = usize::from(self.chance(0.3));
                    nested.extend(self.uniform(domain, fresh));
                }
                nested
            }
            _ => return self.uniform(domain, len),
        };
        symbols.truncate(len);
        self.maybe_spoil(&mut symbols, domain);
        symbols
    }
}
