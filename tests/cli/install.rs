//! The crate as others get it: installed, depended on, or freshly cloned.
//! These build the last commit from scratch, so they are ignored by default.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Whether the command succeeded, and all that it wrote.
fn run(folder: &Path, program: impl AsRef<std::ffi::OsStr>, args: &[&str]) -> (bool, String) {
    // One folder for all builds, so that the dependencies are compiled once.
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("install");
    let output = Command::new(program)
        .args(args)
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", target)
        .output()
        .unwrap();
    (
        output.status.success(),
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned(),
    )
}

#[track_caller]
fn succeed(folder: &Path, program: impl AsRef<std::ffi::OsStr>, args: &[&str]) -> String {
    let (success, output) = run(folder, program, args);
    assert!(success, "{args:?}: {output}");
    output
}

fn clone_into(folder: &Path) -> PathBuf {
    succeed(folder, "git", &["clone", "--quiet", ROOT, "clone"]);
    folder.join("clone")
}

/// Installs from `source`, removes the clone, and uses the binary from another folder.
fn install_and_use(home: &Path, source: &[&str]) {
    succeed(
        home,
        "cargo",
        &[&["install", "--debug", "--locked", "--root", "."], source].concat(),
    );
    fs::remove_dir_all(home.join("clone")).unwrap();
    let needlework = home.join("bin/needlework");
    assert_eq!(
        succeed(home, &needlework, &["solve", "1392", "ababab"]),
        "\"abab\"\n"
    );
    fs::write(
        home.join("mine.rs"),
        succeed(home, &needlework, &["export", "1392"]),
    )
    .unwrap();
    assert!(succeed(home, &needlework, &["check", "mine.rs"]).starts_with("accepted"));
}

/// One test, because its parts share a build folder.
#[test]
#[ignore = "slow"]
fn from_git_from_a_package_and_in_a_clone() {
    from_git();
    from_a_package();
    practice_in_a_clone();
}

fn from_git() {
    let home = TempDir::new().unwrap();
    let clone = clone_into(home.path());
    succeed(&clone, "git", &["checkout", "--quiet", "-B", "main"]);
    install_and_use(
        home.path(),
        &["--git", &format!("file://{}", clone.display())],
    );
}

fn from_a_package() {
    let home = TempDir::new().unwrap();
    let clone = clone_into(home.path());
    succeed(
        &clone,
        "cargo",
        &[
            "package",
            "--no-verify",
            "--locked",
            "--target-dir",
            "target",
        ],
    );
    let package = concat!("needlework-", env!("CARGO_PKG_VERSION"));
    succeed(
        &clone,
        "tar",
        &["xmf", &format!("target/package/{package}.crate")],
    );
    fs::rename(clone.join(package), home.path().join(package)).unwrap();
    install_and_use(home.path(), &["--path", package]);
}

fn practice_in_a_clone() {
    let home = TempDir::new().unwrap();
    let clone = clone_into(home.path());
    for problem in ["28", "392", "1392"] {
        succeed(&clone, "cargo", &["run", "--", "start", problem]);
    }
    fs::write(clone.join("practice/p0392_is_subsequence.rs"), "not Rust").unwrap();
    fs::copy(
        clone.join("problems/p1392_longest_happy_prefix/kmp.rs"),
        clone.join("practice/p1392_longest_happy_prefix.rs"),
    )
    .unwrap();

    let (success, output) = run(&clone, "cargo", &["test", "--test", "practice"]);
    assert!(
        !success && output.contains("1 passed; 1 failed; 1 ignored"),
        "{output}"
    );
    assert!(
        succeed(&clone, "cargo", &["test", "--test", "practice", "1392"])
            .contains("1 passed; 0 failed")
    );
    assert_eq!(succeed(&clone, "git", &["status", "--porcelain"]), "");
}

#[test]
#[ignore = "slow"]
fn as_a_dependency_it_pulls_in_nothing() {
    let home = TempDir::new().unwrap();
    let manifest = format!(
        "[package]\nname = \"user\"\nedition = \"2021\"\n[[bin]]\nname = \"user\"\npath = \"main.rs\"\n\
         [dependencies]\nneedlework = {{ path = {ROOT:?}, default-features = false }}"
    );
    let main = r#"fn main() {
        assert_eq!(needlework::strings::z::z_function(b"aab"), [3, 1, 0]);
        assert_eq!(needlework::problems::p0647_palindromic_substrings::Solution::count_substrings("aaa".into()), 6);
    }"#;
    fs::write(home.path().join("Cargo.toml"), manifest).unwrap();
    fs::write(home.path().join("main.rs"), main).unwrap();
    succeed(
        home.path(),
        "cargo",
        &["run", "--offline", "--target-dir", "target"],
    );
    assert_eq!(
        fs::read_to_string(home.path().join("Cargo.lock"))
            .unwrap()
            .matches("[[package]]")
            .count(),
        2
    );
}
