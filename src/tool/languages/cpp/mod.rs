//! C++, with the standard headers and the sanitizers that LeetCode turns on.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fs, thread};

use anyhow::{Result, bail};
use itertools::Itertools;

use super::process::{candidates, run_on_own_code, run_tool, version};
use super::program::Launch;
use super::wire::Output;
use super::{Attempt, Built, Fault, Language, cache, camel_case, stub};
use crate::collision::Syntax;
use crate::spec::{Problem, Type};

pub static CPP: Language = Language {
    name: "cpp",
    extensions: &["cpp", "cc", "cxx"],
    syntax: Syntax::Cpp,
    time_limit: Duration::from_secs(6),
    memory_limit_mb: 1024,
    error_noun: "an error",
    comment: "//",
    declaration,
    stub,
    tree_for_editors: Some((".editor/tree_node.hpp", TREE)),
    build,
    crash,
    inspect: None,
    too_new: None,
};

const PRELUDE: &str = include_str!("prelude.hpp");
const HARNESS: &str = include_str!("harness.cpp");
const TREE: &str = include_str!("tree_node.hpp");
const GLUE_FILE: &str = "needlework_glue";
const FLAGS: [&str; 7] = [
    "-std=gnu++2b",
    "-O1",
    "-g1",
    "-w",
    "-pthread",
    "-fsanitize=address,undefined",
    "-fno-sanitize-recover=all",
];

fn spell(kind: &Type) -> String {
    match kind {
        Type::Bool => "bool".into(),
        Type::Int => "int".into(),
        Type::Long => "long long".into(),
        Type::Text => "string".into(),
        Type::Letter => "char".into(),
        Type::List(item) => format!("vector<{}>", spell(item)),
        Type::Tree => "TreeNode*".into(),
    }
}

fn declaration(problem: &Problem) -> String {
    format!(
        "{} {}({})",
        spell(&problem.signature.answer_type),
        camel_case(problem.signature.method),
        stub::parameters(problem, |name, kind| match kind {
            Type::List(_) => format!("{}& {name}", spell(kind)),
            _ => format!("{} {name}", spell(kind)),
        }),
    )
}

fn stub(problem: &Problem) -> String {
    let tree = if problem.takes_trees() {
        "// For the editor. The judge supplies TreeNode.\n\
         #if __has_include(\".editor/tree_node.hpp\")\n#include \".editor/tree_node.hpp\"\n#endif\n\n"
    } else {
        ""
    };
    format!(
        "#include <stdexcept>\n#include <string>\n#include <vector>\nusing namespace std;\n\n{tree}\
         class Solution {{\npublic:\n    {} {{\n        throw logic_error(\"not written yet\");\n    }}\n}};\n",
        declaration(problem),
    )
}

/// Tries each compiler in turn, since LeetCode's takes things that some refuse.
fn build(attempt: &Attempt, folder: &Path) -> Built<Launch> {
    let code = stub::without_comments(&attempt.source, &CPP);
    fs::write(folder.join("attempt.cpp"), with_glue(attempt, &code))?;
    let (mut errors, mut unfit) = (None, None);
    for name in candidates("CXX", &["g++", "clang++"]) {
        let compiler = match Compiler::prepare(&name, folder) {
            Ok(Some(compiler)) => compiler,
            other => {
                unfit = unfit.or(other.err());
                continue;
            }
        };
        let mut command = compiler.with_prelude();
        command
            // The attempt's own `main` becomes an ordinary function.
            .args([
                "-Dmain=own_main",
                "-fdiagnostics-color=always",
                "attempt.cpp",
                "-o",
                "attempt",
            ])
            .arg(compiler.shelf.join("harness.o"))
            // Older sanitizers cannot start where newer kernels place a movable program.
            .args(cfg!(target_os = "linux").then_some("-no-pie"));
        let output = run_tool(command, folder)?;
        if output.success {
            return Ok(Ok(Launch {
                environment,
                ..Launch::new([folder.join("attempt")])
            }));
        }
        let words: String = code.split_whitespace().join(" ");
        if (words.contains("(this auto") || words.contains("( this auto"))
            && !compiler.has_explicit_this(folder)?
        {
            unfit = Some(anyhow::anyhow!(
                "`this auto` needs a newer compiler; install g++ 14 or clang++ 18, and name it in CXX"
            ));
        } else if output.stderr.contains("sorry, unimplemented: ") {
            unfit = Some(anyhow::anyhow!(
                "g++ does not implement something here that LeetCode's compiler may take, such as \
                 a lambda that captures `int table[n][n]`; install clang++"
            ));
        } else {
            errors = errors.or(Some(own_errors(attempt, &output.stderr)));
        }
    }
    match (errors, unfit) {
        (Some(errors), _) => Ok(Err(errors)),
        (_, Some(error)) => Err(error),
        _ => bail!("cannot run `g++` or `clang++`; install one of them to judge .cpp files"),
    }
}

