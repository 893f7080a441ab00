//! The collision search, checked by evaluating each hash from its definition.

mod mixers;
mod polynomial;
mod spellings;

use rstest::rstest;

use self::polynomial::{Constants, M1, M2, M3, M31, M61, U32, U64, U128};
use super::{Collision, Hash, Syntax, for_source};
use crate::spec::Room;

const LETTERS: Room = Room {
    spread: 25,
    max_len: 500,
    mirrored: false,
};

/// The polynomial hash of the letters that `symbols` stand for.
fn hash<'a>(symbols: impl IntoIterator<Item = &'a i32>, constants: Constants) -> u128 {
    let codes = symbols.into_iter().map(|&symbol| 97 + symbol as u128);
    polynomial::hash(codes, constants)
}

fn forward(pair: &Collision, constants: Constants) -> bool {
    hash(&pair.a, constants) == hash(&pair.b, constants)
}

fn backward(pair: &Collision, constants: Constants) -> bool {
    hash(pair.a.iter().rev(), constants) == hash(pair.b.iter().rev(), constants)
}

fn mirrored(pair: &Collision, constants: Constants) -> bool {
    let text = pair.a.iter().chain(pair.b.iter().rev());
    hash(text.clone(), constants) == hash(text.rev(), constants)
}

/// The first pair for `source` that `breaks` accepts. All before it must fit the room.
fn first(
    source: &str,
    syntax: Syntax,
    room: Room,
    breaks: impl Fn(&Collision) -> bool,
) -> Collision {
    let mut pairs = for_source(source, syntax, room).inspect(|Collision { a, b, .. }| {
        assert!(a != b && a.len() == b.len() && a.len() <= room.max_len);
        assert!(
            a.iter()
                .chain(b)
                .all(|symbol| (0..=room.spread as i32).contains(symbol))
        );
    });
    pairs
        .find(breaks)
        .unwrap_or_else(|| panic!("no pair breaks {source}"))
}

/// A function that computes `hashes` with literal constants.
fn hashing(hashes: &[Constants]) -> String {
    let steps = hashes.iter().map(|&(base, modulus)| match modulus {
        U32 | U64 => format!("h = h.wrapping_mul({base}).wrapping_add(c);"),
        U128 => format!("h = h.wrapping_mul({base}u128).wrapping_add(c);"),
        _ => format!("h = (h * {base} + c) % {modulus};"),
    });
    format!("fn step() {{ {} }}", steps.collect::<String>())
}

#[rstest]
fn hashes_fall_over_any_alphabet(#[values(1, 2, 3, 25, 100, 100_000)] spread: u32) {
    let room = Room {
        spread,
        max_len: 5000,
        mirrored: false,
    };
    let kinds: [&[Constants]; 8] = [
        &[(2, M1)],
        &[(3, M61)],
        &[(31, U32)],
        &[(26, U64)],
        &[(131, U64)],
        &[(911_382_323, M61)],
        &[(31, M1), (37, M2)],
        &[(131, M1), (137, M2), (139, M3)],
    ];
    for hashes in kinds {
        first(&hashing(hashes), Syntax::Rust, room, |pair| {
            !pair.hashes.is_empty() && hashes.iter().all(|&h| forward(pair, h))
        });
    }
}

#[rstest]
#[case::bits(1, false)]
#[case::signs(2, false)]
#[case::dna(3, false)]
#[case::dna_palindromes(3, true)]
#[case::letters(25, false)]
#[case::letter_palindromes(25, true)]
#[case::integers(100, false)]
#[ignore = "a sweep of some seconds"]
fn hashes_with_any_base_fall(#[case] spread: u32, #[case] is_mirrored: bool) {
    let mut random = fastrand::Rng::with_seed(spread.into());
    let reading = if is_mirrored { mirrored } else { forward };
    let room = Room {
        spread,
        max_len: 50_000,
        mirrored: is_mirrored,
    };
    let moduli: [&[u128]; 8] = [
        &[M1],
        &[U32],
        &[M61],
        &[U64],
        &[M1, M2],
        &[M61, M61],
        &[M61, U64],
        &[M1, M2, M3],
    ];
    let with_digits = |moduli| [1, 2, 3, 6, 9, 18].map(|digits| (moduli, digits));
    for (moduli, digits) in moduli.into_iter().flat_map(with_digits) {
        let hashes = moduli
            .iter()
            .map(|&m| (random.u128(2..10_u128.pow(digits)), m))
            .collect::<Vec<_>>();
        first(&hashing(&hashes), Syntax::Rust, room, |pair| {
            hashes.iter().all(|&h| reading(pair, h))
        });
    }
}

