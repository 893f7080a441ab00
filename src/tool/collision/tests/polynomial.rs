//! The polynomial hash as its definition has it, for the tests of the search and of `collide`.

pub const M1: u128 = 1_000_000_007;
pub const M2: u128 = 998_244_353;
pub const M3: u128 = 1_000_000_009;
pub const M31: u128 = (1 << 31) - 1;
pub const M61: u128 = (1 << 61) - 1;
pub const U32: u128 = 1 << 32;
pub const U64: u128 = 1 << 64;
pub const U128: u128 = 0;

/// A base and a modulus.
pub type Constants = (u128, u128);

/// The polynomial hash of letters, with each product made by doubling and adding.
pub fn hash(letters: impl Iterator<Item = impl Into<u128>>, (base, modulus): Constants) -> u128 {
    let add = |x: u128, y: u128| {
        x.wrapping_add(y)
            .checked_rem(modulus)
            .unwrap_or(x.wrapping_add(y))
    };
    let times_base = |x: u128| {
        let bits = (0..u128::BITS - base.leading_zeros()).rev();
        bits.fold(0, |product, bit| {
            add(add(product, product), x * (base >> bit & 1))
        })
    };
    letters.fold(0, |hash, letter| add(times_base(hash), letter.into()))
}
