//! Bundles, compiled by bare `rustc` and run.
#![cfg(feature = "cli")]

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use assert_cmd::cargo::cargo_bin_cmd;
use itertools::Itertools;
use needlework::bundle::{self, Target};
use rstest::rstest;
use tempfile::TempDir;

/// Compiles `source` with warnings denied, runs it and returns what it prints.
fn run(source: &str, edition: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let (file, program) = (folder.path().join("main.rs"), folder.path().join("main"));
    fs::write(&file, source).unwrap();
    let compiled = Command::new("rustc")
        .args(["--edition", edition, "-D", "warnings", "-o"])
        .args([&program, &file])
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&compiled.stderr);
    assert!(compiled.status.success(), "{errors}\n{source}");
    let output = Command::new(program).stdin(Stdio::null()).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// The toolkit modules in a bundle, in order.
fn modules_in(bundle: &str) -> Vec<String> {
    let toolkit = bundle
        .split_once(bundle::MARKER)
        .map_or("", |(_, rest)| rest);
    let declared = |name: &String| toolkit.contains(&format!("pub mod {name} {{"));
    toolkit_modules().into_iter().filter(declared).collect()
}

fn toolkit_modules() -> Vec<String> {
    let (_, list) = bundle::toolkit_files()
        .find(|&(path, _)| path == "mod.rs")
        .unwrap();
    let names = list
        .lines()
        .filter_map(|line| line.strip_prefix("pub mod "));
    names
        .map(|name| name.trim_end_matches(';').to_owned())
        .collect()
}

fn program_using<'a>(modules: impl IntoIterator<Item = &'a String>) -> String {
    let modules = modules.into_iter().join(", ");
    format!("#[allow(unused_imports)]\nuse needlework::strings::{{{modules}}};\nfn main() {{}}\n")
}

/// Everything that trips a bundler which matches lines. Nothing here needs an edit.
const AWKWARD: &str = r####"#!/usr/bin/env rust-script
//! Größe: 字符串, needlework::strings::trie
#![deny(unused)]

use needlework::strings::{
    // needlework::strings::runs,
    kmp::{self, prefix_function as failure},
    z::*,
};
use {needlework::strings as toolkit, std::fmt::Debug};

/* use needlework::strings::wildcard; /* nested */ */
macro_rules! call {
    ($module:ident, $function:ident) => {
        needlework::strings::$module::$function(b"aab")
    };
}

mod inner {
    pub mod deeper {
        use needlework::strings::kmp::prefix_function;

        pub fn both() -> impl std::fmt::Debug {
            (prefix_function(b"aa"), call!(z, z_function))
        }
    }
}

fn show(value: impl Debug) {
    println!("{value:?}");
}

