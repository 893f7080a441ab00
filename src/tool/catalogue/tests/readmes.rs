//! Each README against its spec and its sources.

use std::{env, fs};

use itertools::Itertools;

use super::{folders, problems};
use crate::spec::{Problem, input, readme};

/// The part of a README before the folded sections. All but the task comes from the spec.
fn readme_front(problems: &[&Problem]) -> String {
    let each = |text: fn(&Problem) -> String| match problems {
        [problem] => text(problem),
        twins => twins
            .iter()
            .map(|twin| format!("Problem {}:\n\n{}", twin.id, text(twin)))
            .join("\n\n"),
    };
    format!(
        "# {}\n\n{}\n\n## Task\n\n{}\n\n## Examples\n\n```text\n{}\n```\n\n## Limits\n\n{}\n\n",
        problems.iter().map(|problem| problem.heading()).join(" / "),
        problems
            .iter()
            .map(|problem| readme::byline(problem))
            .join("\n\n"),
        readme::section(problems[0].readme, "Task"),
        readme::examples(problems[0]),
        each(readme::limits),
    )
}

/// The README states the spec's facts and has every section, and every
/// approach file declares the method as LeetCode does.
#[test]
fn readmes_and_sources() {
    for folder in folders() {
        assert_readme_and_sources(&folder);
    }
}

fn assert_readme_and_sources(problems: &[&Problem]) {
    let problem = problems[0];
    let text = problem.readme.replace("\r\n", "\n");
    let folded = &text[text.find("<details>").expect("the hints are folded away")..];
    let expected = readme_front(problems) + folded;
    if env::var_os("UPDATE_READMES").is_some() {
        let path = format!(
            "{}/problems/{}/README.md",
            env!("CARGO_MANIFEST_DIR"),
            problem.folder
        );
        fs::write(path, expected).unwrap();
    } else {
        assert_eq!(
            text, expected,
            "run this test with UPDATE_READMES=1 to rewrite the facts"
        );
    }

    for title in [
        "Task",
        "Hints",
        "Idea",
        "Worked example",
        "Approaches",
        "Traps",
    ] {
        assert_ne!(
            readme::section(&text, title),
            "",
            "{} lacks the section {title}",
            problem.folder
        );
    }
    assert!(readme::hints(problem).len() >= 2, "{}", problem.folder);
    let table = readme::section(&text, "Approaches");
    for approach in &problem.approaches {
        let link = format!("({}.rs)", approach.name);
        assert!(
            table.contains(&link),
            "{}: the table of approaches lacks {link}",
            problem.folder
        );
    }

    let squeezed = |code: &str| {
        code.replace("mut ", "")
            .replace([' ', '\n', '\r', '_'], "")
            .replace(",)", ")")
    };
    for problem in problems {
        for approach in &problem.approaches {
            let declaration = problem.declaration();
            assert!(
                squeezed(&problem.source_of(approach)).contains(&squeezed(&declaration)),
                "{} lacks {declaration}",
                approach.name
            );
        }
    }
}

#[test]
fn every_problem_reads_its_own_examples() {
    for problem in problems() {
        let read = input::from_reader(problem, readme::examples(problem).as_bytes()).unwrap();
        let read = read
            .iter()
            .map(|case| (&case.arguments, case.output.as_ref()));
        let examples = problem
            .examples()
            .map(|case| (&case.arguments, Some(&case.expected)));
        assert_eq!(read.collect_vec(), examples.collect_vec());
    }
}

#[test]
fn a_damaged_page_never_causes_a_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    for problem in problems() {
        let page: Vec<char> = (readme::examples(problem) + "\nExplanation: 解释\n")
            .chars()
            .collect();
        for _ in 0..200 {
            let mut damaged = page.clone();
            for _ in 0..rng.usize(1..4) {
                let at = rng.usize(..damaged.len());
                damaged[at] = rng
                    .choice("\"'\\[],=:\n -09a“，u".chars().collect::<Vec<_>>())
                    .unwrap();
            }
            match input::from_reader(problem, String::from_iter(damaged).as_bytes()) {
                Ok(cases) => assert!(cases.iter().all(|case| {
                    problem.is_answer(&problem.default_approach().solve(&case.arguments))
                })),
                Err(error) => assert!(error.downcast::<input::Error>().unwrap().line.is_some()),
            }
        }
    }
}
