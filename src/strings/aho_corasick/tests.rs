use std::cmp::Reverse;

use itertools::{Itertools, iproduct};

use super::super::testing::{all_strings, long_strings};
use super::*;

/// The automaton with a full table, with a few rows, and with the root's row alone.
fn layouts(patterns: &[&[u8]]) -> [AhoCorasick<u8>; 3] {
    [usize::MAX, 4, 1].map(|rows| {
        let automaton = AhoCorasick::new(patterns);
        let mut table = automaton.tabulate();
        table.truncate(rows.saturating_mul(automaton.alphabet.len() + 1));
        automaton.table.set(table).unwrap();
        automaton
    })
}

fn check_search(automaton: &AhoCorasick<u8>, patterns: &[&[u8]], text: &[u8]) {
    let expected = iproduct!(0..patterns.len(), 0..=text.len())
        .filter(|&(pattern, start)| text[start..].starts_with(patterns[pattern]))
        .map(|(pattern, start)| Match {
            pattern,
            start,
            end: start + patterns[pattern].len(),
        })
        .sorted_by_key(|m| (m.end, m.start, m.pattern))
        .collect_vec();
    assert_eq!(
        automaton.find_all(text).collect_vec(),
        expected,
        "{patterns:?} {text:?}"
    );
    assert_eq!(automaton.find(text), expected.first().copied());
    let counts = (0..patterns.len()).map(|p| expected.iter().filter(|m| m.pattern == p).count());
    assert_eq!(automaton.occurrences(text), counts.collect_vec());
    let first = |p| expected.iter().find(|m| m.pattern == p).map(|m| m.start);
    let firsts = (0..patterns.len()).map(first).collect_vec();
    assert_eq!(automaton.first_positions(text), firsts);
    for size in [1, 3] {
        let mut stream = automaton.stream();
        let mut streamed = stream.current_matches().collect_vec();
        for chunk in text.chunks(size).chain([&[][..]; 2]) {
            streamed.extend(stream.feed(chunk));
        }
        assert_eq!(streamed, expected);
    }
}

fn check_states(automaton: &AhoCorasick<u8>, patterns: &[&[u8]]) {
    let prefixes = patterns
        .iter()
        .flat_map(|p| (0..=p.len()).map(|end| &p[..end]));
    let prefixes = prefixes
        .chain([&[][..]])
        .sorted_by_key(|p| (p.len(), *p))
        .dedup()
        .collect_vec();
    let state_of = |piece: &[u8]| prefixes.iter().position(|&prefix| prefix == piece);
    assert_eq!(automaton.state_count(), prefixes.len());
    for (index, pattern) in patterns.iter().enumerate() {
        assert_eq!(Some(automaton.state_of(index)), state_of(pattern));
    }
    for (state, &prefix) in prefixes.iter().enumerate() {
        assert_eq!(automaton.length(state), prefix.len());
        let parent = prefix.split_last().and_then(|(_, rest)| state_of(rest));
        assert_eq!(automaton.parent(state), parent);
        let longer = prefixes.iter().enumerate();
        let children = longer.filter(|(_, p)| p.len() == prefix.len() + 1 && p.starts_with(prefix));
        let children = children.map(|(child, p)| (p[prefix.len()], child));
        assert!(automaton.children(state).eq(children));
        let suffixes = || (1..=prefix.len()).map(|start| &prefix[start..]);
        assert_eq!(automaton.link(state), suffixes().find_map(state_of));
        let output = suffixes().find(|suffix| patterns.contains(suffix));
        assert_eq!(automaton.output_link(state), output.and_then(state_of));
        let ending = patterns.iter().positions(|p| prefix.ends_with(p));
        let ending = ending.sorted_by_key(|&p| Reverse(patterns[p].len()));
        assert!(automaton.patterns_at(state).eq(ending));
        for &letter in b"abcd" {
            let read = [prefix, &[letter]].concat();
            let next = (0..=read.len()).find_map(|start| state_of(&read[start..]));
            assert_eq!(Some(automaton.step(state, letter)), next);
        }
    }
}

#[test]
fn every_three_short_patterns() {
    for strings in [all_strings(b"ab", 3), all_strings(b"abc", 2)] {
        let text = strings.clone().concat();
        for (a, b, c) in iproduct!(strings.clone(), strings.clone(), strings) {
            let patterns = [&a[..], &b, &c];
            for automaton in layouts(&patterns) {
                check_states(&automaton, &patterns);
                check_search(&automaton, &patterns, &text);
            }
        }
    }
}

#[test]
fn every_short_text() {
    let sets: [&[&[u8]]; 3] = [
        &[],
        &[b"", b"a", b""],
        &[b"aba", b"ba", b"abab", b"ba", b"bca"],
    ];
    for patterns in sets {
        for automaton in layouts(patterns) {
            check_states(&automaton, patterns);
            for text in all_strings(b"ab", 8).chain(all_strings(b"abc", 5)) {
                check_search(&automaton, patterns, &text);
            }
        }
    }
}

