//! Python, C++ and Java. The tests that need their toolchains are ignored by default.

use std::process::Command;

use rstest::rstest;
use serde_json::{Value, json};

use crate::desk::{Desk, Ran};

/// A right attempt at 392, with `before` on line 1 and `inside` on line 4, at the start of its method.
fn attempt(extension: &str, before: &str, inside: &str) -> String {
    match extension {
        "py" => format!(
            "{before}\nclass Solution:\n    def isSubsequence(self, s, t):\n        {inside}\n        \
             rest = iter(t)\n        return all(letter in rest for letter in s)\n"
        ),
        "cpp" => format!(
            "{before}\nclass Solution {{ public:\nbool isSubsequence(const string& s, string t) {{\n{inside}\n\
             size_t at = 0; for (char letter : t) at += at < s.size() && s[at] == letter;\n\
             return at == s.size(); }} }};"
        ),
        _ => format!(
            "{before}\npublic class Solution {{\npublic boolean isSubsequence(String s, String t) {{\n{inside}\n\
             int at = 0; for (char letter : t.toCharArray()) if (at < s.length() && s.charAt(at) == letter) at++;\n\
             return at == s.length(); }} }}"
        ),
    }
}

fn check(extension: &str, source: &str, flags: &[&str]) -> Value {
    let (desk, file) = (Desk::new(), format!("my 392.{extension}"));
    desk.write(&file, source);
    let report = desk
        .run(&[&["check", &file, "--json"], flags].concat())
        .json();
    assert_eq!(std::fs::read_dir(&desk.temp).unwrap().count(), 0);
    report
}

#[rstest]
fn stubs_have_leetcodes_signatures(#[values("python", "cpp", "java")] language: &str) {
    let desk = Desk::new();
    let signatures: Vec<Value> = serde_json::from_str(include_str!("signatures.json")).unwrap();
    assert_eq!(signatures.len(), crate::desk::problems().len());
    for row in &signatures {
        let id = row["id"].to_string().replace('"', "");
        let path = desk.run(&["start", &id, "--lang", language]).success();
        let wanted = row[language].as_str().unwrap().replace("list[", "List[");
        assert!(desk.read(path.trim()).contains(&wanted), "{id}: {wanted}");
    }
    let verdicts = desk.run(&["check", "--json"]).success();
    assert_eq!(verdicts.matches("not_started").count(), signatures.len());
    assert_eq!(verdicts.lines().count(), signatures.len());
}

#[test]
fn the_last_language_is_the_default() {
    let desk = Desk::new();
    let start = |args: &[&str]| desk.run(&[&["start"], args].concat()).success();
    assert!(start(&["28"]).ends_with(".rs\n"));
    assert!(start(&["28", "--lang", "java"]).ends_with(".java\n"));
    assert!(start(&["392"]).ends_with(".java\n"));
    desk.run(&["start", "28", "--lang", "cobol"])
        .refused(&["python"]);
}

#[rstest]
#[case("py", "Python")]
#[case("cpp", "g++")]
#[case("java", "JDK")]
fn a_missing_compiler_fails_only_its_attempt(#[case] extension: &str, #[case] advice: &str) {
    let (desk, file) = (Desk::new(), format!("practice/mine.{extension}"));
    desk.write(&file, attempt(extension, "", ""));
    desk.run(&["start", "28"]).success();
    let mut check = desk.command(&["check"]);
    let ran = Ran::of(check.env("PATH", "").env_remove("CXX").env_remove("PYTHON"));
    assert_eq!((ran.code, ran.stderr.lines().count()), (2, 1), "{ran:?}");
    assert!(
        ran.stderr.contains(advice) && ran.stdout.starts_with("not started"),
        "{ran:?}"
    );
}

