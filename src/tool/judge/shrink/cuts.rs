//! Edits that take stretches out of strings and lists, longest first.

use std::iter;
use std::ops::Range;

use itertools::Itertools;

use super::Edit;
use crate::spec::Value;

/// In a long sequence, only this many places are tried for each length of cut.
const PLACES: usize = 16;
/// In a very long one, so that the short cuts get their turn too.
const PLACES_IF_HUGE: usize = 2;
const HUGE: usize = 10_000;
/// Up to this length every place is tried.
const SHORT: usize = 64;
/// Lists with more items than this are cut down before their items are.
const FEW_ITEMS: usize = 32;

/// The sequences that one edit cuts, all at the same place.
#[derive(Clone, Copy)]
enum Target {
    Argument(usize),
    /// For arguments that must be equally long, or that match each other.
    AllArguments,
    Item(usize, usize),
    /// For a grid's columns, or words with a common part.
    AllItems(usize),
}

/// Where a cut is repeated, so that a structure across the sequence survives it.
#[derive(Clone, Copy)]
enum Echo {
    None,
    /// At the mirror image, as in a palindrome.
    Mirror,
    /// In the second half, as in a square.
    SecondHalf,
}

pub fn edits(arguments: &[Value]) -> impl Iterator<Item = Edit<'_>> {
    let targets = targets(arguments);
    let longest = targets.iter().map(|&(_, len)| len).max().unwrap_or(0);
    let halvings = iter::successors(Some(longest.next_power_of_two()), |width| Some(width / 2));
    // Short periods survive only a cut of their own length.
    let widths = halvings
        .take_while(|&width| width > 4)
        .chain([6, 5, 4, 3, 2, 1]);
    widths
        .cartesian_product(targets)
        .flat_map(move |(width, (target, len))| {
            let plain = starts(len, width).map(|start| (start, Echo::None));
            let echoed = starts(len / 2, width).cartesian_product([Echo::Mirror, Echo::SecondHalf]);
            plain.chain(echoed).map(move |(start, echo)| -> Edit<'_> {
                Box::new(move || cut(arguments, target, &(start..start + width), echo))
            })
        })
}

/// Each target with the length of its longest sequence.
fn targets(arguments: &[Value]) -> Vec<(Target, usize)> {
    let longest = |values: &[Value]| {
        let lengths = values.iter().filter_map(Value::length).collect_vec();
        lengths.iter().copied().max().filter(|_| lengths.len() > 1)
    };
    let mut targets = Vec::from_iter(longest(arguments).map(|len| (Target::AllArguments, len)));
    for (position, argument) in arguments.iter().enumerate() {
        targets.extend(
            argument
                .length()
                .map(|len| (Target::Argument(position), len)),
        );
        let Value::List(items) = argument else {
            continue;
        };
        targets.extend(longest(items).map(|len| (Target::AllItems(position), len)));
        if items.len() <= FEW_ITEMS {
            let lengths = items
                .iter()
                .enumerate()
                .filter_map(|(index, item)| Some((index, item.length()?)));
            targets.extend(lengths.map(|(index, len)| (Target::Item(position, index), len)));
        }
    }
    targets
}

/// Where a cut of `width` may start, from the end of the sequence to its start.
fn starts(len: usize, width: usize) -> impl Iterator<Item = usize> + Clone {
    let last = len.checked_sub(width);
    last.into_iter().flat_map(move |last| {
        let places = if len > HUGE { PLACES_IF_HUGE } else { PLACES };
        let step = if len <= SHORT {
            1
        } else {
            width.max(len / places)
        };
        (1..=last).rev().step_by(step).chain([0])
    })
}

fn cut(arguments: &[Value], target: Target, range: &Range<usize>, echo: Echo) -> Vec<Value> {
    let mut arguments = arguments.to_vec();
    fn items(list: &mut Value) -> &mut [Value] {
        if let Value::List(items) = list {
            items
        } else {
            &mut []
        }
    }
    let sequences = match target {
        Target::Argument(position) => &mut arguments[position..=position],
        Target::AllArguments => &mut arguments[..],
        Target::Item(position, index) => &mut items(&mut arguments[position])[index..=index],
        Target::AllItems(position) => items(&mut arguments[position]),
    };
    for sequence in sequences {
        let len = sequence.length().unwrap_or(0);
        let mut keep = (0..len).map(|index| {
            let echoed = match echo {
                Echo::None => None,
                Echo::Mirror => Some(len - 1 - index),
                Echo::SecondHalf => index.checked_sub(len.div_ceil(2)),
            };
            !range.contains(&index) && !echoed.is_some_and(|index| range.contains(&index))
        });
        match sequence {
            Value::Text(text) => text.retain(|_| keep.next() == Some(true)),
            Value::List(items) => items.retain(|_| keep.next() == Some(true)),
            _ => {}
        }
    }
    arguments
}
