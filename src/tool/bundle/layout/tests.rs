use itertools::Itertools;
use rstest::rstest;

use super::as_submitted;

const SOLUTION: &str = "impl Solution { fn f() {} }";

/// The submission's words, with any run of blanks as one space.
fn submitted(source: &str) -> String {
    let text = as_submitted(source, "f");
    text.split_whitespace().join(" ")
}

#[rstest]
#[case::super_solution("use super::Solution;", "")]
#[case::globs(
    "use super::*; use crate::*; use crate::util::*; use leetgo_rs::*;",
    ""
)]
#[case::own_tree("use crate::util::tree::{to_tree, TreeNode};", "")]
#[case::tree_of_a_crate("use my_solutions::TreeNode;", "")]
#[case::tree_in_another_file("mod tree; use tree::TreeNode;", "")]
#[case::alias("use crate::util::TreeNode as Node;", "use self::TreeNode as Node;")]
#[case::mixed_group("use {mine::{a, b}, std::rc::Rc};", "use { std::rc::Rc};")]
#[case::used_by_main_alone("use anyhow::Result; fn main() -> Result<()> {}", "")]
#[case::denied_lints(
    "#![deny(unused)] use std::io; fn main() { io::stdin(); }",
    "use std::io;"
)]
#[case::written_out("type A = crate::util::TreeNode;", "type A = crate::TreeNode;")]
#[case::outer_trait("impl super::Solution for Solution { fn f() {} }", "")]
#[case::impl_super("impl super::Solution {}", "impl crate::Solution {}")]
fn loses_its_ties_to_the_authors_crate(#[case] before: &str, #[case] after: &str) {
    let expected = format!("{after} {SOLUTION}");
    assert_eq!(submitted(&format!("{before}\n{SOLUTION}")), expected.trim());
}

#[rstest]
#[case::offered_traits("use rand::Rng; use itertools::Itertools; use std::fmt::Write as _;")]
#[case::toolkit("use crate::strings::kmp::*; use needlework::tree::TreeNode;")]
#[case::own_module("mod m { pub enum E { A } } use crate::m::E; use E::*;")]
#[case::through_an_alias("use c::*; use std::collections as c;")]
#[case::through_a_glob("use std::*; use collections::*;")]
#[case::needed_but_missing("use crate::util::gcd; fn g() { gcd() }")]
#[case::inner_super("mod m { use super::*; impl super::Solution {} }")]
#[case::helper_with_the_methods_name("fn f() {}")]
fn keeps_what_resolves(#[case] code: &str) {
    let source = format!("{code}\n{SOLUTION}\n");
    assert_eq!(as_submitted(&source, "f"), source);
}

#[rstest]
#[case("// @lc code=begin", "// @lc code=end")]
#[case("// @lc code=start", "// @lc code=end")]
#[case("//leetcode submit region begin(x)", "//leetcode submit region end(x)")]
#[case("// @leetup=code", "// @leetup=code")]
fn outside_the_markers_only_what_is_needed_stays(#[case] opening: &str, #[case] closing: &str) {
    let inside = "impl Solution { fn f() -> Result<u8, u8> { println!(\"{BASE}\"); 1.twice() } }";
    let kept = "use std::rc::Rc; const BASE: u8 = ONE; const ONE: u8 = 1; \
                trait Twice { fn twice(); } impl Twice for u8 {}";
    let source = format!(
        "use anyhow::Result;\r\n{kept}\r\nfn é() {{\r\n read_line() }}\r\n{opening}\r\n{inside}\r\n{closing}\r\n\
         struct Case; impl Drop for Case {{}} impl Solution {{ fn test() {{}} }} cases!(); fn main() {{}}"
    );
    assert_eq!(
        submitted(&source),
        format!("{kept} {opening} {inside} {closing}")
    );
    assert_eq!(as_submitted(&source, "f").lines().nth(5), Some(inside));
}

#[test]
fn a_free_function_gets_a_method_that_calls_it() {
    let function = "fn f(mut a: u8, _: Vec<u8>) -> u8 { f(a, vec![]) }";
    let method = "pub fn f(a: u8, argument_1: Vec<u8>) -> u8 { f(a, argument_1) }";
    assert_eq!(
        submitted(function),
        format!("{function} impl Solution {{ {method} }}")
    );
}

#[test]
fn a_file_that_does_not_parse_loses_only_what_is_outside_its_markers() {
    let broken = "use super::*;\nimpl Solution {\n";
    assert_eq!(as_submitted(broken, "f"), broken);
    let marked = format!("// @lc code=start\n{broken}// @lc code=end\n");
    let source = format!("<1>\n{marked}}}");
    assert_eq!(as_submitted(&source, "f"), format!("   \n{marked} "));
}
