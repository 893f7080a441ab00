//! A move leads from any rotation to any other, so all that matters is whether
//! the string equals `t` at present. That gives a recurrence on two states,
//! whose matrix is raised to the power k by squaring.
//!
//! Time O(n + log k), space O(n).

use crate::strings::kmp;

const MODULUS: i64 = 1_000_000_007;

/// Entry `[from][to]` counts sequences of moves. State 0 is "equals `t`", and 1 is "does not".
type Matrix = [[i64; 2]; 2];

pub struct Solution;

impl Solution {
    pub fn number_of_ways(s: String, t: String, mut k: i64) -> i32 {
        // Without its last letter, the doubled string holds each rotation once.
        let doubled = [&s, &s[..s.len() - 1]].concat();
        let good = kmp::find_all(doubled.as_bytes(), t.as_bytes()).count() as i64;
        if good == 0 {
            return 0;
        }
        let bad = s.len() as i64 - good;

        // A move may not stay at the rotation it starts from.
        let mut moves = [[good - 1, bad], [good, bad - 1]];
        let mut ways = [[1, 0], [0, 1]];
        while k > 0 {
            if k % 2 == 1 {
                ways = product(ways, moves);
            }
            moves = product(moves, moves);
            k /= 2;
        }
        ways[usize::from(s != t)][0] as i32
    }
}

/// The moves of `a` and then those of `b`, through either state.
fn product(a: Matrix, b: Matrix) -> Matrix {
    let ways = |from: usize, to: usize| (a[from][0] * b[0][to] + a[from][1] * b[1][to]) % MODULUS;
    [[ways(0, 0), ways(0, 1)], [ways(1, 0), ways(1, 1)]]
}