fn main() {
    println!("é {:?}", needlework::strings::z::z_function(b"aaa"));
    show(::needlework :: strings :: kmp::prefix_function(b"abab"));
    show((failure(b"aaa"), kmp::prefix_function(b"a"), z_function(b"ab")));
    show(toolkit::z::z_function(b"a"));
    show(inner::deeper::both());
    println!("{}", r#"" needlework::strings::lyndon ""#);
} // no final newline"####;

const AWKWARD_OUTPUT: &str = "é [3, 2, 1]\n[0, 0, 1, 2]\n([0, 1, 2], [0], [2, 0])\n[1]\n\
    ([0, 1], [3, 1, 0])\n\" needlework::strings::lyndon \"\n";

/// A program whose own names are those of the toolkit.
const CLASHING: &str = r#"extern crate needlework as nw;

mod kmp {
    pub fn prefix_function() -> &'static str { "my kmp" }
}

mod strings {
    pub mod kmp {
        pub const NAME: &str = "my strings";
    }

    pub fn z() -> impl std::fmt::Debug {
        (nw::strings::z::z_function(b"aa"), ::needlework::strings::z::z_function(b"a"))
    }
}

mod prelude {
    pub use needlework::{strings::*};
}

struct Solution;

impl Solution {
    fn solve() -> impl std::fmt::Debug {
        prelude::kmp::prefix_function(b"aa")
    }
}

fn main() {
    println!("{} {}", kmp::prefix_function(), crate::strings::kmp::NAME);
    println!("{:?} {:?}", strings::z(), Solution::solve());
}
"#;

const CLASHING_OUTPUT: &str = "my kmp my strings\n([2, 1], [1]) [0, 1]\n";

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

/// `solution` in the middle of a file like LeetCode's.
fn pasted(solution: &str) -> String {
    format!(
        "pub struct TreeNode {{ pub val: i32 }}
         impl TreeNode {{ pub fn new(val: i32) -> Self {{ Self {{ val }} }} }}
         {solution}
         struct Solution;
         fn main() {{ println!(\"{{}}\", Solution::answer(TreeNode::new(7))); }}"
    )
}

#[test]
fn an_awkward_program_is_kept_as_written_and_runs() {
    let source = AWKWARD.replace('\n', "\r\n");
    let bundle = bundle::bundle(&format!("\u{feff}{source}")).unwrap();
    assert!(bundle.starts_with(&source));
    assert_eq!(modules_in(&bundle), ["kmp", "z"]);
    assert_eq!(run(&bundle, "2021"), AWKWARD_OUTPUT);
}

#[test]
fn a_program_may_reuse_the_toolkits_names() {
    let bundle = bundle::bundle(CLASHING).unwrap();
    assert_eq!(modules_in(&bundle), ["kmp", "z"]);
    assert_eq!(run(&bundle, "2024"), CLASHING_OUTPUT);
}

#[test]
fn an_attempt_runs_in_the_middle_of_leetcodes_file() {
    let bundle = bundle::bundle(ATTEMPT).unwrap();
    assert_eq!(run(&pasted(&bundle), "2024"), "7 1 2 3 -1\n");
}

#[rstest]
#[ignore = "slow"]
fn every_kind_of_bundle_runs_in_every_edition(#[values("2021", "2024")] edition: &str) {
    let [awkward, clashing, attempt] =
        [AWKWARD, CLASHING, ATTEMPT].map(|s| bundle::bundle(s).unwrap());
    assert_eq!(run(&awkward, edition), AWKWARD_OUTPUT);
    assert_eq!(run(&clashing, edition), CLASHING_OUTPUT);
    assert_eq!(run(&pasted(&attempt), edition), "7 1 2 3 -1\n");
}

#[rstest]
#[case::module_import("use needlework::strings;", "strings::z::z_function")]
#[case::self_import("use needlework::strings::{self as s};", "s::z::z_function")]
#[case::crate_glob("use needlework::*;", "strings::z::z_function")]
#[case::crate_alias("use needlework as n; use n::strings as s;", "s::z::z_function")]
#[case::strings_glob("use needlework::strings::*;", "z::z_function")]
#[case::import_through_glob("use needlework::strings::*; use z::*;", "z_function")]
#[case::extern_crate(
    "extern crate needlework;",
    "crate::needlework::strings::z::z_function"
)]
#[case::from_inside("use crate::strings;", "strings::z::z_function")]
#[case::grouped_from_inside("use crate::{strings::z};", "z::z_function")]
#[case::re_export("mod m { pub use needlework::strings; }", "m::strings::z::z_function")]
#[case::inner_glob("mod m { pub use needlework::*; }", "m::strings::z::z_function")]
#[case::inner_crate_import(
    "mod m { pub(crate) use needlework; }",
    "m::needlework::strings::z::z_function"
)]
#[ignore = "slow"]
fn every_way_to_import_compiles(#[case] imports: &str, #[case] function: &str) {
    let source = format!("{imports}\nfn main() {{ print!(\"{{:?}}\", {function}(b\"aa\")); }}");
    assert_eq!(run(&bundle::bundle(&source).unwrap(), "2024"), "[2, 1]");
}