#[test]
fn many_pieces_of_a_longer_text() {
    for text in long_strings(200).filter(|text| text.len() > 20) {
        let piece = |i: usize| &text[i * 37 % (text.len() - 12)..][..1 + i % 12];
        let patterns = (0..40).map(piece).collect_vec();
        for automaton in layouts(&patterns) {
            check_states(&automaton, &patterns);
            check_search(&automaton, &patterns, &text);
        }
    }
}

#[test]
fn lanes_agree_with_single_steps_however_long_the_patterns() {
    for unit in long_strings(200).step_by(6).filter(|unit| unit.len() > 50) {
        let text = unit.repeat(7_000 / unit.len() + 1);
        // The last is longer than several lanes, so no guess of the root is ever right.
        let patterns = [&text[..1], &text[3..8], &text[5..45], &text[20..1_000]];
        for automaton in layouts(&patterns) {
            let expected = automaton.stream().feed(&text);
            assert_eq!(automaton.find_all(&text).collect_vec(), expected);
            let counts = (0..4).map(|p| expected.iter().filter(|m| m.pattern == p).count());
            assert_eq!(automaton.occurrences(&text), counts.collect_vec());
        }
    }
}

#[test]
fn texts_that_end_at_the_edge_of_a_batch() {
    use super::lanes::{BATCH, SMALL_BATCH};
    let text = b"abaababa".repeat(BATCH);
    let dense: [&[u8]; 4] = [b"", b"aba", b"a", b"aba"];
    for patterns in [&dense[..], &[b"aabab"], &[b"c"]] {
        let automaton = AhoCorasick::new(patterns);
        for edge in [SMALL_BATCH, BATCH, BATCH + SMALL_BATCH, 2 * BATCH] {
            for len in edge - 1..=edge + 1 {
                check_search(&automaton, patterns, &text[..len]);
            }
        }
    }
}

#[test]
fn letters_can_borrow() {
    let sentence = String::from("to be or not to be ").repeat(500);
    let text = sentence.split_whitespace().collect_vec();
    let automaton = AhoCorasick::new(&[["to", "be"], ["be", "to"], ["or", "be"]]);
    assert_eq!(automaton.occurrences(&text), [1_000, 499, 0]);
}

#[test]
fn letters_of_one_byte_keep_their_own_order() {
    fn check<T: Copy + Ord>(spell: fn(u8) -> T) {
        let text = (0..=u8::MAX)
            .cycle()
            .take(256 * 30)
            .map(spell)
            .collect_vec();
        let automaton = AhoCorasick::new(&text[..257].windows(2).collect_vec());
        let found = automaton.find_all(&text).map(|m| (m.pattern, m.start));
        assert!(found.eq((0..text.len() - 1).map(|start| (start % 256, start))));
    }
    check(|byte| byte);
    check(|byte| byte as i8);
    check(Reverse);
}

#[test]
fn a_large_alphabet_keeps_the_table_linear() {
    let text = (-20_000..20_000_i64).map(|x| x << 40).collect_vec();
    let automaton = AhoCorasick::new(&text.windows(2).collect_vec());
    assert!(automaton.tabulate().len() <= 1 << 22);
    assert!(
        automaton
            .find_all(&text)
            .map(|m| m.pattern)
            .eq(0..text.len() - 1)
    );
}

#[test]
fn letters_within_and_beyond_a_byte_mix() {
    let text = [1, 256, 256, 1 << 16, 1, 1];
    assert_eq!(AhoCorasick::new(&[[1]]).occurrences(&text), [3]);
    assert_eq!(AhoCorasick::new(&[[1], [256]]).occurrences(&text), [3, 2]);
}

#[test]
fn links_can_be_a_million_deep() {
    let text = vec![b'a'; 1_000_002];
    let automaton = AhoCorasick::new(&[&text[2..], &text[..1]]);
    assert_eq!(automaton.occurrences(&text), [3, 1_000_002]);
}

#[test]
fn letters_can_be_tuples() {
    let text = [('a', 1), ('a', 2), ('a', 1), ('b', 1)];
    let automaton = AhoCorasick::new(&[&text[2..], &text[..1], &[('b', 2)]]);
    assert_eq!(automaton.first_positions(&text), [Some(2), Some(0), None]);
    assert!(automaton.find_all(&text).map(|m| m.start).eq([0, 2, 2]));
}

#[test]
fn the_other_names_and_the_narrower_bounds_still_serve() {
    fn count<T: Copy + Ord + TryInto<u8>>(text: &[T]) -> (Vec<usize>, usize) {
        let automaton = AhoCorasick::new(&[&text[..2]]);
        (automaton.counts(text), automaton.depth(2))
    }
    assert_eq!(count(b"aaa"), (vec![2], 2));
}
