//! A move leads from any rotation to any other, so all that matters is whether
//! the string equals `t` at present. That gives a recurrence on two states,
//! whose matrix is raised to the power k by squaring.
//!
//! Time O(n + log k), space O(n).

use crate::strings::search::Searcher;

const MODULUS: i64 = 1_000_000_007;

/// Entry `[from][to]` counts sequences of moves. State 0 is "equals `t`".
type Matrix = [[i64; 2]; 2];

pub struct Solution;

impl Solution {
    pub fn number_of_ways(s: String, t: String, mut k: i64) -> i32 {
        let doubled = [&s, &s[..s.len() - 1]].concat();
        let equal = Searcher::new(t.as_bytes())
            .find_all(doubled.as_bytes())
            .count() as i64;
        if equal == 0 {
            return 0;
        }
        let other = s.len() as i64 - equal;

        // A move may not stay at the rotation it starts from.
        let mut moves = [[equal - 1, other], [equal, other - 1]];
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

fn product(a: Matrix, b: Matrix) -> Matrix {
    a.map(|row| [0, 1].map(|to| (row[0] * b[0][to] + row[1] * b[1][to]) % MODULUS))
}
