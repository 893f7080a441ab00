use crate::spec::prelude::*;
use crate::spec::shapes::repeats::{colliding_sides, sequence_boundaries, sequence_pairs};

const TOTAL: usize = 100_000;
const CITY: Int = size(0..=99_999);
/// A colliding pair uses the cities up to this one, and as many again.
const SPREAD: i32 = 9_999;

type Input = (i32, Vec<Vec<i32>>);

pub fn spec() -> Spec<Input, i32> {
    use Technique::*;

    let paths = |least| list(2..=TOTAL, list(least..=TOTAL, CITY)).total(TOTAL);
    Spec::<Input, _>::new(1923, "Longest Common Subpath", "最长公共子路径", Hard)
        .techniques(&[SuffixAutomaton, RollingHash, BinarySearch])
        .param("n", size(1..=100_000))
        .param("paths", paths(1))
        .solve_also_takes(paths(0))
        .guarantee("every city in `paths` is less than `n`", |(n, paths)| {
            paths.iter().flatten().all(|city| city < n)
        })
        .guarantee(
            "no path in `paths` has a city twice in a row",
            |(_, paths)| {
                paths
                    .iter()
                    .flat_map(|path| path.windows(2))
                    .all(|step| step[0] != step[1])
            },
        )
        .repair(|(n, paths)| valid(n, paths))
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::symbols(SPREAD as u32, TOTAL / 7), plant)
}

/// Moves each city that repeats its neighbour, and raises `n` as far as needed.
fn valid(n: i32, mut paths: Vec<Vec<i32>>) -> Input {
    for path in &mut paths {
        for i in 1..path.len() {
            path[i] ^= i32::from(path[i] == path[i - 1]);
        }
    }
    let n = paths.iter().flatten().fold(n, |n, city| n.max(city + 1));
    (n, paths)
}

/// Even cities leave the odd ones free to separate equal neighbours.
fn even(path: Vec<i32>) -> Vec<i32> {
    path.into_iter().map(|city| 2 * city).collect()
}

/// Paths that hold one of two routes, or both, between cities of their own.
fn random(draw: &mut Draw) -> Input {
    let most = if draw.chance(0.8) {
        4
    } else {
        draw.size().clamp(2, TOTAL)
    };
    let count = draw.length(2..=most);
    let longest = draw.size().clamp(1, TOTAL / count);
    let (route, detour) = (list(1..=longest, CITY), list(0..=longest / 4, CITY));
    let routes = [draw.any(route), draw.any(route)];
    let mut paths = Vec::new();
    for _ in 0..count {
        let mut parts = vec![draw.any(detour), routes[0].clone(), draw.any(detour)];
        if draw.chance(1.0 / count as f64) {
            parts[1] = draw.near(&routes[0], route);
        }
        if draw.chance(0.7) {
            parts.push(routes[1].clone());
        }
        draw.shuffle(&mut parts);
        paths.push(parts.into_iter().flatten().take(longest).collect());
    }
    valid(draw.pick(&[1, 1, 100_000]), paths)
}

fn worst_cases(total: usize) -> Vec<Named<Input>> {
    let half = total / 2;
    let side = total.isqrt();
    let tour = |len: usize| (0..len as i32).collect_vec();
    let pairs = sequence_pairs(half, half as i32 - 5).into_iter();
    let mut cases = pairs
        .map(|(name, (a, b))| (name, vec![even(a), even(b)]))
        .collect_vec();
    let short_paths = vec![vec![1, 2]; half / 2];
    cases.extend([
        ("the most paths", vec![vec![0]; total]),
        (
            "the most paths, and the last one differs",
            [vec![vec![0]; total - 1], vec![vec![1]]].concat(),
        ),
        (
            "a long path, then many short ones",
            [vec![tour(half)], short_paths.clone()].concat(),
        ),
        (
            "many short paths, then a long one",
            [short_paths, vec![tour(half)]].concat(),
        ),
        ("the longest path", vec![tour(total - 9), tour(9)]),
        (
            "as many paths as each has cities",
            (0..side)
                .map(|i| (0..side).map(|j| (i % 7 + j) as i32).collect())
                .collect(),
        ),
    ]);
    let inputs = cases
        .into_iter()
        .map(|(name, paths)| (name, valid(total as i32, paths)));
    inputs.collect()
}

fn plant(pair: &Pair) -> Vec<Input> {
    // Raising every other city keeps neighbours apart. It keeps the collision too,
    // since the colliding pieces start at even positions.
    let path = |cities: Vec<i32>| {
        let raises = [0, SPREAD + 1].into_iter().cycle();
        cities
            .iter()
            .zip(raises)
            .map(|(city, raise)| city + raise)
            .collect()
    };
    let sides = colliding_sides(pair).into_iter();
    sides
        .map(|(a, b)| (100_000, vec![path(a), path(b)]))
        .collect()
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let pairs = sequence_boundaries(n).into_iter();
    let mut cases = pairs
        .map(|(name, (a, b))| (name, vec![even(a), even(b)]))
        .collect_vec();
    cases.extend([
        ("as many paths as an integer's limit", vec![vec![0]; n]),
        (
            "one path differs, after as many as an integer's limit",
            [vec![vec![0]; n], vec![vec![1]]].concat(),
        ),
        (
            "cities that differ by an integer's limit",
            vec![vec![0], vec![n as i32]],
        ),
    ]);
    let inputs = cases.into_iter();
    inputs
        .map(|(name, paths)| (name, valid(1, paths)))
        .collect()
}
