//! The page of `trace --html`, used in a real browser.

use itertools::Itertools;

use super::chromium::Chromium;
use super::{SEARCHERS, data_of, every_algorithm, trace};

const DESKTOP: u32 = 1280;
const PHONE: u32 = 360;

/// Opens the page, and returns its model.
fn open(browser: &mut Chromium, arguments: &[&str], width: u32) -> serde_json::Value {
    let page = trace(&[&["--html"], arguments].concat());
    browser.open(&page, width);
    data_of(&page)[0].take()
}

#[track_caller]
fn assert_at(browser: &mut Chromium, step: usize, heading: &str) {
    assert!(browser.texts("#position")[0].starts_with(&format!("Step {step} of ")));
    assert_eq!(browser.evaluate("slider.valueAsNumber"), step);
    assert_eq!(
        browser.texts(".step h2").concat(),
        heading,
        "only this step is visible"
    );
}

#[track_caller]
fn assert_quiet(browser: &Chromium) {
    assert!(
        browser.complaints().is_empty(),
        "{:#?}",
        browser.complaints()
    );
}

#[test]
#[ignore = "needs Chromium"]
fn every_step_of_every_algorithm_shows_on_a_phone() {
    let mut browser = Chromium::start();
    let ordinary = every_algorithm("abaababaab文a", "aab");
    for arguments in ordinary.into_iter().chain(every_algorithm("", "a")) {
        let picture = trace(&arguments);
        open(&mut browser, &arguments, PHONE);
        for step in picture.split("\nStep ").skip(1) {
            let (number, heading) = step.lines().next().unwrap().split_once(": ").unwrap();
            assert_at(&mut browser, number.parse().unwrap(), heading);
            browser.press("ArrowRight");
        }
        let result = picture
            .lines()
            .find(|line| line.starts_with("Result: "))
            .unwrap();
        assert!(browser.texts("main")[0].contains(result), "{arguments:?}");
        let fits = "document.documentElement.scrollWidth <= document.documentElement.clientWidth";
        assert_eq!(browser.evaluate(fits), true, "{arguments:?}");
        assert_quiet(&browser);
    }
}

#[test]
#[ignore = "needs Chromium"]
fn buttons_keys_and_the_slider_move_through_the_steps() {
    let mut browser = Chromium::start();
    open(&mut browser, &["naive", "aaaaab", "ab"], DESKTOP);
    assert!(!browser.texts("main")[0].contains("Result"));
    // After the click on the slider it has the focus, and a key must still move by one.
    for (action, step) in [
        ("#back", 1),
        ("#next", 2),
        ("ArrowRight", 3),
        ("#back", 2),
        ("ArrowLeft", 1),
        ("End", 5),
        ("#next", 5),
        ("Home", 1),
        ("#slider", 3),
        ("ArrowRight", 4),
    ] {
        if action.starts_with('#') {
            browser.click(action);
        } else {
            browser.press(action);
        }
        assert_at(&mut browser, step, &format!("window at {}", step - 1));
    }
    assert_eq!(
        browser.texts(".shown .fact"),
        ["Work so far: 8 comparisons."]
    );
    assert_quiet(&browser);
}

#[test]
#[ignore = "needs Chromium"]
fn it_plays_to_the_end_and_can_be_paused() {
    let mut browser = Chromium::start();
    open(&mut browser, &["naive", "aaab", "ab"], DESKTOP);
    browser.press(" ");
    browser.wait_until("play.textContent === 'Play'");
    assert_at(&mut browser, 3, "window at 2");

    // From the end it starts again. The space bar presses the button that has the focus, once.
    open(&mut browser, &["naive", &"a".repeat(30), "b"], DESKTOP);
    browser.press("End");
    browser.click("#play");
    assert_eq!(browser.texts("#play"), ["Pause"]);
    browser.press(" ");
    let paused_at = browser.texts("#position");
    browser.evaluate("new Promise(done => setTimeout(done, 1.2 * MILLISECONDS_PER_STEP))");
    assert_eq!(browser.texts("#position"), paused_at);
    assert_ne!(paused_at, ["Step 30 of 30"]);
    assert_quiet(&browser);
}

