//! The collision search, checked by evaluating each hash from its definition.
#![cfg(feature = "cli")]

use assert_cmd::cargo::cargo_bin_cmd;
use itertools::Itertools;
use needlework::judge::collision::{self, Collision, Hash};
use needlework::spec::Room;
use num_bigint::BigUint;
use rstest::rstest;

const M1: u128 = 1_000_000_007;
const M2: u128 = 998_244_353;
const M3: u128 = 1_000_000_009;
const M31: u128 = (1 << 31) - 1;
const M61: u128 = (1 << 61) - 1;
const U32: u128 = 1 << 32;
const U64: u128 = 1 << 64;
const U128: u128 = 0;

const LETTERS: Room = Room {
    spread: 25,
    max_len: 500,
    mirrored: false,
};

/// A base and a modulus.
type Constants = (u128, u128);

fn hash<'a>(symbols: impl IntoIterator<Item = &'a i32>, (base, modulus): Constants) -> BigUint {
    let modulus = BigUint::from(modulus.wrapping_sub(1)) + 1_u8;
    let step = |hash, &symbol: &i32| (hash * base + (97 + symbol) as u32) % &modulus;
    symbols.into_iter().fold(BigUint::ZERO, step)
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
fn first(source: &str, room: Room, breaks: impl Fn(&Collision) -> bool) -> Collision {
    syn::parse_file(source).unwrap();
    let mut pairs = collision::for_source(source, room).inspect(|Collision { a, b, .. }| {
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

fn named(pair: &Collision) -> Vec<Constants> {
    pair.hashes
        .iter()
        .map(|hash| (hash.base, hash.modulus))
        .sorted()
        .collect()
}

/// `code` in a function, amid arithmetic that has nothing to do with hashing.
fn attempt(code: &str) -> String {
    format!(
        "const LIMIT: usize = 100_005;
         fn attempt(s: &[u8], n: usize) {{
             let mut table = vec![[0; 26]; 2 * n + 1];
             let cell = table[n * 26 + 3][(s[0] - b'a') as usize % 26] + n / 2 * 3;
             let (mut h, mut g, mut k) = (0, 0, 0);
             {code}
         }}"
    )
}

/// A function that computes `hashes` with literal constants.
fn hashing(hashes: &[Constants]) -> String {
    let steps = hashes.iter().map(|&(base, modulus)| match modulus {
        U32 | U64 => format!("h = h.wrapping_mul({base}).wrapping_add(c);"),
        U128 => format!("h = h.wrapping_mul({base}u128).wrapping_add(c);"),
        _ => format!("h = (h * {base} + c) % {modulus};"),
    });
    format!("fn step() {{ {} }}", steps.format(" "))
}

#[rstest]
#[case::literals("h = (h * 131 + c) % 1_000_000_007;", &[(131, M1)])]
#[case::base_first("h = (c + 0x83 * h).rem_euclid(0x3b9a_ca07);", &[(131, M1)])]
#[case::float("let m = 1e9 as i64 + 7; h = (h * 29 + c) % m;", &[(29, M1)])]
#[case::float_sum("let m = (1e9 + 9.0) as u64; h = (h * 29 + c) % m;", &[(29, M3)])]
#[case::pow("let m = 10_i64.pow(9) + 7; h = (h * 113 + c) % m;", &[(113, M1)])]
#[case::pow_function("let m = i64::pow(2, 31) - 1; h = (h * 113 + c) % m;", &[(113, M31)])]
#[case::limit("h = (h * 257 + c) % i32::MAX as i64;", &[(257, M31)])]
#[case::old_limit("h = (h * 257 + c) % (std::u64::MAX >> 3) as u128;", &[(257, M61)])]
#[case::limit_function("h = (h * 257 + c) % i32::max_value() as i64;", &[(257, M31)])]
#[case::not_zero("const M: u64 = !0 >> 3; h = (h * 257 + c) % M;", &[(257, M61)])]
#[case::combined("h = (h * B + c) % M; const M: u64 = 119 * K + 1; const K: u64 = 1 << 23; static B: u64 = K / 2 + 3;", &[(4_194_307, M2)])]
#[case::byte_literals("let b = (b'z' - b'a' + 2) as u64; h = (h * b + c) % 998244353;", &[(27, M2)])]
#[case::char_literal("h = (h * 'z' as u64 + c) % 998244353;", &[(122, M2)])]
#[case::tuple("let (b, m) = (37u64, 1_000_000_009u64); h = (h * b + c) % m;", &[(37, M3)])]
#[case::tuple_fields("const P: (u64, u64) = (37, 998244353); h = (h * P.0 + c) % P.1;", &[(37, M2)])]
#[case::compound("h *= 53; h += c; h %= 1_000_000_007;", &[(53, M1)])]
#[case::mutable("let mut b = 53; let mut m = 998244353; h = (h * b + c) % m;", &[(53, M2)])]
#[case::late("let b; b = 53; h = (h * b + c) % 998244353;", &[(53, M2)])]
#[case::shadowed("let b = 7; let b = b * 19; h = (h * b + c) % 998244353;", &[(133, M2)])]
#[case::powers("let mut p = vec![1]; p.push(p[n] * 61 % 998244353); h += c * p[n];", &[(61, M2)])]
#[case::fold("s.iter().fold(0, |h, &c| (h * 61 + c as u64) % 998244353);", &[(61, M2)])]
#[case::reduced_base("const M: u64 = 998244353; let b = 1_000_000_000_039 % M; h = (h * b + c) % M;", &[(1_000_000_000_039 % M2, M2)])]
#[case::arguments("fn f(s: &[u8], b: u64, m: u64) -> u64 { (h * b + c) % m } f(s, 911, 998244353);", &[(911, M2)])]
#[case::closure("let f = |b: u64, m: u64| (h * b + c) % m; f(911, 998244353);", &[(911, M2)])]
#[case::function_result("const fn m() -> u64 { return 998244353; } h = (h * 911 + c) % m();", &[(911, M2)])]
#[case::helper("fn mul(a: u64, b: u64) -> u64 { (a as u128 * b as u128 % ((1 << 61) - 1)) as u64 } h = mul(h, 1_000_000_000_000_000_003) + c;", &[(1_000_000_000_000_000_003, M61)])]
#[case::fields("impl H { fn new() -> Self { H { b: 101, m: 998244353, h: 0 } } fn push(&mut self) { self.h = (self.h * self.b + c) % self.m } }", &[(101, M2)])]
#[case::associated("impl H { const B: u64 = 101; const M: u64 = 998244353; fn f() { h = (h * Self::B + c) % H::M } }", &[(101, M2)])]
#[case::const_generics("struct H<const X: u64, const Y: u64>; impl<const B: u64, const M: u64> H<B, M> { fn f() { h = (h * B + c) % M } } type T = H<101, { 1e9 as u64 + 7 }>;", &[(101, M1)])]
#[case::modular_type("impl Mul for Z { fn mul(self, o: Z) -> Z { Z(self.0 * o.0 % 998244353) } } h = h * Z(10007) + Z(c);", &[(10007, M2)])]
#[case::tuple_struct("impl H { fn f(&self) { h = (h * self.0 + c) % self.1 } } H(10007, 998244353).f();", &[(10007, M2)])]
#[case::in_a_macro("assert!(seen.insert((h * 10007 + c) % 998244353), \"{}\", n);", &[(10007, M2)])]
#[case::own_macro("macro_rules! step { ($h:ident, $b:expr) => { $h = ($h * $b + c) % 998244353 }; } step!(h, 10007);", &[(10007, M2)])]
#[case::thread_local("thread_local! { static B: u64 = 10007; } h = (h * B.with(|b| *b) + c) % 998244353;", &[(10007, M2)])]
#[case::mersenne("const M: u64 = (1 << 61) - 1; let t = h as u128 * 1_000_003; h = (t >> 61) as u64 + (t as u64 & M);", &[(1_000_003, M61)])]
#[case::mersenne_in_halves(
    "const M: u64 = (1 << 61) - 1; const LOW: u64 = (1 << 31) - 1;
     fn mul(a: u64, b: u64) -> u64 {
         let (au, ad, bu, bd) = (a >> 31, a & LOW, b >> 31, b & LOW);
         let mid = ad * bu + au * bd;
         let x = au * bu * 2 + (mid >> 30) + ((mid & ((1 << 30) - 1)) << 31) + ad * bd;
         (x >> 61) + (x & M)
     }
     h = mul(h, 998_877_665_544_331) + c;",
    &[(998_877_665_544_331, M61)]
)]
#[case::doubling("fn mul(mut a: u64, mut b: u64) -> u64 { while b > 0 { if b & 1 == 1 { r = (r + a) % M } a = (a + a) % M; b >>= 1 } r } const M: u64 = (1 << 61) - 1; h = mul(h, 13331) + c;", &[(13331, M61)])]
#[case::subtraction_only("const M: u128 = 1_000_000_000_000_000_009; let t = h * 13331 + c; h = t - t / M * M;", &[(13331, 1_000_000_000_000_000_009)])]
#[case::mask("h = (h * 131 + c) & 0xffff_ffff_ffff;", &[(131, 1 << 48)])]
#[case::wrapping_u32("h = h.wrapping_mul(131).wrapping_add(c as u32);", &[(131, U32)])]
#[case::wrapping_u64("h = Wrapping(13331u64) * h + Wrapping(c);", &[(13331, U64)])]
#[case::wrapping_u128("h = u128::wrapping_mul(h, 0x1_0000_0000_0000_013b) + c;", &[((1 << 64) + 0x13b, U128)])]
#[case::wrapping_pow("h += c * 1_000_003u64.wrapping_pow(n as u32);", &[(1_000_003, U64)])]
#[case::plain_overflow("h = h * 1_000_000_007 + c as usize;", &[(M1, U64)])]
#[case::negative("h = h.wrapping_mul(-1_640_531_535i32) + c;", &[(2_654_435_761, U32)])]
#[case::even("h = h.wrapping_mul(256) + c as u64;", &[(256, U64)])]
#[case::within_alphabet("h = h * 10 + c as u64;", &[(10, U64)])]
#[case::two("h = (h * 2 + c) % 1_000_000_007;", &[(2, M1)])]
#[case::shift("h = (h << 8 | c) % 1_000_000_007;", &[(256, M1)])]
#[case::shift_add("h = (h << 5).wrapping_add(h).wrapping_add(c);", &[(33, U32)])]
#[case::shift_subtract("h = ((h << 5) - h + c) % 1_000_000_007;", &[(31, M1)])]
#[case::shift_assign("h += h << 7; h += c;", &[(129, U64)])]
#[case::sdbm("h = c + (h << 6) + (h << 16) - h;", &[(65599, U64)])]
#[case::double("h = (h * 31 + c) % 1_000_000_007; g = (g * 37 + c) % 998244353;", &[(31, M1), (37, M2)])]
#[case::one_base("h = (h * 131 + c) % 1_000_000_007; g = (g * 131 + c) % 998244353;", &[(131, M2), (131, M1)])]
#[case::one_modulus("const M: u128 = (1 << 61) - 1; h = (h * 131 + c) % M; g = (g * 137 + c) % M;", &[(131, M61), (137, M61)])]
#[case::half_wrapping("h = (h * 131 + c) % 998244353; g = g.wrapping_mul(137) + c;", &[(131, M2), (137, U64)])]
#[case::both_wrapping("h = h.wrapping_mul(131) + c; g = g.wrapping_mul(13331) + c;", &[(131, U64), (13331, U64)])]
#[case::double_compound("h = h * 31 + c; g = g * 37 + c; h %= 1_000_000_007; g %= 998244353;", &[(31, M1), (37, M2)])]
#[case::parallel_arrays("const M: [i64; 2] = [1_000_000_007, 998244353]; const B: [i64; 2] = [31, 37]; h[k] = (h[k] * B[k] + c) % M[k];", &[(31, M1), (37, M2)])]
#[case::two_objects("impl H { fn new(b: u64, m: u64) -> H { H { b, m } } fn f(&self) { h = (h * self.b + c) % self.m } } (H::new(31, 998244353), H::new(37, 1_000_000_009));", &[(31, M2), (37, M3)])]
#[case::double_helper("fn mul(a: u64, b: u64, m: u64) -> u64 { a * b % m } g = mul(g, 37, 998244353) + c; h = mul(h, 31, 1_000_000_007) + c;", &[(31, M1), (37, M2)])]
#[case::double_type("impl Mul for P { fn mul(self, o: P) -> P { P(self.0 * o.0 % 1_000_000_007, self.1 * o.1 % 998244353) } } h = h * P(31, 37) + P(c, c);", &[(31, M1), (37, M2)])]
#[case::triple("for (i, &(b, m)) in [(31, 1_000_000_007), (37, 998244353), (41, 1_000_000_009)].iter().enumerate() { h[i] = (h[i] * b + c) % m }", &[(31, M1), (37, M2), (41, M3)])]
#[case::zipped("vec![31, 37, 41].iter().zip([1_000_000_007, 998244353, 1_000_000_009]).map(|(b, m)| (h * b + c) % m);", &[(31, M1), (37, M2), (41, M3)])]
#[case::tuple_constants("const B: (u64, u64) = (131, 137); const M: (u64, u64) = (998244353, 1_000_000_009); let mul = |a: (u64, u64), b: (u64, u64)| (a.0 * b.0 % M.0, a.1 * b.1 % M.1); h = mul(h, B);", &[(131, M2), (137, M3)])]
#[case::one_base_two_calls("fn f(m: i64) -> i64 { (h * 26 + c) % m } (f(1_000_000_007), f(i32::MAX as i64));", &[(26, M1), (26, M31)])]
#[case::array_of_structs("const P: [P; 2] = [P { b: 31, m: 998244353 }, P { b: 37, m: 1_000_000_009 }]; P.map(|P { b, m }| (h * b + c) % m);", &[(31, M2), (37, M3)])]
#[case::generic_functions("fn f<const B: u64, const M: u64>() -> u64 { (h * B + c) % M } (f::<31, 998244353>(), f::<37, 1_000_000_009>());", &[(31, M2), (37, M3)])]
#[case::two_mersenne_hashes("const M: u64 = (1 << 61) - 1; fn mul(a: u64, b: u64) -> u64 { let t = a as u128 * b as u128; (t >> 61) as u64 + (t as u64 & M) } h = mul(h, 1_000_003) + c; g = mul(g, 1_000_033) + c;", &[(1_000_003, M61), (1_000_033, M61)])]
#[case::mixed_for_a_table("h = (h * 131 + c) % 998244353; let x = (h ^ h >> 31).wrapping_mul(0xbf58476d1ce4e5b9); (x ^ x >> 27).wrapping_mul(0x94d049bb133111eb);", &[(131, M2)])]
#[case::packed_into_one_key("h = (h * 131 + c) % 998244353; g = (g * 137 + c) % 1_000_000_009; seen.insert(h << 32 | g); seen.insert(h * 1_000_000_009 + g);", &[(131, M2), (137, M3)])]
#[case::successors("successors(Some(1u64), |p| Some(p * 257 % 998244353)).zip(s).map(|(p, &c)| p * c as u64).sum();", &[(257, M2)])]
#[case::scan("s.iter().scan(0u64, |h, &c| { *h = (*h * 257 + c as u64) % 998244353; Some(*h) });", &[(257, M2)])]
#[case::modular_power("fn pow(mut b: u64, mut e: usize) -> u64 { while e > 0 { r = r * b % 998244353; b = b * b % 998244353; e /= 2 } r } h += c * pow(257, n);", &[(257, M2)])]
#[case::renamed("mod c { pub const X: u64 = 257; } use c::X as B; h = (h * B + c) % 998244353;", &[(257, M2)])]
#[case::built_in_steps("let mut m = 1_000_000_000; m += 7; h = (h * 257 + c) % m;", &[(257, M1)])]
#[case::in_an_index("seen[(h * 257 + c) % 1_000_003] = true;", &[(257, 1_000_003)])]
#[case::in_a_condition("if n > 0 && { h = (h * 257 + c) % 998244353; h } == g {}", &[(257, M2)])]
#[case::drawn_from_a_list("let b = *[131, 137, 139, 149].choose(&mut rng).unwrap(); h = (h * b + c) % 998244353;", &[(131, M2), (137, M2), (139, M2), (149, M2)])]
fn the_first_pair_to_break_a_hash_names_its_constants(
    #[case] code: &str,
    #[case] hashes: &[Constants],
) {
    for (reading, is_mirrored) in [forward, backward, mirrored]
        .into_iter()
        .zip([false, false, true])
    {
        let room = Room {
            mirrored: is_mirrored,
            ..LETTERS
        };
        let pair = first(&attempt(code), room, |pair| {
            hashes.iter().all(|&h| reading(pair, h))
        });
        assert_eq!(named(&pair), hashes);
    }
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
        first(&hashing(hashes), room, |pair| {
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
#[ignore = "slow"]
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
    for (moduli, digits) in moduli.into_iter().cartesian_product([1, 2, 3, 6, 9, 18]) {
        let hashes = moduli
            .iter()
            .map(|&m| (random.u128(2..10_u128.pow(digits)), m))
            .collect_vec();
        first(&hashing(&hashes), room, |pair| {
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
        first(&source, LETTERS, |pair| {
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
    first(&hashing(&[(131, 1_000_003)]), room, |pair| {
        forward(pair, (131, 1_000_003))
    });
}

#[rstest]
fn overflow_falls_whatever_the_base(
    #[values(0x9e37_79b9_7f4a_7c15, 1_234_567_890)] base: u128,
    #[values((U32, 200), (U64, 1200), (U128, 50_000))] width: (u128, usize),
) {
    let (modulus, max_len) = width;
    let source = "fn f() { let b = random(); h = h.wrapping_mul(b).wrapping_add(c); }";
    let room = Room {
        spread: 1,
        max_len,
        mirrored: false,
    };
    let readings = [forward, backward, mirrored];
    let pair = first(source, room, |pair| {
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
#[case::not_rust("fn f( { h * 31 % 1_000_000_007")]
fn a_source_without_a_hash_gets_no_pairs(#[case] source: &str) {
    assert_eq!(collision::for_source(source, LETTERS).count(), 0);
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
        collision::for_source(&hashing(&[(131, M61)]), room).count(),
        0
    );
}

#[rstest]
#[ignore = "slow"]
fn the_search_is_bounded_and_repeatable(#[values(1, 25)] spread: u32) {
    let hashes = (0..40).map(|i| (1001 + 2 * i, M61 - 2 * i)).collect_vec();
    let room = Room {
        spread,
        max_len: 50_000,
        mirrored: false,
    };
    let pairs = || collision::for_source(&hashing(&hashes), room).collect_vec();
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

fn collide(arguments: &str) -> std::process::Output {
    let mut command = cargo_bin_cmd!("needlework");
    command
        .arg("collide")
        .args(arguments.split(' '))
        .output()
        .unwrap()
}

fn printed_pair(arguments: &str) -> Collision {
    let output = collide(arguments);
    assert!(output.status.success(), "{output:?}");
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(
        text.lines()
            .flat_map(str::bytes)
            .all(|letter| letter.is_ascii_lowercase())
    );
    let symbols = |line: &str| {
        line.bytes()
            .map(|letter| i32::from(letter - b'a'))
            .collect_vec()
    };
    let (a, b) = text.lines().map(symbols).collect_tuple().unwrap();
    assert!(a != b && a.len() == b.len(), "{text}");
    Collision {
        hashes: Vec::new(),
        a,
        b,
    }
}

#[rstest]
#[case("131", "18446744073709551616", (131, U64))]
#[case("0x83", "2^64", (131, U64))]
#[case("256", "2**32", (256, U32))]
#[case("1e18", "(1<<61)-1", (1_000_000_000_000_000_000, M61))]
#[case("1_000_003", "1e9+7", (1_000_003, M1))]
#[case("31", "2^128", (31, U128))]
#[case("2^100+1", "2^127-1", ((1 << 100) + 1, (1 << 127) - 1))]
#[case("0", "2", (0, 2))]
#[case("1", "97", (1, 97))]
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
#[ignore = "slow"]
#[case::eight_of_61_bits(&[M61; 8])]
fn the_command_defeats_many_hashes_at_once(#[case] moduli: &[u128]) {
    let hashes = (131..).step_by(6).zip(moduli.iter().copied()).collect_vec();
    let mut flags = hashes
        .iter()
        .map(|(base, modulus)| format!("--base {base} --modulus {modulus}"));
    let pair = printed_pair(&flags.join(" "));
    assert!(hashes.iter().all(|&constants| forward(&pair, constants)));
}

#[rstest]
#[case("--base 31 --modulus 0", "from 2 to 2^128")]
#[case("--base 31 --modulus 2^129", "from 2 to 2^128")]
#[case("--base -3 --modulus 97", "a base must be")]
#[case("--base many --modulus 97", "whole number")]
#[case("--base= --modulus 97", "whole number")]
#[case("--base 31 --modulus 1<<61-1", "(1<<61)-1")]
#[case("--base 31 --base 37 --modulus 97", "of its own")]
#[case("--base 31", "--modulus")]
fn the_command_refuses_bad_values(#[case] arguments: &str, #[case] message: &str) {
    let output = collide(arguments);
    assert_eq!(output.status.code(), Some(2));
    assert!(
        String::from_utf8_lossy(&output.stderr).contains(message),
        "{output:?}"
    );
}
