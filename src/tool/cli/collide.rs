//! `needlework collide`.

use std::io::Write;

use anyhow::{Context, Result, ensure};

use crate::collision::{self, Hash};

const NOTES: &str = "\
The hash of s is s[0]*B^(n-1) + ... + s[n-1] modulo M: the first letter has the highest power. \
Reverse both strings for the other order. Any letter values will do in which a to z are consecutive.

A number may be written as 1000000007, 1_000_000_007, 1e9+7, 0x3b9aca07, 2^61-1 or (1<<61)-1. \
For a u64 that overflows, the modulus is 2^64.";

#[derive(clap::Args)]
#[command(after_help = NOTES)]
pub struct Args {
    /// The multiplier; repeat it, with --modulus, to defeat several hashes at once
    #[arg(long, required = true, value_name = "B", value_parser = base, allow_negative_numbers = true)]
    base: Vec<u128>,
    /// The modulus, from 2 to 2^128
    #[arg(long, required = true, value_name = "M", value_parser = modulus, allow_negative_numbers = true)]
    modulus: Vec<u128>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<()> {
    let (bases, moduli) = (args.base.len(), args.modulus.len());
    ensure!(
        bases == moduli,
        "each --base needs a --modulus of its own, but there are {bases} of one and {moduli} of the other"
    );
    let hashes = args.base.iter().zip(&args.modulus);
    let hashes: Vec<_> = hashes
        .map(|(&base, &modulus)| Hash { base, modulus })
        .collect();
    let found = collision::for_hashes(&hashes, 25)
        .context("found no pair of up to a million letters; try fewer hashes at once")?;
    let (a, b) = found.pair().letters();
    writeln!(out, "{a}\n{b}")?;
    Ok(())
}

/// A whole number, as how often it holds 2^128 and what is left. The count stops growing at 2^32.
#[derive(Clone, Copy)]
struct Wide {
    high: i64,
    low: u128,
}

impl Wide {
    const ZERO: Self = Self { high: 0, low: 0 };

    fn plus(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self {
            high: (self.high + other.high + i64::from(carry)).min(1 << 32),
            low,
        }
    }

    fn negated(self) -> Self {
        Self {
            high: -self.high - i64::from(self.low != 0),
            low: self.low.wrapping_neg(),
        }
    }

    fn times(self, factor: u128) -> Self {
        (0..u128::BITS).rev().fold(Self::ZERO, |product, bit| {
            let has_bit = factor >> bit & 1 == 1;
            product
                .plus(product)
                .plus(if has_bit { self } else { Self::ZERO })
        })
    }

    fn parse(digits: &str, radix: u32) -> Option<Self> {
        let value = digits.chars().try_fold(Self::ZERO, |value, digit| {
            let low = digit.to_digit(radix)?.into();
            Some(value.times(radix.into()).plus(Self { high: 0, low }))
        });
        value.filter(|_| !digits.is_empty())
    }
}

fn base(text: &str) -> Result<u128, &'static str> {
    match number(text)? {
        Wide { high: 0, low } => Ok(low),
        _ => Err("a base must be from 0 to 2^128 - 1"),
    }
}

fn modulus(text: &str) -> Result<u128, &'static str> {
    let Wide { high, low } = number(text)?;
    match (high, low) {
        (0, 2..) | (1, 0) => Ok(low),
        _ => Err("a modulus must be from 2 to 2^128; for a u64 that overflows, give 2^64"),
    }
}

/// Reads a whole number, a power or a shift, with an optional offset.
fn number(text: &str) -> Result<Wide, &'static str> {
    let text = text.to_lowercase().replace(['_', ' '], "");
    let (head, offset) = text.split_at(text.rfind(['+', '-']).unwrap_or(text.len()));
    let value = || {
        let offset = match offset.split_at_checked(1) {
            None => Wide::ZERO,
            Some(("+", digits)) => Wide::parse(digits, 10)?,
            Some((_, digits)) => Wide::parse(digits, 10).filter(|n| n.high == 0)?.negated(),
        };
        match head.strip_prefix('(') {
            Some(inner) => Some(term(inner.strip_suffix(')')?)?.plus(offset)),
            None if head.is_empty() && !text.is_empty() => Some(offset),
            // In Rust `1<<61-1` is 2^60, which is seldom what was meant.
            None if head.contains("<<") && head != text => None,
            None => Some(term(head)?.plus(offset)),
        }
    };
    value().ok_or("write a whole number such as 131, 0x83, 1e9+7, 2^64 or (1<<61)-1")
}

fn term(text: &str) -> Option<Wide> {
    if let Some(digits) = text.strip_prefix("0x") {
        return Wide::parse(digits, 16);
    }
    let operators = ["^", "**", "<<", "e"];
    let split = operators
        .iter()
        .find_map(|&operator| Some((operator, text.split_once(operator)?)));
    let Some((operator, (left, right))) = split else {
        return Wide::parse(text, 10);
    };
    let (left, exponent): (u128, u8) = (left.parse().ok()?, right.parse().ok()?);
    let (low, factor) = match operator {
        "<<" => (left, 2),
        "e" => (left, 10),
        _ => (1, left),
    };
    Some((0..exponent).fold(Wide { high: 0, low }, |value, _| value.times(factor)))
}
