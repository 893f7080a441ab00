//! `bundle`: its files and its notes. What a bundle holds is tested in `src/tool/bundle`.

use std::fs;

use rstest::rstest;

use crate::desk::Desk;

const PROGRAM: &str = "use needlework::strings::z::z_function;\n\
    fn main() { print!(\"{:?}\", z_function(b\"aa\")); }\n";

fn desk_with(source: impl AsRef<[u8]>) -> Desk {
    let desk = Desk::new();
    desk.write("a.rs", source);
    desk
}

#[test]
fn prints_the_bundle_and_reports_its_size() {
    let source = format!("{PROGRAM}// a raw escape: \u{1b}[1m\n");
    let ran = desk_with(&source).run(&["bundle", "a.rs"]);
    assert!(ran.stdout.starts_with(&source) && ran.stdout.contains("fn z_function"));
    assert!(
        ran.stderr.contains(&format!("{} bytes", ran.stdout.len())),
        "{ran:?}"
    );
    assert!(!ran.stderr.contains("warning"), "{ran:?}");
}

#[cfg(unix)]
#[test]
fn the_command_in_the_note_compiles_the_bundle() {
    let desk = desk_with(PROGRAM);
    desk.write("Cargo.toml", "[package]\nedition = \"2018\"\n");
    let notes = desk.run(&["bundle", "a.rs", "-o", "it's $1.v2.rs"]).stderr;
    let command = &notes[notes.find("rustc --edition 2018 ").unwrap()..];
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &format!("{command}./submit")]);
    let output = shell.current_dir(desk.path("")).output().unwrap();
    assert_eq!(output.stdout, b"[2, 1]", "{output:?}");
}

#[test]
fn warns_past_64_kb() {
    let ran =
        desk_with(format!("fn main() {{}} // {}", "x".repeat(64_000))).run(&["bundle", "a.rs"]);
    assert!(
        ran.code == 0 && ran.stderr.contains("over 64 KB"),
        "{}",
        ran.stderr
    );
}

#[rstest]
#[case::known_method(&[], false)]
#[case::overruled(&["--for", "contest"], true)]
fn knows_an_attempt_by_its_method(#[case] flags: &[&str], #[case] keeps_main: bool) {
    let desk = desk_with("struct Solution;\nimpl Solution { fn str_str() {} }\nfn main() {}\n");
    let bundle = desk.run(&[&["bundle", "a.rs"], flags].concat()).success();
    assert!(bundle.contains("fn str_str"));
    assert_eq!(bundle.contains("fn main"), keeps_main);
}

#[test]
fn reads_the_encodings_that_check_reads() {
    let source = format!("// 函数\n{PROGRAM}");
    let expected = desk_with(&source).run(&["bundle", "a.rs"]).success();
    let utf16: Vec<_> = format!("\u{feff}{source}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let gbk = [b"// \xba\xaf\xca\xfd\n", PROGRAM.as_bytes()].concat();
    let bare_returns = source.replace('\n', "\r").into_bytes();
    for (bytes, is_guessed) in [(utf16, false), (gbk, true), (bare_returns, false)] {
        let ran = desk_with(bytes).run(&["bundle", "a.rs"]);
        assert_eq!(
            (&ran.stdout, ran.stderr.contains("guessed")),
            (&expected, is_guessed)
        );
    }
}

#[rstest]
fn an_earlier_bundle_is_replaced(#[values(PROGRAM, "fn main() {}\n")] source: &str) {
    let desk = desk_with(source);
    desk.run(&["bundle", "a.rs", "-o", "b.rs"]).success();
    desk.write("a.rs", format!("// changed\n{PROGRAM}"));
    assert_eq!(desk.run(&["bundle", "a.rs", "-o", "b.rs"]).success(), "");
    assert_eq!(desk.read("b.rs"), desk.run(&["bundle", "a.rs"]).success());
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
    let source = "fn main() {}\n// Bundled by needlework (MIT licence).\n";
    let desk = desk_with(source);
    fs::create_dir(desk.path("sub")).unwrap();
    desk.write("notes.rs", "// mine");
    fs::hard_link(desk.path("a.rs"), desk.path("hard.rs")).unwrap();
    #[cfg(unix)]
    std::os::unix::fs::symlink("a.rs", desk.path("soft.rs")).unwrap();

    desk.run(&["bundle", "a.rs", "-o", output])
        .refused(&[message]);
    assert_eq!(desk.read("a.rs"), source);
    assert_eq!(desk.read("notes.rs"), "// mine");
}

#[rstest]
#[case::missing(b"", "none.rs", "cannot read none.rs")]
#[case::broken_encoding(b"\xef\xbb\xbf\xff", "a.rs", "not valid UTF-8")]
#[case::unknown_module(b"\nuse needlework::strings::kpm;", "a.rs", "a.rs: line 2")]
fn refuses_bad_input(#[case] source: &[u8], #[case] file: &str, #[case] message: &str) {
    desk_with(source).run(&["bundle", file]).refused(&[message]);
}