#[rstest]
#[case::alias_used_first("fn f() { s::z::g() } use n::strings as s; use needlework as n;", &["z"])]
#[case::glob_and_variable("use needlework::strings::*; fn f(trie: u8) { z::g(trie) }", &["z"])]
#[case::glob_and_own_module("use needlework::strings::*; mod trie {} use trie::A;", &[])]
#[case::glob_and_other_crate("use needlework::strings::*; use other::trie::A;", &[])]
#[case::glob_from_inner_module("use needlework::strings::*; mod m { use super::z::*; }", &["z"])]
#[case::after_a_keyword("fn f() { return ::needlework::strings::z::g() }", &["z"])]
#[case::in_a_type("fn f(_: Vec<needlework::strings::z::A>) {}", &["z"])]
#[case::only_in_tests("#[cfg(test)] mod t { use needlework::strings::z; }", &[])]
#[case::own_strings("mod strings {} use crate::strings::z;", &[])]
#[case::imported_strings("use other::strings; use crate::strings::z;", &[])]
#[case::other_crates_module("use other::needlework::strings::z;", &[])]
fn takes_only_the_modules_used(#[case] source: &str, #[case] modules: &[&str]) {
    assert_eq!(modules_in(&bundle::bundle(source).unwrap()), modules);
}

#[test]
fn a_program_without_the_toolkit_is_unchanged() {
    let source = "use proconio::input;\n// needlework::strings::z\nfn main() { input!(n: u8); }\n";
    assert_eq!(bundle::bundle(source).unwrap(), source);
    assert_eq!(bundle::toolkit_for(source).unwrap(), None);
}

#[rstest]
fn bundling_twice_changes_nothing(#[values(AWKWARD, CLASHING, ATTEMPT)] source: &str) {
    let once = bundle::bundle(source).unwrap();
    assert_eq!(bundle::bundle(&once).unwrap(), once);
    assert_eq!(bundle::toolkit_for(&once).unwrap(), None);
}

#[test]
fn an_attempt_loses_only_what_leetcode_supplies() {
    let kept = "impl Solution {\n    pub fn f() {} // mine\n}\n";
    let source = format!(
        "#[derive(Debug)]\npub struct TreeNode {{ val: i32 }}\n\n\
         impl TreeNode {{ fn new() {{}} }}\n\nstruct Solution {{}}\n\n{kept}\nfn main() {{}}\n"
    );
    assert_eq!(bundle::for_leetcode(&source).unwrap(), kept);

    let extended = "impl TreeNode {\n    fn new() {}\n    fn size() {}\n}\n";
    let bundle = bundle::for_leetcode(extended).unwrap();
    assert_eq!(bundle, "impl TreeNode {\n    fn size() {}\n}\n");
}

#[rstest]
#[case::no_main("struct Solution; impl Solution { fn f() {} }", Target::LeetCode)]
#[case::undeclared("impl Solution { fn f() {} } fn main() {}", Target::LeetCode)]
#[case::known(
    "struct Solution; impl Solution { fn known() {} } fn main() {}",
    Target::LeetCode
)]
#[case::unknown(
    "struct Solution; impl Solution { fn f() {} } fn main() {}",
    Target::Contest
)]
#[case::reads_input(
    "struct Solution; impl Solution { fn known() {} } fn main() { std::io::stdin(); }",
    Target::Contest
)]
#[case::no_solution("fn known() {} fn main() {}", Target::Contest)]
fn tells_an_attempt_from_a_program(#[case] source: &str, #[case] target: Target) {
    assert_eq!(Target::of(source, |method| method == "known"), Ok(target));
}

