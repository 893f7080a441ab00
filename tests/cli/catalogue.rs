//! `list` and `show`.

use crate::desk::Desk;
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
fn list_has_a_line_per_problem_and_no_colour_in_a_pipe() {
    let list = Desk::new().run(&["list"]).success();
    assert_eq!(list.lines().count(), 1 + crate::desk::problems().len());
    assert!(!list.contains('\x1b'));
    Desk::new()
        .run(&["list", "--technique", "kpm"])
        .refused(&["kmp"]);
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