/// The attempt between what LeetCode supplies and the call of its method. The
/// call uses no word that the attempt's macros may have redefined, such as `int`.
fn with_glue(attempt: &Attempt, code: &str) -> String {
    let signature = &attempt.problem.signature;
    let words = code.replace('{', " { ").split_whitespace().join(" ");
    let has_tree = words.contains("struct TreeNode {") || words.contains("class TreeNode {");
    let positions = || 0..signature.param_types.len();
    let types = signature.param_types.iter().enumerate();
    let path = attempt.path.display().to_string();
    format!(
        "{tree}struct TreeNode;\n{aliases}using needlework_answer = {answer};\n\
         #line 1 \"{path}\"\n{source}\n\n#line 1 \"{GLUE_FILE}\"\n\
         void needlework_solve() {{\n{reads}\
         needlework_start();\n\
         needlework_answer needlework_result = std::make_unique<Solution>()->{method}({arguments});\n\
         needlework_reply(needlework_result);\n}}\n",
        tree = if has_tree { "" } else { TREE },
        aliases = types
            .map(|(at, kind)| format!("using needlework_type{at} = {};\n", spell(kind)))
            .join(""),
        answer = spell(&signature.answer_type),
        path = path
            .replace('\\', "\\\\")
            .replace('"', "\\\"")
            .replace('\n', "\\n"),
        source = attempt.source,
        reads = positions()
            .map(|at| format!(
                "needlework_type{at} needlework{at}; needlework_read(needlework{at});\n"
            ))
            .join(""),
        method = attempt.method(),
        arguments = positions().map(|at| format!("needlework{at}")).join(", "),
    )
}

/// A compiler, and the shelf that holds the prelude and the harness as it built them.
struct Compiler<'a> {
    name: &'a OsStr,
    shelf: PathBuf,
}

impl<'a> Compiler<'a> {
    /// `None` if it is not installed.
    fn prepare(name: &'a OsStr, folder: &Path) -> Result<Option<Self>> {
        let mut ask = Command::new(name);
        ask.arg("--version");
        let Some(version) = version(ask, folder)? else {
            return Ok(None);
        };
        let shelf = cache::shelf((version, FLAGS, PRELUDE, HARNESS), folder)?;
        let write = |name: &str, text: &str| {
            cache::keep(&shelf, name, |folder| {
                Ok(fs::write(folder.join(name), text)?)
            })
        };
        let (prelude, harness) = (
            write("prelude.hpp", PRELUDE)?,
            write("harness.cpp", HARNESS)?,
        );
        // Where the library lacks this header, the prelude has done its job already.
        cache::keep(&shelf, "bits", |folder| {
            fs::create_dir(folder.join("bits"))?;
            Ok(fs::write(folder.join("bits/stdc++.h"), "")?)
        })?;
        let advice = format!(
            "`{}` cannot build with the address sanitizer in C++23",
            name.display()
        );
        let compile = |output: &str, kind: &str, source: &Path| {
            cache::keep(&shelf, output, |folder| {
                let mut command = Command::new(name);
                command
                    .args(FLAGS)
                    .args(["-c", "-o", output, "-x", kind])
                    .arg(source);
                run_on_own_code(command, folder, &advice)
            })
        };
        thread::scope(|scope| {
            let header = scope.spawn(|| compile("prelude.hpp.gch", "c++-header", &prelude));
            compile("harness.o", "c++", &harness)?;
            header.join().expect("compiling does not panic")
        })?;
        Ok(Some(Self { name, shelf }))
    }

