//! Exports are short, compile with no dead code, and answer the named cases.

use std::fmt::Write;

use itertools::Itertools;

use super::run;
use crate::bundle::export;
use crate::bundle::module::Module;
use crate::bundle::print::flat;
use crate::bundle::prune::Selection;
use crate::catalogue;
use crate::spec::Value;

fn code_lines(text: &str) -> usize {
    let lines = text.lines().map(str::trim);
    lines
        .filter(|line| !line.is_empty() && !line.starts_with("//"))
        .count()
}

#[test]
fn the_taught_approaches_are_short_and_safe() {
    let mut lengths = Vec::new();
    for problem in catalogue::all() {
        let (id, text) = (
            problem.id.to_string(),
            export(problem, problem.taught_approach()),
        );
        let limit = match id.as_str() {
            "1392" => 35,
            "28" => 45,
            _ => 200,
        };
        assert!(
            code_lines(&text) <= limit,
            "{id} has {} lines",
            code_lines(&text)
        );
        for leftover in ["unsafe", "allow(", "\nmod ", "strings::", "[`"] {
            assert!(!text.contains(leftover), "{id} has {leftover:?}");
        }
        lengths.push(code_lines(&text));
    }
    lengths.sort();
    assert!(lengths[lengths.len() / 2] <= 60, "{lengths:?}");
}

#[test]
fn an_item_whose_name_is_taken_gets_that_of_its_module() {
    let source = "use crate::strings::{kmp, trie};\n\
        const ROOT: usize = trie::ROOT + 1;\n\
        fn extend(find: &[u8]) -> Option<usize> { kmp::find(b\"abc\", find) }\n\
        fn main() { print!(\"{:?} {}\", extend(b\"c\"), ROOT) }";
    let text = flat(&Selection::for_solution(Module::parse("solution", source)));
    assert!(
        ["fn kmp_find", "fn kmp_extend", "TRIE_ROOT"]
            .iter()
            .all(|name| text.contains(name)),
        "{text}"
    );
    assert_eq!(run(&text, "2024"), "Some(2) 1");
}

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

/// Each export is a private module of one program, so that `rustc` sees all that is dead.
#[test]
#[ignore = "compiles every approach"]
fn every_export_compiles_without_warnings_and_answers_its_cases() {
    let (mut modules, mut calls, mut cases) = (String::new(), String::new(), Vec::new());
    for problem in catalogue::all() {
        for approach in &problem.approaches {
            let module = format!("p{}_{}", problem.id, approach.name).replace('-', "_");
            let supplied = "pub struct Solution; #[allow(unused_imports)] use super::TreeNode;";
            writeln!(
                modules,
                "mod {module} {{\n{supplied}\n{}}}",
                export(problem, approach)
            )
            .unwrap();

            let signature = &problem.signature;
            for case in problem
                .cases()
                .iter()
                .filter(|case| problem.limits.check(&case.arguments).is_ok())
            {
                let typed = case.arguments.iter().zip(&signature.param_types);
                let arguments = typed
                    .map(|(value, rust_type)| literal(value, &rust_type.to_string()))
                    .join(",");
                let (answer_type, method) = (&signature.answer_type, signature.method);
                writeln!(
                    calls,
                    "show::<{answer_type}>(|| {module}::Solution::{method}({arguments}));"
                )
                .unwrap();
                cases.push((problem, module.clone(), case));
            }
        }
    }
    let show = r#"fn show<T: std::fmt::Debug>(answer: fn() -> T) { println!("{:?}", answer()) }"#;
    let output = run(
        &format!("{PRELUDE}\n{modules}\n{show}\nfn main() {{\n{calls}}}"),
        "2024",
    );
    for (line, (problem, module, case)) in output.lines().zip_eq(cases) {
        let answer = serde_json::from_str(line).unwrap();
        assert!(
            problem.accepts(&case.arguments, &case.expected, &answer),
            "{module} {}: {line}",
            case.name
        );
    }
}
