//! Construction: the trie level by level, then the links and the table.

use std::collections::VecDeque;

use super::{AhoCorasick, LetterMap, NONE, ROOT, State};

pub fn build<T: Copy + Ord + TryInto<u8>>(
    patterns: &[&[T]],
    min_cells: usize,
    cells_per_state: usize,
) -> AhoCorasick<T> {
    let size: usize = patterns.iter().map(|pattern| pattern.len() + 1).sum();
    assert!(size < NONE as usize, "the patterns are too long");
    let mut automaton = AhoCorasick {
        columns: LetterMap::new(0),
        width: 1,
        states: vec![State::default()],
        letters: Vec::new(),
        first_child: Vec::new(),
        table: Vec::new(),
        first_match: Vec::new(),
        next_match: vec![NONE; patterns.len()],
        ends: vec![0; patterns.len()],
    };
    grow_trie(&mut automaton, patterns);
    for &letter in &automaton.letters {
        let column = automaton.columns.get_mut(letter);
        if *column == 0 {
            *column = automaton.width;
            automaton.width += 1;
        }
    }
    let cells = min_cells.max(cells_per_state * automaton.states.len());
    add_links(&mut automaton, cells);
    automaton
}

/// Sorts the patterns one letter at a time. Those with a common prefix form a
/// group, and each group is a state.
fn grow_trie<T: Copy + Ord>(automaton: &mut AhoCorasick<T>, patterns: &[&[T]]) {
    let mut members: Vec<(Option<T>, u32)> =
        (0..patterns.len() as u32).map(|p| (None, p)).collect();
    let mut groups = VecDeque::new();
    groups.push_back(0..patterns.len());
    while let Some(range) = groups.pop_front() {
        let parent = automaton.first_child.len() as u32;
        let depth = automaton.states[parent as usize].depth;
        let group = &mut members[range.clone()];
        for (letter, pattern) in group.iter_mut() {
            *letter = patterns[*pattern as usize].get(depth as usize).copied();
        }
        group.sort_by_key(|member| member.0);

        let finished = group.partition_point(|member| member.0.is_none());
        let mut first_match = NONE;
        for &(_, pattern) in group[..finished].iter().rev() {
            automaton.ends[pattern as usize] = parent;
            automaton.next_match[pattern as usize] = first_match;
            first_match = pattern;
        }
        automaton.first_match.push(first_match);

        automaton.first_child.push(automaton.letters.len() as u32);
        let mut start = finished;
        while let Some(&(Some(letter), _)) = group.get(start) {
            let same = group[start..].iter().take_while(|m| m.0 == Some(letter));
            let end = start + same.count();
            groups.push_back(range.start + start..range.start + end);
            automaton.letters.push(letter);
            let (depth, link) = (depth + 1, ROOT as u32);
            automaton.states.push(State {
                parent,
                depth,
                link,
            });
            start = end;
        }
    }
    automaton.first_child.push(automaton.letters.len() as u32);
}

/// A state's link is shallower than the state, and so is finished before it.
fn add_links<T: Copy + Ord + TryInto<u8>>(automaton: &mut AhoCorasick<T>, cells: usize) {
    let width = automaton.width;
    let rows = (cells / width).clamp(1, automaton.states.len());
    automaton.table.reserve_exact(rows * width);
    automaton.table.resize(width, ROOT as u32);
    for state in 0..automaton.states.len() {
        let link = automaton.states[state].link as usize;
        if state != ROOT {
            let inherited = automaton.first_match[link];
            match automaton.patterns_at(state).last() {
                Some(last) => automaton.next_match[last] = inherited,
                None => automaton.first_match[state] = inherited,
            }
            if state < rows {
                automaton
                    .table
                    .extend_from_within(link * width..(link + 1) * width);
            }
        }
        for edge in automaton.edges(state) {
            let letter = automaton.letters[edge];
            automaton.states[edge + 1].link = if state < rows {
                // The row was copied from the link, so the old entry is the link's step.
                let cell = state * width + automaton.columns.get(letter);
                std::mem::replace(&mut automaton.table[cell], edge as u32 + 1)
            } else {
                automaton.step(link, letter) as u32
            };
        }
    }
}