#[test]
#[ignore = "needs Chromium"]
fn tables_and_graphs_follow_the_step() {
    let mut browser = Chromium::start();
    open(&mut browser, &["z", "aabaaab"], DESKTOP);
    (0..3).for_each(|_| browser.press("ArrowRight"));
    assert_eq!(
        browser.texts(".tables .numbers .cell"),
        ["7", "1", "0", "2", "3", "", ""]
    );
    assert_eq!(browser.texts(".tables :is(.read, .written)"), ["1", "3"]);
    browser.press("Home");
    assert_eq!(browser.texts(".tables .numbers .cell").concat(), "71");

    // In "ushers", reading r falls back from "she" (8) to "he" (3), and goes on to "her" (6).
    open(
        &mut browser,
        &["aho-corasick", "ushers", "he,she,his,hers"],
        DESKTOP,
    );
    browser.press("End");
    browser.press("ArrowLeft");
    assert_eq!(browser.texts(".shown .state").len(), 10);
    assert_eq!(browser.texts(".shown .current"), ["6"]);
    assert_eq!(browser.texts(".shown .letter.active").concat(), "r");
    assert_eq!(browser.texts(".shown .arrow.back").len(), 4);
    assert_eq!(browser.texts(".shown .arrow.back.active").len(), 1);
    assert_eq!(browser.texts(".tables .read"), ["3"]);
    assert_quiet(&browser);
}

#[test]
#[ignore = "needs Chromium"]
fn compare_runs_the_searchers_side_by_side() {
    let mut browser = Chromium::start();
    let model = open(&mut browser, &["compare", "abeababeabf", "abeabf"], DESKTOP);
    assert_eq!(browser.texts(".lane header b"), SEARCHERS);
    let tops = "new Set([...document.querySelectorAll('.lane')].map(lane => lane.offsetTop)).size";
    assert_eq!(browser.evaluate(tops), 2);
    browser.press("ArrowRight");
    assert_eq!(
        browser.texts(".shown h2")[..3],
        ["window at 1", "window at 1", "window at 3"]
    );

    // In the end each bar has come to the comparisons, look-ups and letters hashed of the summary.
    browser.press("End");
    let summary = model["tables"][0]["blocks"][0]["listing"]
        .as_array()
        .unwrap();
    let totals = summary[1..].iter().map(|row| {
        let counts = (1..=3).map(|column| {
            row["cells"][column]
                .as_str()
                .unwrap()
                .parse::<usize>()
                .unwrap()
        });
        format!("work {}, done", counts.sum::<usize>())
    });
    assert_eq!(browser.texts(".total"), totals.collect_vec());
    assert_quiet(&browser);
}

#[test]
#[ignore = "needs Chromium"]
fn the_users_text_stays_text() {
    let mut browser = Chromium::start();
    let text = "</script><!--<script>上海&lt;";
    for arguments in every_algorithm(text, "<b>海") {
        open(&mut browser, &arguments, DESKTOP);
        assert!(browser.texts("#input")[0].starts_with(&format!("\"{text}\"")));
        assert_eq!(browser.texts("script").len(), 2);
        browser.press("End");
        // The steps of the suffix array show suffixes, and not the whole text.
        if arguments[0] != "suffix-array" {
            let row = &browser.texts(".shown [data-label=text]")[0];
            assert_eq!(row.replace(char::is_whitespace, ""), format!("text{text}"));
        }
        assert_quiet(&browser);
    }
}

#[test]
#[ignore = "needs Chromium"]
fn errors_and_requests_would_be_noticed() {
    let mut browser = Chromium::start();
    for (page, method) in [
        ("<script>missing()</script>", "Runtime.exceptionThrown"),
        (
            "<script>console.error('no')</script>",
            "Runtime.consoleAPICalled",
        ),
        ("<img src=missing.png>", "Network.requestWillBeSent"),
    ] {
        browser.open(page, DESKTOP);
        assert!(
            browser
                .complaints()
                .iter()
                .any(|event| event["method"] == method),
            "{page}"
        );
    }
}
