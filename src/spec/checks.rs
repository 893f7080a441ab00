//! The tests that every problem gets. Each takes the problems of one folder:
//! a single one, or two twins.

use itertools::Itertools;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::value::Value;
use super::{OVERSIZE_FACTOR, Pair, Problem, readme, shapes};

/// The longest input that a brute force is given at random.
const BRUTE_FORCE_SIZE: usize = 24;

fn shown(problem: &Problem, arguments: &[Value]) -> String {
    format!(
        "{}: {}",
        problem.id,
        readme::named_arguments(problem, arguments, 200).join(", ")
    )
}

fn assert_valid(problem: &Problem, arguments: &[Value]) {
    if let Err(violation) = problem.limits.check(arguments) {
        panic!("{violation}, in {}", shown(problem, arguments));
    }
}

fn assert_approaches_give(problem: &Problem, arguments: &[Value], expected: &Value) {
    for approach in &problem.approaches {
        let answer = approach.solve(arguments);
        assert!(
            problem.accepts(arguments, expected, &answer),
            "{} answers {}, not {}, to {}",
            approach.name,
            answer.abbreviated(200),
            expected.abbreviated(200),
            shown(problem, arguments),
        );
    }
}

fn assert_approaches_agree(problem: &Problem, arguments: &[Value]) {
    assert_approaches_give(
        problem,
        arguments,
        &problem.default_approach().solve(arguments),
    );
}