#[test]
fn a_double_hash_falls_when_its_halves_run_in_opposite_orders() {
    let source = hashing(&[(31, M1), (37, M2)]);
    for (x, y) in [
        ((31, M1), (37, M2)),
        ((37, M2), (31, M1)),
        ((31, M1), (31, M1)),
    ] {
        first(&source, Syntax::Rust, LETTERS, |pair| {
            forward(pair, x) && backward(pair, y)
        });
    }
}

#[test]
fn a_pair_is_found_in_barely_enough_room() {
    let room = Room {
        spread: 3,
        max_len: 10,
        mirrored: false,
    };
    first(&hashing(&[(131, 1_000_003)]), Syntax::Rust, room, |pair| {
        forward(pair, (131, 1_000_003))
    });
}

#[rstest]
fn overflow_falls_whatever_the_base(
    #[values(0x9e37_79b9_7f4a_7c15, 1_234_567_890)] base: u128,
    #[values((U32, 200), (U64, 1200), (U128, 50_000))] width: (u128, usize),
) {
    let (modulus, max_len) = width;
    let source = "fn f() { let b: u128 = random(); h = h.wrapping_mul(b).wrapping_add(c); }";
    let room = Room {
        spread: 1,
        max_len,
        mirrored: false,
    };
    let readings = [forward, backward, mirrored];
    let pair = first(source, Syntax::Rust, room, |pair| {
        readings
            .iter()
            .all(|reading| reading(pair, (base, modulus)))
    });
    assert_eq!(pair.hashes, []);
}

#[rstest]
#[case::no_hash(
    "fn f() { let mut z = vec![0; 2 * 50 + 1]; z[2 * i] = (lo + hi) / 2 % 1_000_000_007; }"
)]
#[case::only_in_text("// h * 31 % 1_000_000_007\n/* h * 31 */ f(\"h * 31\", r#\"\" h * 31\"#);")]
fn a_source_without_a_hash_gets_no_pairs(#[case] source: &str) {
    assert_eq!(for_source(source, Syntax::Rust, LETTERS).count(), 0);
}

#[rstest]
#[case(0, 100)]
#[case(25, 0)]
#[case(1, 10)]
fn too_small_a_room_gets_no_pairs(#[case] spread: u32, #[case] max_len: usize) {
    let room = Room {
        spread,
        max_len,
        mirrored: false,
    };
    assert_eq!(
        for_source(&hashing(&[(131, M61)]), Syntax::Rust, room).count(),
        0
    );
}

#[rstest]
#[ignore = "a sweep of some seconds"]
fn the_search_is_bounded_and_repeatable(#[values(1, 25)] spread: u32) {
    let hashes = (0..40)
        .map(|i| (1001 + 2 * i, M61 - 2 * i))
        .collect::<Vec<_>>();
    let room = Room {
        spread,
        max_len: 50_000,
        mirrored: false,
    };
    let pairs = || for_source(&hashing(&hashes), Syntax::Rust, room).collect::<Vec<_>>();
    let found = pairs();
    assert!((10..400).contains(&found.len()), "{} pairs", found.len());
    assert_eq!(pairs(), found);
}

#[rstest]
#[case(131, U64, "base 131 modulo 2^64")]
#[case(3, U128, "base 3 modulo 2^128")]
#[case(31, M61, "base 31 modulo 2^61 - 1")]
#[case(31, M1, "base 31 modulo 1000000007")]
fn a_hash_is_described(#[case] base: u128, #[case] modulus: u128, #[case] text: &str) {
    assert_eq!(Hash { base, modulus }.to_string(), text);
}

#[rstest]
fn any_text_at_all_is_read_without_a_panic(
    #[values(Syntax::Rust, Syntax::Python, Syntax::Cpp, Syntax::Java)] syntax: Syntax,
) {
    let pieces = "( ) [ ] { } < > >> = * % + - ** | & ^ . , ; : :: ? ! # \\ \" ' \n \n\t é r 0x 1e \
                  31 1e9 a b fn def let for in if else class lambda new return #define -> ++ +=";
    let pieces: Vec<_> = pieces.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(7);
    let mut piece = || {
        [
            pieces[random.usize(..pieces.len())],
            ["", " "][random.usize(..2)],
        ]
        .concat()
    };
    let jumbles = (0..150).map(|_| (0..60).map(|_| piece()).collect());
    let runs = ["(", "a+", "-", "a=", "a<", "|a|", "a.b()", "a?b:", "if "];
    for text in jumbles.chain(runs.map(|piece| piece.repeat(1500))) {
        let source = format!("h = (h * 131 + c) % 998244353;\n{text}");
        let evidence = super::Evidence::of(&source, syntax);
        assert!(evidence.moduli.contains(&M2), "{source}");
    }
}
