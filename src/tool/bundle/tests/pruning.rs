//! A bundle has all that its program needs of the toolkit, and little else.

use std::collections::BTreeSet;

use itertools::Itertools;
use rstest::rstest;
use syn::{ImplItem, Item};

use super::{bundled, run};
use crate::bundle::print::nested;
use crate::bundle::prune::{Precision, Selection, Wanted};
use crate::bundle::source::{flatten, name_of};
use crate::bundle::{MARKER, SOURCE_LIMIT, toolkit};

fn whole(modules: impl IntoIterator<Item = &'static str>) -> Selection {
    let wanted = Wanted {
        modules: modules.into_iter().collect(),
        ..Wanted::default()
    };
    Selection::for_program(&wanted, Precision::WholeModules)
}

#[rstest]
#[case::function("kmp::prefix_function(s)", &["fn prefix_function"], &["Kmp", "fn borders", "stream", "use "])]
#[case::method("kmp::Kmp::new(s).find(s)", &["struct Kmp", "fn find_all<'a>(&"], &["fn find<", "Scanner", "fn stream"])]
#[case::through_a_trait("kmp::Kmp::new(s).stream().push(&0)", &["Scanner<usize> for Kmp"], &["fn feed"])]
#[case::named_in_a_macro("call!(kmp, borders)", &["fn borders"], &["fn nextval"])]
#[case::spelt_like_a_method("macro_rules! call { () => {} } call!(kmp.borders)", &["fn borders"], &["fn nextval"])]
#[case::pasted_together("paste!(kmp::[<next val>](s))", &["fn nextval"], &["fn z_function"])]
#[case::same_name_as_a_method("(kmp::borders(s), s.iter().next())", &["fn borders"], &["fn next"])]
#[case::method_of_a_trait("{ use rolling_hash::*; 1.value() }", &["impl_item!("], &["MODULUS"])]
fn keeps_what_is_reached(#[case] code: &str, #[case] kept: &[&str], #[case] left_out: &[&str]) {
    let source =
        format!("use needlework::strings::{{kmp, rolling_hash}};\nfn main() {{ {code}; }}");
    let bundle = bundled(&source).unwrap();
    let (_, ours) = bundle.split_once(MARKER).unwrap();
    let ours = ours
        .lines()
        .filter(|line| !line.contains("//") && !line.contains("#["))
        .join("\n");
    for text in kept {
        assert!(ours.contains(text), "{text:?} is not in {ours}");
    }
    for text in left_out {
        assert!(!ours.contains(text), "{text:?} is in {ours}");
    }
}

#[test]
fn only_the_modules_needed_are_parsed() {
    let parsed = whole(["z"]).toolkit.parsed();
    assert_eq!(
        parsed.iter().map(|module| &module.path).collect_vec(),
        ["strings", "strings::z"]
    );
}

#[test]
fn a_bundle_near_the_limit_loses_its_indentation() {
    let program = "use needlework::strings::kmp::prefix_function;\nfn main() {}\n";
    let room = SOURCE_LIMIT - bundled(program).unwrap().len();
    let padded = |len| bundled(&format!("{program}{}\n", "/".repeat(len))).unwrap();
    assert!(padded(room - 1).contains("\n\t"));
    assert!(padded(room).len() <= SOURCE_LIMIT && !padded(room).contains("\n\t"));
}

/// A user's operators make more than one type fit where the toolkit leaves one to be inferred.
const OPERATORS: &str = "
    pub struct Mine;
    macro_rules! operators { ($($number:ty)*) => {$(
        impl PartialEq<Mine> for $number { fn eq(&self, _: &Mine) -> bool { true } }
        impl PartialOrd<Mine> for $number {
            fn partial_cmp(&self, _: &Mine) -> Option<std::cmp::Ordering> { None }
        }
        impl From<Mine> for $number { fn from(_: Mine) -> Self { 0 } }
        impl From<$number> for Mine { fn from(_: $number) -> Self { Mine } }
        impl std::ops::Mul<Mine> for $number { type Output = Mine; fn mul(self, _: Mine) -> Mine { Mine } }
    )*} }
    operators!(u8 u16 u32 u64 u128 usize i32 i64 i128 isize);";

#[rstest]
#[ignore = "compiles the whole toolkit"]
fn the_whole_toolkit_compiles_in_every_edition(#[values("2018", "2021", "2024")] edition: &str) {
    let strings = nested(&whole(toolkit::public_modules()), "");
    for leftover in ["///", "//!", "#[doc", "cfg(test)", "#[test]", "\n\n\n"] {
        assert!(!strings.contains(leftover), "{leftover:?} is in the bundle");
    }
    // Indenting would change a literal that runs over a line's end.
    let tokens = flatten(&strings.parse().unwrap()).map(|(_, token)| token);
    let mut literals = tokens.filter(|token| matches!(token, proc_macro2::TokenTree::Literal(_)));
    assert!(literals.all(|literal| !literal.to_string().replace("\\\n", "").contains('\n')));
    run(
        &format!("{OPERATORS}\n#[allow(unused)] mod strings {{ {strings} }}\nfn main() {{}}"),
        edition,
    );
}

/// The words that a program has if it uses one item of `module`, or one method.
fn smallest_programs(module: &'static str) -> BTreeSet<Vec<String>> {
    let selection = whole([module]);
    let home = format!("strings::{module}");
    let mut programs = BTreeSet::new();
    for parsed in selection
        .toolkit
        .parsed()
        .iter()
        .filter(|parsed| parsed.path.starts_with(&home))
    {
        for item in &parsed.items {
            programs.extend(name_of(item).map(|name| vec![name.to_string()]));
            let Item::Impl(block) = item else { continue };
            let syn::Type::Path(owner) = &*block.self_ty else {
                continue;
            };
            for member in &block.items {
                if let ImplItem::Fn(method) = member
                    && matches!(method.vis, syn::Visibility::Public(_))
                {
                    programs.insert(vec![
                        owner.path.segments[0].ident.to_string(),
                        method.sig.ident.to_string(),
                    ]);
                }
            }
        }
    }
    programs
}

#[test]
#[ignore = "prunes the toolkit hundreds of times"]
fn each_item_and_each_method_compiles_alone() {
    let mut copies = BTreeSet::new();
    for module in toolkit::public_modules() {
        for words in smallest_programs(module) {
            let wanted = Wanted {
                modules: [module].into(),
                item_words: [words[0].clone()].into(),
                words: words.into_iter().collect(),
            };
            copies.insert(nested(
                &Selection::for_program(&wanted, Precision::ByName),
                "",
            ));
        }
    }
    assert!(copies.len() > 100);
    let mut modules = copies
        .iter()
        .enumerate()
        .map(|(number, copy)| format!("#[allow(unused)] mod m{number} {{ {copy} }}"));
    run(&format!("{}\nfn main() {{}}", modules.join("\n")), "2018");
}
