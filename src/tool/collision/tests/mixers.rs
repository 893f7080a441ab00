//! Hashes that are not polynomials, each written here as its own definition has it.

use std::hash::{DefaultHasher, Hasher};

use super::Syntax::{Cpp, Java, Python, Rust};
use super::*;

const TEN_LETTERS: Room = Room::letters(10);

fn fold(word: &str, seed: u64, step: fn(u64, u64) -> u64) -> u64 {
    word.bytes().map(u64::from).fold(seed, step)
}

fn fnv_1a(word: &str) -> u64 {
    fold(word, 2_166_136_261, |h, c| (h ^ c) * 16_777_619 % (1 << 32))
}

fn fnv_1a_64(word: &str) -> u64 {
    fold(word, 14_695_981_039_346_656_037, |h, c| {
        (h ^ c).wrapping_mul(1_099_511_628_211)
    })
}

fn one_at_a_time(word: &str) -> u64 {
    fold(word, 0, |h, c| {
        let h = (h + c + ((h + c) << 10)) % (1 << 32);
        h ^ h >> 6
    })
}

fn crc_32(word: &str) -> u64 {
    let bit = |h: u64, _| (h / 2) ^ (h % 2 * 0xedb8_8320);
    word.bytes()
        .fold(0xffff_ffff, |h, c| (0..8).fold(h ^ u64::from(c), bit))
}

fn adler_32(word: &str) -> u64 {
    let sums = (1..=word.len()).map(|len| fold(&word[..len], 1, |sum, c| sum + c));
    sums.clone().sum::<u64>() << 16 | sums.max().unwrap()
}

fn default_hasher(value: impl std::hash::Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

#[rstest]
#[case::fnv_1a_in_a_fold(
    Rust,
    "s.iter().fold(0x811c9dc5u32, |h, &c| (h ^ c as u32).wrapping_mul(0x01000193))",
    "FNV-1a",
    fnv_1a
)]
#[case::fnv_1a_in_steps(
    Java,
    "int h = 0x811C9DC5; for (char c : s) { h ^= c; h *= 16777619; }",
    "FNV-1a",
    fnv_1a
)]
#[case::fnv_1a_masked(
    Python,
    "h = 2166136261\nfor c in s:\n  h = ((h ^ ord(c)) * 16777619) & 0xFFFFFFFF",
    "FNV-1a",
    fnv_1a
)]
#[case::fnv_1(Cpp, "uint32_t h = 2166136261u; for (char c : s) h = h * 16777619u ^ c;", "FNV-1", |w: &str| fold(w, 2_166_136_261, |h, c| (h * 16_777_619 % (1 << 32)) ^ c))]
#[case::fnv_64_folded(Cpp, "ull h = 14695981039346656037ULL; h = (h ^ c) * 1099511628211ULL; return int(h ^ h >> 32);", "64-bit FNV-1a, cut short", |w: &str| (fnv_1a_64(w) ^ fnv_1a_64(w) >> 32) % (1 << 32))]
#[case::djb2(Cpp, "unsigned h = 5381; for (char c : s) h = ((h << 5) + h) ^ c;", "djb2 with XOR", |w: &str| fold(w, 5381, |h, c| (h * 33 % (1 << 32)) ^ c))]
#[case::own_constants(Python, "h = 7\nfor c in s:\n  h = (h * 1009 ^ (ord(c) - ord('a') + 1)) % (10**9 + 7)", "h = (h * base) ^ c", |w: &str| fold(w, 7, |h, c| ((h * 1009) ^ (c - 96)) % 1_000_000_007))]
#[case::jenkins(
    Java,
    "h += c; h += h << 10; h ^= h >>> 6; h += h << 3; h ^= h >>> 11; h += h << 15;",
    "Jenkins's one-at-a-time hash",
    one_at_a_time
)]
#[case::crc(Python, "key = zlib.crc32(s.encode())", "CRC-32", crc_32)]
#[case::adler(Java, "var sum = new java.util.zip.Adler32();", "Adler-32", adler_32)]
#[case::hasher_of_text(Rust, "fn f(s: String) { let mut h = DefaultHasher::new(); s.hash(&mut h); h.finish() as u32 }", "DefaultHasher, cut short", |w: &str| default_hasher(w) % (1 << 32))]
#[case::hasher_of_bytes(Rust, "fn f(s: String) { let mut h = DefaultHasher::new(); s.as_bytes().hash(&mut h); h.finish() as u32 }", "DefaultHasher, cut short", |w: &str| default_hasher(w.as_bytes()) % (1 << 32))]
fn a_birthday_search_breaks_and_names(
    #[case] syntax: Syntax,
    #[case] source: &str,
    #[case] name: &str,
    #[case] hash: fn(&str) -> u64,
) {
    let pair = first(source, syntax, TEN_LETTERS, |pair| {
        let (a, b) = pair.pair().letters();
        hash(&a) == hash(&b)
    });
    assert_eq!(pair.name, Some(name));
}

#[test]
fn a_source_that_only_stirs_its_hash_gets_no_search() {
    let source = "h = (h * 131 + c) % 998244353; x = (h ^ h >> 31) * 0xbf58476d1ce4e5b9;";
    let evidence = crate::collision::Evidence::of(source, Cpp);
    assert!(crate::collision::mixers::in_source(&evidence, TEN_LETTERS).is_empty());
}
