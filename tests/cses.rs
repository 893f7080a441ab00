//! The string section of the CSES problem set. Each test solves one task with the toolkit, as
//! docs/contests.md says to, and compares the answer with a brute force.

use itertools::{Itertools, iproduct};
use needlework::strings::aho_corasick::AhoCorasick;
use needlework::strings::manacher::Manacher;
use needlework::strings::palindromic_tree::PalindromicTree;
use needlework::strings::substrings::Substrings;
use needlework::strings::two_way_hash::EditableHashes;
use needlework::strings::{
    automaton, burrows_wheeler, kmp, lyndon, search, subsequence, suffix_array, z,
};

const MODULUS: u64 = 1_000_000_007;

/// Every word of `len` letters over `alphabet`, in dictionary order.
fn words(alphabet: &[u8], len: usize) -> Vec<Vec<u8>> {
    let letters = (0..len).map(|_| alphabet.iter().copied());
    letters.multi_cartesian_product().collect()
}

/// Short texts of every shape, and a few longer ones full of repeats.
fn texts() -> Vec<Vec<u8>> {
    let longer = ["aybabtu", "abaababaabaab", "aaaaaaaaaaab", "mississippi"];
    let short = (1..=5).flat_map(|len| words(b"ab", len));
    short
        .chain(words(b"abc", 3))
        .chain(longer.map(Vec::from))
        .collect()
}

/// Patterns that overlap, nest, repeat and are missing.
fn patterns() -> [&'static [u8]; 9] {
    ["a", "b", "ab", "aa", "aba", "ab", "baab", "issi", "z"].map(str::as_bytes)
}

/// Every non-empty substring, as often as it occurs, shortest first.
fn pieces(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    (1..=text.len()).flat_map(|len| text.windows(len))
}

fn starts(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    let windows = text.windows(pattern.len());
    windows.positions(|window| window == pattern).collect()
}

fn is_palindrome(text: &[u8]) -> bool {
    text.iter().eq(text.iter().rev())
}

#[test]
fn word_combinations() {
    fn brute_force(text: &[u8], words: &[&[u8]]) -> u64 {
        let rests = words.iter().filter_map(|&word| text.strip_prefix(word));
        u64::from(text.is_empty()) + rests.map(|rest| brute_force(rest, words)).sum::<u64>()
    }
    let words = patterns().into_iter().unique().collect_vec();
    for text in texts() {
        let mut ways = vec![0; text.len() + 1];
        ways[0] = 1;
        // Matches come in order of their ends, so `ways[found.start]` is final.
        for found in AhoCorasick::new(&words).find_all(&text) {
            ways[found.end] = (ways[found.end] + ways[found.start]) % MODULUS;
        }
        assert_eq!(ways[text.len()], brute_force(&text, &words));
    }
}

#[test]
fn string_matching() {
    for (text, pattern) in iproduct!(texts(), patterns()) {
        let count = search::find_all(&text, pattern).count();
        assert_eq!(count, starts(&text, pattern).len());
    }
}

#[test]
fn finding_borders() {
    for text in texts() {
        let borders = kmp::borders(&text).into_iter().rev();
        assert!(borders.eq((1..text.len()).filter(|&len| text.ends_with(&text[..len]))));
    }
}

#[test]
fn finding_periods() {
    for text in texts() {
        let n = text.len();
        let periods = kmp::borders(&text).into_iter().map(|border| n - border);
        let repeats = |&len: &usize| text[..len].repeat(n).starts_with(&text);
        assert!(periods.chain([n]).eq((1..=n).filter(repeats)));
    }
}

#[test]
fn minimal_rotation() {
    for text in texts() {
        let rotation = |start| [&text[start..], &text[..start]].concat();
        let least = rotation(lyndon::least_rotation(&text));
        assert_eq!(Some(least), (0..text.len()).map(rotation).min());
    }
}

#[test]
fn longest_palindrome() {
    for text in texts() {
        let longest = &text[Manacher::new(&text).longest()];
        let expected = pieces(&text).filter(|piece| is_palindrome(piece)).last();
        assert!(is_palindrome(longest));
        assert_eq!(longest.len(), expected.unwrap().len());
    }
}

#[test]
fn all_palindromes() {
    for text in texts() {
        let tree = PalindromicTree::new(&text);
        for end in 1..=text.len() {
            let length = tree.length(tree.longest_suffix(end));
            let expected = (1..=end).rfind(|len| is_palindrome(&text[end - len..end]));
            assert_eq!(Some(length), expected);
        }
    }
}

#[test]
fn required_substring() {
    for (n, pattern) in iproduct!(1..=6, ["A", "AA", "AB", "ABA", "AABA"].map(str::as_bytes)) {
        // The task's alphabet runs to Z, which is too much for the brute force.
        let table = automaton::transition_table(pattern, b'A'..=b'C');
        let found = pattern.len();
        let mut ways = vec![0; found + 1];
        ways[0] = 1;
        for _ in 0..n {
            let mut next = vec![0; found + 1];
            for (row, state) in iproduct!(&table, 0..=found) {
                let target = if state == found { found } else { row[state] };
                next[target] = (next[target] + ways[state]) % MODULUS;
            }
            ways = next;
        }
        let holds = |word: &&Vec<u8>| !starts(word, pattern).is_empty();
        assert_eq!(
            ways[found],
            words(b"ABC", n).iter().filter(holds).count() as u64
        );
    }
}

