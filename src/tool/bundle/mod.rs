//! A program and the toolkit items it uses, as one file.
//!
//! The user's text comes first and is edited in place, never reprinted, so its
//! layout and comments survive. The toolkit follows, cut down to what it reaches.
//!
//! | Step | Modules |
//! |---|---|
//! | Read the user's file | `file`, `source`, `paths`, `leaves` |
//! | Fit an attempt to LeetCode | `layout`, `leetcode` |
//! | Find what it takes from the toolkit | `uses` |
//! | Choose the items that those need | `toolkit`, `module`, `prune` |
//! | Write them out, and join the two parts | `print`, `link`, `shield`, `edits`, `save` |

mod edits;
mod error;
mod file;
pub mod layout;
mod leaves;
mod leetcode;
mod link;
mod module;
mod paths;
mod print;
mod prune;
mod save;
mod shield;
mod source;
#[cfg(test)]
mod tests;
mod toolkit;
mod uses;

use edits::Edits;
pub use error::SourceError;
pub use file::Bundle;
use module::Module;
use prune::{Precision, Selection};
pub use save::save;
use source::Source;
pub(crate) use source::flatten;
pub use toolkit::files as toolkit_files;
use uses::Uses;

use crate::spec::{Approach, Problem};

/// The comment that introduces the toolkit, by which a bundle can be recognised.
pub const MARKER: &str = "// Bundled by needlework (MIT licence).";

/// The smallest limit of the usual judges, in bytes: Codeforces'.
pub const SOURCE_LIMIT: usize = 64_000;

/// Where a bundle is to be submitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    /// A judge that compiles the file as it is and runs its `main`.
    Contest,
    /// LeetCode's editor, which supplies `Solution`, `TreeNode` and `main`.
    LeetCode,
}

/// One of the suite's solutions with exactly the toolkit items that it reaches,
/// to be read, or pasted into LeetCode.
pub fn export(problem: &Problem, approach: &Approach) -> String {
    let solution = Module::parse("solution", &problem.source_of(approach));
    print::flat(&Selection::for_solution(solution))
}

/// The text of `pub mod strings { .. }` with the modules that `source` names,
/// or `None` if it does not use the toolkit.
pub fn toolkit_for(source: &str) -> Result<Option<String>, SourceError> {
    let source = Source::parse(source)?;
    let wanted = Uses::of(&source, &source.local_only())?.wanted();
    Ok(wanted.map(|wanted| {
        let strings = print::nested(
            &Selection::for_program(&wanted, Precision::WholeModules),
            "",
        );
        format!(
            "{}\npub mod strings {{\n{}}}\n",
            shield::ALLOW_UNUSED,
            print::indent(&strings)
        )
    }))
}

/// Bundles `text` for `destination`, or else for the one that it seems to be meant for.
fn assemble(
    text: &str,
    destination: Option<Destination>,
) -> Result<(Destination, String), SourceError> {
    let source = Source::parse(text);
    let is_attempt = layout::has_markers(text) || source.as_ref().is_ok_and(leetcode::is_attempt);
    let destination = destination.unwrap_or(if is_attempt {
        Destination::LeetCode
    } else {
        Destination::Contest
    });
    if destination == Destination::Contest {
        return Ok((destination, join(&source?, destination, None)?));
    }
    let problem = leetcode::problem_of(text);
    let method = problem.map_or("", |problem| problem.signature.method);
    let join = |text: String| join(&Source::parse(&text)?, destination, problem);
    // An error must name the line that it has in the user's file.
    let bundle = join(layout::without_gaps(text, method))
        .or_else(|_| join(layout::as_submitted(text, method)))?;
    Ok((destination, bundle))
}

fn join(
    source: &Source,
    destination: Destination,
    problem: Option<&Problem>,
) -> Result<String, SourceError> {
    let mut edits = Edits::new(source.text);
    let mut not_compiled = source.local_only();
    if destination == Destination::LeetCode {
        leetcode::make_pasteable(source, problem, &mut not_compiled, &mut edits);
    }
    source.check_is_one_file(&not_compiled)?;
    let uses = Uses::of(source, &not_compiled)?;
    let appendix = link::link(source, &uses, destination, &mut edits)?;

    let mut bundle = edits.apply();
    if !bundle.is_empty() && !bundle.ends_with('\n') {
        bundle.push('\n');
    }
    if let Some(appendix) = appendix {
        let mut appendix = print::with_tabs(&appendix);
        bundle += &format!("\n{MARKER}\n");
        if bundle.len() + appendix.len() > SOURCE_LIMIT {
            appendix = print::compact(&appendix);
        }
        bundle += &appendix;
    }
    Ok(bundle)
}
