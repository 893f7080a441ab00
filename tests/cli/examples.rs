//! Each program in `examples/`, bundled and compiled by bare `rustc`, against a
//! brute force that follows the problem's definition. And the guide's worked examples.

use std::fs::{self, File};
use std::ops::Range;
use std::path::Path;
use std::process::Command;

use fastrand::Rng;
use itertools::{Itertools, iproduct};
use rstest::rstest;

use crate::desk::Desk;

struct Program {
    desk: Desk,
}

impl Program {
    fn build(name: &str) -> Self {
        let example = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("examples/{name}.rs"));
        let desk = Desk::new();
        let source = desk.run(&["bundle", &example.to_string_lossy()]).success();
        desk.write("main.rs", source);
        let mut rustc = Command::new("rustc");
        rustc.args(["--edition=2024", "-Dwarnings", "main.rs"]);
        output_of(rustc.current_dir(desk.path("")));
        Self { desk }
    }

    /// The tokens printed for the given lines of input.
    fn run(&self, lines: &[&str]) -> Vec<String> {
        self.desk.write("input", lines.join("\n") + "\n");
        let input = File::open(self.desk.path("input")).unwrap();
        tokens(output_of(Command::new(self.desk.path("main")).stdin(input)).split_whitespace())
    }
}

/// What a command that must succeed prints.
fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {errors}");
    String::from_utf8(output.stdout).unwrap()
}

fn tokens<T: ToString>(values: impl IntoIterator<Item = T>) -> Vec<String> {
    values.into_iter().map(|value| value.to_string()).collect()
}

fn random(rng: &mut Rng, alphabet: &str, len: usize) -> String {
    let letter = |_| char::from(*rng.choice(alphabet.as_bytes()).unwrap());
    (0..len).map(letter).collect()
}

/// A few fixed strings, then seeded random and nearly periodic ones.
fn texts() -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    let mut texts = tokens(["a", "z", "ab", "ba", "zzzzzzz", "abaababaabaababaababa"]);
    for (alphabet, len) in iproduct!(["ab", "abc", "amnoxyz"], [2, 3, 5, 8, 13, 21, 34]) {
        texts.push(random(&mut rng, alphabet, len));
        let periodic = random(&mut rng, alphabet, 1 + len % 4).repeat(1 + len / 5);
        texts.push(periodic.clone() + &random(&mut rng, alphabet, 1) + &periodic);
    }
    texts
}

/// The non-empty ranges of `text`, by end and then longest first.
fn ranges(text: &str) -> impl Iterator<Item = Range<usize>> + Clone + use<> {
    (1..=text.len()).flat_map(|end| (0..end).map(move |start| start..end))
}

fn is_palindrome(piece: &str) -> bool {
    piece.bytes().eq(piece.bytes().rev())
}

fn z_values(text: &str) -> Vec<String> {
    let agrees = |start: usize, len: usize| text[start..].starts_with(&text[..len]);
    tokens((0..text.len()).filter_map(|start| (0..=text.len()).rfind(|&len| agrees(start, len))))
}

fn palindrome_lengths(text: &str) -> Vec<String> {
    let mut longest = vec![0; 2 * text.len() - 1];
    for range in ranges(text).filter(|range| is_palindrome(&text[range.clone()])) {
        let centre = range.start + range.end - 1;
        longest[centre] = range.len().max(longest[centre]);
    }
    tokens(longest)
}

fn sorted_suffixes(text: &str) -> Vec<String> {
    tokens((0..text.len()).sorted_by_key(|&start| &text[start..]))
}

fn substring_count(text: &str) -> Vec<String> {
    tokens([ranges(text).map(|range| &text[range]).unique().count()])
}

/// Starts from single letters and joins any two neighbours that increase: two
/// Lyndon words in increasing order make a Lyndon word.
fn lyndon_cuts(text: &str) -> Vec<String> {
    let mut cuts = (0..=text.len()).collect_vec();
    let increases = |cut: &[usize]| text[cut[0]..cut[1]] < text[cut[1]..cut[2]];
    while let Some(at) = cuts.windows(3).position(increases) {
        cuts.remove(at + 1);
    }
    tokens(cuts)
}

