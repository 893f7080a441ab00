//! Java, with LeetCode's imports and its `Pair`.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result, bail};
use itertools::Itertools;

use super::process::{ToolOutput, run_on_own_code, run_tool, version};
use super::program::Launch;
use super::{Attempt, Built, Fault, Language, cache, camel_case, stub};
use crate::collision::Syntax;
use crate::spec::{Problem, Type};

pub static JAVA: Language = Language {
    name: "java",
    extensions: &["java"],
    syntax: Syntax::Java,
    time_limit: Duration::from_secs(2),
    memory_limit_mb: 1024,
    error_noun: "an exception",
    comment: "//",
    declaration,
    stub,
    tree_for_editors: Some(SUPPLIED[0]),
    build,
    crash: |_, _| None::<Fault>,
    inspect: None,
    too_new: None,
};

const SUPPLIED: [(&str, &str); 3] = [
    ("TreeNode.java", include_str!("TreeNode.java")),
    ("Pair.java", include_str!("Pair.java")),
    (
        "NeedleworkHarness.java",
        include_str!("NeedleworkHarness.java"),
    ),
];
/// On one line, which the attempt's first line continues, so that every line keeps its number.
const IMPORTS: &str = "import java.io.*; import java.text.DecimalFormat; import java.util.*; \
    import java.util.concurrent.*; import java.util.concurrent.atomic.*; import java.util.concurrent.locks.*; \
    import java.util.function.*; import java.util.stream.*; import javafx.util.*; ";
const LEETCODE_VERSION: u32 = 21;
/// How an older `javac` complains of the likeliest things that Java 21 added.
const NEWER: [&str; 11] = [
    "method getFirst()",
    "method getLast()",
    "method addFirst(",
    "method addLast(",
    "method removeFirst()",
    "method removeLast()",
    "method reversed()",
    "method ceilDiv(",
    "method clamp(",
    "preview feature",
    "'_' is a keyword",
];
const RUN_FLAGS: [&str; 6] = [
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData",
    "-XX:-OmitStackTraceInFastThrow",
    "-Xmx900m",
    "-Xmn64m",
    "--enable-preview",
];

fn spell(kind: &Type) -> String {
    match kind {
        Type::Bool => "boolean".into(),
        Type::Int => "int".into(),
        Type::Long => "long".into(),
        Type::Text => "String".into(),
        Type::Letter => "char".into(),
        Type::List(item) => format!("{}[]", spell(item)),
        Type::Tree => "TreeNode".into(),
    }
}

/// LeetCode passes arrays, but asks for lists.
fn spell_answer(kind: &Type) -> String {
    match kind {
        Type::List(item) if **item == Type::Int => "List<Integer>".into(),
        Type::List(item) if **item == Type::Bool => "List<Boolean>".into(),
        Type::List(item) => format!("List<{}>", spell_answer(item)),
        _ => spell(kind),
    }
}

fn declaration(problem: &Problem) -> String {
    format!(
        "public {} {}({})",
        spell_answer(&problem.signature.answer_type),
        camel_case(problem.signature.method),
        stub::parameters(problem, |name, kind| format!("{} {name}", spell(kind))),
    )
}

fn stub(problem: &Problem) -> String {
    format!(
        "import java.util.*;\n\nclass Solution {{\n    {} {{\n        \
         throw new UnsupportedOperationException();\n    }}\n}}\n",
        declaration(problem),
    )
}