#[rstest]
#[case("python", &["python3"])]
#[case("cpp", &["g++", "-fsyntax-only"])]
#[case("java", &["javac", "-d", "classes"])]
#[ignore = "needs the toolchain"]
fn stubs_compile_as_they_are_and_run_once_filled_in(
    #[case] language: &str,
    #[case] compiler: &[&str],
) {
    // One problem for each type of parameter and of answer.
    for (id, values) in [
        ("572", ["[1,null,2]", "[2]"]),
        ("1023", ["[Ab,c]", "A"]),
        ("3529", ["[[a],[b]]", "a"]),
    ] {
        let desk = Desk::new();
        let path = desk.run(&["start", id, "--lang", language]).success();
        let file = path.trim().trim_start_matches("practice/");
        let mut compile = Command::new(compiler[0]);
        Ran::of(
            compile
                .args(&compiler[1..])
                .arg(file)
                .current_dir(desk.path("practice")),
        )
        .success();
        let ran = desk.run(&[&["run", id], &values[..]].concat());
        assert!(
            ran.code == 1 && ran.stderr.contains(&format!(" at {}:", path.trim())),
            "{ran:?}"
        );
    }
}

#[rstest]
#[case::python(
    "py",
    "def deep(n): return n and deep(n - 1)",
    "assert pow(2, 3, 5) == 3 and Counter(s) is not None and inf > bisect.bisect([], 1) and not sys.stdin.read(); \
     print(t, end=''); len(t) == 10_000 and cache(deep)(200_000)"
)]
#[case::cpp(
    "cpp",
    "int deep(int n) { volatile int pad[8] = {}; return n ? deep(n - 1) + pad[1] : 0; } int main() { abort(); }",
    "new unordered_map<int, int>(); assert(cin.get() == EOF); cout << t; printf(\"%d\", 1); if (t.size() == 10000) deep(200000);"
)]
#[case::java(
    "java",
    "package mine; class Deep { static int of(int n) { return n == 0 ? 0 : of(n - 1); } }",
    "if (Stream.of(new Pair<>(s, t)).count() != 1 || new Scanner(System.in).hasNext()) return false; \
     System.out.print(t); if (t.length() == 10000) Deep.of(200000);"
)]
#[ignore = "needs the toolchain"]
fn leetcodes_environment_is_there(
    #[case] extension: &str,
    #[case] before: &str,
    #[case] inside: &str,
) {
    let report = check(extension, &attempt(extension, before, inside), &[]);
    assert_eq!(report["verdict"], "accepted", "{report}");
}

#[rstest]
#[case("py", "print(len(t))\n        if len(t) >= 40: return False")]
#[case("cpp", "cout << t.size(); if (t.size() >= 40) return false;")]
#[case(
    "java",
    "System.out.println(t.length()); if (t.length() >= 40) return false;"
)]
#[ignore = "needs the toolchain"]
fn a_wrong_answer_is_shrunk_and_shown_with_its_prints(
    #[case] extension: &str,
    #[case] inside: &str,
) {
    let report = check(extension, &attempt(extension, "", inside), &[]);
    let lengths = [0, 1].map(|index| report["input"][index].as_str().unwrap().len());
    assert_eq!((lengths, &report["prints"]), ([0, 40], &json!("40")));
}

