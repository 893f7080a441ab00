//! The documentation holds: its commands print what it shows, and its links lead somewhere.

#![cfg(unix)]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use itertools::Itertools;
use rstest::rstest;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The Markdown files under `folder`, without build output or a learner's own files.
fn markdown_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_string_lossy();
        if name.ends_with(".md") {
            files.push(path);
        } else if path.is_dir() && !matches!(&*name, ".git" | "target" | "practice") {
            files.extend(markdown_files(&path));
        }
    }
    files
}

/// Each line outside a fence with `None`, and each inside with the fence's language.
fn classified_lines(markdown: &str) -> Vec<(Option<&str>, &str)> {
    let mut language = None;
    let mut lines = Vec::new();
    for line in markdown.lines() {
        match line.trim_start().strip_prefix("```") {
            Some(name) => {
                language = if language.is_none() { Some(name) } else { None };
                lines.push((None, ""));
            }
            None => lines.push((language, line)),
        }
    }
    lines
}

/// Each `$ command` of the `console` blocks, with the lines shown after it.
fn transcripts(markdown: &str) -> Vec<(&str, Vec<&str>)> {
    let lines = classified_lines(markdown);
    let is_output =
        |(language, line): &&(Option<&str>, &str)| language.is_some() && !line.starts_with("$ ");
    let mut transcripts = Vec::new();
    for (i, &(language, line)) in lines.iter().enumerate() {
        if let (Some("console"), Some(command)) = (language, line.strip_prefix("$ ")) {
            let shown = lines[i + 1..]
                .iter()
                .take_while(is_output)
                .map(|&(_, line)| line);
            transcripts.push((command, shown.collect()));
        }
    }
    transcripts
}

/// The command as it is run, unless it is another program's or needs a learner's attempt.
fn runnable(command: &str) -> Option<String> {
    let command = command.replace("cargo run -- ", "needlework ");
    let ours = command
        .split('|')
        .find_map(|stage| stage.trim_start().strip_prefix("needlework "))?;
    let skipped = ours.starts_with("start") || ours.contains("practice/");
    (!skipped).then_some(command)
}

/// Whether `shown` is `printed`, where a line `...` stands for any number of lines.
fn agrees(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        ["...", rest @ ..] => (0..=printed.len()).any(|skip| agrees(rest, &printed[skip..])),
        [line, rest @ ..] => {
            printed
                .first()
                .is_some_and(|first| first.trim_end() == line.trim_end())
                && agrees(rest, &printed[1..])
        }
    }
}

/// What a shell shows for `command`, notes and errors included.
fn output_of(command: &str, folder: &Path) -> String {
    let output = Command::new("sh")
        .arg("-c")
        .arg(format!(
            "exec 2>&1; needlework() {{ \"$BINARY\" \"$@\"; }}; {command}"
        ))
        .env("BINARY", env!("CARGO_BIN_EXE_needlework"))
        .env_remove("CLICOLOR_FORCE")
        .current_dir(folder)
        .stdin(Stdio::null())
        .output()
        .unwrap();
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn commands_print_what_the_pages_show() {
    let mut pages = markdown_files(&root().join("docs"));
    pages.push(root().join("README.md"));
    let (mut checked, mut faults) = (0, Vec::new());
    for page in pages {
        // Commands may read the examples and the sample attempts, and write only to a scratch folder.
        let folder = tempfile::tempdir().unwrap();
        for name in ["examples", "tests"] {
            std::os::unix::fs::symlink(root().join(name), folder.path().join(name)).unwrap();
        }
        for (command, shown) in transcripts(&fs::read_to_string(&page).unwrap()) {
            let Some(command) = runnable(command) else {
                continue;
            };
            let printed = output_of(&command, folder.path());
            checked += 1;
            if !agrees(&shown, &printed.lines().collect_vec()) {
                faults.push(format!("{}: `{command}` prints\n{printed}", page.display()));
            }
        }
    }
    assert!(checked > 0, "no command was found");
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_guide_page_with_rust_is_a_doctest() {
    let mounted = fs::read_to_string(root().join("src/guide.rs")).unwrap();
    for page in markdown_files(&root().join("docs/guide")) {
        let name = page.file_name().unwrap().to_string_lossy();
        let has_rust = fs::read_to_string(&page).unwrap().contains("```rust");
        assert!(
            !has_rust || mounted.contains(&format!("/{name}\"")),
            "src/guide.rs lacks {name}"
        );
    }
}

/// The targets of the links and images that stay inside the repository.
fn relative_links(markdown: &str) -> Vec<String> {
    let mut targets = Vec::new();
    for (_, line) in classified_lines(markdown)
        .into_iter()
        .filter(|(fence, _)| fence.is_none())
    {
        let prose = line.split('`').step_by(2).join("");
        let inline = prose
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', ' ']).next());
        let definition = prose
            .strip_prefix('[')
            .and_then(|rest| rest.split_once("]: "));
        let defined = definition.and_then(|(_, rest)| rest.split(' ').next());
        targets.extend(
            inline
                .chain(defined)
                .filter(|target| !target.contains(':'))
                .map(str::to_owned),
        );
    }
    targets
}

/// The `#fragment` of each heading, as GitHub spells it.
fn anchors(markdown: &str) -> Vec<String> {
    let headings = classified_lines(markdown)
        .into_iter()
        .filter(|(fence, line)| fence.is_none() && line.starts_with('#'));
    headings
        .map(|(_, line)| {
            let title = line
                .trim_start_matches('#')
                .trim()
                .to_lowercase()
                .replace(' ', "-");
            title.replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '_', "")
        })
        .collect()
}

fn resolves(page: &Path, link: &str) -> bool {
    let (path, fragment) = link.split_once('#').unwrap_or((link, ""));
    let target = if path.is_empty() {
        page.to_owned()
    } else {
        page.parent().unwrap().join(path)
    };
    if fragment.is_empty() || target.extension().is_none_or(|extension| extension != "md") {
        return target.exists();
    }
    fs::read_to_string(target)
        .is_ok_and(|markdown| anchors(&markdown).contains(&fragment.to_owned()))
}

#[test]
fn relative_links_resolve() {
    let (mut checked, mut broken) = (0, Vec::new());
    for page in markdown_files(root()) {
        for link in relative_links(&fs::read_to_string(&page).unwrap()) {
            checked += 1;
            if !resolves(&page, &link) {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(checked > 0, "no link was found");
    assert!(broken.is_empty(), "broken links:\n{}", broken.join("\n"));
}

#[rstest]
#[case::whole(&["a", "b", "c"], true)]
#[case::elided(&["...", "b", "..."], true)]
#[case::wrong_line(&["a", "...", "d"], false)]
#[case::cut_short_without_saying(&["a", "b"], false)]
#[case::out_of_order(&["...", "c", "...", "a", "..."], false)]
fn only_marked_omissions_are_allowed(#[case] shown: &[&str], #[case] expected: bool) {
    assert_eq!(agrees(shown, &["a", "b", "c"]), expected);
}

#[rstest]
#[case::heading("[a](borders.md#the-z-function)", true)]
#[case::missing_heading("[a](borders.md#absent)", false)]
#[case::missing_file("`x[i](j)` and [`a`](absent.md)", false)]
#[case::definition("[a]: absent.md", false)]
fn broken_links_are_noticed(#[case] markdown: &str, #[case] expected: bool) {
    let link = relative_links(markdown).into_iter().exactly_one().unwrap();
    assert_eq!(
        resolves(&root().join("docs/guide/README.md"), &link),
        expected
    );
}
