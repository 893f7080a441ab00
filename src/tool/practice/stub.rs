//! The file that `start` writes.

use itertools::Itertools;

use crate::spec::{Id, Problem, readme};

/// How the name of an attempt at `problem` begins: `p1392`.
pub fn file_prefix(problem: &Problem) -> String {
    match problem.id {
        Id::Number(number) => format!("p{number:04}"),
        Id::Name(name) => name.replace('-', "_"),
    }
}

pub fn file_name(problem: &Problem) -> String {
    match problem.id {
        Id::Number(_) => format!(
            "{}_{}.rs",
            file_prefix(problem),
            problem.slug().replace('-', "_")
        ),
        Id::Name(_) => format!("{}.rs", file_prefix(problem)),
    }
}

/// The task as a comment, and LeetCode's signature. A stub is recognised by its
/// code, so the comment may change between releases but the code may not.
pub fn text(problem: &Problem) -> String {
    let comment = format!(
        "{}\n\n\
         Hints:  needlework show {id} --hint\n\
         Judge:  needlework check {id}, or in a clone cargo test --test practice {prefix}\n\
         Submit: needlework bundle practice/{file}",
        readme::statement(problem),
        id = problem.id,
        prefix = file_prefix(problem),
        file = file_name(problem),
    );
    let imports = if problem.takes_trees() {
        "use std::cell::RefCell;\nuse std::rc::Rc;\n\nuse needlework::tree::TreeNode;\n\n"
    } else {
        ""
    };
    format!(
        "{}\n\n{imports}pub struct Solution;\n\nimpl Solution {{\n    {} {{\n        todo!()\n    }}\n}}\n",
        comment
            .lines()
            .map(|line| format!("// {line}").trim_end().to_string())
            .join("\n"),
        problem.declaration(),
    )
}