#[rstest]
#[case::misspelt_module("\nuse needlework::strings::{\n z,\n kpm::Kmp};", 4, "strings::kmp`")]
#[case::in_a_macro(
    "fn f() {\n dbg!(needlework::strings::manaker::f());\n}",
    2,
    "manacher"
)]
#[case::through_an_alias(
    "use needlework::strings as s;\nuse s::suffixarray;",
    2,
    "suffix_array"
)]
#[case::item_for_module("use needlework::strings::z_function;", 1, "z::z_function")]
#[case::strings_left_out("use needlework::kmp;", 1, "needlework::strings::kmp")]
#[case::misspelt_strings("use needlework::string::kmp;", 1, "needlework::strings`")]
#[case::test_helpers("use needlework::strings::testing;", 1, "kmp, ")]
#[case::tree_in_a_program("use needlework::tree::TreeNode;", 1, "define its own")]
#[case::second_file("fn main() {}\nmod helpers;", 2, "mod helpers {")]
#[case::missing_semicolon("fn f() {\n let é = 1\n\n let b = 2;\n}", 2, "`;`")]
#[case::missing_operand("fn f() {\r\n let a = ;\r\n}", 2, "missing")]
#[case::unclosed_brace("\nfn f() {\n g();\n", 2, "closing bracket")]
#[case::spare_brace("fn f() {\n}\n}", 3, "remove it")]
#[case::unclosed_string("fn f() {\n \"abc;\n}", 2, "quotes")]
#[case::curly_quote("fn f() {\n “a”\n}", 2, "curly")]
#[case::cut_short("fn f() {}\nstruct\n", 2, "finish")]
#[case::too_deep(&format!("const A: u8 = {}1{};", "(".repeat(999), ")".repeat(999)), 1, "inner part")]
fn a_fault_gets_its_line_and_a_suggestion(
    #[case] source: &str,
    #[case] line: usize,
    #[case] help: &str,
) {
    let error = bundle::bundle(source).unwrap_err();
    assert_eq!(error.line, line, "{error}");
    assert!(error.help.contains(help), "{error}");
}

#[test]
fn the_bundled_toolkit_has_no_docs_or_tests() {
    let bundle = bundle::bundle(&program_using(&toolkit_modules())).unwrap();
    assert!(bundle.is_ascii());
    for leftover in ["///", "//!", "#[doc", "cfg(test)", "#[test]", "\n\n\n"] {
        assert!(!bundle.contains(leftover), "{leftover:?} is in the bundle");
    }
}

#[test]
fn the_whole_toolkit_compiles_without_warnings() {
    let toolkit = bundle::toolkit_for(&program_using(&toolkit_modules())).unwrap();
    run(&format!("{}fn main() {{}}", toolkit.unwrap()), "2021");
}

#[rstest]
#[ignore = "slow"]
fn each_module_compiles_alone(#[values("2021", "2024")] edition: &str) {
    for module in &toolkit_modules() {
        run(&bundle::bundle(&program_using([module])).unwrap(), edition);
    }
}

#[test]
fn any_three_modules_leave_room_for_a_program_within_32_kb() {
    const LIMIT: usize = 32_000 - 2_500;
    let size = |modules: &[&String]| {
        let source = program_using(modules.iter().copied());
        bundle::bundle(&source).unwrap().len()
    };
    let modules = toolkit_modules();
    let alone = modules.iter().map(|module| (module, size(&[module])));
    for triple in alone.combinations(3) {
        // Modules are never larger together than apart.
        let (triple, sizes): (Vec<_>, Vec<_>) = triple.into_iter().unzip();
        if sizes.iter().sum::<usize>() > LIMIT {
            let size = size(&triple);
            assert!(size <= LIMIT, "{triple:?} take {size} bytes");
        }
    }
}

/// Runs `needlework bundle` in `folder`.
fn command(folder: &Path, arguments: &str) -> (Option<i32>, String, String) {
    let mut command = cargo_bin_cmd!("needlework");
    command.current_dir(folder).arg("bundle");
    let output = command.args(arguments.split(' ')).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code(),
        text(output.stdout),
        text(output.stderr),
    )
}

fn folder_with(source: impl AsRef<[u8]>) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.rs"), source).unwrap();
    folder
}