#[test]
fn palindrome_queries() {
    for mut text in texts() {
        let mut hashes = EditableHashes::new(&text);
        for (position, &letter) in (0..text.len()).zip(b"baab") {
            hashes.set(position, letter);
            text[position] = letter;
            for (a, b) in (0..text.len()).flat_map(|b| (0..=b).map(move |a| (a, b))) {
                assert_eq!(hashes.is_palindrome(a..=b), is_palindrome(&text[a..=b]));
            }
        }
    }
}

#[test]
fn finding_patterns() {
    for text in texts() {
        let firsts = AhoCorasick::new(&patterns()).first_positions(&text);
        let found = firsts.iter().map(Option::is_some);
        assert!(found.eq(patterns().map(|pattern| pieces(&text).contains(&pattern))));
    }
}

#[test]
fn counting_patterns() {
    for text in texts() {
        let counts = AhoCorasick::new(&patterns()).occurrences(&text);
        assert_eq!(
            counts,
            patterns().map(|pattern| starts(&text, pattern).len())
        );
    }
}

#[test]
fn pattern_positions() {
    for text in texts() {
        let firsts = AhoCorasick::new(&patterns()).first_positions(&text);
        assert_eq!(
            firsts,
            patterns().map(|pattern| starts(&text, pattern).first().copied())
        );
    }
}

#[test]
fn distinct_substrings() {
    for text in texts() {
        let count = Substrings::new(&text).distinct_substrings();
        assert_eq!(count, pieces(&text).unique().count() as u64);
    }
}

#[test]
fn distinct_subsequences() {
    for text in texts() {
        let count = subsequence::distinct_subsequences(&text, MODULUS);
        assert_eq!(
            count,
            text.iter().powerset().skip(1).unique().count() as u64
        );
    }
}

#[test]
fn repeating_substring() {
    for text in texts() {
        let repeat = &text[Substrings::new(&text).longest_repeat()];
        let longest = pieces(&text).duplicates().last().map_or(0, <[u8]>::len);
        assert_eq!(repeat.len(), longest);
        assert!(repeat.is_empty() || starts(&text, repeat).len() > 1);
    }
}

#[test]
fn string_functions() {
    for text in texts() {
        let (mut z, prefix) = (z::z_function(&text), kmp::prefix_function(&text));
        z[0] = 0;
        for i in 0..text.len() {
            let from_here = (0..text.len()).rfind(|&len| text[i..].starts_with(&text[..len]));
            let up_to_here = (0..=i).rfind(|&len| text[..=i].ends_with(&text[..len]));
            assert_eq!(Some(z[i]), if i == 0 { Some(0) } else { from_here });
            assert_eq!(Some(prefix[i]), up_to_here);
        }
    }
}

#[test]
fn inverse_suffix_array() {
    let sorted_suffixes = |text: &[u8]| (0..5).sorted_by_key(|&i| &text[i..]).collect_vec();
    // With three letters in place of the task's 26, some orders have no text.
    let possible = words(b"abc", 5)
        .iter()
        .map(|word| sorted_suffixes(word))
        .collect_vec();
    for order in (0..5).permutations(5) {
        let letters = suffix_array::smallest_text(&order).into_iter();
        let text: Option<Vec<u8>> = letters.map(|letter| b"abc".get(letter).copied()).collect();
        let expected = possible.contains(&order).then_some(order);
        assert_eq!(text.as_deref().map(sorted_suffixes), expected);
    }
}

#[test]
fn string_transform() {
    for text in texts() {
        let marked = [&text[..], b"#"].concat();
        let rotations =
            (0..marked.len()).map(|start| [&marked[start..], &marked[..start]].concat());
        let mut input = rotations.sorted().map(|row| row[text.len()]).collect_vec();

        let marker = input.iter().position(|&letter| letter == b'#').unwrap();
        input.remove(marker);
        assert_eq!(burrows_wheeler::inverse(&input, marker), Some(text));
    }
}

#[test]
fn substring_order_1() {
    for text in texts() {
        let substrings = Substrings::new(&text);
        for (k, expected) in (1..).zip(pieces(&text).sorted().dedup()) {
            assert_eq!(&text[substrings.nth_distinct(k - 1).unwrap()], expected);
        }
    }
}

#[test]
fn substring_order_2() {
    for text in texts() {
        let substrings = Substrings::new(&text);
        for (k, expected) in (1..).zip(pieces(&text).sorted()) {
            assert_eq!(&text[substrings.nth_with_repeats(k - 1).unwrap()], expected);
        }
    }
}

#[test]
fn substring_distribution() {
    for text in texts() {
        let counts = Substrings::new(&text).distinct_by_length();
        let expected = (1..=text.len()).map(|len| text.windows(len).unique().count());
        assert_eq!(counts[1..], expected.collect_vec());
    }
}