fn all_runs(text: &str) -> Vec<String> {
    let letters = text.as_bytes();
    let run = |Range { start, end }| {
        let period = (1..).find(|&p| text[start..end - p] == text[start + p..end])?;
        let grows_left = start > 0 && letters[start - 1] == letters[start - 1 + period];
        let grows_right = letters.get(end) == Some(&letters[end - period]);
        (end - start >= 2 * period && !grows_left && !grows_right).then_some([period, start, end])
    };
    let runs = ranges(text).filter_map(run).sorted().collect_vec();
    tokens([runs.len()].iter().chain(runs.as_flattened()))
}

fn palindrome_tree(text: &str) -> Vec<String> {
    let pieces = ranges(text).map(|range| &text[range]);
    let palindromes = pieces.filter(|piece| is_palindrome(piece)).unique();
    let vertices = [""].into_iter().chain(palindromes).collect_vec();
    let vertex = |piece: &str| vertices.iter().position(|&v| v == piece).map(|v| v as i64);
    let longest_suffix = |piece: &str| (0..).find_map(|start| vertex(&piece[start..])).unwrap();
    let mut output = vec![vertices.len() as i64 - 1];
    for piece in &vertices[1..] {
        output.push(piece.get(1..piece.len() - 1).and_then(vertex).unwrap_or(-1));
        output.push(longest_suffix(&piece[1..]));
    }
    output.extend((1..=text.len()).map(|end| longest_suffix(&text[..end])));
    tokens(output)
}

#[rstest]
#[case::zalgorithm("zalgorithm", z_values)]
#[case::enumerate_palindromes("enumerate_palindromes", palindrome_lengths)]
#[case::suffixarray("suffixarray", sorted_suffixes)]
#[case::number_of_substrings("number_of_substrings", substring_count)]
#[case::lyndon_factorization("lyndon_factorization", lyndon_cuts)]
#[case::runenumerate("runenumerate", all_runs)]
#[case::eertree("eertree", palindrome_tree)]
fn programs_that_read_one_string(#[case] name: &str, #[case] brute_force: fn(&str) -> Vec<String>) {
    let program = Program::build(name);
    for text in texts() {
        assert_eq!(program.run(&[&text]), brute_force(&text), "{text}");
    }
}

#[test]
fn longest_common_substring() {
    let program = Program::build("longest_common_substring");
    for (s, t) in texts().iter().tuple_windows() {
        let common = ranges(s).filter(|range| t.contains(&s[range.clone()]));
        let longest = common.map(|range| range.len()).max().unwrap_or(0);
        let output = program.run(&[s, t]);
        let numbers = output.iter().map(|token| token.parse::<usize>().unwrap());
        let (a, b, c, d) = numbers.collect_tuple().unwrap();
        assert_eq!(s[a..b], t[c..d], "{s} {t}");
        assert_eq!(b - a, longest, "{s} {t}");
        assert!(longest > 0 || [a, b, c, d] == [0; 4], "{s} {t}");
    }
}

#[test]
fn wildcard_pattern_matching() {
    let program = Program::build("wildcard_pattern_matching");
    let mut rng = Rng::with_seed(2);
    let alphabets = ["ab*", "az*******", "aaaaaaaaaaaaaaaaaaaab*"];
    for (alphabet, len, extra) in iproduct!(alphabets, [1, 2, 7, 20, 40], [0, 5, 300]) {
        let text = random(&mut rng, alphabet, len + extra);
        let pattern = random(&mut rng, alphabet, len);
        let fit = |(t, p)| t == p || t == '*' || p == '*';
        let fits = |start: usize| text[start..].chars().zip(pattern.chars()).all(fit);
        let expected = (0..=extra).map(|start| u8::from(fits(start))).join("");
        assert_eq!(
            program.run(&[&text, &pattern]),
            [expected],
            "{text} {pattern}"
        );
    }
}