#[test]
fn the_command_prints_the_bundle_and_reports_its_size() {
    let source = format!("{CLASHING}// a raw escape: \u{1b}[1m\n");
    let (code, out, notes) = command(folder_with(&source).path(), "a.rs");
    assert_eq!((code, &out), (Some(0), &bundle::bundle(&source).unwrap()));
    assert!(notes.contains(&format!("{} bytes", out.len())), "{notes}");
    assert!(!notes.contains("warning"), "{notes}");
}

#[test]
fn the_command_warns_past_64_kb() {
    let source = format!("fn main() {{}} // {}", "x".repeat(64_000));
    let (code, _, notes) = command(folder_with(source).path(), "a.rs");
    assert_eq!(code, Some(0));
    assert!(notes.contains("over 64 KB"), "{notes}");
}

#[rstest]
#[case::known_method("a.rs", false)]
#[case::overruled("a.rs --for contest", true)]
fn the_command_knows_an_attempt_by_its_method(#[case] arguments: &str, #[case] keeps_main: bool) {
    let folder = folder_with("struct Solution;\nimpl Solution { fn str_str() {} }\nfn main() {}\n");
    let (_, out, _) = command(folder.path(), arguments);
    assert!(out.contains("fn str_str"));
    assert_eq!(out.contains("fn main"), keeps_main);
}

#[rstest]
fn an_earlier_bundle_is_replaced(#[values(CLASHING, "fn main() {}\n")] source: &str) {
    let folder = folder_with(source);
    assert_eq!(command(folder.path(), "a.rs -o b.rs").0, Some(0));
    fs::write(folder.path().join("a.rs"), AWKWARD).unwrap();
    let (code, out, _) = command(folder.path(), "a.rs -o b.rs");
    assert_eq!((code, &*out), (Some(0), ""));
    let written = fs::read_to_string(folder.path().join("b.rs")).unwrap();
    assert_eq!(written, bundle::bundle(AWKWARD).unwrap());
}

#[rstest]
#[case::same_name("a.rs", "input file")]
#[case::other_spelling("./sub/../a.rs", "input file")]
#[case::hard_link("hard.rs", "input file")]
#[cfg_attr(unix, case::symbolic_link("soft.rs", "input file"))]
#[case::other_work("notes.rs", "not an earlier bundle")]
#[case::folder("sub", "cannot write sub")]
fn the_output_never_destroys_a_users_file(#[case] output: &str, #[case] message: &str) {
    // The input bears the marker, so only its identity can protect it.
    let source = format!(
        "struct Solution;\nimpl Solution {{ fn f() {{}} }}\n{}\n",
        bundle::MARKER
    );
    let folder = folder_with(&source);
    let path = |name| folder.path().join(name);
    fs::create_dir(path("sub")).unwrap();
    fs::write(path("notes.rs"), "// mine").unwrap();
    fs::hard_link(path("a.rs"), path("hard.rs")).unwrap();
    #[cfg(unix)]
    std::os::unix::fs::symlink("a.rs", path("soft.rs")).unwrap();

    let (code, _, notes) = command(folder.path(), &format!("a.rs -o {output}"));
    assert_eq!(code, Some(2));
    assert!(notes.contains(message), "{notes}");
    assert_eq!(fs::read_to_string(path("a.rs")).unwrap(), source);
    assert_eq!(fs::read_to_string(path("notes.rs")).unwrap(), "// mine");
}

#[rstest]
#[case::missing(b"", "none.rs", "cannot read none.rs")]
#[case::not_utf8(b"\xff\xfef\0n\0", "a.rs", "not UTF-8")]
#[case::unknown_module(b"\nuse needlework::strings::kpm;", "a.rs", "a.rs: line 2")]
fn the_command_refuses_bad_input(#[case] source: &[u8], #[case] file: &str, #[case] message: &str) {
    let (code, out, notes) = command(folder_with(source).path(), file);
    assert_eq!((code, &*out), (Some(2), ""));
    assert!(notes.contains(message), "{notes}");
}
