use itertools::{Itertools, iproduct};
use proptest::prelude::*;
use rstest::rstest;

use super::super::testing::{
    all_strings, common_prefix, long_pair, long_text, range_in, seeded, short_strings,
};
use super::*;

#[rstest]
fn hash_is_the_polynomial(#[values(0, 1, 131, MODULUS - 1, MODULUS, u64::MAX)] base: u64) {
    for s in short_strings() {
        let expected = s.iter().fold(0, |hash, &item| {
            (hash * u128::from(base) + u128::from(item) + 1) % u128::from(MODULUS)
        });
        assert_eq!(u128::from(RollingHash::with_base(base).hash(&s)), expected);
    }
}

#[test]
fn arithmetic_is_right_at_the_edges() {
    let edges = [0, 1, 2, 1 << 60, MODULUS - 2, MODULUS - 1];
    for (a, b, c) in iproduct!(edges, edges, edges) {
        let expected = (u128::from(a) * u128::from(b) + u128::from(c)) % u128::from(MODULUS);
        assert_eq!(u128::from(multiply_add(a, b, c)), expected);
        assert_eq!((subtract(a, b) + b) % MODULUS, a);
    }
}

#[test]
fn substrings_windows_and_joins_agree_with_direct_hashing() {
    let function = RollingHash::new();
    let short_table = PrefixHashes::new(b"xy");
    for s in short_strings() {
        let prefixes = PrefixHashes::new(&s);
        assert_eq!(prefix_hashes(&s).hash(..), function.hash(&s));
        for len in 0..=s.len() + 1 {
            let ranges = (len..=s.len()).map(|end| end - len..end);
            let direct = ranges.clone().map(|r| function.hash(&s[r])).collect_vec();
            assert_eq!(function.windows(&s, len).collect_vec(), direct);
            assert_eq!(window_hashes(&s, len).collect_vec(), direct);
            assert_eq!(ranges.map(|r| prefixes.hash(r)).collect_vec(), direct);
        }
        for (left, right) in (0..=s.len()).map(|cut| s.split_at(cut)) {
            let (a, b) = (function.hash(left), function.hash(right));
            assert_eq!(function.concat(a, b, right.len()), function.hash(&s));
            assert_eq!(short_table.concat(a, b, right.len()), function.hash(&s));
        }
    }
}

#[test]
fn common_prefix_works_across_sequences() {
    let strings = all_strings(b"ab", 5).chain(all_strings(b"abc", 3));
    for (a, b) in iproduct!(strings.clone(), strings) {
        let (first, second) = (PrefixHashes::new(&a), PrefixHashes::new(&b));
        for (i, j) in iproduct!(0..=a.len(), 0..=b.len()) {
            assert_eq!(
                first.common_prefix(i, &second, j),
                common_prefix(&a[i..], &b[j..])
            );
        }
    }
}

fn assert_no_collisions<T: Item>(items: &[T]) {
    let sequences = (0..=3).flat_map(|len| {
        (0..len)
            .map(|_| items.iter().copied())
            .multi_cartesian_product()
    });
    for function in [
        RollingHash::new(),
        RollingHash::with_base(0x0123_4567_89ab_cdef),
    ] {
        assert!(sequences.clone().map(|s| function.hash(&s)).all_unique());
    }
}

#[test]
fn zeros_negatives_and_lengths_do_not_collide() {
    assert_no_collisions(&[0, 1, u8::MAX]);
    assert_no_collisions(&[i32::MIN, -2, -1, 0, 1, i32::MAX]);
    assert_no_collisions(&['\0', 'a', char::MAX]);
}

#[test]
fn items_that_differ_by_the_modulus_do_not_collide() {
    let p = MODULUS as i64;
    assert_no_collisions(&[
        0,
        1,
        MODULUS - 1,
        MODULUS,
        MODULUS + 1,
        8 * MODULUS,
        u64::MAX,
    ]);
    assert_no_collisions(&[
        i64::MIN,
        -p,
        -1,
        0,
        (1 << 59) - 1,
        1 << 59,
        p - 1,
        p,
        i64::MAX,
    ]);
    assert_no_collisions(&[i128::MIN, -1, 0, 1 << 64, 1 << 86, 1 << 122, i128::MAX]);
    assert_no_collisions(&[0, 1 << 127, u128::MAX]);
}

#[test]
fn thue_morse_words_do_not_collide() {
    let word = (0..1u32 << 12).map(|i| i.count_ones() % 2).collect_vec();
    let (first, second) = word.split_at(word.len() / 2);
    assert_ne!(
        RollingHash::new().hash(first),
        RollingHash::new().hash(second)
    );
}

#[test]
#[should_panic(expected = "the bases differ")]
fn different_bases_are_not_compared() {
    let fixed = RollingHash::with_base(2).prefixes(b"ab");
    PrefixHashes::new(b"ab").common_prefix(0, &fixed, 0);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_way_to_hash_a_long_range_agrees(text in long_text(1000), ends: (usize, usize)) {
        // Negative numbers too.
        let items = text.iter().map(|&byte| (i32::from(byte) - 98) << 23).collect_vec();
        let (function, range) = (RollingHash::new(), range_in(items.len(), ends));
        let expected = function.hash(&items[range.clone()]);
        prop_assert_eq!(PrefixHashes::new(&items).hash(range.clone()), expected);
        prop_assert_eq!(prefix_hashes(&items).hash(range.clone()), expected);
        prop_assert_eq!(function.windows(&items, range.len()).nth(range.start), Some(expected));
        prop_assert_eq!(window_hashes(&items, range.len()).nth(range.start), Some(expected));
    }

    #[test]
    fn common_prefixes_of_long_texts((text, pattern) in long_pair(300)) {
        let (hashes, wanted) = (prefix_hashes(&text), prefix_hashes(&pattern));
        for start in 0..=text.len() {
            let expected = common_prefix(&text[start..], &pattern);
            prop_assert_eq!(hashes.common_prefix(start, &wanted, 0), expected);
        }
    }
}
