//! Keeps the attributes at the top of a user's file from applying to the toolkit.

use std::collections::BTreeSet;

use itertools::Itertools;
use proc_macro2::TokenTree;

use super::edits::Edits;
use super::source::{Source, flatten};

/// An imported item may go unused, and a method may be kept for its name alone.
pub const ALLOW_UNUSED: &str = "#[allow(unused)]";

/// The attribute that allows, in our part, every lint that `source` turns on.
///
/// Nothing can allow what is forbidden, so `forbid` becomes `deny`, which is the
/// same for the user's own code.
pub fn allowances(source: &Source, edits: &mut Edits) -> String {
    let mut lints = BTreeSet::new();
    for attr in &source.file.attrs {
        let syn::Meta::List(list) = &attr.meta else {
            continue;
        };
        let name = &list.path.segments[0].ident;
        let mut levels = vec![(name.clone(), list.tokens.clone())];
        // A level may be inside a `cfg_attr`.
        for pair in flatten(&list.tokens)
            .map(|(_, token)| token)
            .tuple_windows()
        {
            if let (TokenTree::Ident(name), TokenTree::Group(group)) = pair {
                levels.push((name, group.stream()));
            }
        }
        for (level, list) in levels {
            if level == "forbid" {
                edits.replace(level.span().byte_range(), "deny");
            } else if level != "deny" && level != "warn" {
                continue;
            }
            let names = list.to_string().replace(' ', "");
            // After the lints there may be `reason = ".."`.
            let names = names.split(',').take_while(|name| !name.contains('='));
            lints.extend(names.filter(|name| !name.is_empty()).map(str::to_owned));
        }
    }
    if lints.is_empty() {
        return ALLOW_UNUSED.to_owned();
    }
    lints.extend(["renamed_and_removed_lints", "unknown_lints", "unused"].map(str::to_owned));
    format!("#[allow({})]", lints.iter().join(", "))
}

/// What each of our modules must import if `source` turns the prelude off.
pub fn prelude(source: &Source) -> &'static str {
    if source.mentions(&["no_implicit_prelude", "no_std"]) {
        "use ::std::{self, prelude::rust_2021::*};"
    } else {
        ""
    }
}
