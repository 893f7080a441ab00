//! The macro with which a folder's `mod.rs` declares its approaches and cases.

/// Enters a folder in the catalogue and gives it its tests.
///
/// It takes the method's name, the approach modules (default first) and the
/// named cases. A case is written with literals, lists and `null`, and a long
/// string with `.repeat(n)` and `+`. Each becomes an rstest case, and together
/// they are the judge's first stage.
macro_rules! problem {
    (
        method: $method:ident,
        approaches: [$($approach:ident),+ $(,)?],
        cases: { $($case:ident: ($($argument:tt)+) => $expected:expr,)+ } $(,)?
    ) => {
        #[cfg(feature = "cli")]
        const _: () = {
            use crate::spec::{Folder, Problem, Spec};

            const FOLDER: Folder = Folder {
                module: module_path!(),
                readme: include_str!("README.md"),
                method: stringify!($method),
                cases: &[$([stringify!($case), stringify!($($argument)+), stringify!($expected)]),+],
            };

            fn problems() -> Vec<Problem> {
                let finish = |spec: Spec<_, _>| {
                    spec$(.approach(
                        stringify!($approach),
                        include_str!(concat!(stringify!($approach), ".rs")),
                        Box::new($approach::Solution::$method),
                    ))+
                    .in_folder(&FOLDER)
                };
                Vec::from(spec::spec()).into_iter().map(finish).collect()
            }

            inventory::submit!(super::catalogue::Entry(problems));
        };

        #[cfg(all(test, feature = "cli"))]
        mod tests {
            use crate::spec::{Problem, checks};

            fn problems() -> Vec<&'static Problem> {
                let is_ours = |problem: &&Problem| module_path!().contains(&format!("::{}::", problem.folder));
                crate::problems::all().iter().filter(is_ours).collect()
            }

            #[rstest::rstest]
            $(#[case::$case(stringify!($case))])+
            fn named(#[case] name: &str) {
                checks::named_case(&problems(), name);
            }

            shared_tests! {
                smallest_inputs,
                random_inputs,
                larger_random_inputs,
                largest_inputs,
                #[ignore = "slow"]
                oversize_inputs,
                readme_and_sources,
            }
        }
    };
}

/// One test for each of the named functions of `spec::checks`.
#[cfg(all(test, feature = "cli"))]
macro_rules! shared_tests {
    ($($(#[$attribute:meta])* $check:ident,)+) => {$(
        #[test]
        $(#[$attribute])*
        fn $check() {
            checks::$check(&problems());
        }
    )+};
}
