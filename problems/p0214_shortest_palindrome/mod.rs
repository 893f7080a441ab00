//! The shortest palindrome that ends with a given string.

pub mod kmp;
pub mod manacher;
pub mod overlap;
pub mod rolling_hash;
#[cfg(feature = "cli")]
mod spec;

pub use overlap::Solution;

problem! {
    method: shortest_palindrome,
    approaches: [overlap, kmp, manacher, rolling_hash],
    cases: {
        example_1: ("aacecaaa") => "aaacecaaa",
        example_2: ("abcd") => "dcbabcd",
        empty: ("") => "",
        one_letter: ("a") => "a",
        even_prefix: ("abbac") => "cabbac",
        palindromic_suffix_is_no_help: ("abb") => "bbabb",
        border_crosses_the_join: ("aaaa") => "aaaa",
        longer_border_crosses_the_join: ("bbbbbb") => "bbbbbb",
        crossing_border_cannot_be_clamped: ("aaba") => "abaaba",
        weak_hash_oyrq: ("oyrq") => "qryoyrq",
        weak_hash_ozls: ("ozls") => "slzozls",
        weak_hash_pahn: ("pahn") => "nhapahn",
        weak_hash_pavj: ("pavj") => "jvapavj",
        weak_hash_pbpl: ("pbpl") => "lpbpl",
        weak_hash_pcjn: ("pcjn") => "njcpcjn",
        weak_hash_pcxj: ("pcxj") => "jxcpcxj",
        weak_hash_pdrl: ("pdrl") => "lrdpdrl",
        weak_hash_peln: ("peln") => "nlepeln",
        weak_hash_pezj: ("pezj") => "jzepezj",
        long_false_palindrome: ("ivuvrajtifftcjpjjlgjgnjpmrtomg") => "gmotrmpjngjgljjpjctffitjarvuvivuvrajtifftcjpjjlgjgnjpmrtomg",
    },
}
