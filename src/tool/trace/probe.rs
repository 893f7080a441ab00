//! A letter that records what an algorithm does with it.
//!
//! The toolkit is generic, so it reaches a letter only through traits: `Eq` to
//! compare it, `TryInto<u8>` to look it up in a table, and `Item` to hash it.

use std::cell::RefCell;
use std::cmp::Ordering;

use super::input::Input;
use needlework::strings::rolling_hash::Item;

/// More than any picture needs. Past it, comparisons are only counted.
const MAX_LOGGED: usize = 10_000;

/// One test of two letters. In a search `earlier` indexes the pattern and
/// `later` the text; within one string, `earlier` is the smaller index.
#[derive(Clone, Copy, Debug)]
pub struct Comparison {
    pub earlier: usize,
    pub later: usize,
    pub equal: bool,
}

impl Comparison {
    /// Where the pattern's first letter lay under the text.
    pub fn alignment(&self) -> usize {
        self.later - self.earlier
    }
}

/// What was done to the letters.
#[derive(Debug, Default)]
pub struct Work {
    pub comparisons: usize,
    pub look_ups: usize,
    pub hashed: usize,
    /// Whether each letter of the text was touched at all.
    pub seen: Vec<bool>,
    pub log: Vec<Comparison>,
}

impl Work {
    pub fn total(&self) -> usize {
        self.comparisons + self.look_ups + self.hashed
    }

    pub fn letters_seen(&self) -> usize {
        self.seen.iter().filter(|&&seen| seen).count()
    }

    /// The comparisons that satisfy `belongs`, in order.
    pub fn select(&self, belongs: impl Fn(&Comparison) -> bool) -> Vec<Comparison> {
        self.log.iter().copied().filter(belongs).collect()
    }

    fn touch(&mut self, place: Place) {
        if let Place::Text(i) = place {
            if self.seen.len() <= i {
                self.seen.resize(i + 1, false);
            }
            self.seen[i] = true;
        }
    }
}

/// Hands out probes and gathers their record.
pub struct Recorder<'a> {
    input: &'a Input,
    work: RefCell<Work>,
}

impl<'a> Recorder<'a> {
    pub fn new(input: &'a Input) -> Self {
        let work = RefCell::default();
        Self { input, work }
    }

    pub fn text(&self) -> Vec<Probe<'_>> {
        self.probes(&self.input.text, Place::Text)
    }

    pub fn pattern(&self) -> Vec<Probe<'_>> {
        self.probes(&self.input.pattern, Place::Pattern)
    }

    /// The work done since the last call.
    pub fn take(&self) -> Work {
        self.work.take()
    }

    fn probes(&self, letters: &[char], place: fn(usize) -> Place) -> Vec<Probe<'_>> {
        let probe = |(i, &letter)| Probe {
            letter,
            place: place(i),
            recorder: self,
        };
        letters.iter().enumerate().map(probe).collect()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Pattern(usize),
    Text(usize),
}

impl Place {
    fn index(self) -> usize {
        let (Self::Pattern(i) | Self::Text(i)) = self;
        i
    }
}

#[derive(Clone, Copy)]
pub struct Probe<'a> {
    letter: char,
    place: Place,
    recorder: &'a Recorder<'a>,
}

impl PartialEq for Probe<'_> {
    fn eq(&self, other: &Self) -> bool {
        let equal = self.letter == other.letter;
        let mut work = self.recorder.work.borrow_mut();
        work.comparisons += 1;
        work.touch(self.place);
        work.touch(other.place);
        if work.log.len() < MAX_LOGGED {
            work.log.push(Comparison {
                earlier: self.place.min(other.place).index(),
                later: self.place.max(other.place).index(),
                equal,
            });
        }
        equal
    }
}

impl Eq for Probe<'_> {}

// Letters are ordered only inside a look-up, which is already counted.
impl Ord for Probe<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.letter.cmp(&other.letter)
    }
}

impl PartialOrd for Probe<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl TryFrom<Probe<'_>> for u8 {
    type Error = std::char::TryFromCharError;

    fn try_from(probe: Probe<'_>) -> Result<u8, Self::Error> {
        let mut work = probe.recorder.work.borrow_mut();
        work.look_ups += 1;
        work.touch(probe.place);
        u8::try_from(probe.letter)
    }
}

impl Item for Probe<'_> {
    /// The letter's rank, which keeps the hashes small enough to read.
    fn value(self) -> i128 {
        let mut work = self.recorder.work.borrow_mut();
        work.hashed += 1;
        work.touch(self.place);
        self.recorder.input.rank(self.letter) as i128
    }
}
