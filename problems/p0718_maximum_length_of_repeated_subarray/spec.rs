use crate::spec::prelude::*;
use crate::spec::shapes::repeats::{colliding_sides, sequence_boundaries, sequence_pairs};

const NUMS: Ints = ints(1..=1000, 0..=100);

pub fn spec() -> Spec<(Vec<i32>, Vec<i32>), i32> {
    use Technique::*;

    let title = "Maximum Length of Repeated Subarray";
    Spec::new(718, title, "最长重复子数组", Medium)
        .techniques(&[
            SuffixAutomaton,
            DynamicProgramming,
            RollingHash,
            BinarySearch,
        ])
        .param("nums1", NUMS)
        .param("nums2", NUMS)
        .random(|draw| {
            let full = draw.full(NUMS);
            let mut arrays = [draw.sharing(&full, NUMS), full];
            draw.shuffle(&mut arrays);
            arrays.into()
        })
        .worst_cases(|n| sequence_pairs(n, 101))
        .boundaries(sequence_boundaries)
        .collisions(Room::symbols(100, NUMS.len.max / 2), colliding_sides)
}
