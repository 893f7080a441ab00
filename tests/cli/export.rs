//! `export`, and `show --solution`, which prints the same code.

use crate::desk::Desk;

#[test]
fn the_taught_approach_is_exported_unless_another_is_named() {
    let desk = Desk::new();
    let export = |flags: &[&str]| desk.run(&[&["export", "28"], flags].concat());
    let taught = export(&[]).success();
    assert!(taught.contains("fn prefix_function"), "{taught}");
    assert_eq!(taught, export(&["--approach", "kmp"]).success());
    assert!(
        export(&["--approach", "z"])
            .success()
            .contains("fn z_function")
    );
    export(&["--approach", "magic"]).refused(&["kmp"]);
}

#[test]
fn show_ends_with_the_export() {
    let desk = Desk::new();
    for flags in [&[][..], &["--approach", "z"]] {
        let shown = desk
            .run(&[&["show", "28", "--solution"], flags].concat())
            .success();
        let code = desk.run(&[&["export", "28"], flags].concat()).success();
        assert!(
            shown.contains("\nIdea\n") && shown.ends_with(&code),
            "{shown}"
        );
        assert_eq!(shown.matches("impl Solution").count(), 1);
    }
    desk.run(&["show", "28", "--solution", "--approach", "magic"])
        .refused(&["kmp"]);
    desk.run(&["show", "28", "--approach", "z"])
        .refused(&["--solution"]);
}
