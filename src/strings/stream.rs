//! Searching a text that arrives piece by piece.
//!
//! KMP, its automaton and Shift-And read each letter once and never step back,
//! so they need none of the text that has gone by. The `stream` method of each
//! starts such a search.
//!
//! ```
//! use needlework::strings::kmp::Kmp;
//!
//! let kmp = Kmp::new(b"aba");
//! let mut stream = kmp.stream();
//! assert_eq!(stream.feed(b"xabab"), [1]);
//! assert_eq!(stream.state(), 2);
//! assert_eq!(stream.push(&b'a'), Some(3));
//! ```

/// A searcher that remembers only a state of type `S` between two letters.
pub trait Scanner<S> {
    /// What the text is made of.
    type Letter;

    /// Moves `state` past one more letter.
    fn read(&self, state: &mut S, letter: &Self::Letter);

    /// The length of the pattern, if `state` means that it has just been read.
    fn matched(&self, state: &S) -> Option<usize>;
}

/// A search in progress.
#[derive(Clone, Debug)]
pub struct Stream<'a, Searcher, S> {
    searcher: &'a Searcher,
    state: S,
    position: usize,
}

impl<'a, Searcher: Scanner<S>, S> Stream<'a, Searcher, S> {
    pub(super) fn new(searcher: &'a Searcher, state: S) -> Self {
        Self {
            searcher,
            state,
            position: 0,
        }
    }

    /// Reads one letter and returns the start of the match that it completes.
    #[inline]
    pub fn push(&mut self, letter: &Searcher::Letter) -> Option<usize> {
        self.searcher.read(&mut self.state, letter);
        self.position += 1;
        self.current_match()
    }

    /// Reads a chunk and returns the starts of the matches that it completes,
    /// counted from the start of the stream.
    pub fn feed(&mut self, chunk: &[Searcher::Letter]) -> Vec<usize> {
        let starts = chunk.iter().filter_map(|letter| self.push(letter));
        starts.collect()
    }

    /// The start of the match that ends here. Only this can report the empty
    /// pattern's match at 0, which no letter completes.
    pub fn current_match(&self) -> Option<usize> {
        Some(self.position - self.searcher.matched(&self.state)?)
    }

    /// How many letters have been read.
    pub fn position(&self) -> usize {
        self.position
    }
}

impl<Searcher> Stream<'_, Searcher, usize> {
    /// The length of the longest prefix of the pattern that ends here.
    pub fn state(&self) -> usize {
        self.state
    }
}

impl<Searcher> Stream<'_, Searcher, Vec<u64>> {
    /// The prefixes that end here: bit `i % 64` of word `i / 64` stands for the
    /// prefix of length `i + 1`.
    pub fn state(&self) -> &[u64] {
        &self.state
    }
}

/// Where each match starts. `completes` is given the letters one by one, and
/// says whether a match ends with that letter.
pub(super) fn match_starts<'a, T>(
    text: &'a [T],
    pattern_len: usize,
    mut completes: impl FnMut(&T) -> bool + 'a,
) -> impl Iterator<Item = usize> + 'a {
    // Only the empty pattern matches before any letter is read.
    let at_once = (pattern_len == 0).then_some(0);
    let ends = (1..).zip(text).filter(move |(_, letter)| completes(letter));
    let later = ends.map(move |(end, _)| end - pattern_len);
    at_once.into_iter().chain(later)
}
