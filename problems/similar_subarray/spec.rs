use crate::spec::prelude::*;
use crate::spec::shapes::repeats::{colliding_sides, sequence_boundaries, sequence_pairs};

const LIMIT: i32 = 1_000_000_000;
const VALUES: Ints = ints(1..=100_000, -LIMIT as i64..=LIMIT as i64);
/// Steps so small that no walk from near zero leaves the range of values.
const STEPS: Ints = ints(0..=VALUES.len.max - 1, -1000..=1000);

type Input = (Vec<i32>, Vec<i32>);

pub fn spec() -> Spec<Input, i32> {
    use Technique::*;

    Spec::unnumbered(
        "similar-subarray",
        "Longest Similar Subarray",
        "最长相似子数组",
    )
    .techniques(&[SuffixArray, SuffixAutomaton, RollingHash, BinarySearch])
    .param("a", VALUES)
    .param("b", VALUES)
    .random(random)
    .worst_cases(worst_cases)
    .boundaries(boundaries)
    .collisions(Room::symbols(9_999, VALUES.len.max / 5), |pair| {
        let sides = colliding_sides(pair).into_iter();
        sides.map(|(a, b)| (walk(0, &a), walk(1, &b))).collect()
    })
}

/// The values reached from `start` by `steps`.
fn walk(start: i32, steps: &[i32]) -> Vec<i32> {
    let mut values = vec![start];
    for (i, step) in steps.iter().enumerate() {
        values.push(values[i] + step);
    }
    values
}

/// Arrays that share some steps, or that share values from the whole range.
fn random(draw: &mut Draw) -> Input {
    let mut arrays = if draw.chance(0.6) {
        let steps = draw.full(STEPS);
        let both = [draw.sharing(&steps, STEPS), steps];
        both.map(|steps| walk(draw.int(-1000..=1000) as i32, &steps))
    } else {
        let values = draw.full(VALUES);
        [draw.sharing(&values, VALUES), values]
    };
    draw.shuffle(&mut arrays);
    arrays.into()
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    let steps = sequence_pairs(n - 1, 1000).into_iter();
    let mut cases = steps
        .map(|(name, (a, b))| (name, (walk(0, &a), walk(-LIMIT, &b))))
        .collect_vec();
    let swings = |first: i32| [first, -first].into_iter().cycle().take(n).collect();
    let noise = |seed| shapes::random_ints(n, -LIMIT..=LIMIT - 1, seed);
    let raised = noise(1).into_iter().skip(n / 3).map(|value| value + 1);
    cases.extend([
        ("the widest steps", (swings(LIMIT), swings(-LIMIT))),
        (
            "steps that all differ, most of them shared",
            (noise(1), raised.chain(noise(2)).take(n).collect()),
        ),
        ("steps that all differ, none shared", (noise(3), noise(4))),
        ("the longest array and the shortest", (noise(5), vec![0])),
    ]);
    cases
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    // The answer is one more than the steps shared, so this makes it `n`.
    let steps = sequence_boundaries(n - 1).into_iter();
    let mut cases = steps
        .map(|(name, (a, b))| (name, (walk(0, &a), walk(-LIMIT, &b))))
        .collect_vec();
    cases.push((
        "steps that differ by an integer's limit",
        (vec![0, 0], vec![0, n as i32]),
    ));
    cases
}
