//! Looks for holes in the judge: spoils right attempts in small ways, and lists those that it still accepts.
//!
//! `cargo bench --bench mutants -- [PROBLEM]...`
//!
//! The attempts are each problem's taught approach and its accepted Rust samples. A survivor is
//! either still right, or calls for a new case in its problem's `tests.rs` or `spec.rs`.

// The command is no library, so its two lowest layers are mounted here.
#[allow(unused)]
#[path = "../src/tool/catalogue/mod.rs"]
mod catalogue;
#[allow(unused)]
#[path = "../src/tool/spec/mod.rs"]
mod spec;
#[allow(unused)]
mod support;

use std::fs;
use std::process::Command;

use anyhow::Result;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr, RangeLimits};

use crate::spec::Problem;

/// Each narrow type, with the least number that it cannot hold.
const NARROW_TYPES: [(&str, usize); 3] = [("u8", 1 << 8), ("i16", 1 << 15), ("u16", 1 << 16)];

/// `via_u8(x)` is what a `u8` keeps of `x`, in the type that `x` had.
const NARROWING: &str = "
trait Number: Copy { fn via(self, cut: fn(i128) -> i128) -> Self; }
macro_rules! numbers { ($($t:ty)*) => { $(
    impl Number for $t { fn via(self, cut: fn(i128) -> i128) -> Self { cut(self as i128) as $t } }
)* } }
numbers!(usize isize u32 i32 u64 i64);
fn via_u8<T: Number>(x: T) -> T { x.via(|x| x as u8 as i128) }
fn via_i16<T: Number>(x: T) -> T { x.via(|x| x as i16 as i128) }
fn via_u16<T: Number>(x: T) -> T { x.via(|x| x as u16 as i128) }
";

/// A source with one change, on the line with this number.
struct Mutant {
    source: String,
    line: usize,
}

struct Mutator<'a> {
    source: &'a str,
    /// The problem's greatest length limit.
    size: usize,
    mutants: Vec<Mutant>,
}

impl Mutator<'_> {
    fn text(&self, node: &impl Spanned) -> String {
        self.source[node.span().byte_range()].to_string()
    }

    fn replace(&mut self, node: &impl Spanned, text: &str) {
        let mut source = self.source.to_string();
        source.replace_range(node.span().byte_range(), text);
        let line = node.span().start().line;
        self.mutants.push(Mutant { source, line });
    }

    /// Replaces `node` with what `wrap` makes of each narrowing function that the limits can reach.
    fn narrow(&mut self, node: &Expr, wrap: impl Fn(String) -> String) {
        for (name, bound) in NARROW_TYPES {
            if self.size >= bound && !matches!(node, Expr::Lit(_)) {
                self.replace(node, &wrap(format!("via_{name}")));
            }
        }
    }

    fn narrow_stored(&mut self, value: &Expr) {
        let text = self.text(value);
        self.narrow(value, |via| format!("{via}({text})"));
    }
}

impl Visit<'_> for Mutator<'_> {
    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Assign(assign) => self.narrow_stored(&assign.right),
            Expr::MethodCall(call) if call.method == "push" && call.args.len() == 1 => {
                self.narrow_stored(&call.args[0]);
            }
            Expr::Binary(binary) => match binary.op {
                BinOp::AddAssign(_) => {
                    let (step, sum) = (self.text(expr), self.text(&binary.left));
                    self.narrow(expr, |via| format!("{{ {step}; {sum} = {via}({sum}) }}"));
                }
                BinOp::Lt(_) => self.replace(&binary.op, "<="),
                BinOp::Le(_) => self.replace(&binary.op, "<"),
                BinOp::Gt(_) => self.replace(&binary.op, ">="),
                BinOp::Ge(_) => self.replace(&binary.op, ">"),
                _ => {}
            },
            Expr::Range(range) if matches!(range.limits, RangeLimits::Closed(_)) => {
                self.replace(&range.limits, "..");
            }
            Expr::While(repeat) => self.replace(&repeat.while_token, "if"),
            _ => {}
        }
        visit::visit_expr(self, expr);
    }
}

fn needlework(arguments: &[&str]) -> Result<String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_needlework"));
    Ok(String::from_utf8(command.args(arguments).output()?.stdout)?)
}

/// The name and the source of each right attempt.
fn attempts(problem: &Problem) -> Result<Vec<(String, String)>> {
    let id = problem.id.to_string();
    let mut attempts = vec![(format!("export {id}"), needlework(&["export", &id])?)];
    for entry in fs::read_dir("tests/attempts")? {
        let entry = entry?;
        let (name, source) = (entry.file_name(), fs::read_to_string(entry.path())?);
        let name = name.display().to_string();
        if name.starts_with(&format!("p{id:0>4}_"))
            && name.ends_with(".rs")
            && source.contains("Expect: accepted")
        {
            attempts.push((name, source));
        }
    }
    Ok(attempts)
}

fn main() -> Result<()> {
    // `cargo test --all-targets` also starts benchmarks, without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let chosen = support::find_problems(&support::arguments());
    let file = tempfile::Builder::new().suffix(".rs").tempfile()?;
    let path = file.path().to_string_lossy();
    let (mut caught, mut survivors) = (0, 0);
    for problem in chosen {
        let id = problem.id.to_string();
        for (name, source) in attempts(problem)? {
            let mut mutator = Mutator {
                source: &source,
                size: problem.limits.largest_size(),
                mutants: Vec::new(),
            };
            mutator.visit_file(&syn::parse_file(&source)?);
            for Mutant { source, line } in mutator.mutants {
                fs::write(&file, source.clone() + NARROWING)?;
                let report = needlework(&["check", "--json", "--problem", &id, &path])?;
                match serde_json::from_str::<serde_json::Value>(&report)?["verdict"].as_str() {
                    // What was narrowed is no number.
                    Some("compile_error") => {}
                    Some("accepted") => {
                        let text = source.lines().nth(line - 1).unwrap_or_default();
                        println!("{name}:{line}: {}", text.trim());
                        survivors += 1;
                    }
                    _ => caught += 1,
                }
            }
        }
    }
    println!("{caught} mutants were caught, and {survivors} survived.");
    Ok(())
}
