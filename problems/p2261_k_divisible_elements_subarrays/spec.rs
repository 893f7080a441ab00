use crate::spec::prelude::*;

const NUMS: Ints = ints(1..=200, 1..=200);

type Input = (Vec<i32>, i32, i32);

pub fn spec() -> Spec<Input, i32> {
    use Technique::*;

    let title = "K Divisible Elements Subarrays";
    Spec::<Input, _>::new(2261, title, "含最多 K 个可整除元素的子数组", Medium)
        .techniques(&[SuffixAutomaton, Trie, TwoPointers])
        .param("nums", NUMS)
        .param("k", size(1..=NUMS.len.max as i64))
        .param("p", int(1..=200))
        .guarantee("`k` is at most the length of `nums`", |(nums, k, _)| {
            *k as usize <= nums.len()
        })
        .repair(|(nums, k, p)| {
            let k = k.min(nums.len() as i32);
            (nums, k, p)
        })
        .random(|draw| {
            let nums = draw.full(NUMS);
            let k = draw.length(1..=nums.len()) as i32;
            let divisors = [draw.pick(&nums), 2, draw.int(1..=200) as i32];
            (nums, k, draw.pick(&divisors))
        })
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::symbols(199, NUMS.len.max / 2), |pair| {
            let nums = pair.a.iter().chain(&pair.b).map(|symbol| symbol + 1);
            vec![(nums.collect(), pair.a.len() as i32, 1)]
        })
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    let all = n as i32;
    let mut cases = shapes::each(n, |text| (shapes::numbers(&text, 1), all, 2));
    let noise = |seed| shapes::random_ints(n, 1..=200, seed);
    cases.extend([
        (
            "every value in order",
            ((1..=200).cycle().take(n).collect(), all, 1),
        ),
        ("random over all values", (noise(1), all, 200)),
        (
            "random, with half the multiples allowed",
            (noise(2), all / 4, 2),
        ),
        (
            "the highest value, one short of all allowed",
            (vec![200; n], all - 1, 200),
        ),
    ]);
    cases
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let count = n as i32;
    vec![
        (
            "as many multiples allowed as an integer's limit",
            (vec![2; n + 2], count, 2),
        ),
        (
            "a value and a divisor at an integer's limit",
            (vec![count, 1, count, 1], 1, count),
        ),
    ]
}