    fn with_prelude(&self) -> Command {
        let mut command = Command::new(self.name);
        command.args(FLAGS).arg("-idirafter").arg(&self.shelf);
        command.arg("-include").arg(self.shelf.join("prelude.hpp"));
        command
    }

    fn has_explicit_this(&self, folder: &Path) -> Result<bool> {
        fs::write(folder.join("probe.cpp"), "auto f = [](this auto&&) {};")?;
        let mut command = self.with_prelude();
        command.args(["-fsyntax-only", "probe.cpp"]);
        Ok(run_tool(command, folder)?.success)
    }
}

/// The compiler's messages up to the first on the glue, which fails by itself
/// only when the method is missing or has another signature.
fn own_errors(attempt: &Attempt, stderr: &str) -> String {
    let is_own = |line: &&str| !line.contains(GLUE_FILE);
    let own = stderr.lines().take_while(is_own).join("\n");
    let plain = anstream::adapter::strip_str(stderr).to_string();
    let on_glue = plain.lines().filter(|line| line.contains(GLUE_FILE));
    match on_glue.filter_map(|line| line.split_once("error: ")).next() {
        _ if own.contains("error") => own,
        Some((_, reason)) => attempt.misfit(reason),
        None => stderr.trim_end().to_string(),
    }
}

/// Line numbers take a sanitizer long to look up, so it does that only for a report.
fn environment(for_report: bool) -> Vec<(&'static str, String)> {
    let shared = format!("symbolize={}:color=never", u8::from(for_report));
    let address = "detect_leaks=0:detect_stack_use_after_return=0:quarantine_size_mb=16:\
        malloc_context_size=0:handle_abort=1:handle_sigill=1:print_legend=0:verify_asan_link_order=0";
    vec![
        ("ASAN_OPTIONS", format!("{shared}:{address}")),
        ("UBSAN_OPTIONS", format!("{shared}:print_stacktrace=1")),
    ]
}

/// Reads a sanitizer's report, or the runtime's words on an exception or an assertion.
fn crash(attempt: &Attempt, output: &mut Output) -> Option<Fault> {
    let report = std::mem::take(&mut output.last_words);
    let after = |words: &str| Some(report.split_once(words)?.1.lines().next()?.trim());
    let path = attempt.path.display().to_string();
    let out_of_memory = [
        "bad_alloc",
        "allocation-size-too-big",
        "out-of-memory",
        "out of memory",
    ];
    let message = if let Some(what) = after("runtime error: ") {
        format!("UndefinedBehaviorSanitizer: {what}")
    } else if let Some(what) = after("uncaught exception: ") {
        what.to_string()
    } else if let Some(what) = after("Assertion ") {
        format!("assertion {what}")
    } else {
        let kind = after("SUMMARY: AddressSanitizer: ")?.split(' ').next()?;
        format!("AddressSanitizer: {kind}")
    };

    let first_words = [
        "runtime error: ",
        "uncaught exception: ",
        "Assertion ",
        "AddressSanitizer",
        "==========",
    ];
    let start = first_words
        .iter()
        .filter_map(|words| report.find(words))
        .min()?;
    let line_start = report[..start].rfind('\n').map_or(0, |end| end + 1);
    // An unfinished line of prints may stand before the file's name.
    let own_start = report[line_start..start]
        .find(&path)
        .map(|at| line_start + at);
    let report = &report[own_start.unwrap_or(start)..];
    output.cut_prints_at(report.lines().next()?);

    if out_of_memory.iter().any(|words| report.contains(words)) {
        return Some(Fault::MemoryLimit);
    }
    let file = format!("{}:", attempt.path.file_name()?.display());
    let line = report.split(&file).skip(1).find_map(|rest| {
        let digits = rest.split(|letter: char| !letter.is_ascii_digit()).next()?;
        digits.parse::<usize>().ok()
    });
    let place = line
        .map(|line| format!("{path}:{line}"))
        .unwrap_or_default();
    Some(Fault::Error { message, place })
}
