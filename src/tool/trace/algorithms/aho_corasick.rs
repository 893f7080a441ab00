//! Aho-Corasick. A step is one link of the trie, then one letter of the text.

use std::iter::successors;

use itertools::Itertools;
use needlework::strings::aho_corasick::{AhoCorasick, Match, ROOT};

use crate::trace::input::Input;
use crate::trace::model::{Edge, Graph, Mark, RowId, Trace};
use crate::trace::wording::{LISTED, count, listed, quoted, visible};

/// The table's column after that of the state.
const LINK: usize = 1;

pub fn record(trace: &mut Trace, input: &Input) {
    let words = input.pattern.split(|&letter| letter == ',').collect_vec();
    let trie = Trie::new(&words);
    let automaton = &trie.automaton;
    if trace.has_room(input) {
        let rows = trie.draw_table(trace);
        trie.draw_links(trace, &rows);
        trie.draw_search(trace, &rows, &input.text);
    }

    let total = automaton.occurrences(&input.text).iter().sum();
    let first = automaton
        .find_all(&input.text)
        .take(LISTED)
        .map(|found| trie.describe(found))
        .join(", ");
    let result = match total {
        0 => "no match".to_owned(),
        1..=LISTED => format!("{}: {first}", count(total, "match")),
        _ => format!("{total} matches: {first} and later"),
    };
    let (mut state, mut followed) = (ROOT, 0);
    for &letter in &input.text {
        followed += trie.fallbacks(state, letter).len() - 1;
        state = automaton.step(state, letter);
    }
    let work = format!(
        "{}, {}; {} to prepare",
        count(input.text.len(), "letter read"),
        count(followed, "link followed"),
        count(automaton.state_count(), "state"),
    );
    trace.conclude(result, work);
}

struct Trie<'a> {
    automaton: AhoCorasick<char>,
    words: &'a [&'a [char]],
    /// The string that each state stands for.
    prefixes: Vec<Vec<char>>,
}

