//! Rust, built as LeetCode builds it: edition 2024, optimised, and arithmetic wraps.

mod compile;
mod crates;
mod explain;
mod glue;
mod tokens;

use std::time::Duration;

pub use self::compile::write_library;
pub use self::crates::OFFERED;
use super::Language;
use crate::collision::Syntax;
use crate::spec::Problem;

pub static RUST: Language = Language {
    name: "rust",
    extensions: &["rs"],
    syntax: Syntax::Rust,
    time_limit: Duration::from_secs(2),
    memory_limit_mb: 512,
    error_noun: "a panic",
    comment: "//",
    declaration: Problem::declaration,
    stub,
    tree_for_editors: None,
    build: |attempt, folder| compile::build(attempt, folder, compile::LEETCODE),
    crash: explain::crash,
    inspect: Some(explain::inspect),
    too_new: Some(|attempt| compile::too_new(attempt).unwrap_or_default()),
};

fn stub(problem: &Problem) -> String {
    let imports = if problem.takes_trees() {
        "use std::cell::RefCell;\nuse std::rc::Rc;\n\nuse needlework::tree::TreeNode;\n\n"
    } else {
        ""
    };
    format!(
        "{imports}pub struct Solution;\n\nimpl Solution {{\n    {} {{\n        todo!()\n    }}\n}}\n",
        problem.declaration(),
    )
}
