//! Python 3, with the names that LeetCode imports unasked.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{bail, ensure};

use super::process::{candidates, run_tool, version};
use super::program::Launch;
use super::{Attempt, Built, Fault, Language, camel_case, stub};
use crate::collision::Syntax;
use crate::spec::{Problem, Type};

pub static PYTHON: Language = Language {
    name: "python",
    extensions: &["py"],
    syntax: Syntax::Python,
    time_limit: Duration::from_secs(10),
    memory_limit_mb: 1024,
    error_noun: "an exception",
    comment: "#",
    declaration,
    stub,
    tree_for_editors: None,
    build,
    crash: |_, _| None::<Fault>,
    inspect: None,
    too_new: None,
};

fn spell(kind: &Type) -> String {
    match kind {
        Type::Bool => "bool".into(),
        Type::Int | Type::Long => "int".into(),
        Type::Text | Type::Letter => "str".into(),
        Type::List(item) => format!("List[{}]", spell(item)),
        Type::Tree => "Optional[TreeNode]".into(),
    }
}

fn declaration(problem: &Problem) -> String {
    format!(
        "def {}(self, {}) -> {}:",
        camel_case(problem.signature.method),
        stub::parameters(problem, |name, kind| format!("{name}: {}", spell(kind))),
        spell(&problem.signature.answer_type),
    )
}

fn stub(problem: &Problem) -> String {
    let declaration = declaration(problem);
    let imports = if problem.takes_trees() {
        "from typing import Optional\n\n\
         if \"TreeNode\" not in globals():  # For the editor. The judge supplies the real one.\n\n    \
         class TreeNode:\n        val: int\n        \
         left: Optional[\"TreeNode\"]\n        right: Optional[\"TreeNode\"]\n\n\n"
    } else if declaration.contains("List[") {
        "from typing import List\n\n\n"
    } else {
        ""
    };
    format!("{imports}class Solution:\n    {declaration}\n        raise NotImplementedError\n")
}

fn build(attempt: &Attempt, folder: &Path) -> Built<Launch> {
    let signature = &attempt.problem.signature;
    let task = serde_json::json!({
        "path": attempt.path.to_string_lossy(),
        "source": attempt.source,
        "method": attempt.method(),
        "parameters": signature.param_types.iter().map(spell).collect::<Vec<_>>(),
        "answer": spell(&signature.answer_type),
        "declaration": declaration(attempt.problem),
    });
    fs::write(folder.join("task.json"), task.to_string())?;
    fs::write(folder.join("harness.py"), include_str!("harness.py"))?;

    for python in candidates("PYTHON", &["python3", "python", "py"]) {
        let command = |argument: &str| {
            let mut command = Command::new(&python);
            command.arg(argument).envs(environment());
            command
        };
        if !version(command("--version"), folder)?.is_some_and(|text| text.starts_with("Python 3"))
        {
            continue;
        }
        let mut check = command("harness.py");
        check.arg("check");
        let output = run_tool(check, folder)?;
        ensure!(
            output.success,
            "judging needs Python 3.9 or later:\n{}",
            output.stderr
        );
        return Ok(match output.stdout.trim_end() {
            "" => Ok(Launch {
                environment: |_| environment(),
                ..Launch::new([python, "harness.py".into()])
            }),
            errors => Err(errors.to_string()),
        });
    }
    bail!("cannot run `python3`; install Python 3.11 or later to judge .py files")
}

/// The same on every machine and in every run, whatever the user has set.
fn environment() -> Vec<(&'static str, String)> {
    let variables = [
        ("PYTHONHASHSEED", "0"),
        ("PYTHONINTMAXSTRDIGITS", "4300"),
        ("PYTHONIOENCODING", "utf-8"),
        ("PYTHONOPTIMIZE", ""),
        ("PYTHONWARNINGS", "ignore"),
    ];
    variables.map(|(name, value)| (name, value.into())).into()
}
