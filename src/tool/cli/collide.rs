//! `needlework collide`.

use std::io::Write;

use anyhow::{Context, Result, ensure};
use num_bigint::BigInt;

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

fn base(text: &str) -> Result<u128, &'static str> {
    u128::try_from(number(text)?).map_err(|_| "a base must be from 0 to 2^128 - 1")
}

fn modulus(text: &str) -> Result<u128, &'static str> {
    match u128::try_from(number(text)? - 1) {
        Ok(largest_residue @ 1..) => Ok(largest_residue.wrapping_add(1)),
        _ => Err("a modulus must be from 2 to 2^128; for a u64 that overflows, give 2^64"),
    }
}

/// Reads a whole number, a power or a shift, with an optional offset.
fn number(text: &str) -> Result<BigInt, &'static str> {
    let text = text.to_lowercase().replace(['_', ' '], "");
    let (head, offset) = text.split_at(text.rfind(['+', '-']).unwrap_or(text.len()));
    let value = || {
        let offset: BigInt = if offset.is_empty() {
            0.into()
        } else {
            offset.parse().ok()?
        };
        match head.strip_prefix('(') {
            Some(inner) => Some(term(inner.strip_suffix(')')?)? + offset),
            None if head.is_empty() && !text.is_empty() => Some(offset),
            // In Rust `1<<61-1` is 2^60, which is seldom what was meant.
            None if head.contains("<<") && head != text => None,
            None => Some(term(head)? + offset),
        }
    };
    value().ok_or("write a whole number such as 131, 0x83, 1e9+7, 2^64 or (1<<61)-1")
}

fn term(text: &str) -> Option<BigInt> {
    if let Some(digits) = text.strip_prefix("0x") {
        return BigInt::parse_bytes(digits.as_bytes(), 16);
    }
    let operators = ["^", "**", "<<", "e"];
    let split = operators
        .iter()
        .find_map(|&operator| Some((operator, text.split_once(operator)?)));
    let Some((operator, (left, right))) = split else {
        return text.parse().ok();
    };
    let (left, right): (BigInt, u8) = (left.parse().ok()?, right.parse().ok()?);
    Some(match operator {
        "<<" => left << right,
        "e" => left * BigInt::from(10).pow(right.into()),
        _ => left.pow(right.into()),
    })
}
