//! Attempts, pasted into a file like LeetCode's.

use rstest::rstest;

use super::{bundled, run};
use crate::bundle::{Destination, assemble};

const ATTEMPT: &str = r#"//! Notes.
/*! More notes. */
#![allow(overflowing_literals)]
#![warn(missing_docs)]

use crate::strings::kmp::prefix_function;
use needlework::{strings::z, tree::TreeNode};

/// Mine.
#[derive(Default)]
pub struct Solution;

mod helper {
    pub fn leaf() -> needlework::tree::TreeNode {
        crate::tree::TreeNode::new(crate::strings::z::z_function(b"aaaa")[1] as i32)
    }
}

impl Solution {
    pub fn answer(root: TreeNode) -> String {
        let wrapped: i8 = 255;
        let (border, z) = (prefix_function(b"aba")[2], z::z_function(b"aa")[0]);
        format!("{} {border} {z} {} {wrapped}", root.val, helper::leaf().val)
    }
}

#[cfg(test)]
mod tests {
    use needlework::problems::*;
}
"#;

/// `solution` in the middle of a file like LeetCode's, whose `main` prints `call`.
fn pasted(solution: &str, call: &str) -> String {
    let tree = include_str!("../../../tree.rs")
        .replace("//!", "//")
        .replace("pub struct", "#[allow(dead_code)] pub struct");
    format!(
        "mod supplied {{ {tree} }} pub use supplied::TreeNode;
         {solution}
         pub struct Solution;
         fn main() {{
             let _leaf = || Some(std::rc::Rc::new(std::cell::RefCell::new(TreeNode::new(7))));
             print!(\"{{}}\", Solution::{call});
         }}"
    )
}

#[test]
fn an_attempt_runs_in_the_middle_of_leetcodes_file() {
    let bundle = bundled(ATTEMPT).unwrap();
    let program = pasted(&bundle, "answer(TreeNode::new(7))");
    assert_eq!(run(&program, "2024"), "7 1 2 3 -1");
    assert_eq!(bundled(&bundle).unwrap(), bundle);
}

const STR_STR: &str = "pub fn str_str(text: String, pattern: String) -> i32";
const FIND: &str = "text.find(&pattern).map_or(-1, |at| at as i32)";

#[rstest]
#[case::plug_in(
    "use anyhow::Result;\nuse leetgo_rs::*;\nstruct Solution;\n// @lc code=begin\nimpl Solution { METHOD { FIND } }\n// @lc code=end\nfn main() -> Result<()> { std::io::stdin(); }"
)]
#[case::module_of_a_crate("use super::Solution; use crate::*; impl Solution { METHOD { FIND } }")]
#[case::path_to_solution(
    "pub struct Solution; impl crate::Solution { METHOD { FIND } } fn main() {}"
)]
#[case::free_function("METHOD { FIND } fn main() { str_str(\"\".into(), \"\".into()); }")]
#[case::in_a_module("mod m { impl super::Solution { METHOD { FIND } } }")]
#[case::own_in_a_module(
    "mod m { pub struct Solution; impl Solution { METHOD { FIND } } } use m::*;"
)]
#[case::fields("struct Solution { at: i32 } impl Solution { METHOD { Solution { at: FIND }.at } }")]
#[case::derives(
    "#[derive(Default)] struct Solution; impl Solution { METHOD { let _ = Self::default(); FIND } }"
)]
#[case::supplied_toolkit("impl Solution { METHOD { strings::z::z_function(b\"\"); FIND } }")]
#[ignore = "runs rustc once for each case"]
fn every_layout_compiles_beside_leetcodes_solution(#[case] layout: &str) {
    let bundle = bundled(&layout.replace("METHOD", STR_STR).replace("FIND", FIND)).unwrap();
    let call = r#"str_str("abc".into(), "c".into())"#;
    assert_eq!(run(&pasted(&bundle, call), "2024"), "2");
}

