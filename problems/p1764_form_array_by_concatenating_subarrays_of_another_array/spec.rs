use crate::spec::prelude::*;
use crate::spec::shapes::matches::boundary_searches;

const NUMS: Ints = ints(1..=1000, -10_000_000..=10_000_000);
const GROUPS: List<Ints> = list(1..=1000, NUMS).total(1000);

type Input = (Vec<Vec<i32>>, Vec<i32>);

pub fn spec() -> Spec<Input, bool> {
    let title = "Form Array by Concatenating Subarrays of Another Array";
    Spec::new(
        1764,
        title,
        "通过连接另一个数组的子数组得到一个数组",
        Medium,
    )
    .techniques(&[Technique::Kmp, Technique::Greedy])
    .param("groups", GROUPS)
    .param("nums", NUMS)
    .random(random)
    .worst_cases(worst_cases)
    .boundaries(boundaries)
    .collisions(Room::symbols(99, NUMS.len.max), |pair| {
        vec![(vec![pair.a.clone()], pair.b.clone())]
    })
}

/// Groups cut from `nums` in order, then perhaps one fault.
fn random(draw: &mut Draw) -> Input {
    let nums = draw.full(NUMS);
    let longest = draw.length(1..=nums.len());
    let mut cuts = Vec::new();
    let mut start = draw.length(0..=nums.len() - 1);
    while start < nums.len() {
        let end = nums.len().min(start + draw.length(1..=longest));
        cuts.push(start..end);
        start = end + draw.length(0..=longest);
    }

    let faulty = draw.within(0..=cuts.len() - 1);
    let has_room = cuts.iter().map(|cut| cut.len()).sum::<usize>() < NUMS.len.max;
    match draw.within(0..=3) {
        0 => cuts.swap(0, faulty),
        1 if faulty > 0 && has_room => cuts[faulty].start -= 1,
        _ => {}
    }
    let mut groups = cuts.into_iter().map(|cut| nums[cut].to_vec()).collect_vec();
    groups[faulty] = draw.near(&groups[faulty], NUMS);
    (groups, nums)
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    let (low, high) = (NUMS.item.min as i32, NUMS.item.max as i32);
    let then_high = |groups: Vec<Vec<i32>>| [groups, vec![vec![high]]].concat();
    let ends_high = [vec![low; n / 2 - 1], vec![high]].concat();
    let mixed = shapes::random_ints(n, low..=high, 1);
    vec![
        ("the most groups", (vec![vec![low]; n], vec![low; n])),
        ("one group too many", (vec![vec![low]; n], vec![low; n - 1])),
        (
            "countless placings, and a last group that is absent",
            (then_high(vec![vec![low]; n / 2]), vec![low; n]),
        ),
        (
            "countless placings, and a last group that comes first",
            (
                then_high(vec![vec![low; 2]; n / 8]),
                [vec![high], vec![low; n - 1]].concat(),
            ),
        ),
        (
            "every window fails at its last value",
            (vec![ends_high], vec![low; n]),
        ),
        (
            "one group as long as the array",
            (vec![mixed.clone()], mixed.clone()),
        ),
        (
            "groups that fill the array",
            (mixed.chunks(10).map(Vec::from).collect(), mixed),
        ),
    ]
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let ends_in_two = [vec![1; n - 1], vec![2]].concat();
    let mut cases = vec![
        ("many groups that just fit", (vec![vec![1]; n], vec![1; n])),
        (
            "the first group uses up a long array",
            (vec![vec![2], vec![1]], ends_in_two),
        ),
    ];
    for (name, (text, pattern)) in boundary_searches(n) {
        let (group, nums) = (shapes::numbers(&pattern, 1), shapes::numbers(&text, 1));
        cases.push((name, (vec![group], nums)));
    }
    cases
}
