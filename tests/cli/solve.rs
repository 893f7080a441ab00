//! `solve`: every input form, limit and error.

use crate::desk::{Desk, Ran};
use rstest::rstest;

fn solve(problem: &str, stdin: impl Into<Vec<u8>>) -> Ran {
    Desk::new().run_with_stdin(&["solve", problem], stdin)
}

#[rstest]
#[case::number(&["1392", "ababab"], r#""abab""#)]
#[case::slug(&["longest-happy-prefix", "ababab"], r#""abab""#)]
#[case::address(&["https://leetcode.cn/problems/longest-happy-prefix/description/?x=1", "level"], r#""l""#)]
#[case::unnumbered(&["similar-subarray", "[1,2,3,4,5]", "[-2, 8, 9, 10]"], "3")]
#[case::quoted(&["28", "\"hello\"", "'ll'"], "2")]
#[case::text_that_looks_like_json(&["28", "[1, 2]", "2"], "4")]
#[case::empty_strings(&["28", "", ""], "0")]
#[case::approach(&["28", "hello", "ll", "--approach", "shift-and"], "2")]
#[case::quotes_eaten_by_the_shell(&["2301", "fool3e7bar", "leet", "[[e,3],[t,7]]"], "true")]
#[case::tree_with_trailing_nulls(&["572", "[3,4,5,1,2,null,null]", "[4,1,2]"], "true")]
#[case::pasted_example(&["28", r#"haystack = "hello", needle = "ll""#], "2")]
fn values_on_the_command_line(#[case] args: &[&str], #[case] expected: &str) {
    assert_eq!(
        Desk::new().run(&[&["solve"], args].concat()).success(),
        format!("{expected}\n")
    );
}

const CHINESE: &str = "示例 1：\n\n输入：haystack = \"hello\"，needle = \"ll\"\n输出：2\n解释：\"ll\" 在下标 2 处。\n\
    示例 2：\n输入：haystack = “aaa”, needle = “b”\n输出：-1";

#[rstest]
#[case::test_case_box("\"hello\"\n\"ll\"\n\"aaa\"\n\"b\"\n")]
#[case::crlf_mark_and_blank_lines("\u{feff}\"hello\"\r\n\r\n\"ll\"\r\n \r\n\"aaa\"\r\n\"b\"")]
#[case::lone_carriage_returns("\"hello\"\r\"ll\"\r\"aaa\"\r\"b\"\r")]
#[case::names_in_another_order(
    "needle = \"ll\", haystack = \"hello\"\nneedle =\n\"b\"\nhaystack =\n\"aaa\""
)]
#[case::foreign_names("s = \"hello\", p = \"ll\"\nneedle = \"aaa\", x = \"b\"")]
#[case::label_without_names("Input: 'hello', 'll'\nInput:\n‘aaa’,\u{a0}\n“b”")]
#[case::markdown(
    "**Input:** haystack = \"hello\", needle = \"ll\"\n**Output:** 2\n```text\n\"aaa\"\n\"b\"\n```"
)]
#[case::page(
    "Example 1:\n\nInput: haystack\u{a0}=\u{a0}\"hello\",\n  needle = \"ll\"\nOutput: 2\nExplanation:\n\n\
     \"ll\" is at index 2.\n\nneedle = \"ll\" isn't earlier.\nExample 2:\nInput: haystack = \"aaa\", needle = \"b\"\n\
     Output: -1\n\nConstraints:\n1 <= haystack.length"
)]
#[case::unlabelled_after_an_explanation(
    "\"hello\", \"ll\"\nOutput: 2\nExplanation: there.\n\n\"aaa\", \"b\""
)]
#[case::escapes("\"\\t\\u0041ll\"\n\"ll\"\n\"\\\"\\\\\"\n\"b\"")]
#[case::chinese(CHINESE)]
#[case::gbk(encoding_rs::GBK.encode(CHINESE).0.into_owned())]
#[case::utf16_with_mark(format!("\u{feff}{CHINESE}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>())]
#[case::utf16_without_mark(CHINESE.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>())]
#[case::western_code_page(b"\x93hello\x94,\xa0\x93ll\x94\n'aaa', 'b'".to_vec())]
#[case::stray_byte_in_prose(b"'hello', 'll'\nExplanation: caf\xe9\nInput: 'aaa', 'b'".to_vec())]
fn forms_of_one_input(#[case] input: impl Into<Vec<u8>>) {
    assert_eq!(solve("28", input).success(), "2\n-1\n");
}

#[test]
fn a_page_spells_names_in_camel_case() {
    assert_eq!(
        solve("572", "subRoot = [4], root = [3,4]").success(),
        "true\n"
    );
}

#[rstest]
#[case::other_valid_answer("5", "Input: s = \"babad\"\nOutput: \"aba\"", 0)]
#[case::too_short("5", "Input: s = \"babad\"\nOutput: \"b\"", 1)]
#[case::not_in_the_text("5", "Input: s = \"babad\"\nOutput: \"ccc\"", 1)]
#[case::other_order("1408", "[\"a\",\"b\",\"ab\"]\nOutput: [\"b\",\"a\"]", 0)]
#[case::repeated_item("1408", "[\"a\",\"b\",\"ab\"]\nOutput: [\"b\",\"a\",\"a\"]", 1)]
fn a_given_output_is_compared_by_the_problems_rule(
    #[case] problem: &str,
    #[case] input: &str,
    #[case] code: i32,
) {
    let ran = solve(problem, input);
    assert_eq!((ran.code, ran.stdout.lines().count()), (code, 1), "{ran:?}");
    assert_eq!(ran.stderr.contains("mismatch"), code == 1);
}

