use crate::spec::prelude::*;
use crate::spec::shapes::matches::boundary_searches;

const MAX_VALUE: i32 = 1_000_000_000;

type Input = (Vec<i32>, Vec<i32>);

pub fn spec() -> [Spec<Input, i32>; 2] {
    let first = Spec::new(
        3034,
        "Number of Subarrays That Match a Pattern I",
        "匹配模式数组的子数组数目 I",
        Medium,
    );
    let second = Spec::new(
        3036,
        "Number of Subarrays That Match a Pattern II",
        "匹配模式数组的子数组数目 II",
        Hard,
    );
    [twin(first, 100), twin(second, 1_000_000)]
}

fn twin(spec: Spec<Input, i32>, max_len: usize) -> Spec<Input, i32> {
    let arrays = ints(2..=max_len, 1..=MAX_VALUE.into());
    spec.techniques(&[Technique::Kmp, Technique::Z])
        .param("nums", arrays)
        .param("pattern", ints(1..=max_len, -1..=1))
        .guarantee("`pattern` is shorter than `nums`", |(nums, pattern)| {
            pattern.len() < nums.len()
        })
        .repair(|(nums, mut pattern)| {
            pattern.truncate(nums.len() - 1);
            (nums, pattern)
        })
        .random(move |draw| random(draw, arrays))
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::symbols(2, max_len - 1), plant)
        // A pair over two signs collides however the signs are numbered.
        .collisions(Room::symbols(1, max_len - 1), plant)
}

/// An array that changes by `stride` times each of `signs`.
fn walk(signs: &[i32], stride: i32) -> Vec<i32> {
    let mut nums = vec![MAX_VALUE / 2];
    for (i, sign) in signs.iter().enumerate() {
        nums.push(nums[i] + sign * stride);
    }
    nums
}

/// The structure is drawn either in the values or in their signs.
fn random(draw: &mut Draw, arrays: Ints) -> Input {
    let mut nums = draw.full(arrays);
    let patterns = ints(1..=nums.len() - 1, -1..=1);
    if draw.chance(0.6) {
        let stride = draw.int(1..=i64::from(MAX_VALUE) / 2 / nums.len() as i64);
        nums = walk(&draw.full(patterns), stride as i32);
    }
    let signs = nums
        .windows(2)
        .map(|pair| pair[1].cmp(&pair[0]) as i32)
        .collect();
    let pattern = draw.piece_of(&signs, patterns);
    (nums, pattern)
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    let m = n / 2;
    let rising = walk(&vec![1; n - 1], 1);
    let one_fall = |position| {
        let mut signs = vec![1; m];
        signs[position] = -1;
        signs
    };
    let with_own_end = |text: String, len: usize| {
        let signs = shapes::numbers(&text, -1);
        (walk(&signs, 1), signs[signs.len() - len..].to_vec())
    };
    vec![
        ("every window matches", (rising.clone(), vec![1; m])),
        ("the most matches", (vec![MAX_VALUE; n], vec![0])),
        ("the longest pattern", (vec![1; n], vec![0; n - 1])),
        (
            "every window fails at its end",
            (rising.clone(), one_fall(m - 1)),
        ),
        (
            "every window fails at its start",
            (rising.clone(), one_fall(0)),
        ),
        (
            "every window fails in its middle",
            (rising, one_fall(m / 2)),
        ),
        (
            "the two extremes in turn",
            ([1, MAX_VALUE].repeat(m), [1, -1].repeat(m / 2)),
        ),
        (
            "a Fibonacci word",
            with_own_end(shapes::fibonacci(n - 1), n / 10),
        ),
        (
            "a Thue-Morse word",
            with_own_end(shapes::thue_morse(n - 1), n / 10),
        ),
        (
            "random signs and a short pattern",
            with_own_end(shapes::random(n - 1, 3, 1), 4),
        ),
    ]
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let mut cases = vec![
        ("a large number of matches", (vec![1; n + 1], vec![0])),
        (
            "a rise by an integer's limit",
            (walk(&[1], n as i32), vec![1]),
        ),
    ];
    for (name, (text, pattern)) in boundary_searches(n) {
        let nums = walk(&shapes::numbers(&text, -1), 1);
        cases.push((name, (nums, shapes::numbers(&pattern, -1))));
    }
    cases
}

fn plant(pair: &Pair) -> Vec<Input> {
    let [a, b] =
        [&pair.a, &pair.b].map(|symbols| symbols.iter().map(|symbol| symbol - 1).collect_vec());
    vec![(walk(&a, 1), b)]
}