impl<'a> Trie<'a> {
    fn new(words: &'a [&'a [char]]) -> Self {
        let automaton = AhoCorasick::new(words);
        let mut prefixes = vec![Vec::new(); automaton.state_count()];
        for state in 0..prefixes.len() {
            for (letter, child) in automaton.children(state) {
                prefixes[child] = [&prefixes[state][..], &[letter]].concat();
            }
        }
        Self {
            automaton,
            words,
            prefixes,
        }
    }

    fn name(&self, state: usize) -> String {
        match state {
            ROOT => "the root".to_owned(),
            _ => format!("{} ({state})", quoted(&self.prefixes[state])),
        }
    }

    fn describe(&self, found: Match) -> String {
        format!("{} at {}", quoted(self.words[found.pattern]), found.start)
    }

    /// The states that reading `letter` passes: `from`, and its links as far as
    /// the one that takes the letter, or the root. The toolkit's step jumps
    /// straight to where they lead.
    fn fallbacks(&self, from: usize, letter: char) -> Vec<usize> {
        let taker = self.automaton.parent(self.automaton.step(from, letter));
        let next = |&state: &usize| self.automaton.link(state).filter(|_| Some(state) != taker);
        successors(Some(from), next).collect()
    }

    /// The way along `path` in search of an edge `letter`, in words.
    fn route(&self, path: &[usize], letter: char, to: usize) -> String {
        let mut parts = Vec::new();
        for &state in &path[1..] {
            parts.push(format!(
                "has no edge {}, so fall back to {}",
                visible(letter),
                self.name(state)
            ));
        }
        parts.push(match to {
            ROOT => format!("has no edge {}", visible(letter)),
            _ => format!("has an edge {} to {}", visible(letter), self.name(to)),
        });
        parts.join(", which ")
    }

    fn draw_table(&self, trace: &mut Trace) -> Vec<RowId> {
        trace.table("Trie: a state is a prefix of a word, and links to its longest proper suffix that is a state");
        trace.listing("prefix", &["state", "link"]);
        trace.remark("words that end here");
        let mut rows = Vec::new();
        for (state, prefix) in self.prefixes.iter().enumerate() {
            let link = self
                .automaton
                .link(state)
                .map_or("-".to_owned(), |link| link.to_string());
            rows.push(trace.row(&quoted(prefix), 0, [state.to_string(), link]));
            let ending = self.automaton.patterns_at(state);
            trace.remark(ending.map(|word| quoted(self.words[word])).join(" "));
        }
        trace
            .say("A single letter links to the root. Longer states are linked in order of length.");
        trace.legend(&[Mark::LookedUp, Mark::Known]);
        rows
    }

    fn draw_links(&self, trace: &mut Trace, rows: &[RowId]) {
        let automaton = &self.automaton;
        for (state, prefix) in self.prefixes.iter().enumerate() {
            let parent = automaton.parent(state).unwrap_or(ROOT);
            let (Some(link), Some(start)) = (automaton.link(state), automaton.link(parent)) else {
                continue;
            };
            let (letter, suffix) = (prefix[prefix.len() - 1], &self.prefixes[link]);
            let path = self.fallbacks(start, letter);
            trace.step(
                format!("link {} to {}", self.name(state), self.name(link)),
                &[(1, "link set")],
            );
            trace.letters("state", 0, prefix);
            trace.letters("link", prefix.len() - suffix.len(), suffix);
            let mut active = hops(&path, link);
            active.extend([(parent, start), (state, link)]);
            trace.graph(self.graph(state, state, &active));
            trace.say(format!(
                "Its parent {} links to {}, which {}.",
                self.name(parent),
                self.name(start),
                self.route(&path, letter, link),
            ));
            trace.writes(rows[state], LINK);
            trace.reads(rows[parent], LINK);
            for &left in &path[..path.len() - 1] {
                trace.reads(rows[left], LINK);
            }
        }
    }

    fn draw_search(&self, trace: &mut Trace, rows: &[RowId], text: &[char]) {
        let mut stream = self.automaton.stream();
        for (i, &letter) in text.iter().enumerate() {
            let path = self.fallbacks(stream.state(), letter);
            let found = stream
                .push(&letter)
                .map(|found| self.describe(found))
                .collect_vec();
            let state = stream.state();
            let work = [(1, "letter read"), (path.len() - 1, "link followed")];
            trace.step(format!("read {} at {i}", visible(letter)), &work);
            let start = i + 1 - self.prefixes[state].len();
            trace.indexed("text", text);
            trace.letters("state", start, &self.prefixes[state]);
            let known = (start..i).map(|column| (column, Mark::Known));
            trace.marks(known.chain([(i, Mark::LookedUp)]));
            trace.graph(self.graph(state, self.prefixes.len(), &hops(&path, state)));
            let (from, route) = (self.name(path[0]), self.route(&path, letter, state));
            trace.say(format!("The state is {from}, which {route}."));
            if !found.is_empty() {
                trace.say(format!("Found {}.", listed(&found)));
            }
            for &left in &path[..path.len() - 1] {
                trace.reads(rows[left], LINK);
            }
        }
    }

    /// The trie with the links of the states up to `linked`.
    fn graph(&self, current: usize, linked: usize, active: &[(usize, usize)]) -> Graph {
        let automaton = &self.automaton;
        let states = 0..automaton.state_count();
        // Each leaf has a row, in dictionary order, and a state shares that of its first leaf.
        let is_leaf = |&state: &usize| automaton.children(state).next().is_none();
        let leaves = states
            .clone()
            .filter(is_leaf)
            .map(|leaf| &self.prefixes[leaf])
            .collect_vec();
        let place = |prefix: &Vec<char>| {
            (
                prefix.len(),
                leaves.iter().filter(|&&leaf| leaf < prefix).count(),
            )
        };
        let mut edges = Vec::new();
        for from in states.clone() {
            for (letter, to) in automaton.children(from) {
                let active = active.contains(&(from, to));
                edges.push(Edge {
                    from,
                    to,
                    letter: visible(letter),
                    active,
                });
            }
            let link = automaton.link(from).filter(|_| from <= linked);
            edges.extend(Edge::link(
                from,
                link,
                link.is_some_and(|to| active.contains(&(from, to))),
            ));
        }
        Graph {
            places: self.prefixes.iter().map(place).collect(),
            edges,
            current,
            accepting: states
                .filter(|&state| automaton.patterns_at(state).next().is_some())
                .collect(),
            key: "Dashed arrows are links; those to the root are drawn only when used. A word ends at each double ring.",
        }
    }
}

/// The links along `path`, and the edge from its end to `to`.
fn hops(path: &[usize], to: usize) -> Vec<(usize, usize)> {
    path.iter().copied().chain([to]).tuple_windows().collect()
}