#[rstest]
#[case::nothing("1392", "\n", &["no case", "`s`"])]
#[case::alphabet("1392", "\"ab\"\n\n\"aBc\"", &["line 3", "`s`", "'B'", "a-z"])]
#[case::empty("1392", "\"\"", &["line 1", "`s`", "1 to 100,000"])]
#[case::not_ascii("28", "\"a\"\n\"é\"", &["line 2", "`needle`", "ASCII"])]
#[case::type_of_value("718", "[1]\n\"a\"", &["line 2", "`nums2`", "list"])]
#[case::range("718", "[1]\n[5,101]", &["line 2", "`nums2[1]`", "0 to 100"])]
#[case::huge_integer("718", "[99999999999999999999]\n[1]", &["line 1", "`nums1`", "out of range"])]
#[case::fraction("718", "[1.5]\n[1]", &["`nums1`", "not an integer"])]
#[case::missing_value("28", "\"a\"\n\"b\"\n\"c\"", &["line 3", "`needle` is missing"])]
#[case::missing_before_the_next_case("28", "Input: needle = \"a\"\nInput: \"a\", \"b\"", &["line 1", "`haystack` is missing"])]
#[case::extra_value("1392", "Input: s = \"a\", t = \"b\"", &["line 1", "too many"])]
#[case::name_twice("28", "needle = \"a\", needle = \"b\"", &["`needle` is given twice"])]
#[case::no_quotes("1392", "abc", &["line 1", "`s`", "quotes"])]
#[case::open_quote("1392", "\"abc\n\"d\"", &["line 1", "`s`", "not closed"])]
#[case::open_bracket("718", "[1]\n[1,2\n", &["line 2", "`nums2`", "never closed"])]
#[case::guarantee("1923", "3\n[[0,1],[1,1]]", &["line 2", "`paths`"])]
#[case::two_letters_for_a_char("2301", "\"a\"\n\"a\"\n[[\"ab\",\"c\"]]", &["line 3", "`mappings[0][0]`"])]
#[case::orphan_node("572", "[1,null,null,2]\n[1]", &["line 1", "`root`", "no parent"])]
#[case::output_of_another_type("1392", "\"a\"\nOutput: 3", &["line 2", "`Output`"])]
#[case::output_first("1392", "Output: \"a\"", &["line 1", "no input"])]
fn bad_input_names_the_line_the_argument_and_the_rule(
    #[case] problem: &str,
    #[case] input: &str,
    #[case] parts: &[&str],
) {
    solve(problem, input).refused(parts);
}

#[test]
fn malformed_files_are_refused() {
    solve("718", "[".repeat(100_000)).refused(&["nested"]);
    solve("1392", b"\xef\xbb\xbf\"a\"\n\xff\xff".to_vec()).refused(&["line 2", "UTF-8"]);
    solve("1392", vec![b' '; (64 << 20) + 1]).refused(&["64 MiB"]);
}

#[test]
fn ten_times_the_limit_is_answered_with_a_note() {
    let letters = |count| format!("\"{}\"", "a".repeat(count));
    assert_eq!(solve("647", letters(1000)).stderr, "");
    let oversize = solve("647", letters(10_000));
    assert!(
        oversize
            .stderr
            .contains("over the problem's limit of 1,000"),
        "{oversize:?}"
    );
    assert_eq!(oversize.success(), "50005000\n");
    solve("647", letters(10_001)).refused(&["line 1", "`s`", "10 times"]);
}

#[test]
fn an_approach_that_needs_over_a_gibibyte_is_refused() {
    let text = "a".repeat(40_000);
    Desk::new()
        .run(&["solve", "2430", &text, "--approach", "lcp_table"])
        .refused(&["`s`", "1 GiB"]);
    assert_eq!(
        Desk::new().run(&["solve", "2430", &text]).success(),
        "40000\n"
    );
}

#[test]
fn an_answer_too_large_for_its_type_is_refused() {
    let input = |count| format!("\"{}\"\n[\"a\"]\n[10000]", "a".repeat(count));
    assert_eq!(solve("3213", input(214_748)).success(), "2147480000\n");
    solve("3213", input(214_749)).refused(&["does not fit in i32"]);
}

#[rstest]
#[case::mistyped_number(&["solve", "1329", "a"], "1392")]
#[case::mistyped_slug(&["solve", "longest-hapy-prefix", "a"], "longest-happy-prefix")]
#[case::unknown_approach(&["solve", "1392", "a", "--approach", "magic"], "rolling_hash")]
#[case::too_few_values(&["solve", "28", "hello"], "`needle`")]
#[case::missing_file(&["solve", "28", "--input", "nowhere.txt"], "nowhere.txt")]
#[case::values_and_a_file(&["solve", "1392", "a", "--input", "x"], "--input")]
fn bad_usage(#[case] args: &[&str], #[case] part: &str) {
    Desk::new().run(args).refused(&[part]);
}

#[test]
fn a_closed_pipe_is_quiet() {
    let desk = Desk::new();
    desk.write("cases.txt", "\"abab\"\n".repeat(100));
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = desk
        .command(&["solve", "1392", "--input", "cases.txt"])
        .stdout(writer)
        .output()
        .unwrap();
    assert_eq!(
        (output.status.code(), &output.stderr[..]),
        (Some(0), &b""[..])
    );
}