#[rstest]
#[case::python_syntax("py", "if s = t: pass", "compile_error", "line 4")]
#[case::python_2_print("py", "print s", "compile_error", "Python 2")]
#[case::python_2_name("py", "xrange(1)", "runtime_error", "Python 2")]
#[case::python_exception("py", "t[0]", "runtime_error", "392.py:4: IndexError")]
#[case::python_recursion("py", "self.isSubsequence(s, t)", "runtime_error", "RecursionError")]
#[case::python_memory("py", "[0] * 2**40", "memory_limit", "MB")]
#[case::python_no_answer("py", "if not s: return", "wrong_answer", "null")]
#[case::cpp_syntax("cpp", "int n = s;", "compile_error", "392.cpp:4:")]
#[case::cpp_overflow(
    "cpp",
    "int n = INT_MAX; n += (int) t.size(); cout << n;",
    "runtime_error",
    "392.cpp:4: UndefinedBehaviorSanitizer: signed integer overflow"
)]
#[case::cpp_out_of_bounds(
    "cpp",
    "vector<int> v(2); cout << v[t.size()];",
    "runtime_error",
    "392.cpp:4: AddressSanitizer: heap-buffer-overflow"
)]
#[case::cpp_exception("cpp", "t.at(0);", "runtime_error", "392.cpp:4: std::out_of_range")]
#[case::cpp_memory(
    "cpp",
    "cout << vector<char>(1ULL << 45).data();",
    "memory_limit",
    "MB"
)]
#[case::java_syntax("java", "int n = s;", "compile_error", "392.java:4:")]
#[case::java_exception(
    "java",
    "t.charAt(0);",
    "runtime_error",
    "392.java:4: java.lang.StringIndexOutOfBounds"
)]
#[case::java_memory("java", "System.out.print(new long[1 << 30]);", "memory_limit", "MB")]
#[ignore = "needs the toolchain"]
fn each_way_to_fail_has_its_verdict(
    #[case] extension: &str,
    #[case] inside: &str,
    #[case] verdict: &str,
    #[case] part: &str,
) {
    let report = check(extension, &attempt(extension, "", inside), &[]);
    assert_eq!(report["verdict"], verdict, "{report}");
    assert!(
        report["message"].as_str().unwrap().contains(part),
        "{report}"
    );
    assert!(
        report["prints"].as_str().unwrap_or_default().len() < 20,
        "{report}"
    );
}

#[test]
#[ignore = "needs the toolchain"]
fn a_gap_in_gcc_is_no_rejection() {
    let desk = Desk::new();
    let inside = "int n = t.size() % 9 + 1, table[n][n]; [&] { table[0][0] = 1; }();";
    desk.write("p392.cpp", attempt("cpp", "", inside));
    Ran::of(desk.command(&["check", "p392.cpp"]).env("CXX", "g++")).refused(&["install clang++"]);
}

#[rstest]
#[case("py", "while len(t) == 3: pass")]
#[case("cpp", "for (volatile bool go = t.size() == 3; go;) {}")]
#[case("java", "while (t.length() == 3) {}")]
#[ignore = "needs the toolchain"]
fn an_endless_loop_is_named(#[case] extension: &str, #[case] inside: &str) {
    let report = check(
        extension,
        &attempt(extension, "", inside),
        &["--time-limit", "1"],
    );
    assert_eq!(
        (&report["cause"], &report["input"]),
        (&json!("endless"), &json!(["", "aaa"]))
    );
}

#[rstest]
#[ignore = "needs the toolchain"]
fn a_missing_method_is_spelled_out(#[values("py", "cpp", "java")] extension: &str) {
    let report = check(
        extension,
        &attempt(extension, "", "").replace("isSubsequence", "solve"),
        &[],
    );
    let message = report["message"].as_str().unwrap();
    assert!(
        message.contains("isSubsequence(") && !message.to_lowercase().contains("glue"),
        "{message}"
    );
}

#[rstest]
#[case(
    "py",
    "seen = []",
    "seen.append(1)\n        if len(seen) > 1: return True"
)]
#[case("cpp", "int calls;", "if (calls++) return true;")]
#[case(
    "java",
    "class State { static int calls; }",
    "if (State.calls++ > 0) return true;"
)]
#[ignore = "needs the toolchain"]
fn leftover_state_is_shown_with_both_inputs(
    #[case] extension: &str,
    #[case] before: &str,
    #[case] inside: &str,
) {
    let report = check(extension, &attempt(extension, before, inside), &[]);
    assert_eq!(report["verdict"], "wrong_answer");
    assert_eq!(
        report["earlier_inputs"].as_array().map(Vec::len),
        Some(1),
        "{report}"
    );
}
