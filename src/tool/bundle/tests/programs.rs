//! Contest programs.

use rstest::rstest;

use super::{bundled, run};
use crate::bundle::{MARKER, toolkit, toolkit_for};

/// The toolkit modules in a bundle, in order.
fn modules_in(bundle: &str) -> Vec<&'static str> {
    let (_, ours) = bundle.split_once(MARKER).unwrap_or_default();
    let is_declared = |name: &&str| ours.contains(&format!("pub mod {name} {{"));
    toolkit::public_modules().filter(is_declared).collect()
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

#[test]
fn an_awkward_program_is_kept_as_written_and_runs() {
    let source = AWKWARD.replace('\n', "\r\n");
    let bundle = bundled(&format!("\u{feff}{source}")).unwrap();
    assert!(bundle.starts_with(&source));
    assert_eq!(modules_in(&bundle), ["kmp", "z"]);
    assert_eq!(run(&bundle, "2021"), AWKWARD_OUTPUT);
}

#[test]
fn a_program_may_reuse_the_toolkits_names() {
    let bundle = bundled(CLASHING).unwrap();
    assert_eq!(modules_in(&bundle), ["kmp", "z"]);
    assert_eq!(run(&bundle, "2024"), CLASHING_OUTPUT);
}

/// Macros, lint levels and names, each of which would break the toolkit if it reached it.
const OVERBEARING: &str = r#"#![forbid(unsafe_code, dead_code, unused_results)]
#![deny(warnings, missing_debug_implementations, unreachable_pub, reason = "taste")]
#![cfg_attr(all(), forbid(elided_lifetimes_in_paths, single_use_lifetimes))]
#![no_implicit_prelude]

extern crate std;
use std::prelude::v1::{Iterator, Result::Ok};

macro_rules! vec { () => { 1 }; }
macro_rules! assert { () => { 2 }; }
macro_rules! write { () => { 3 }; }
#[allow(non_camel_case_types)]
type strings = u8;

mod inner {
    pub(crate) fn found() -> bool {
        ::needlework::strings::search::find(b"abc", b"c").is_some()
    }
}

fn main() {
    let sum: strings = vec!() + assert!() + write!();
    let Ok(pattern) = needlework::strings::shift_and::ShiftAnd::parse(b"a.") else { return };
    std::println!("{sum} {} {}", inner::found(), pattern.find_all(b"aab").count());
}
"#;

#[test]
fn nothing_of_the_users_reaches_the_toolkit() {
    assert_eq!(run(&bundled(OVERBEARING).unwrap(), "2021"), "6 true 2\n");
}

#[rstest]
#[ignore = "runs rustc once for each case"]
fn programs_run_in_every_edition(#[values("2018", "2021", "2024")] edition: &str) {
    assert_eq!(run(&bundled(AWKWARD).unwrap(), edition), AWKWARD_OUTPUT);
    assert_eq!(run(&bundled(CLASHING).unwrap(), edition), CLASHING_OUTPUT);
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
#[ignore = "runs rustc once for each case"]
fn every_way_to_import_compiles(#[case] imports: &str, #[case] function: &str) {
    let source = format!("{imports}\nfn main() {{ print!(\"{{:?}}\", {function}(b\"aa\")); }}");
    assert_eq!(run(&bundled(&source).unwrap(), "2024"), "[2, 1]");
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
    assert_eq!(modules_in(&bundled(source).unwrap()), modules);
}

#[rstest]
#[case::local_module("#[cfg(feature = \"local\")]\nmod debug;\n")]
#[case::local_input("fn f() {\n #[cfg(debug_assertions)]\n let s = include_str!(\"in\");\n}\n")]
#[case::own_macro("macro_rules! include { () => {} }\ninclude!();\n")]
fn a_file_that_the_judge_will_not_need_is_no_fault(#[case] source: &str) {
    assert_eq!(bundled(source).unwrap(), source);
}

#[test]
fn a_program_without_the_toolkit_is_unchanged() {
    let source = "use proconio::input;\n// needlework::strings::z\nfn main() { input!(n: u8); }\n";
    assert_eq!(bundled(source).unwrap(), source);
    assert_eq!(toolkit_for(source).unwrap(), None);
}

#[rstest]
fn bundling_twice_changes_nothing(#[values(AWKWARD, CLASHING)] source: &str) {
    let once = bundled(source).unwrap();
    assert_eq!(bundled(&once).unwrap(), once);
    assert_eq!(toolkit_for(&once).unwrap(), None);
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
#[case::inner_second_file("mod a {\n pub mod b;\n}", 2, "mod b {")]
#[case::included_code("\ninclude!(\"more.rs\");", 2, "contents")]
#[case::included_text("fn f() {\n dbg!(std::include_str!(\"in\"));\n}", 2, "contents")]
#[case::after_removed_lines(
    "use super::*;\n\nimpl Solution { fn f() {} }\nuse crate::strings::kpm;",
    4,
    "kmp"
)]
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
    let error = bundled(source).unwrap_err();
    assert_eq!(error.line, line, "{error}");
    assert!(error.help.contains(help), "{error}");
}
