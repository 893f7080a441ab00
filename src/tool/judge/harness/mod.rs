//! The code that is wrapped around an attempt to make it a program.
//!
//! The attempt stays the root of its crate with every line in place, so the
//! compiler's messages and `crate::` paths mean what the learner expects.

pub mod wire;

use itertools::Itertools;

use super::outline::Outline;
use crate::spec::Problem;

/// The source of the crate that the glue calls.
pub const SERVE: &str = include_str!("serve.rs");
/// That crate's name.
pub const SERVE_CRATE: &str = "needlework_harness";
/// The file that [`glue`] is written to, beside the attempt.
pub const GLUE_FILE: &str = "needlework_glue.rs";
/// The source of `needlework::tree`.
pub const TREE: &str = include_str!("../../../tree.rs");

/// As long as `main`, so that no column moves.
const RENAMED_MAIN: &str = "mai_";

/// The attempt with a `main` of ours in place of any of its own.
pub fn crate_root(source: &str, outline: &Outline) -> String {
    let mut root = source.to_string();
    for name in &outline.mains {
        root.replace_range(name.clone(), RENAMED_MAIN);
    }
    // Anything the attempt defines itself takes precedence over a glob import.
    root + &format!(
        "\n#[macro_use] extern crate {SERVE_CRATE};\n\
         #[path = \"{GLUE_FILE}\"] mod needlework_glue;\n\
         #[allow(unused_imports)] use needlework_glue::supplied::*;\n\
         fn main() {{ ::{SERVE_CRATE}::serve(needlework_glue::solve) }}\n"
    )
}

/// The module that supplies what LeetCode does, and calls the method.
pub fn glue(problem: &Problem, uses_toolkit: bool) -> String {
    let mut supplied = String::from("pub struct Solution;\n");
    if uses_toolkit {
        supplied += "pub use ::needlework::strings;\n";
    }
    if problem.takes_trees() {
        supplied += &format!("pub mod tree {{\n{TREE}}}\npub use self::tree::TreeNode;\n");
    }
    let signature = &problem.signature;
    let mut reads = signature.param_types.iter().enumerate().map(|(position, rust_type)| {
        if rust_type.contains("TreeNode") {
            format!("let a{position} = cases.tree(|val, left, right| super::TreeNode {{ val, left, right }});")
        } else {
            format!("let a{position}: {rust_type} = Argument::read(cases);")
        }
    });
    format!(
        "#![allow(warnings, missing_docs)]\n\
         use ::{SERVE_CRATE}::{{Argument, Cases, Timed, timed}};\n\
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
