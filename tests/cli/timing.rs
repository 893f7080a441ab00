//! What a verdict says of time: growth, the cause of a time-out, and skipped cases.

use rstest::rstest;
use serde_json::json;

use crate::desk::Desk;
use crate::judge::{attempt, check};

#[rstest]
#[case::quadratic_but_quick("p1392_compares_slices.rs", true)]
#[case::linear("p1392_prefix_function_with_prints.py", false)]
#[case::n_log_n("p1923_random_base_int128.cpp", false)]
#[ignore = "slow"]
fn only_a_higher_power_is_pointed_out(#[case] name: &str, #[case] is_worse: bool) {
    let path = format!("{}/tests/attempts/{name}", env!("CARGO_MANIFEST_DIR"));
    let report = Desk::new().run(&["check", &path]).success();
    let words = "grows like n²; the taught method grows like n\n";
    assert_eq!(report.contains(words), is_worse, "{report}");
    assert!(report.contains("size   100,000"), "{report}");
}

#[test]
#[ignore = "slow"]
fn small_limits_point_to_the_harder_twin() {
    let desk = Desk::new();
    desk.write("mine.rs", desk.run(&["export", "3029"]).success());
    let report = desk
        .run(&["check", "mine.rs", "--problem", "3029"])
        .success();
    assert!(report.contains("Problem 3031"), "{report}");
}

#[rstest]
#[case::from_a_known_case("while std::hint::black_box(t.len()) > 2 {}", "aaa")]
#[case::from_a_random_one("while std::hint::black_box(t.len()) == 13 {}", "aaaaaaaaaaaaa")]
#[ignore = "slow"]
fn an_endless_loop_gets_a_small_input(#[case] inside: &str, #[case] t: &str) {
    let report = check(&attempt("", inside), &[]);
    assert_eq!(report["cause"], "endless");
    assert_eq!(report["input"][1].as_str().unwrap().len(), t.len());
}

#[test]
#[ignore = "slow"]
fn a_slow_method_gets_its_growth() {
    let desk = Desk::new();
    desk.write(
        "mine.rs",
        attempt(
            "",
            "for step in 0..t.len().pow(2) * 100 { std::hint::black_box(step); }",
        ),
    );
    let report = desk.run(&["check", "mine.rs"]).stdout;
    assert!(report.contains("too slow: grows like n²"), "{report}");
}

#[test]
#[ignore = "slow"]
fn skipped_cases_are_counted() {
    let quick = check(&attempt("", ""), &[]);
    let sleepy = check(
        &attempt(
            "",
            "std::thread::sleep(std::time::Duration::from_millis(12));",
        ),
        &[],
    );
    let count = |field: &str| sleepy[field].as_u64().unwrap();
    assert!(count("skipped") > count("cases"), "{sleepy}");
    assert_eq!(
        json!([count("cases") + count("skipped"), 0]),
        json!([quick["cases"], quick["skipped"]])
    );
}
