//! Holds each folder's spec, README and solutions to one another.
//!
//! `PROBLEMS=1392,28` in the environment narrows these tests to some problems.

mod readmes;

use std::{env, fs};

use itertools::Itertools;

use super::{all, find, study_path};
use crate::spec::{OVERSIZE_FACTOR, Pair, Problem, Value, readme, shapes};

/// The longest input that a brute force is given at random.
const BRUTE_FORCE_SIZE: usize = 24;

fn problems() -> Vec<&'static Problem> {
    match env::var("PROBLEMS") {
        Ok(names) => names.split(',').map(|name| find(name).unwrap()).collect(),
        Err(_) => all().iter().collect(),
    }
}

/// The problems of each folder: a single one, or two twins.
fn folders() -> Vec<Vec<&'static Problem>> {
    let names = problems()
        .into_iter()
        .map(|problem| problem.folder)
        .unique();
    names
        .map(|name| {
            all()
                .iter()
                .filter(|problem| problem.folder == name)
                .collect()
        })
        .collect()
}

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

/// The default's answer, which is the judge's key, is confirmed by another method:
/// the other approaches, or the brute force if there are none.
fn assert_confirmed(problem: &Problem, arguments: &[Value]) {
    assert_valid(problem, arguments);
    let expected = match problem.approaches[..] {
        [_] => problem.brute_force(arguments),
        [.., ref other] => Some(other.solve(arguments)),
        [] => None,
    };
    let expected =
        expected.unwrap_or_else(|| panic!("nothing confirms {}", shown(problem, arguments)));
    assert_approaches_give(problem, arguments, &expected);
}

#[test]
fn every_folder_is_declared() {
    let entries = fs::read_dir("problems").unwrap().map(Result::unwrap);
    let folders = entries.filter(|entry| entry.path().is_dir());
    let folders = folders
        .map(|entry| entry.file_name().into_string().unwrap())
        .sorted();
    let declared = all().iter().map(|problem| problem.folder).unique().sorted();
    assert_eq!(folders.collect_vec(), declared.collect_vec());
    assert!(all().iter().map(|problem| problem.id).all_unique());
}

#[test]
fn the_study_path_has_every_problem_once() {
    let index = fs::read_to_string("problems/README.md").unwrap();
    for problem in all() {
        let level = problem
            .difficulty
            .map_or("-".into(), |level| level.to_string());
        let row = format!("| [{}]({}/) | {level} |", problem.heading(), problem.folder);
        assert_eq!(index.matches(&row).count(), 1, "{row}");
    }
    let path = study_path().into_iter().flat_map(|part| part.problems);
    assert_eq!(path.count(), all().len());
}

#[test]
fn the_judge_gets_every_named_case_and_the_tests_every_approach() {
    for folder in folders() {
        let problem = folder[folder.len() - 1];
        let tests = fs::read_to_string(format!("problems/{}/tests.rs", problem.folder)).unwrap();
        let table = tests
            .split("fn cases(")
            .next()
            .unwrap()
            .rsplit("#[rstest]")
            .next()
            .unwrap();
        assert_eq!(
            problem.cases().len(),
            table.matches("#[case").count(),
            "{}: a case needs a name, and may use only what spec/case.rs can follow",
            problem.folder
        );
        for case in problem.cases() {
            if let Err(violation) = problem.limits.check_leniently(&case.arguments) {
                panic!("{}, case {}: {violation}", problem.folder, case.name);
            }
            let answer = problem.default_approach().solve(&case.arguments);
            assert!(
                problem.accepts(&case.arguments, &case.expected, &answer),
                "{}, case {}",
                problem.folder,
                case.name
            );
        }
        for approach in &problem.approaches {
            let method = format!("{}::Solution::", approach.name);
            assert!(
                tests.contains(&method),
                "{}/tests.rs leaves out {}",
                problem.folder,
                approach.name
            );
        }
    }
}

#[test]
#[ignore = "slow"]
fn smallest_inputs_agree_with_the_brute_force() {
    for problem in problems() {
        let mut checked = 0;
        for input in problem.smallest_inputs(2000) {
            if let Some(expected) = problem.brute_force(&input) {
                assert_approaches_give(problem, &input, &expected);
                checked += 1;
            }
        }
        assert!(
            checked >= 100,
            "{}: only {checked} small inputs were checked",
            problem.id
        );
    }
}

#[test]
#[ignore = "slow"]
fn small_random_inputs_agree_with_the_brute_force_and_vary() {
    for problem in problems() {
        let mut answers = Vec::new();
        for (seed, size) in (0..500).zip((0..=BRUTE_FORCE_SIZE).cycle()) {
            let input = problem.random(seed, size);
            assert_valid(problem, &input);
            if let Some(expected) = problem.brute_force(&input) {
                assert_approaches_give(problem, &input, &expected);
                answers.push(expected);
            }
        }
        let (id, count) = (problem.id, answers.len());
        let commonest = answers.iter().counts().into_values().max().unwrap_or(0);
        assert!(
            count >= 50,
            "{id}: the brute force took only {count} inputs"
        );
        assert!(
            commonest * 10 <= count * 9,
            "{id}: {commonest} of {count} answers are the same"
        );
    }
}

#[test]
#[ignore = "slow"]
fn large_answers_are_confirmed() {
    for problem in problems() {
        let largest = problem.limits.largest_size();
        for (seed, size) in (0..).zip((1..=300).step_by(5).chain([largest; 4])) {
            assert_confirmed(problem, &problem.random(seed, size.min(largest)));
        }
        for (_, input) in problem
            .worst_cases(largest)
            .into_iter()
            .chain(problem.boundaries())
        {
            assert_confirmed(problem, &input);
        }
    }
}

#[test]
#[ignore = "slow"]
fn worst_cases_scale_down_and_up() {
    for problem in problems() {
        let (id, largest) = (problem.id, problem.limits.largest_size());
        let names = |size| {
            problem
                .worst_cases(size)
                .into_iter()
                .map(|(name, _)| name)
                .collect_vec()
        };
        assert!(
            names(largest).iter().all_unique(),
            "{id}: two worst cases share a name"
        );
        for size in (1..=9)
            .map(|halvings| largest >> halvings)
            .filter(|&size| size >= 64)
        {
            assert_eq!(names(size), names(largest), "{id} at size {size}");
            // Below that, the judge passes over a shape that has no room.
            if size >= largest / 32 {
                for (_, input) in problem.worst_cases(size) {
                    assert_valid(problem, &input);
                }
            }
        }
        for (name, input) in problem.worst_cases(largest * OVERSIZE_FACTOR) {
            if let Err(violation) = problem.limits.check_leniently(&input) {
                panic!("{id}, {name}: {violation}");
            }
            if !problem.overflows(&input) {
                assert!(
                    problem.is_answer(&problem.default_approach().solve(&input)),
                    "{id}, {name}"
                );
            }
        }
    }
}

#[test]
#[ignore = "slow"]
fn plantings_matter() {
    problems().into_iter().for_each(assert_plantings_matter);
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
