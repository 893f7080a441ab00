//! Every approach's export compiles beside a supplied `Solution`, and answers the named cases.

#![cfg(feature = "cli")]

mod common;

use std::fmt::Write;
use std::process::Command;

use common::Desk;
use itertools::Itertools;
use needlework::problems;
use needlework::spec::{Problem, Value};

/// What the editor supplies besides `Solution`, and a way to build a tree.
const PRELUDE: &str = "
    use std::{cell::RefCell, collections::VecDeque, rc::Rc};
    #[derive(Debug, PartialEq, Eq)]
    pub struct TreeNode { pub val: i32, pub left: Tree, pub right: Tree }
    type Tree = Option<Rc<RefCell<TreeNode>>>;
    #[allow(dead_code)]
    fn tree(slots: &[Option<i32>]) -> Tree {
        let leaf = |val| Rc::new(RefCell::new(TreeNode { val, left: None, right: None }));
        let mut nodes = slots.iter().map(|slot| slot.map(leaf));
        let root = nodes.next()?;
        let mut parents = VecDeque::from_iter(root.clone());
        while let Some(parent) = parents.pop_front() {
            let parent = &mut *parent.borrow_mut();
            for child in [&mut parent.left, &mut parent.right] {
                *child = nodes.next().flatten();
                parents.extend(child.clone());
            }
        }
        root
    }
";

/// A Rust expression for `value`.
fn literal(value: &Value, rust_type: &str) -> String {
    match (value, rust_type.strip_prefix("Vec<")) {
        (Value::List(items), Some(item_type)) => {
            format!(
                "vec![{}]",
                items
                    .iter()
                    .map(|item| literal(item, &item_type[..item_type.len() - 1]))
                    .join(",")
            )
        }
        (Value::List(slots), None) => {
            let slot = |slot: &Value| {
                if *slot == Value::Null {
                    "None".into()
                } else {
                    format!("Some({slot})")
                }
            };
            format!("tree(&[{}])", slots.iter().map(slot).join(","))
        }
        (Value::Text(letter), _) if rust_type == "char" => format!("'{letter}'"),
        (Value::Text(text), _) => format!("{text:?}.to_string()"),
        _ => value.to_string(),
    }
}

/// Exports each of these approaches into a module of one program, and checks what it prints.
fn check_exports(approaches: &[(&Problem, &str)]) {
    let desk = Desk::new();
    let (mut modules, mut calls, mut cases) = (String::new(), String::new(), Vec::new());
    for (number, &(problem, approach)) in approaches.iter().enumerate() {
        let export = desk
            .run(&["export", &problem.id.to_string(), "--approach", approach])
            .success();
        let supplied = "pub struct Solution; #[allow(unused_imports)] use super::TreeNode;";
        writeln!(modules, "mod m{number} {{\n{supplied}\n{export}}}").unwrap();

        let signature = &problem.signature;
        for case in problem
            .cases
            .iter()
            .filter(|case| problem.limits.check(&case.arguments).is_ok())
        {
            let arguments = case
                .arguments
                .iter()
                .zip(&signature.param_types)
                .map(|(value, ty)| literal(value, ty))
                .join(",");
            writeln!(
                calls,
                "show::<{}>(m{number}::Solution::{}({arguments}));",
                signature.answer_type, signature.method
            )
            .unwrap();
            cases.push((problem, approach, case));
        }
    }
    let show = r#"fn show<T: std::fmt::Debug>(answer: T) { println!("{answer:?}") }"#;
    desk.write(
        "main.rs",
        format!("{PRELUDE}\n{modules}\n{show}\nfn main() {{\n{calls}}}"),
    );

    let rustc = Command::new("rustc")
        .args(["--edition=2024", "-Dwarnings", "main.rs"])
        .current_dir(desk.path(""))
        .output()
        .unwrap();
    assert!(
        rustc.status.success(),
        "{}",
        String::from_utf8_lossy(&rustc.stderr)
    );
    let output = Command::new(desk.path("main")).output().unwrap();
    for (line, (problem, approach, case)) in String::from_utf8(output.stdout)
        .unwrap()
        .lines()
        .zip_eq(cases)
    {
        let answer = serde_json::from_str(line).unwrap();
        assert!(
            problem.accepts(&case.arguments, &case.expected, &answer),
            "{} {approach} {}: {line}",
            problem.id,
            case.name
        );
    }
}

#[test]
fn every_approach() {
    let approaches = problems::all().iter().flat_map(|problem| {
        problem
            .approaches
            .iter()
            .map(move |approach| (problem, approach.name))
    });
    check_exports(&approaches.collect_vec());
}

#[test]
fn the_default_approach_is_exported_unless_another_is_named() {
    let desk = Desk::new();
    let default = problems::find("5").unwrap().default_approach().name;
    assert_eq!(
        desk.run(&["export", "5"]).success(),
        desk.run(&["export", "5", "--approach", default]).success()
    );
    desk.run(&["export", "5", "--approach", "magic"])
        .refused(&[default]);
}
