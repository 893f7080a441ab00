//! The loop around a verdict: `run`, saved cases, hints, the study path, and finding `practice/`.

use std::process::Stdio;

use rstest::rstest;
use serde_json::json;

use crate::desk::{Desk, Ran};
use crate::judge::attempt;

const FILE: &str = "practice/p0392.rs";
/// No stage draws this input, but a learner might.
const HIDDEN_FAULT: &str = r#"println!("on {s}"); if s == "needle" { return false; }"#;

#[test]
fn run_answers_the_learners_input_and_check_tries_what_was_saved() {
    let desk = Desk::new();
    desk.write(FILE, attempt("", HIDDEN_FAULT));
    let ran = desk.run_with_stdin(
        &["run", "392", "--save"],
        "\"ab\"\n\"acb\"\n\"needle\"\n\"needles\"\n",
    );
    assert_eq!((ran.code, &*ran.stdout), (1, "true\nfalse\n"), "{ran:?}");
    for part in [
        "on ab\nline 1: right",
        "on needle\nline 3: wrong: expected true",
    ] {
        assert!(ran.stderr.contains(part), "{ran:?}");
    }

    desk.write("practice/cases/p0392-damaged.txt", "[");
    let ran = desk.run(&["check", "--json"]);
    assert_eq!(ran.json()["input"], json!(["needle", "needle"]));
    assert!(
        ran.stderr.contains("p0392-damaged.txt was left out"),
        "{ran:?}"
    );

    std::fs::remove_dir_all(desk.path("practice/cases")).unwrap();
    assert!(
        desk.run(&["check"])
            .stdout
            .contains("it failed here last time")
    );
}

#[test]
fn only_a_valid_input_is_saved() {
    let desk = Desk::new();
    desk.write(FILE, attempt("", ""));
    desk.run(&["run", "392", &"a".repeat(101), "a", "--save"])
        .refused(&["limits"]);
    desk.run(&["run", "392", "A", "a", "--save"])
        .refused(&["`s`"]);
    assert!(!desk.path("practice/cases").exists());
}

#[test]
fn hints_come_one_at_a_time() {
    let desk = Desk::new();
    let hint = |args: &[&str]| desk.run(&[&["hint", "1392"], args].concat());
    assert!(hint(&["2"]).success().starts_with("Hint 2 of 3\n"));
    assert!(hint(&[]).success().starts_with("Hint 1 of 3\n"));
    assert!(hint(&[]).success().starts_with("Hint 3 of 3\n"));
    assert!(hint(&[]).stderr.contains("--solution"));
    desk.run(&["start", "1392", "--lang", "python"]).success();
    let by_file = desk.run(&["hint", "practice/p1392_longest_happy_prefix.py", "2"]);
    assert_eq!(by_file.success(), hint(&["2"]).success());
    hint(&["4"]).refused(&["1 to 3"]);
    hint(&["0"]).refused(&["1 to 3"]);
}

#[test]
fn an_accepted_attempt_leads_on() {
    let desk = Desk::new();
    assert!(
        desk.run(&["next"])
            .success()
            .contains("needlework start 2185")
    );
    let source = "pub fn prefix_count(words: Vec<String>, pref: String) -> i32 {
        words.iter().filter(|word| word.starts_with(&pref)).count() as i32 }";
    desk.write("practice/mine.rs", source);

    let ran = desk.run(&["check", "--time-limit", "3"]);
    assert!(
        ran.code == 0 && ran.stderr.contains("does not count"),
        "{ran:?}"
    );
    assert_eq!(
        desk.run(&["list", "--status", "solved", "--json"]).json(),
        json!([])
    );

    let report = desk.run(&["check"]).success();
    for part in ["too small to tell", "show 2185 --solution", "start 1455"] {
        assert!(report.contains(part), "{report}");
    }
    assert!(
        desk.run(&["next"])
            .success()
            .contains("needlework start 1455")
    );
    let solved = desk.run(&["list", "--status", "solved"]).success();
    assert!(
        solved.contains("2185") && !solved.contains("1455") && solved.contains("] 1/"),
        "{solved}"
    );
}

#[rstest]
#[case::inside("practice", "p0392_is_subsequence.rs")]
#[case::below("practice/notes/old", "../../p0392_is_subsequence.rs")]
#[case::beside("docs", "../practice/p0392_is_subsequence.rs")]
fn the_practice_folder_is_found(#[case] current: &str, #[case] path: &str) {
    let desk = Desk::new();
    desk.run(&["start", "28"]).success();
    std::fs::create_dir_all(desk.path(current)).unwrap();
    let run = |args| Ran::of(desk.command(args).current_dir(desk.path(current))).success();
    assert_eq!(run(&["start", "392"]).trim(), path);
    assert!(desk.path("practice/p0392_is_subsequence.rs").is_file());
    assert_eq!(run(&["check"]).matches("not started").count(), 2);
}

#[test]
fn a_closed_pipe_keeps_the_exit_code() {
    let desk = Desk::new();
    desk.run(&["start", "28"]).success();
    desk.write(FILE, "not Rust");
    let mut check = desk
        .command(&["check"])
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    drop(check.stdout.take());
    assert_eq!(check.wait().unwrap().code(), Some(1));
}

#[cfg(unix)]
#[test]
#[ignore = "needs tmux"]
fn watch_in_a_real_terminal() {
    let desk = Desk::new();
    let tmux = |args: &[&str]| {
        let mut tmux = std::process::Command::new("tmux");
        tmux.args(["-f", "/dev/null", "-S", "socket"]).args(args);
        Ran::of(tmux.current_dir(desk.path("")).env_remove("NO_COLOR")).stdout
    };
    let screen_with = |part: &str| {
        for _ in 0..600 {
            let screen = tmux(&["capture-pane", "-pe"]);
            if screen.contains(part) {
                return screen;
            }
            std::thread::sleep(std::time::Duration::from_millis(100));
        }
        let screen = tmux(&["capture-pane", "-p", ";", "kill-server"]);
        panic!("{part:?} is not on the screen:\n{screen}");
    };
    desk.write(
        FILE,
        attempt(
            "",
            r#"for line in 0..500 { println!("{line}"); } if true { return false; }"#,
        ),
    );
    let script = r#""$0" check --watch; echo "left with $?"; stty -a; sleep 60"#;
    tmux(&[
        "new-session",
        "-d",
        "-x",
        "80",
        "-y",
        "30",
        "sh",
        "-c",
        script,
        env!("CARGO_BIN_EXE_needlework"),
    ]);

    let screen = screen_with("quit");
    assert!(
        screen.lines().next().unwrap().contains("wrong answer") && screen.contains("(cut)"),
        "{screen}"
    );
    tmux(&["send-keys", "h"]);
    screen_with("Hint 1 of");

    desk.write(FILE, attempt("", &"let n: u8 = s;\n".repeat(20)));
    let screen = screen_with("shows the rest");
    assert!(
        screen.lines().next().unwrap().contains("compile error")
            && !screen.contains("wrong answer"),
        "{screen}"
    );
    assert!(
        screen.lines().nth(1).unwrap().contains('\x1b'),
        "{screen:?}"
    );

    tmux(&["send-keys", "n"]);
    screen_with("p1023_camelcase_matching.rs");
    tmux(&["send-keys", "q"]);
    screen_with("left with 0");
    assert!(!screen_with("icanon").contains("-icanon"));
    tmux(&["kill-server"]);
}
