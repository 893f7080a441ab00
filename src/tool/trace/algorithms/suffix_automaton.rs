//! The suffix automaton. A step is one letter appended, told from the automaton before and after.

use std::iter::successors;

use itertools::Itertools;
use needlework::strings::suffix_automaton::{ROOT, SuffixAutomaton};

use crate::trace::input::Input;
use crate::trace::model::{Edge, Graph, Trace};
use crate::trace::wording::{count, listed, quoted, visible};

type Automaton = SuffixAutomaton<char>;

pub fn record(trace: &mut Trace, input: &Input) {
    if trace.has_text_and_room(input) {
        draw(trace, &input.text);
    }
    let automaton = Automaton::new(&input.text);
    let substrings = count(automaton.distinct_substrings() as usize, "substring");
    trace.conclude(
        format!("{substrings}, not counting repeats"),
        format!(
            "{} and {} for {}",
            count(automaton.state_count(), "state"),
            count(edge_count(&automaton), "edge"),
            count(input.text.len(), "letter"),
        ),
    );
}

fn edge_count(automaton: &Automaton) -> usize {
    (0..automaton.state_count())
        .flat_map(|state| automaton.transitions(state))
        .count()
}

fn draw(trace: &mut Trace, text: &[char]) {
    trace.table("States: substrings that end at the same positions share one");
    trace.say("A state holds its longest string, and the suffixes of it down to some length.");
    trace.say("Its link leads to the state of the next shorter suffix, which ends in more places.");
    trace.spend(1, "state");

    let (mut automaton, mut last) = (Automaton::new(&[]), ROOT);
    for (i, &letter) in text.iter().enumerate() {
        let before = automaton.clone();
        let new = automaton.push(letter);
        let work = [
            (automaton.state_count() - before.state_count(), "state"),
            (edge_count(&automaton) - edge_count(&before), "edge"),
        ];
        trace.step(format!("append {} at {i}", visible(letter)), &work);
        trace.indexed("text", text);
        trace.letters("read", 0, &text[..=i]);
        let growth = Growth {
            text,
            before: &before,
            after: &automaton,
            new,
        };
        trace.graph(growth.graph());
        growth.explain(trace, last, letter);
        growth.list_states(trace);
        last = new;
    }
}

/// What one letter did to the automaton.
struct Growth<'a> {
    text: &'a [char],
    before: &'a Automaton,
    after: &'a Automaton,
    /// The state of all the text read. A state after it is a copy, made by a split.
    new: usize,
}

impl Growth<'_> {
    fn longest(&self, state: usize) -> String {
        let end = self.after.first_end(state);
        quoted(&self.text[end - self.after.length(state)..end])
    }

    fn explain(&self, trace: &mut Trace, last: usize, letter: char) {
        let (before, new, shown) = (self.before, self.new, visible(letter));
        let suffixes = successors(Some(last), |&state| before.link(state));
        let gainers = suffixes
            .clone()
            .take_while(|&state| before.step(state, letter).is_none())
            .collect_vec();
        trace.say(format!(
            "Add state {new} for {}. Walk the links from {last}, adding an edge {shown} to {new} where there is no {shown} yet: at {}.",
            self.longest(new),
            listed(&gainers),
        ));

        let mut old_edges = suffixes.filter_map(|state| Some((state, before.step(state, letter)?)));
        let Some((from, target)) = old_edges.next() else {
            return trace.say(format!(
                "{shown} has not occurred before, so {new} links to {ROOT}."
            ));
        };
        let link = self.after.link(new).unwrap_or(ROOT);
        let (repeat, longest) = (self.longest(link), self.longest(target));
        trace.say(format!(
            "The walk stops at {from}, whose edge {shown} leads to {target}. So {repeat} is the longest suffix seen before."
        ));
        trace.say(if link == target {
            format!("It is the longest string in state {target}, so {new} links there.")
        } else {
            format!(
                "But state {target} also holds {longest}, which does not end here. Split it: {repeat} moves to a copy, {link}, and {target} and {new} link to that."
            )
        });
    }

    fn is_relinked(&self, state: usize) -> bool {
        state >= self.new || self.before.link(state) != self.after.link(state)
    }

    fn edges(&self, state: usize) -> impl Iterator<Item = (char, usize)> {
        self.after.transitions(state).sorted()
    }

    fn list_states(&self, trace: &mut Trace) {
        const LINK: usize = 2;
        trace.listing("longest", &["state", "lengths", "link"]);
        trace.remark("edges");
        for state in 0..self.after.state_count() {
            let (link, longest) = (self.after.link(state), self.after.length(state));
            let shortest = link.map_or(0, |link| self.after.length(link) + 1);
            let cells = [
                state.to_string(),
                [shortest, longest].iter().dedup().join("-"),
                link.map_or("-".to_owned(), |link| link.to_string()),
            ];
            let row = trace.row(&self.longest(state), 0, cells);
            let mut edges = self
                .edges(state)
                .map(|(letter, to)| format!("{}:{to}", visible(letter)));
            trace.remark(edges.join(" "));
            if self.is_relinked(state) {
                trace.writes(row, LINK);
            }
        }
    }

    fn graph(&self) -> Graph {
        let after = self.after;
        let (mut places, mut edges) = (Vec::new(), Vec::new());
        for from in 0..after.state_count() {
            // The prefixes form the top row. Copies go under the prefix of their length.
            let column = after.length(from);
            let above = (0..from).filter(|&other| after.length(other) == column);
            places.push((column, above.count()));
            for (letter, to) in self.edges(from) {
                let active = from >= self.new || self.before.step(from, letter) != Some(to);
                edges.push(Edge {
                    from,
                    to,
                    letter: visible(letter),
                    active,
                });
            }
            edges.extend(Edge::link(from, after.link(from), self.is_relinked(from)));
        }
        Graph {
            places,
            edges,
            current: self.new,
            accepting: successors(Some(self.new), |&state| after.link(state)).collect(),
            key: "Dashed arrows are links, and a state with none links to 0. Double rings hold the suffixes of what has been read.",
        }
    }
}