const OWN_TREE: &str = "pub struct TreeNode { pub val: i32, pub left: Tree, pub right: Tree }";

#[rstest]
#[case::from_the_root("use crate::TreeNode;", "")]
#[case::from_a_module("use crate::util::tree::{to_tree, TreeNode};", "")]
#[case::from_the_toolkit("use needlework::tree::TreeNode;", "")]
#[case::written_out("", "let _ = (tree::TreeNode::new(1), crate::util::TreeNode::new(1));")]
#[case::more_traits(
    "#[derive(Clone, Default, PartialEq)] OWN",
    "let _ = TreeNode::default().clone();"
)]
#[case::traits_by_hand(
    "OWN impl PartialEq for TreeNode { fn eq(&self, _: &Self) -> bool { true } }",
    ""
)]
#[case::own_in_a_module(
    "#[allow(unused)] mod t { use super::Tree; #[derive(PartialEq)] OWN } use t::TreeNode;",
    ""
)]
#[case::solution_with_fields("struct Solution(u8);", "let _ = Self(1).0;")]
#[ignore = "runs rustc once for each case"]
fn every_layout_compiles_beside_leetcodes_tree(#[case] top: &str, #[case] first: &str) {
    let source = format!(
        "{}\ntype Tree = Option<std::rc::Rc<std::cell::RefCell<TreeNode>>>;
         impl Solution {{ pub fn is_subtree(a: Tree, b: Tree) -> bool {{ {first} a == b }} }}",
        top.replace("OWN", OWN_TREE)
    );
    let program = pasted(&bundled(&source).unwrap(), "is_subtree(_leaf(), _leaf())");
    assert_eq!(run(&program, "2024"), "true");
}

#[test]
fn a_problem_without_trees_keeps_the_users_tree_node() {
    let source = format!("struct TreeNode;\nimpl Solution {{ {STR_STR} {{ {FIND} }} }}\n");
    assert_eq!(bundled(&source).unwrap(), source);
}

#[test]
fn an_attempt_loses_only_what_leetcode_supplies() {
    let kept = "impl Solution {\n    pub fn f() {} // mine\n}\n";
    let source = format!(
        "#[derive(Debug)]\npub struct TreeNode {{ val: i32 }}\n\n\
         impl TreeNode {{ fn new() {{}} }}\n\nstruct Solution {{}}\n\n{kept}\nfn main() {{}}\n"
    );
    assert_eq!(
        assemble(&source, Some(Destination::LeetCode)).unwrap().1,
        kept
    );

    let extended = "impl TreeNode {\n    fn new() {}\n    fn size() {}\n}\n";
    let (_, bundle) = assemble(extended, Some(Destination::LeetCode)).unwrap();
    assert_eq!(bundle, "impl TreeNode {\n    fn size() {}\n}\n");
}

#[rstest]
#[case::no_main("struct Solution; impl Solution { fn f() {} }", Destination::LeetCode)]
#[case::undeclared("impl Solution { fn f() {} } fn main() {}", Destination::LeetCode)]
#[case::known(
    "struct Solution; impl Solution { fn str_str() {} } fn main() {}",
    Destination::LeetCode
)]
#[case::unknown(
    "struct Solution; impl Solution { fn f() {} } fn main() {}",
    Destination::Contest
)]
#[case::reads_input(
    "struct Solution; impl Solution { fn str_str() {} } fn main() { std::io::stdin(); }",
    Destination::Contest
)]
#[case::free_function(
    "fn str_str(a: String, b: String) {} fn main() {}",
    Destination::LeetCode
)]
#[case::helper_on_references("fn str_str(a: &str, b: &str) {} fn main() {}", Destination::Contest)]
#[case::no_solution("fn str_str() {} fn main() {}", Destination::Contest)]
fn tells_an_attempt_from_a_program(#[case] source: &str, #[case] destination: Destination) {
    assert_eq!(assemble(source, None).unwrap().0, destination);
}
