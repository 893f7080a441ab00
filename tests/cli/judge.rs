//! `check`: what compiles, how a failure is reported, and what is left behind.

use std::fs;

use crate::desk::Desk;
use rstest::rstest;
use serde_json::{Value, json};

/// A right attempt at 392, with `before` at its top and `inside` at the start of its method.
/// The method's first line is line 4.
pub fn attempt(before: &str, inside: &str) -> String {
    format!(
        "{before}
impl Solution {{
    pub fn is_subsequence(s: String, t: String) -> bool {{
        {inside}
        let mut rest = t.chars();
        s.chars().all(|wanted| rest.any(|letter| letter == wanted))
    }}
}}"
    )
}

/// Judges `source`, and checks the exit code and that no temporary file stays.
pub fn check(source: &str, flags: &[&str]) -> Value {
    let desk = Desk::new();
    desk.write("practice/mine.rs", source);
    let ran = desk.run(&[&["check", "practice/mine.rs", "--json"], flags].concat());
    let report = ran.json();
    assert_eq!(
        ran.code,
        i32::from(report["verdict"] != "accepted"),
        "{ran:?}"
    );
    assert_eq!(fs::read_dir(&desk.temp).unwrap().count(), 0);
    report
}

#[test]
fn whatever_the_editor_takes_is_accepted() {
    let before = r#"#![allow(dead_code)]
        //! 中文
        struct Solution; struct Vec; struct Cases; mod strings { pub fn serve() {} }
        mod inner { pub fn call() { crate::solve(); println!("inner") } }
        fn solve() { strings::serve() }
        fn main() { panic!("not ours to run") }
        #[cfg(test)] mod tests { use super::*; #[test] fn own() { main(); missing() } }"#;
    let inside = r#"inner::call();
        for _ in 0..t.len() { eprintln!("{t}"); }
        std::io::Write::write_all(&mut std::io::stdout(), b"\xff no newline").unwrap();
        assert!(std::io::stdin().lines().next().is_none());
        let s = dbg!(s);"#;
    let report = check(
        &format!("\u{feff}{}", attempt(before, inside).replace('\n', "\r\n")),
        &[],
    );
    assert_eq!(
        (&report["verdict"], &report["problem"]),
        (&json!("accepted"), &json!("392")),
        "{report}"
    );
    assert!(report["cases"].as_u64() > Some(5000) && report["reference_ms"].is_f64());
}

#[test]
fn the_toolkit_is_in_reach() {
    let inside = "assert_eq!(needlework::strings::z::z_function(s.as_bytes()).len(), s.len());";
    assert_eq!(check(&attempt("", inside), &[])["verdict"], "accepted");
}

#[test]
#[ignore = "slow, and fetches crates"]
fn leetcodes_crates_are_in_reach() {
    let before = "use itertools::Itertools; use rand::Rng;";
    let inside = r#"assert!(rand::thread_rng().gen_range(0..9) < 9);
        assert!(s.chars().collect_vec().len() == s.len() && regex::escape(&s) == s);"#;
    assert_eq!(check(&attempt(before, inside), &[])["verdict"], "accepted");
}

#[rstest]
#[case::type_error(attempt("", "let n: u8 = s;"), "practice/mine.rs:4:")]
#[case::open_bracket(attempt("", "let n = (1;"), "practice/mine.rs:4:")]
#[case::unfinished_item(attempt("", "") + "\nfn helper()", "practice/mine.rs:9:")]
#[case::unknown_module(attempt("use needlework::strings::kpm;", ""), "practice/mine.rs:1:")]
#[case::other_signature(attempt("", "").replace("t: String", "t: &str"), "pub fn is_subsequence(s: String, t: String)")]
fn compile_errors_point_at_the_learners_file(#[case] source: String, #[case] part: &str) {
    let report = check(&source, &[]);
    let message = report["message"].as_str().unwrap();
    assert_eq!(report["verdict"], "compile_error");
    assert!(
        message.contains(part) && !message.contains("glue") && !message.contains("harness"),
        "{message}"
    );
}

#[test]
fn a_wrong_answer_is_shrunk_and_shown_with_its_prints() {
    let report = check(
        &attempt(
            "",
            r#"println!("{}", t.len()); if t.len() >= 40 { return s.len() > 200; }"#,
        ),
        &[],
    );
    assert_eq!(report["verdict"], "wrong_answer");
    assert_eq!(report["input"], json!(["", "a".repeat(40)]));
    assert_eq!(
        (&report["expected"], &report["got"], &report["prints"]),
        (&json!(true), &json!(false), &json!("40"))
    );
}

#[test]
fn an_overflow_is_located_and_a_long_input_is_saved() {
    let desk = Desk::new();
    desk.write(
        "my/library/mine.rs",
        attempt(
            "",
            "if t.bytes().map(|_| 1).sum::<u8>() as usize != t.len() { return false; }",
        ),
    );
    let report = desk.run(&["check", "my/library/mine.rs"]).stdout;
    assert!(
        report.contains("my/library/mine.rs:4: attempt to add with overflow"),
        "{report}"
    );
    assert!(report.contains("(length 256)"), "{report}");
    let command = report
        .lines()
        .find_map(|line| line.split_once("needlework "))
        .unwrap()
        .1;
    let ran = desk.run(&command.split(' ').collect::<Vec<_>>());
    assert_eq!((ran.code, &*ran.stdout), (1, "false\n"), "{command}");
}