/// Runs `test` on seeded inputs of up to `max_size`. A failure is shrunk to the least size.
fn for_random_inputs(problem: &Problem, cases: u32, max_size: usize, test: impl Fn(&[Value])) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let inputs = (0..=max_size, any::<u64>().no_shrink())
        .prop_map(|(size, seed)| problem.random(seed, size));
    let outcome = TestRunner::new(config).run(&inputs, |arguments| {
        assert_valid(problem, &arguments);
        test(&arguments);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

/// Every approach, and the brute force if it can, gives the case's answer.
pub fn named_case(problems: &[&Problem], name: &str) {
    let case = problems[0]
        .cases
        .iter()
        .find(|case| case.name == name)
        .unwrap();
    let largest = problems.last().unwrap();
    largest.limits.check_leniently(&case.arguments).unwrap();
    assert_approaches_give(largest, &case.arguments, &case.expected);

    let is_short = |value: &Value| {
        value
            .length()
            .is_none_or(|len| len <= 10 * BRUTE_FORCE_SIZE)
    };
    let by_definition = case
        .arguments
        .iter()
        .all(is_short)
        .then(|| largest.brute_force(&case.arguments));
    if let Some(answer) = by_definition.flatten() {
        assert!(
            largest.accepts(&case.arguments, &case.expected, &answer),
            "the brute force answers {answer}"
        );
    }
}

/// Every approach agrees with the brute force on the smallest inputs.
pub fn smallest_inputs(problems: &[&Problem]) {
    for problem in problems {
        let inputs = problem.smallest_inputs(2000);
        let solved = inputs
            .iter()
            .filter_map(|input| Some((input, problem.brute_force(input)?)));
        let checked = solved
            .inspect(|(input, expected)| assert_approaches_give(problem, input, expected))
            .count();
        assert!(checked >= 100, "only {checked} small inputs were checked");
    }
}

/// Every approach agrees with the brute force on random inputs, and those
/// inputs do not nearly all have one answer.
pub fn random_inputs(problems: &[&Problem]) {
    for problem in problems {
        let answers = std::cell::RefCell::new(Vec::new());
        for_random_inputs(problem, 500, BRUTE_FORCE_SIZE, |arguments| {
            if let Some(expected) = problem.brute_force(arguments) {
                assert_approaches_give(problem, arguments, &expected);
                answers.borrow_mut().push(expected);
            }
        });
        let answers = answers.into_inner();
        let commonest = answers.iter().counts().into_values().max().unwrap_or(0);
        assert!(
            answers.len() >= 50,
            "the brute force took only {} inputs",
            answers.len()
        );
        assert!(
            commonest * 10 <= answers.len() * 9,
            "{commonest} of {} answers are the same",
            answers.len()
        );
    }
}

/// Random inputs of every size are valid, and the approaches agree on them.
pub fn larger_random_inputs(problems: &[&Problem]) {
    for problem in problems {
        let largest = problem.limits.largest_size();
        for_random_inputs(problem, 60, largest.min(300), |input| {
            assert_approaches_agree(problem, input)
        });
        for seed in 0..4 {
            let input = problem.random(seed, largest);
            assert_valid(problem, &input);
            assert_approaches_agree(problem, &input);
        }
    }
}

/// The inputs built against an attempt are valid, and the approaches agree on the worst cases.
pub fn largest_inputs(problems: &[&Problem]) {
    for problem in problems {
        assert_plantings_matter(problem);
        let cases = problem.worst_cases(1);
        assert!(
            cases.iter().map(|(name, _)| name).all_unique(),
            "two worst cases share a name"
        );
        for (_, input) in cases {
            assert_valid(problem, &input);
            assert_approaches_agree(problem, &input);
        }
    }
}

/// `solve` takes the worst cases at its greatest size, and the default approach answers them.
pub fn oversize_inputs(problems: &[&Problem]) {
    for problem in problems {
        for (name, input) in problem.worst_cases(OVERSIZE_FACTOR) {
            problem
                .limits
                .check_leniently(&input)
                .unwrap_or_else(|violation| panic!("{name}: {violation}"));
            if !problem.overflows(&input) {
                assert!(
                    problem.is_answer(&problem.default_approach().solve(&input)),
                    "{name}"
                );
            }
        }
    }
}

/// Short and long pairs alike are planted in a valid input whose answer would
/// change if the two sequences were equal.
fn assert_plantings_matter(problem: &Problem) {
    for planting in &problem.plantings {
        let room = planting.room;
        for len in [room.max_len.min(12), room.max_len.min(1024)] {
            let matters = (0..8).any(|seed| {
                let [a, b] = [2 * seed, 2 * seed + 1]
                    .map(|seed| shapes::random_ints(len, 0..=room.spread as i32, seed));
                let equal = (planting.plant)(&Pair {
                    a: a.clone(),
                    b: a.clone(),
                });
                let different = (planting.plant)(&Pair { a, b });
                different.into_iter().zip(equal).any(|inputs| {
                    let answer = |input| problem.default_approach().solve(input);
                    let is_valid = |input| problem.limits.check(input).is_ok();
                    // Equal sequences may break a guarantee, such as that words are distinct.
                    is_valid(&inputs.0)
                        && (!is_valid(&inputs.1) || answer(&inputs.0) != answer(&inputs.1))
                })
            });
            assert!(
                matters,
                "{}: no valid input depends on a pair of length {len}",
                problem.id
            );
        }
    }
}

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
pub fn readme_and_sources(problems: &[&Problem]) {
    let problem = problems[0];
    let text = problem.readme.replace("\r\n", "\n");
    let folded = &text[text.find("<details>").expect("the hints are folded away")..];
    let expected = readme_front(problems) + folded;
    if std::env::var_os("UPDATE_READMES").is_some() {
        let path = format!(
            "{}/problems/{}/README.md",
            env!("CARGO_MANIFEST_DIR"),
            problem.folder
        );
        std::fs::write(path, expected).unwrap();
    } else {
        assert_eq!(
            text, expected,
            "run this test with UPDATE_READMES=1 to rewrite the facts"
        );
    }

    for title in ["Task", "Hints"].iter().chain(&readme::SOLUTION_SECTIONS) {
        assert_ne!(
            readme::section(&text, title),
            "",
            "the README lacks the section {title}"
        );
    }
    let table = readme::section(&text, "Approaches");
    let listed = table
        .split("](")
        .filter_map(|link| link.split_once(".rs)"))
        .map(|(name, _)| name);
    let approaches = problem
        .approaches
        .iter()
        .map(|approach| approach.name)
        .collect_vec();
    assert_eq!(
        listed.unique().collect_vec(),
        approaches,
        "the README links each approach, default first"
    );

    let squeezed = |code: &str| {
        code.replace("mut ", "")
            .replace([' ', '\n', '\r', '_'], "")
            .replace(",)", ")")
    };
    for problem in problems {
        for approach in &problem.approaches {
            let declaration = problem.declaration();
            assert!(
                squeezed(&approach.source).contains(&squeezed(&declaration)),
                "{} lacks {declaration}",
                approach.name
            );
        }
    }
}