#[test]
fn aho_corasick() {
    let program = Program::build("aho_corasick");
    let mut rng = Rng::with_seed(3);
    for (alphabet, count, max_len) in iproduct!(["a", "ab", "axyz"], [1, 2, 5, 30], [1, 3, 6, 12]) {
        let lengths = (0..count).map(|_| rng.usize(1..=max_len)).collect_vec();
        let words = lengths
            .iter()
            .map(|&len| random(&mut rng, alphabet, len))
            .collect_vec();
        let prefixes = words
            .iter()
            .flat_map(|word| (0..=word.len()).map(|end| &word[..end]));
        let vertices = prefixes.unique().collect_vec();
        let vertex = |piece: &str| vertices.iter().position(|&v| v == piece);

        let mut expected = vec![vertices.len()];
        for piece in &vertices[1..] {
            expected.extend(vertex(&piece[..piece.len() - 1]));
            expected.extend((1..).find_map(|start| vertex(&piece[start..])));
        }
        expected.extend(words.iter().filter_map(|word| vertex(word)));
        let output = program.run(&[&count.to_string(), &words.join("\n")]);
        assert_eq!(output, tokens(expected), "{words:?}");
    }
}

#[test]
fn palindromes_in_deque() {
    let program = Program::build("palindromes_in_deque");
    let mut rng = Rng::with_seed(4);
    for (alphabet, growth) in iproduct!(["a", "ab", "aaaz"], [0.4, 0.6, 0.8]) {
        let (mut text, mut lines, mut expected) = (String::new(), vec!["60".into()], Vec::new());
        for _ in 0..60 {
            let letter = random(&mut rng, alphabet, 1);
            let line;
            (line, text) = match (text.is_empty() || rng.f64() < growth, rng.bool()) {
                (true, true) => (format!("0 {letter}"), letter + &text),
                (true, false) => (format!("1 {letter}"), text + &letter),
                (false, true) => ("2".into(), text[1..].into()),
                (false, false) => ("3".into(), text[..text.len() - 1].into()),
            };
            lines.push(line);
            let (n, pieces) = (text.len(), ranges(&text).map(|range| &text[range]));
            expected.push(pieces.filter(|piece| is_palindrome(piece)).unique().count());
            expected.extend((0..=n).rfind(|&len| is_palindrome(&text[..len])));
            expected.extend((0..=n).rfind(|&len| is_palindrome(&text[n - len..])));
        }
        assert_eq!(
            program.run(&[&lines.join("\n")]),
            tokens(expected),
            "{lines:?}"
        );
    }
}

#[test]
fn prefix_substring_lcs() {
    fn longest(s: &str, t: &str) -> usize {
        if s.is_empty() || t.is_empty() {
            return 0;
        }
        // The first letter of `s` is left out, or takes its first copy in `t`.
        let taken = t
            .split_once(&s[..1])
            .map_or(0, |(_, rest)| 1 + longest(&s[1..], rest));
        taken.max(longest(&s[1..], t))
    }
    let program = Program::build("prefix_substring_lcs");
    for (s, t) in texts()
        .iter()
        .filter(|text| text.len() <= 8)
        .tuple_windows()
    {
        let pieces = ranges(t).chain([0..0, t.len()..t.len()]);
        let (queries, expected): (Vec<_>, Vec<_>) = iproduct!(0..=s.len(), pieces)
            .map(|(a, Range { start, end })| {
                (
                    format!("{a} {start} {end}"),
                    longest(&s[..a], &t[start..end]),
                )
            })
            .unzip();
        let output = program.run(&[&queries.len().to_string(), s, t, &queries.join("\n")]);
        assert_eq!(output, tokens(expected), "{s} {t}");
    }
}

#[test]
fn the_guides_trace_commands_run() {
    let guide = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/guide");
    let pages = fs::read_dir(guide)
        .unwrap()
        .map(|page| page.unwrap().path());
    let pages =
        pages.filter(|page| page.extension() == Some("md".as_ref()) && !page.ends_with("trace.md"));
    let markdown = pages
        .map(|page| fs::read_to_string(page).unwrap())
        .join("\n");
    let commands = markdown
        .lines()
        .filter_map(|line| line.strip_prefix("cargo run -- "))
        .collect_vec();
    assert!(!commands.is_empty());
    for command in commands {
        let arguments = command.split(' ').map(|word| word.trim_matches('\''));
        let picture = Desk::new().run(&arguments.collect_vec()).success();
        assert!(picture.contains("Step 1"), "{command}");
    }
}
