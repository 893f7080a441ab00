use crate::spec::prelude::*;

const HIGHEST: i32 = 100_000;
const NUMS: Ints = ints(1..=100_000, 1..=HIGHEST as i64);

pub fn spec() -> Spec<Vec<i32>, i32> {
    use Technique::*;

    Spec::new(3934, "Smallest Unique Subarray", "最短唯一子数组", Hard)
        .techniques(&[SuffixArray, RollingHash, BinarySearch])
        .param("nums", NUMS)
        .random(|draw| {
            let nums = draw.full(NUMS);
            if draw.chance(0.5) {
                return nums;
            }
            // Two or more copies of a block leave no short subarray unique.
            let period = draw.length(1..=nums.len().div_ceil(2));
            nums[..period]
                .iter()
                .copied()
                .cycle()
                .take(nums.len())
                .collect()
        })
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::symbols(9_999, NUMS.len.max / 16), plant)
}

fn worst_cases(n: usize) -> Vec<Named<Vec<i32>>> {
    let noise = |len, seed| shapes::random_ints(len, 1..=HIGHEST, seed);
    let cycled = |block: Vec<i32>| block.into_iter().cycle().take(n).collect();
    let mut cases = shapes::each(n, |text| shapes::numbers(&text, 1));
    cases.extend([
        ("the highest value throughout", vec![HIGHEST; n]),
        ("every value in order", cycled((1..=HIGHEST).collect())),
        ("random over all values", noise(n, 1)),
        ("a random block three times", cycled(noise(n / 3, 2))),
        (
            "a random block twice and a half",
            cycled(noise(n * 2 / 5, 3)),
        ),
        ("a random block many times", cycled(noise(n.isqrt(), 4))),
        (
            "a long run and another value, three times",
            cycled(shapes::numbers(&shapes::one_b(n / 3, 0), 1)),
        ),
    ]);
    cases
}

/// An array in which `a` is the only unique subarray of its length or less, and
/// `b` occurs twice. Without its first or last value, `a` occurs again.
fn plant(pair: &Pair) -> Vec<Vec<i32>> {
    let Pair { a, b } = pair;
    let filler = vec![HIGHEST; a.len()];
    let (front, back) = (&a[..a.len() - 1], &a[1..]);
    let mut nums = filler.clone();
    for block in [a, front, front, back, back, b, b] {
        nums.extend(block.iter().map(|symbol| symbol + 1));
        nums.extend(&filler);
    }
    vec![nums]
}

fn boundaries(n: usize) -> Vec<Named<Vec<i32>>> {
    let run = |len: usize| vec![1; len];
    vec![
        ("an answer at an integer's limit", run(n)),
        (
            "a value's count at an integer's limit",
            [run(n), vec![2, 2]].concat(),
        ),
        (
            "the only unique value comes at an integer's limit",
            [run(n), vec![2, 1]].concat(),
        ),
        (
            "values that differ by an integer's limit",
            vec![1, 1 + n as i32, 1],
        ),
    ]
}
