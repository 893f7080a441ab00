//! The practice loop: `start`, the status in `list`, and `check --watch`.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::desk::Desk;

const FILE: &str = "practice/p0392_is_subsequence.rs";
const RIGHT: &str =
    "let mut rest = t.chars(); s.chars().all(|wanted| rest.any(|letter| letter == wanted))";

fn status(desk: &Desk) -> String {
    let list = desk.run(&["list", "--json"]).json();
    let row = list
        .as_array()
        .unwrap()
        .iter()
        .find(|row| row["id"] == "392")
        .unwrap();
    row["status"].as_str().unwrap().to_string()
}

#[test]
fn the_status_follows_the_attempt() {
    let desk = Desk::new();
    assert_eq!(desk.run(&["start", "392"]).success().trim(), FILE);
    let stub = desk.read(FILE);
    assert_eq!(status(&desk), "untried");

    desk.write(FILE, stub.replace("todo!()", "oops"));
    assert_eq!(status(&desk), "stale");
    assert_eq!(desk.run(&["check"]).code, 1);
    assert_eq!(status(&desk), "failing");

    let right = stub.replace("todo!()", RIGHT);
    desk.write(FILE, &right);
    assert_eq!(status(&desk), "stale");
    desk.run(&["check", "392"]).success();
    assert_eq!(status(&desk), "solved");

    desk.write(
        "practice/.progress/p0392_is_subsequence.rs.json",
        b"{\"ver\xff",
    );
    assert_eq!((status(&desk), desk.read(FILE)), ("stale".into(), right));
}

/// These are the bytes that version 1 wrote. They must keep their meaning in every release.
#[test]
fn a_folder_of_format_1_opens_whole() {
    let desk = Desk::new();
    desk.write(FILE, "pub struct Solution;\n\nimpl Solution {\n    pub fn is_subsequence(s: String, t: String) -> bool {\n        todo!()\n    }\n}\n");
    assert_eq!(status(&desk), "untried");
    desk.write(FILE, "abc");
    desk.write(
        "practice/.progress/p0392_is_subsequence.rs.json",
        r#"{"version":1,"problem":"392","verdict":"accepted","sha256":"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}"#,
    );
    assert_eq!(status(&desk), "solved");
}

#[test]
fn start_never_overwrites_and_reset_keeps_every_backup() {
    let desk = Desk::new();
    desk.run(&["start", "392"]).success();
    let stub = desk.read(FILE);
    desk.write("practice/Cargo.toml", "# mine");
    for version in ["first", "second"] {
        desk.write(FILE, version);
        desk.run(&["start", "392"]).success();
        assert_eq!(desk.read(FILE), version);
        desk.run(&["start", "392", "--reset"]).success();
        assert_eq!(desk.read(FILE), stub);
    }
    assert_eq!(
        [1, 2].map(|number| desk.read(&format!("{FILE}.{number}.bak"))),
        ["first", "second"]
    );
    assert_eq!(desk.read("practice/Cargo.toml"), "# mine");
}

#[test]
fn every_stub_is_part_of_a_cargo_target_and_none_is_accepted() {
    let desk = Desk::new();
    for id in crate::desk::problem_ids() {
        desk.run(&["start", &id]).success();
    }
    let verdicts = desk.run(&["check", "--json"]).success();
    assert_eq!(
        verdicts.matches(r#""verdict":"not_started""#).count(),
        crate::desk::problems().len()
    );

    let cargo_check = || {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args(["check", "--offline", "--target-dir", "target"])
            .current_dir(desk.path("practice"))
            .output()
            .unwrap()
    };
    desk.write(FILE, "use needlework::strings::kmp::Kmp;");
    let checked = cargo_check();
    assert!(
        checked.status.success(),
        "{}",
        String::from_utf8_lossy(&checked.stderr)
    );
    desk.write(FILE, "use needlework::strings::kmp::Missing;");
    assert!(String::from_utf8_lossy(&cargo_check().stderr).contains("p0392_is_subsequence.rs:1"));
}

#[test]
fn watch_judges_again_on_save() {
    let desk = Desk::new();
    desk.run(&["start", "392"]).success();
    let mut watch = desk
        .command(&["check", "--watch", "--json"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(watch.stdout.take().unwrap())
        .lines()
        .map(Result::unwrap);
    let first = lines.next();
    // Saved as many editors do it, by renaming a new file over the old.
    desk.write("practice/.swap", desk.read(FILE).replace("todo!()", "oops"));
    std::fs::rename(desk.path("practice/.swap"), desk.path(FILE)).unwrap();
    let second = lines.next();
    watch.kill().unwrap();
    watch.wait().unwrap();
    assert!(first.unwrap().contains("not_started") && second.unwrap().contains("compile_error"));
}
