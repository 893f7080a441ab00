//! `list` and `show`.

use crate::desk::Desk;
use rstest::rstest;
use serde_json::json;

#[test]
fn list_gives_each_problem_as_json() {
    let list = Desk::new()
        .run(&["list", "--json", "--technique", "manacher"])
        .json();
    let list = list.as_array().unwrap();
    let expected = json!({
        "id": "647",
        "title": "Palindromic Substrings",
        "difficulty": "Medium",
        "taught": "manacher",
        "status": "untried",
    });
    let row = list.iter().find(|row| row["id"] == "647").unwrap();
    assert!(
        expected
            .as_object()
            .unwrap()
            .iter()
            .all(|(field, value)| row[field] == *value),
        "{row}"
    );
    assert_eq!(row["approaches"][0], "manacher");
    assert!(list.iter().all(|row| {
        row["techniques"]
            .as_array()
            .unwrap()
            .contains(&json!("manacher"))
    }));
}

#[test]
fn list_follows_the_study_path_and_gives_nothing_away() {
    let run = |flags: &[&str]| Desk::new().run(&[&["list"], flags].concat()).success();
    let (list, spoilt, easy) = (
        run(&[]),
        run(&["--spoilers"]),
        run(&["--difficulty", "easy"]),
    );
    assert_eq!(
        list.matches(" untried ").count(),
        crate::desk::problems().len()
    );
    assert!(list.find(" 2185 ") < list.find(" 28 ") && list.contains("] 0/"));
    assert!(!list.contains('\x1b') && !list.contains("kmp") && spoilt.contains("kmp"));
    assert!(spoilt.lines().all(|line| line.len() <= 80), "{spoilt}");
    assert!(easy.contains("Easy") && !easy.contains("Hard"));
    Desk::new()
        .run(&["list", "--technique", "kpm"])
        .refused(&["kmp"]);
}

#[rstest]
#[case::chinese_title("最长快乐前缀", "1392.")]
#[case::chinese_title_without_its_space("将单词恢复初始状态所需的最短时间II", "3031.")]
#[case::former_slug("https://leetcode.com/problems/implement-strstr/", "28.")]
fn a_problem_goes_by_many_names(#[case] name: &str, #[case] start: &str) {
    assert!(
        Desk::new()
            .run(&["show", name])
            .success()
            .starts_with(start)
    );
}

#[rstest]
#[case::slip("longest-hapy-prefix", true)]
#[case::part("happy-prefix", true)]
#[case::swapped_digits("1932", true)]
#[case::another_problem("two-sum", false)]
#[case::another_number("1", false)]
fn only_a_close_guess_is_offered(#[case] name: &str, #[case] is_offered: bool) {
    let ran = Desk::new().run(&["show", name]);
    assert_eq!(
        (ran.code, ran.stderr.contains("did you mean")),
        (2, is_offered),
        "{ran:?}"
    );
}

#[test]
fn show_keeps_the_spoilers_until_asked() {
    let show = |flags: &[&str]| {
        Desk::new()
            .run(&[&["show", "1392"], flags].concat())
            .success()
    };
    let (task, hints, solution) = (show(&[]), show(&["--hint"]), show(&["--solution"]));
    assert!(
        task.contains("最长快乐前缀")
            && task.contains("pub fn longest_prefix(s: String) -> String")
    );
    assert!(!task.contains("Hints") && !task.contains("border"));
    assert!(hints.contains("Hints") && !hints.contains("impl Solution"));
    assert!(
        solution.contains("Traps")
            && solution.contains("impl Solution")
            && !solution.contains("<details>")
    );
}
