//! Every searcher of the toolkit beside memchr's `memmem` and `str::find`, by
//! alphabet and pattern length.
//!
//! Each time includes building the searcher.

pub mod chart;

use fastrand::Rng;
use memchr::memmem::Finder;
use needlework::strings::automaton::Automaton;
use needlework::strings::kmp::Kmp;
use needlework::strings::naive::Naive;
use needlework::strings::rabin_karp::RabinKarp;
use needlework::strings::search::Searcher;
use needlework::strings::shift_and::ShiftAnd;
use needlework::strings::sunday::Sunday;

use crate::search::{Digest, digest, restarting};
use crate::table::{self, figure};
use crate::texts::{self, Real};
use crate::timing::{Entrant, race};

const TEXT_LEN: usize = 1_000_000;
const PATTERN_LENS: [usize; 8] = [4, 8, 16, 32, 64, 128, 256, 1_000];
const PATTERNS_PER_LEN: usize = 5;

/// Finds all matches of a pattern (second) in a text (first).
type Search = fn(&str, &str) -> Digest;

const SEARCHERS: [(&str, Search); 9] = [
    ("Searcher", |text, pattern| {
        digest(Searcher::new(pattern.as_bytes()).find_all(text.as_bytes()))
    }),
    ("memmem", |text, pattern| {
        let finder = Finder::new(pattern);
        restarting(1, |from| finder.find(&text.as_bytes()[from..]))
    }),
    ("str::find", |text, pattern| {
        restarting(1, |from| text[from..].find(pattern))
    }),
    ("Kmp", |text, pattern| {
        digest(Kmp::new(pattern.as_bytes()).find_all(text.as_bytes()))
    }),
    ("Automaton", |text, pattern| {
        digest(Automaton::new(pattern.as_bytes()).find_all(text.as_bytes()))
    }),
    ("ShiftAnd", |text, pattern| {
        digest(ShiftAnd::new(pattern.as_bytes()).find_all(text.as_bytes()))
    }),
    ("Sunday", |text, pattern| {
        digest(Sunday::new(pattern.as_bytes()).find_all(text.as_bytes()))
    }),
    ("RabinKarp", |text, pattern| {
        digest(RabinKarp::new(pattern.as_bytes()).find_all(text.as_bytes()))
    }),
    ("Naive", |text, pattern| {
        digest(Naive::new(pattern.as_bytes()).find_all(text.as_bytes()))
    }),
];

/// The measurements on one text.
pub struct Panel {
    text: &'static str,
    /// Seconds per search, by pattern length and then by searcher.
    seconds: [[f64; SEARCHERS.len()]; PATTERN_LENS.len()],
}

pub fn run(real: &Real) -> Vec<Panel> {
    // `str::find` cannot seek a piece that splits a character.
    let prose: Vec<u8> = real.text.bytes().map(|byte| byte & 0x7f).collect();
    let texts = [
        ("Prose", texts::periodic(&prose, TEXT_LEN)),
        ("Random a-z", texts::random(texts::A_TO_Z, TEXT_LEN)),
        ("Four letters", texts::random(b"acgt", TEXT_LEN)),
        ("Two letters", texts::random(b"ab", TEXT_LEN)),
        ("Periodic", texts::periodic(b"abcabda", TEXT_LEN)),
    ];
    let panels = Vec::from(texts.map(|(name, text)| Panel {
        text: name,
        seconds: PATTERN_LENS.map(|len| measure(&text, len)),
    }));
    println!("## Every searcher\n");
    println!(
        "All matches in 1 MB, set-up included, as a mean over {PATTERNS_PER_LEN} patterns of each \
         length. A pattern is a piece of the text with one letter changed, planted at the end. \
         `memmem` and `str::find` restart after each match.\n"
    );
    print_ratios(&panels);
    panels.iter().for_each(print_times);
    panels
}

fn measure(text: &[u8], pattern_len: usize) -> [f64; SEARCHERS.len()] {
    let mut rng = Rng::with_seed(pattern_len as u64);
    let mut means = [0.0; SEARCHERS.len()];
    for _ in 0..PATTERNS_PER_LEN {
        let mut pattern = text[rng.usize(..text.len() - pattern_len)..][..pattern_len].to_vec();
        let defect = rng.usize(..pattern_len);
        let original = pattern[defect];
        while pattern[defect] == original {
            pattern[defect] = text[rng.usize(..text.len())];
        }
        let text = [&text[pattern_len..], &pattern].concat();
        let (text, pattern) = (ascii(&text), ascii(&pattern));

        let work = SEARCHERS.map(|(name, search)| (name, move || search(text, pattern)));
        let entrants = work
            .each_ref()
            .map(|(name, work)| -> Entrant<Digest> { (name, work) });
        for (mean, seconds) in means.iter_mut().zip(race(3, &entrants)) {
            *mean += seconds / PATTERNS_PER_LEN as f64;
        }
    }
    means
}

fn ascii(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).expect("the texts are ASCII")
}

fn header(corner: &str) -> Vec<String> {
    let lens = PATTERN_LENS.map(|len| len.to_string());
    [corner.to_owned()].into_iter().chain(lens).collect()
}

fn print_ratios(panels: &[Panel]) {
    println!("### Speed of `Searcher` as a multiple of `memmem`'s, by pattern length\n");
    let mut rows = Vec::new();
    for panel in panels {
        let cells = panel
            .seconds
            .map(|[ours, memmem, ..]| figure(memmem / ours));
        rows.push([panel.text.to_owned()].into_iter().chain(cells).collect());
    }
    table::print(&header("Text"), &rows);
}

fn print_times(panel: &Panel) {
    println!("### {}: milliseconds by pattern length\n", panel.text);
    let mut rows = Vec::new();
    for (searcher, (name, _)) in SEARCHERS.iter().enumerate() {
        let cells = panel.seconds.map(|seconds| figure(seconds[searcher] * 1e3));
        rows.push([format!("`{name}`")].into_iter().chain(cells).collect());
    }
    table::print(&header("Searcher"), &rows);
}
