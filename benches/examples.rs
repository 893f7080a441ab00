//! Time and peak memory of each program in `examples/` at its judge's largest size.
//!
//! Each is bundled, compiled by `rustc -O` and run as a process that reads one
//! file and writes another. The run fails if any is over the limits below.
//! Processor time and peak memory are read from `/proc`. Without it, the time is
//! wall time and the memory is not shown.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use itertools::Itertools;
use tempfile::TempDir;

const TIME_LIMIT: Duration = Duration::from_secs(1);
const MEMORY_LIMIT_BYTES: u64 = 256_000_000;
const REPEATS: usize = 3;

/// Takes the place of an example's `main`, to report on the process as it ends.
const MEASURING_MAIN: &str = r#"
fn main() {
    example().unwrap();
    // Yielding makes the kernel bring the time up to date.
    std::thread::yield_now();
    let read = |path| std::fs::read_to_string(path).unwrap_or_default();
    eprint!("{}Time: {}", read("/proc/self/status"), read("/proc/self/schedstat"));
}
"#;

/// Makes a string of the given length.
type Shape = fn(usize) -> String;

const SHAPES: [(&str, Shape); 5] = [
    ("Random", random),
    ("One letter", |len| "a".repeat(len)),
    ("Fibonacci", fibonacci),
    ("Nearly periodic", nearly_periodic),
    ("Ruler", ruler),
];

/// Makes a program's largest inputs of one shape; the table shows the worst.
type Inputs = fn(Shape) -> Vec<String>;

const PROGRAMS: [(&str, Inputs); 12] = [
    ("zalgorithm", one_string::<500_000>),
    ("enumerate_palindromes", one_string::<500_000>),
    ("suffixarray", one_string::<500_000>),
    ("number_of_substrings", one_string::<500_000>),
    ("lyndon_factorization", one_string::<500_000>),
    ("runenumerate", one_string::<200_000>),
    ("longest_common_substring", two_strings),
    ("wildcard_pattern_matching", text_and_pattern),
    ("aho_corasick", words),
    ("eertree", one_string::<1_000_000>),
    ("palindromes_in_deque", deque_operations),
    ("prefix_substring_lcs", lcs_queries),
];

fn random(len: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..len).map(|_| rng.lowercase()).collect()
}

/// A period of 100 letters, broken once.
fn nearly_periodic(len: usize) -> String {
    let mut text: String = random(100).chars().cycle().take(len).collect();
    let defect = len * 2 / 3..len * 2 / 3 + 1;
    let other = if &text[defect.clone()] == "z" {
        "a"
    } else {
        "z"
    };
    text.replace_range(defect, other);
    text
}

/// `abacabadabacaba` and so on. Its nested palindromes halve in length, so no two
/// share a period, and a chain of links cannot be crossed in one jump.
fn ruler(len: usize) -> String {
    let letter = |at: usize| char::from(b'a' + at.trailing_zeros() as u8);
    (1..=len).map(letter).collect()
}

fn one_string<const LEN: usize>(shape: Shape) -> Vec<String> {
    vec![shape(LEN) + "\n"]
}

fn two_strings(shape: Shape) -> Vec<String> {
    let text = shape(1_000_000);
    let (a, b) = text.split_at(500_000);
    vec![format!("{a}\n{b}\n"), format!("{b}\n{a}\n")]
}

fn text_and_pattern(shape: Shape) -> Vec<String> {
    let blur = |len, every| -> String {
        let letter = |(at, letter)| if at % every == 0 { '*' } else { letter };
        shape(len).char_indices().map(letter).collect()
    };
    let input = |len| format!("{}\n{}\n", blur(1 << 19, 7), blur(len, 11));
    [16, 1000, 1 << 16, 1 << 18, 1 << 19].map(input).into()
}

fn words(shape: Shape) -> Vec<String> {
    let text = shape(1_000_000);
    let input = |len| {
        let mut words = (0..text.len()).step_by(len).map(|at| &text[at..at + len]);
        format!("{}\n{}\n", text.len() / len, words.join("\n"))
    };
    [1, 10, 1000, 1_000_000].map(input).into()
}

