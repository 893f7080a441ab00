//! The code that is wrapped around an attempt to make it a program.
//!
//! The attempt stays the root of its crate with every line in place, so the
//! compiler's messages and `crate::` paths mean what the learner expects.

use itertools::Itertools;

use super::tokens::Tokens;
use crate::spec::{Problem, Type};

/// The source of the crate that the glue calls.
pub const HARNESS: &str = include_str!("harness.rs");
/// That crate's name.
pub const HARNESS_CRATE: &str = "needlework_harness";
/// The file that [`module`] is written to, beside the attempt.
pub const FILE: &str = "needlework_glue.rs";

/// As long as `main`, so that no column moves.
const RENAMED_MAIN: &str = "mai_";

/// The attempt with a `main` of ours in place of any of its own.
pub fn crate_root(source: &str, tokens: &Tokens) -> String {
    let mut root = source.to_string();
    for name in &tokens.mains {
        root.replace_range(name.clone(), RENAMED_MAIN);
    }
    // Anything the attempt defines itself takes precedence over a glob import.
    root + &format!(
        "\n#[macro_use] extern crate {HARNESS_CRATE};\n\
         #[path = \"{FILE}\"] mod needlework_glue;\n\
         #[allow(unused_imports)] use needlework_glue::supplied::*;\n\
         fn main() {{ ::{HARNESS_CRATE}::serve(needlework_glue::solve) }}\n"
    )
}

/// The module that supplies what LeetCode does, and calls the method.
pub fn module(problem: &Problem, uses_toolkit: bool, tree: &str) -> String {
    let mut supplied = String::from("pub struct Solution;\n");
    if uses_toolkit {
        supplied += "pub use ::needlework::strings;\n";
    }
    if problem.takes_trees() {
        supplied += &format!("pub mod tree {{\n{tree}}}\npub use self::tree::TreeNode;\n");
    }
    let signature = &problem.signature;
    let mut reads = signature.param_types.iter().enumerate().map(|(position, rust_type)| {
        if *rust_type == Type::Tree {
            format!("let a{position} = cases.tree(|val, left, right| super::TreeNode {{ val, left, right }});")
        } else {
            format!("let a{position}: {rust_type} = Argument::read(cases);")
        }
    });
    format!(
        "#![allow(warnings, missing_docs)]\n\
         use ::{HARNESS_CRATE}::{{Argument, Cases, Timed, timed}};\n\
         pub mod supplied {{\n{supplied}}}\n\
         pub fn solve(cases: &mut Cases) -> Timed {{\n{}\ntimed::<{}>(|| super::Solution::{}({}))\n}}\n",
        reads.join("\n"),
        signature.answer_type,
        signature.method,
        (0..signature.param_types.len())
            .map(|position| format!("a{position}"))
            .join(", "),
    )
}