#[rstest]
#[case::panic(
    "let _ = t.as_bytes()[0];",
    "runtime_error",
    "practice/mine.rs:4: index out of bounds"
)]
#[case::exit(
    "if t.is_empty() { std::process::exit(0) }",
    "runtime_error",
    "without an answer"
)]
#[case::endless_recursion(
    "fn f(n: u64) -> u64 { f(std::hint::black_box(n)) ^ f(n) } if s.is_empty() && t.is_empty() { f(0); }",
    "runtime_error",
    "stack overflowed"
)]
#[case::endless_loop(
    "loop { println!(\"{}\", std::hint::black_box(0)); }",
    "time_limit",
    "0.5 s"
)]
#[case::endless_sleep("loop { std::thread::park(); }", "time_limit", "0.5 s")]
#[case::impossible_allocation(
    "std::hint::black_box(vec![1u8; 1 << 60]);",
    "memory_limit",
    "512 MB"
)]
#[case::brief_peak(
    "if t.is_empty() { std::hint::black_box(vec![1u8; 513 << 20]); }",
    "memory_limit",
    "512 MB"
)]
fn each_way_to_fail_has_its_verdict(
    #[case] inside: &str,
    #[case] verdict: &str,
    #[case] part: &str,
) {
    let flags: &[&str] = if verdict == "time_limit" {
        &["--time-limit", "0.5"]
    } else {
        &[]
    };
    let report = check(&attempt("", inside), flags);
    assert_eq!(report["verdict"], verdict, "{report}");
    assert!(
        report["message"].as_str().unwrap().contains(part),
        "{report}"
    );
    assert!(report["input"].is_array() && report["expected"].is_boolean());
}

#[test]
fn state_kept_between_calls_is_a_fault_and_is_named() {
    let desk = Desk::new();
    let before =
        "static USED: std::sync::atomic::AtomicBool = std::sync::atomic::AtomicBool::new(false);";
    desk.write(
        "mine.rs",
        attempt(
            before,
            "if USED.swap(true, std::sync::atomic::Ordering::SeqCst) { return true; }",
        ),
    );
    let ran = desk.run(&["check", "mine.rs"]);
    assert!(
        ran.code == 1 && ran.stdout.contains("keeps state") && ran.stdout.contains("  earlier "),
        "{ran:?}"
    );
}

#[test]
#[ignore = "slow"]
fn memory_leaked_by_earlier_cases_is_not_held_against_a_later_one() {
    let leak = "std::hint::black_box(vec![1u8; 20 << 20].leak());";
    assert_eq!(check(&attempt("", leak), &[])["verdict"], "accepted");
}

#[test]
fn a_collision_is_explained_with_its_constants() {
    let report = check(
        include_str!("../attempts/p1392_base_as_shift_and_sum.rs"),
        &[],
    );
    let collision = &report["collision"];
    assert_eq!(
        collision["hashes"],
        json!([{ "base": "33", "modulus": "4294967296" }]),
        "{report}"
    );
    let [a, b] = [0, 1].map(|which| collision["pair"][which].as_str().unwrap());
    assert_eq!(report["input"], json!([format!("{a}{b}")]));
}

#[test]
fn a_file_whose_problem_is_unclear_asks_for_it() {
    let desk = Desk::new();
    desk.write("nothing.rs", "fn helper() {}");
    desk.run(&["check", "nothing.rs"])
        .refused(&["nothing.rs", "--problem"]);
    desk.write("twin.rs", "impl Solution { pub fn beautiful_indices() {} }");
    desk.run(&["check", "twin.rs"])
        .refused(&["3006 or 3008", "--problem"]);
    assert_eq!(
        desk.run(&["check", "twin.rs", "--problem", "3008", "--json"])
            .json()["problem"],
        "3008"
    );
}

#[rstest]
#[case::no_attempts(&["check"], "start")]
#[case::no_attempt_at_the_problem(&["check", "28"], "start 28")]
#[case::missing_file(&["check", "gone.rs"], "gone.rs")]
#[case::zero_time(&["check", "--time-limit", "0"], "seconds")]
#[case::endless_time(&["check", "--time-limit", "inf"], "seconds")]
fn bad_usage(#[case] args: &[&str], #[case] part: &str) {
    Desk::new().run(args).refused(&[part]);
}

#[cfg(target_os = "linux")]
#[rstest]
#[case::ctrl_c(rustix::process::Signal::INT)]
#[case::terminated(rustix::process::Signal::TERM)]
fn an_interrupt_leaves_no_process_and_no_file(#[case] signal: rustix::process::Signal) {
    use std::thread::sleep;
    use std::time::Duration;

    let desk = Desk::new();
    let pids = desk.path("pids");
    let inside = format!(
        r#"let child = std::process::Command::new("sleep").arg("600").spawn().unwrap();
        std::fs::write({pids:?}, format!("{{}} {{}}", std::process::id(), child.id())).unwrap();
        loop {{}}"#
    );
    desk.write("mine.rs", attempt("", &inside));
    let mut judge = desk
        .command(&["check", "mine.rs", "--time-limit", "100"])
        .spawn()
        .unwrap();
    while fs::read_to_string(&pids).unwrap_or_default().is_empty() {
        assert!(judge.try_wait().unwrap().is_none());
        sleep(Duration::from_millis(20));
    }
    rustix::process::kill_process(rustix::process::Pid::from_child(&judge), signal).unwrap();
    assert_eq!(judge.wait().unwrap().code(), Some(130));
    assert_eq!(fs::read_dir(&desk.temp).unwrap().count(), 0);
    for pid in desk.read("pids").split(' ') {
        // A process that is dead but not yet reaped has no command line.
        let is_gone = || {
            fs::read(format!("/proc/{pid}/cmdline"))
                .unwrap_or_default()
                .is_empty()
        };
        assert!((0..500).any(|_| is_gone() || {
            sleep(Duration::from_millis(20));
            false
        }));
    }
}