fn deque_operations(shape: Shape) -> Vec<String> {
    const COUNT: usize = 500_000;
    let text = shape(COUNT);
    let push = |end: u8, len: usize| text[..len].chars().map(move |x| format!("{end} {x}\n"));
    // Grows to `len` letters, and then repeats some operations.
    let script = |len, then: &[&str]| {
        let later = then.iter().cycle().map(|line| format!("{line}\n"));
        format!(
            "{COUNT}\n{}",
            push(1, len).chain(later).take(COUNT).join("")
        )
    };
    let from_the_middle = push(0, COUNT / 2).interleave(push(1, COUNT / 2)).join("");
    let (window, later) = (COUNT / 4, 3 * COUNT / 8);
    let slides = push(1, window + later)
        .skip(window)
        .map(|line| line + "2\n");
    let sliding = push(1, window).chain(slides).join("");
    vec![
        script(COUNT, &[]),
        script(COUNT / 2, &["2"]),
        // Each new letter fails against a whole chain of suffix links, again and again.
        // At this length the whole ruler is a palindrome, with the longest such chain.
        script((1 << 17) - 1, &["1 z", "3", "0 z", "2"]),
        format!("{COUNT}\n{sliding}"),
        format!("{COUNT}\n{from_the_middle}"),
    ]
}

fn lcs_queries(shape: Shape) -> Vec<String> {
    const COUNT: usize = 500_000;
    let text = shape(2000);
    let (s, t) = text.split_at(1000);
    let mut rng = fastrand::Rng::with_seed(1);
    // The widest ranges cost most.
    let query = |_| {
        format!(
            "{} {} {}",
            rng.u32(..=1000),
            rng.u32(..10),
            rng.u32(990..=1000)
        )
    };
    vec![format!(
        "{COUNT}\n{s}\n{t}\n{}\n",
        (0..COUNT).map(query).join("\n")
    )]
}

fn compile(name: &str, folder: &Path) -> Result<()> {
    let example = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("examples/{name}.rs"));
    let source = fs::read_to_string(example)?.replace("fn main()", "fn example()");
    fs::write(folder.join("program.rs"), source + MEASURING_MAIN)?;
    let bundled = Command::new(env!("CARGO_BIN_EXE_needlework"))
        .args(["bundle", "program.rs"])
        .current_dir(folder)
        .output()?;
    ensure!(bundled.status.success(), "{name} does not bundle");
    fs::write(folder.join("main.rs"), bundled.stdout)?;
    let status = Command::new("rustc")
        .args(["--edition=2024", "-O", "main.rs"])
        .current_dir(folder)
        .status()?;
    ensure!(status.success(), "{name} does not compile");
    Ok(())
}

/// The best time of a few runs, and the peak resident memory in bytes.
fn measure(input: &str, folder: &Path) -> Result<(Duration, Option<u64>)> {
    fs::write(folder.join("input"), input)?;
    let (mut time, mut memory) = (Duration::MAX, None);
    for _ in 0..REPEATS {
        let mut command = Command::new(folder.join("main"));
        command.stdin(File::open(folder.join("input"))?);
        command.stdout(File::create(folder.join("output"))?);
        let start = Instant::now();
        let run = command.output()?;
        let wall_time = start.elapsed();
        let report = String::from_utf8_lossy(&run.stderr);
        ensure!(run.status.success(), "the program failed: {report}");
        ensure!(
            fs::metadata(folder.join("output"))?.len() > 0,
            "the program printed nothing"
        );
        let number_after = |name| {
            let mut fields = report.split_whitespace().skip_while(|&field| field != name);
            fields
                .nth(1)?
                .parse::<u64>()
                .ok()
                .filter(|&number| number > 0)
        };
        time = time.min(number_after("Time:").map_or(wall_time, Duration::from_nanos));
        memory = memory.max(number_after("VmHWM:").map(|kibibytes| kibibytes * 1024));
    }
    Ok((time, memory))
}

fn main() -> Result<()> {
    // `cargo test --all-targets` also starts benchmarks, without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let folder = TempDir::new()?;
    let mut over = Vec::new();
    println!("| Program | {} |", SHAPES.map(|shape| shape.0).join(" | "));
    println!("|---|{}", "--:|".repeat(SHAPES.len()));
    for (name, inputs) in PROGRAMS {
        compile(name, folder.path())?;
        print!("| `{name}` |");
        for (kind, shape) in SHAPES {
            let (mut time, mut memory) = (Duration::ZERO, None);
            for input in inputs(shape) {
                let run = measure(&input, folder.path())?;
                (time, memory) = (time.max(run.0), memory.max(run.1));
            }
            let megabytes = memory.map_or("?".into(), |size| size.div_ceil(1_000_000).to_string());
            print!(" {:.0} ms, {megabytes} MB |", time.as_secs_f64() * 1e3);
            if time >= TIME_LIMIT || memory >= Some(MEMORY_LIMIT_BYTES) {
                over.push(format!("{name} ({kind})"));
            }
        }
        println!();
    }
    ensure!(over.is_empty(), "over the limits: {}", over.join(", "));
    Ok(())
}

fn fibonacci(len: usize) -> String {
    let (mut shorter, mut word) = ("a".to_string(), "ab".to_string());
    while word.len() < len {
        (word, shorter) = (format!("{word}{shorter}"), word);
    }
    word[..len].to_string()
}
