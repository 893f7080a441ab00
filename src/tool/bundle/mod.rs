//! A program and the toolkit modules it uses, as one file.
//!
//! The user's text comes first and is edited in place, never reprinted, so its
//! layout and comments survive. The toolkit follows, cut down to the modules
//! that the text names and those they need.

mod edits;
mod error;
pub mod layout;
mod leetcode;
mod link;
mod paths;
mod save;
mod source;
mod toolkit;
mod usage;

use edits::Edits;
pub use error::Error;
pub use save::save;
use source::Source;
pub(crate) use source::flatten;
pub use toolkit::files as toolkit_files;
use usage::Usage;

/// The comment that introduces the toolkit, by which a bundle can be recognised.
pub const MARKER: &str = "// Bundled by needlework (MIT licence).";

/// Where a bundle is to be submitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// A judge that compiles the file as it is and runs its `main`.
    Contest,
    /// LeetCode's editor, which supplies `Solution`, `TreeNode` and `main`.
    LeetCode,
}

impl Target {
    /// Tells an attempt from a contest program.
    ///
    /// An attempt has a method in `impl Solution`. So may a program, but it also
    /// has `main` and declares `Solution`. A file with all three is an attempt
    /// only if `is_problem` knows one of its methods and it never reads its input.
    pub fn of(source: &str, is_problem: impl Fn(&str) -> bool) -> Result<Self, Error> {
        let is_attempt = leetcode::is_attempt(&Source::parse(source)?, is_problem);
        Ok(if is_attempt {
            Self::LeetCode
        } else {
            Self::Contest
        })
    }
}

/// Bundles `source` as a whole crate for bare `rustc`.
pub fn for_contest(source: &str) -> Result<String, Error> {
    assemble(source, Target::Contest)
}

/// Bundles `source` to be pasted into the middle of LeetCode's own file.
pub fn for_leetcode(source: &str) -> Result<String, Error> {
    assemble(source, Target::LeetCode)
}

/// The text of `pub mod strings { .. }` with just the modules that `source`
/// needs, or `None` if it does not use the toolkit.
pub fn toolkit_for(source: &str) -> Result<Option<String>, Error> {
    let source = Source::parse(source)?;
    let usage = Usage::of(&source, &source.local_only())?;
    Ok(usage.modules.map(|modules| {
        let strings = toolkit::select(&modules);
        toolkit::lay_out(&format!(
            "{}\npub mod strings {{\n{strings}}}\n",
            link::ALLOW_UNUSED
        ))
    }))
}

fn assemble(source: &str, target: Target) -> Result<String, Error> {
    let source = Source::parse(source)?;
    let mut edits = Edits::new(source.text);
    let mut not_compiled = source.local_only();
    if target == Target::LeetCode {
        not_compiled.extend(leetcode::supplied_items(&source));
        leetcode::make_pasteable(&source, &not_compiled, &mut edits);
    }
    source.check_is_one_file(&not_compiled)?;
    let usage = Usage::of(&source, &not_compiled)?;
    let appendix = link::link(&source, &usage, target, &mut edits)?;

    let mut bundle = edits.apply();
    if !bundle.is_empty() && !bundle.ends_with('\n') {
        bundle.push('\n');
    }
    if let Some(appendix) = appendix {
        bundle += &format!("\n{MARKER}\n{appendix}");
    }
    Ok(bundle)
}
