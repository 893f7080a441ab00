use crate::spec::prelude::*;
use crate::spec::shapes::matches::made_of;

const SIDE: usize = 1000;
const CELLS: Text = text(1..=100_000, LOWERCASE);
const GRID: List<List<Letter>> =
    list(1..=SIDE, list(1..=SIDE, letter(LOWERCASE))).total(CELLS.len.max);

type Input = (Vec<Vec<char>>, String);

pub fn spec() -> Spec<Input, i32> {
    let title = "Count Cells in Overlapping Horizontal and Vertical Substrings";
    Spec::new(3529, title, "统计水平子串和垂直子串重叠格子的数目", Medium)
        .techniques(&[Technique::Kmp, Technique::Z])
        .param("grid", GRID)
        .param("pattern", CELLS)
        .guarantee(
            "the rows of `grid` all have one length",
            |(grid, _): &Input| grid.iter().map(Vec::len).all_equal(),
        )
        .guarantee(
            "`pattern` has no more letters than `grid` has cells",
            |(grid, pattern)| pattern.len() <= grid.len() * grid[0].len(),
        )
        .repair(|(mut grid, mut pattern)| {
            let columns = grid.iter().map(Vec::len).min().unwrap_or(0);
            grid.iter_mut().for_each(|row| row.truncate(columns));
            pattern.truncate(grid.len() * columns);
            (grid, pattern)
        })
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        // A single row reads the same both ways.
        .collisions(Room::letters(SIDE), |pair| {
            let (a, b) = pair.letters();
            vec![(in_rows(&a, a.len()), b)]
        })
}

fn in_rows(cells: &str, columns: usize) -> Vec<Vec<char>> {
    cells
        .chars()
        .collect_vec()
        .chunks_exact(columns)
        .map(Vec::from)
        .collect()
}

/// A grid full of the pattern along its rows, with a few copies written down its columns.
fn random(draw: &mut Draw) -> Input {
    let size = draw.size().clamp(1, CELLS.len.max);
    let one_side = draw.length(size.div_ceil(SIDE)..=size.min(SIDE));
    let (rows, columns) = draw.pick(&[(one_side, size / one_side), (size / one_side, one_side)]);
    let cells = rows * columns;

    let pattern = draw.any(text(1..=cells, LOWERCASE));
    let mut grid = in_rows(&made_of(draw, &pattern, cells), columns);
    for _ in 0..draw.within(0..=3) {
        let start = draw.within(0..=cells - pattern.len());
        for (letter, position) in pattern.chars().zip(start..) {
            grid[position % rows][position / rows] = letter;
        }
    }
    (grid, pattern)
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    use shapes::one_b;

    // The number of columns in a tall grid and in a wide one. One side is ten times the other.
    let tall = (n / 10).isqrt();
    let wide = 10 * tall;
    let n = wide * tall;
    let (run, m) = ("a".repeat(n), n / 2);
    let chessboard = shapes::periodic("ab", (wide - 1) * ((tall - 1) | 1));
    let (fibonacci, random) = (shapes::fibonacci(n), shapes::random(n, 2, 1));
    vec![
        (
            "a wide grid where every window matches",
            (in_rows(&run, wide), "a".repeat(m)),
        ),
        (
            "a tall grid where every window matches",
            (in_rows(&run, tall), "a".repeat(m)),
        ),
        (
            "one letter that is everywhere",
            (in_rows(&run, wide), "a".into()),
        ),
        (
            "a pattern as long as the grid",
            (in_rows(&run, tall), run.clone()),
        ),
        (
            "every window fails at its last letter",
            (in_rows(&run, wide), one_b(m, m - 1)),
        ),
        (
            "every window fails at its first letter",
            (in_rows(&run, tall), one_b(m, 0)),
        ),
        (
            "every window fails in its middle",
            (in_rows(&run, wide), one_b(m, m / 2)),
        ),
        (
            "one cell breaks the matches",
            (in_rows(&one_b(n, n / 10), wide), "a".repeat(m)),
        ),
        (
            "a chessboard with odd sides",
            (
                in_rows(&chessboard, wide - 1),
                chessboard[..chessboard.len() / 2].into(),
            ),
        ),
        (
            "a Fibonacci word",
            (in_rows(&fibonacci, tall), "abaab".into()),
        ),
        (
            "random over two letters",
            (in_rows(&random, wide), "abab".into()),
        ),
    ]
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    use shapes::one_b;

    let columns = CELLS.len.max / SIDE;
    let cells = (2 * n).next_multiple_of(columns).min(CELLS.len.max);
    vec![
        (
            "a large number of matches over one cell",
            (in_rows(&"a".repeat(cells), columns), "a".repeat(n)),
        ),
        // The last cell ends both readings.
        (
            "the match is reached through a long border",
            (
                in_rows(&one_b(cells, cells - 1), columns),
                one_b(n + 2, n + 1),
            ),
        ),
    ]
}
