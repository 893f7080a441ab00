//! The judge under other settings of Rust and Cargo.

use std::process::Command;

use rstest::rstest;

use crate::desk::{Desk, Ran};
use crate::judge::{attempt, check};

const CRATES: &str = "use itertools::Itertools; use rand::Rng;";
const USES: &str =
    "assert!(s.chars().collect_vec().len() <= rand::thread_rng().gen_range(100..200));";

#[rstest]
#[case::profile(&[("CARGO_PROFILE_RELEASE_LTO", "fat"), ("CARGO_PROFILE_RELEASE_PANIC", "abort")])]
#[case::new_layout(&[("RUSTC_BOOTSTRAP", "1"), ("CARGO_UNSTABLE_BUILD_DIR_NEW_LAYOUT", "true")])]
#[ignore = "slow, and fetches crates"]
fn crates_build_under_any_settings(#[case] variables: &[(&str, &str)]) {
    let desk = Desk::new();
    desk.write("mine.rs", attempt(CRATES, USES));
    let mut run = desk.command(&["run", "mine.rs", "a", "ab"]);
    run.envs(variables.iter().copied())
        .env("XDG_CACHE_HOME", desk.path("cache"));
    // Where a nightly is installed, it has the layout as it will come.
    let toolchains = Command::new("rustup").args(["toolchain", "list"]).output();
    let toolchains =
        String::from_utf8(toolchains.map(|output| output.stdout).unwrap_or_default()).unwrap();
    if let Some(nightly) = toolchains
        .split_whitespace()
        .find(|name| name.starts_with("nightly"))
    {
        run.env("RUSTUP_TOOLCHAIN", nightly)
            .env_remove("CARGO")
            .env_remove("RUSTC");
    }
    assert_eq!(Ran::of(&mut run).success(), "true\n");
}

#[test]
#[ignore = "needs rustup"]
fn a_toolchain_file_beside_the_attempt_counts() {
    let desk = Desk::new();
    desk.write("mine/p392.rs", attempt("", ""));
    desk.write(
        "mine/rust-toolchain.toml",
        "[toolchain]\nchannel = \"no-such-toolchain\"",
    );
    let mut run = desk.command(&["run", "mine/p392.rs", "a", "ab"]);
    Ran::of(run.env_remove("RUSTUP_TOOLCHAIN").env_remove("RUSTC"))
        .refused(&["rust-toolchain.toml"]);
}

#[test]
#[ignore = "needs clippy, and Rust 1.94"]
fn what_leetcode_lacks_is_pointed_out() {
    let report = check(
        &attempt("", "let _ = t.as_bytes().array_windows::<2>();"),
        &[],
    );
    assert_eq!(report["verdict"], "accepted");
    let warning = report["warnings"][0].as_str().unwrap();
    assert!(
        warning.contains("mine.rs:4") && warning.contains("1.94"),
        "{warning}"
    );
}