fn build(attempt: &Attempt, folder: &Path) -> Built<Launch> {
    let mut ask = Command::new("javac");
    ask.arg("-version");
    let version = version(ask, folder)?
        .context("cannot run `javac`; install a JDK, such as OpenJDK 21, to judge .java files")?;
    let mut numbers = version
        .rsplit("javac ")
        .flat_map(|rest| rest.split(['.', '-', '\n', '\r']));
    let major: u32 = numbers
        .next()
        .and_then(|major| major.parse().ok())
        .unwrap_or(0);
    let supplied = supplied_classes(&version, folder)?;

    fs::write(
        folder.join("Solution.java"),
        format!("{IMPORTS}{}", without_package(attempt)),
    )?;
    fs::write(folder.join("NeedleworkGlue.java"), glue(attempt))?;
    let mut javac = javac();
    javac
        .arg("-cp")
        .arg(&supplied)
        .args(["Solution.java", "NeedleworkGlue.java"]);
    if major == LEETCODE_VERSION {
        javac.args(["--enable-preview", "--release", "21"]);
    }
    let ToolOutput {
        success, stderr, ..
    } = run_tool(javac, folder)?;
    if success {
        // The attempt's own classes come first, and so may replace ours.
        let classes = env::join_paths([folder, &supplied])?;
        let words = ["java"].iter().chain(&RUN_FLAGS).map(OsStr::new);
        let rest = [
            "-cp".as_ref(),
            &*classes,
            "NeedleworkGlue".as_ref(),
            attempt.path.as_os_str(),
        ];
        return Ok(Ok(Launch::new(words.chain(rest))));
    }
    let errors = stderr.split(": error: ").skip(1).collect_vec();
    let is_newer = |error: &&str| NEWER.iter().any(|words| error.contains(words));
    if major < LEETCODE_VERSION && !errors.is_empty() && errors.iter().all(is_newer) {
        bail!(
            "this attempt may need Java {LEETCODE_VERSION}, as LeetCode has, but `javac` is {major}; install OpenJDK {LEETCODE_VERSION}"
        );
    }
    Ok(Err(own_errors(attempt, &stderr)))
}

fn javac() -> Command {
    let mut javac = Command::new("javac");
    javac
        .args([
            "-J-XX:TieredStopAtLevel=1",
            "-J-XX:+UseSerialGC",
            "-J-XX:-UsePerfData",
        ])
        .args([
            "-J-Duser.language=en",
            "-encoding",
            "UTF-8",
            "-proc:none",
            "-nowarn",
            "-g",
        ])
        // Joining strings the newer way costs a run its first tenth of a second.
        .arg("-XDstringConcat=inline");
    javac
}

/// The folder with the harness, `Pair` and `TreeNode`, compiled.
fn supplied_classes(version: &str, folder: &Path) -> Result<PathBuf> {
    let shelf = cache::shelf((version, SUPPLIED), folder)?;
    cache::keep(&shelf, "classes", |folder| {
        let mut javac = javac();
        javac.args(["-d", "classes"]);
        for (name, text) in SUPPLIED {
            fs::write(folder.join(name), text)?;
            javac.arg(name);
        }
        run_on_own_code(javac, folder, "judging needs a JDK of version 17 or later")
    })
}

/// The source without the `package` line that an IDE adds.
fn without_package(attempt: &Attempt) -> String {
    let code = stub::without_comments(&attempt.source, &JAVA);
    let declaration = code.trim_start().split_inclusive(';').next();
    match declaration.filter(|text| text.starts_with("package ")) {
        Some(declaration) => attempt.source.replacen(declaration, "", 1),
        None => attempt.source.clone(),
    }
}

fn glue(attempt: &Attempt) -> String {
    let types = attempt
        .problem
        .signature
        .param_types
        .iter()
        .map(spell)
        .collect_vec();
    format!(
        "public class NeedleworkGlue extends NeedleworkHarness {{\n\
         public static void main(java.lang.String[] args) throws Exception {{ new NeedleworkGlue().serve(args, {}); }}\n\
         Object call(Object[] values) throws Throwable {{ return new Solution().{}({}); }}\n}}\n",
        types.iter().map(|kind| format!("{kind}.class")).join(", "),
        attempt.method(),
        types
            .iter()
            .enumerate()
            .map(|(at, kind)| format!("({kind}) values[{at}]"))
            .join(", "),
    )
}

/// The messages on the attempt. The glue fails only when the method is missing or has another signature.
fn own_errors(attempt: &Attempt, stderr: &str) -> String {
    let (mut own, mut is_own) = (Vec::new(), false);
    for line in stderr.lines() {
        if let Some(rest) = line.strip_prefix("Solution.java:") {
            own.push(format!("{}:{rest}", attempt.path.display()));
            is_own = true;
        } else if line.starts_with("NeedleworkGlue.java:") {
            is_own = false;
        } else if is_own {
            // A caret under the first line moves with the imports.
            let line = line
                .strip_prefix(&" ".repeat(IMPORTS.len()))
                .unwrap_or(line);
            own.push(line.replace(IMPORTS, ""));
        }
    }
    match stderr.split_once(": error: ") {
        _ if !own.is_empty() => own.join("\n"),
        Some((_, reason)) => attempt.misfit(reason.lines().next().unwrap_or_default()),
        None => stderr.trim_end().to_string(),
    }
}
