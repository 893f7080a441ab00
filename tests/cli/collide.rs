//! `needlework collide`, checked by evaluating each hash from its definition.

#[path = "../../src/tool/collision/tests/polynomial.rs"]
mod polynomial;

use rstest::rstest;

use self::polynomial::*;
use crate::desk::{Desk, Ran};

fn forward([a, b]: &[String; 2], constants: Constants) -> bool {
    hash(a.bytes(), constants) == hash(b.bytes(), constants)
}

fn backward([a, b]: &[String; 2], constants: Constants) -> bool {
    hash(a.bytes().rev(), constants) == hash(b.bytes().rev(), constants)
}

fn collide(arguments: &str) -> Ran {
    let arguments: Vec<_> = ["collide"]
        .into_iter()
        .chain(arguments.split(' '))
        .collect();
    Desk::new().run(&arguments)
}

fn printed_pair(arguments: &str) -> [String; 2] {
    let text = collide(arguments).success();
    let lines: Vec<_> = text.lines().map(String::from).collect();
    let [a, b] = <[String; 2]>::try_from(lines).unwrap();
    assert!(a != b && a.len() == b.len(), "{text}");
    assert!(
        a.bytes()
            .chain(b.bytes())
            .all(|letter| letter.is_ascii_lowercase()),
        "{text}"
    );
    [a, b]
}

#[rstest]
#[case("131", "18446744073709551616", (131, U64))]
#[case("0x83", "2^64", (131, U64))]
#[case("256", "2**32", (256, U32))]
#[case("1e18", "(1<<61)-1", (1_000_000_000_000_000_000, M61))]
#[case("1_000_003", "1e9+7", (1_000_003, M1))]
#[case("31", "2^128", (31, U128))]
#[case("2^128-1", "340282366920938463463374607431768211456", (u128::MAX, U128))]
#[case("2^100+1", "2^127-1", ((1 << 100) + 1, (1 << 127) - 1))]
#[case("0", "2", (0, 2))]
#[case("1", "97", (1, 97))]
#[case("1", "2^64", (1, U64))]
#[case("2^61-2", "2^61-1", (M61 - 1, M61))]
#[case("1e9+6", "1e9+7", (M1 - 1, M1))]
#[case("1e9+7", "1e9+7", (M1, M1))]
fn the_command_defeats_one_hash_in_both_orders(
    #[case] base: &str,
    #[case] modulus: &str,
    #[case] constants: Constants,
) {
    let pair = printed_pair(&format!("--base {base} --modulus {modulus}"));
    assert!(forward(&pair, constants) && backward(&pair, constants));
}

#[rstest]
#[case::six_of_30_bits(&[M1, M2, M3, M31, 1_000_000_021, 1_000_000_033])]
#[case::mixed(&[U64, M61, M1])]
#[ignore = "takes seconds"]
#[case::eight_of_61_bits(&[M61; 8])]
fn the_command_defeats_many_hashes_at_once(#[case] moduli: &[u128]) {
    let hashes: Vec<_> = (131..).step_by(6).zip(moduli.iter().copied()).collect();
    let flags = hashes
        .iter()
        .map(|(base, modulus)| format!("--base {base} --modulus {modulus}"));
    let pair = printed_pair(&flags.collect::<Vec<_>>().join(" "));
    assert!(hashes.iter().all(|&constants| forward(&pair, constants)));
}

#[rstest]
#[case("--base 31 --modulus 0", "from 2 to 2^128")]
#[case("--base 31 --modulus 2^129", "from 2 to 2^128")]
#[case("--base 31 --modulus 2^128+1", "from 2 to 2^128")]
#[case("--base 2^128 --modulus 97", "a base must be")]
#[case("--base -3 --modulus 97", "a base must be")]
#[case("--base many --modulus 97", "whole number")]
#[case("--base= --modulus 97", "whole number")]
#[case("--base 31 --modulus 1<<61-1", "(1<<61)-1")]
#[case("--base 31 --base 37 --modulus 97", "of its own")]
#[case("--base 31", "--modulus")]
fn the_command_refuses_bad_values(#[case] arguments: &str, #[case] message: &str) {
    collide(arguments).refused(&[message]);
}
