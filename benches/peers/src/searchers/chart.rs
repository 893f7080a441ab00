//! Draws the search measurements as SVG: a panel per text, a line per searcher.

use super::{PATTERN_LENS, Panel, SEARCHERS};

const COLUMNS: usize = 3;
const CELL: (f64, f64) = (300.0, 290.0);
const PLOT: (f64, f64) = (230.0, 210.0);
/// The corner of a plot within its cell, leaving room for its title and labels.
const INSET: (f64, f64) = (54.0, 36.0);
const HEADING: f64 = 56.0;

/// Colour, width and dashes, in the order of `SEARCHERS`. The peers are dashed.
const STROKES: [(&str, f64, &str); SEARCHERS.len()] = [
    ("#d1242f", 3.5, "none"),
    ("#1f2328", 2.0, "6 3"),
    ("#6e7781", 2.0, "2 3"),
    ("#0969da", 1.5, "none"),
    ("#22b8cf", 1.5, "none"),
    ("#1a7f37", 1.5, "none"),
    ("#e69f00", 1.5, "none"),
    ("#8250df", 1.5, "none"),
    ("#e377c2", 1.5, "none"),
];

pub fn draw(panels: &[Panel]) -> String {
    let width = CELL.0 * COLUMNS as f64 + 10.0;
    let height = HEADING + CELL.1 * (panels.len() + 1).div_ceil(COLUMNS) as f64;
    let title = "Speed of each searcher, by text and pattern length";
    let mut svg = vec![
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" font-family="sans-serif" font-size="12" fill="#1f2328">"##
        ),
        format!("<title>{title}</title>"),
        // A background of its own keeps the chart legible on a dark page.
        r##"<rect width="100%" height="100%" rx="8" fill="#fff"/>"##.into(),
        heading(16.0, 28.0, 17, title),
        label(
            16.0,
            48.0,
            "start",
            "GB/s to find all matches in 1 MB, set-up included. Higher is faster; both scales are logarithmic.",
        ),
    ];

    // All panels share one scale, a whole number of powers of ten.
    let speeds = panels.iter().flat_map(|panel| panel.seconds.as_flattened());
    let exponents = speeds.map(|&seconds| log_speed(seconds));
    let lowest = exponents.clone().fold(f64::MAX, f64::min).floor() as i32;
    let highest = exponents.fold(f64::MIN, f64::max).ceil() as i32;

    let plots = panels.iter().map(|panel| plot(panel, lowest, highest));
    for (i, cell) in plots.chain([legend()]).enumerate() {
        let x = INSET.0 + CELL.0 * (i % COLUMNS) as f64;
        let y = HEADING + INSET.1 + CELL.1 * (i / COLUMNS) as f64;
        svg.push(format!(r#"<g transform="translate({x} {y})">"#));
        svg.extend(cell);
        svg.push("</g>".into());
    }
    svg.join("\n") + "\n</svg>\n"
}

/// The common logarithm of the speed in GB/s.
fn log_speed(seconds: f64) -> f64 {
    (super::TEXT_LEN as f64 / seconds / 1e9).log10()
}

fn plot(panel: &Panel, lowest: i32, highest: i32) -> Vec<String> {
    let [shortest, .., longest] = PATTERN_LENS.map(|len| len as f64);
    let x = |len: usize| PLOT.0 * (len as f64 / shortest).log(longest / shortest);
    let y = |exponent: f64| PLOT.1 * (f64::from(highest) - exponent) / f64::from(highest - lowest);
    let grid = ("#d8dee4", 1.0, "none");

    let mut svg = vec![heading(0.0, -12.0, 14, panel.text)];
    for exponent in lowest..=highest {
        let y = y(exponent.into());
        svg.push(line(&[(0.0, y), (PLOT.0, y)], grid));
        svg.push(label(
            -6.0,
            y + 4.0,
            "end",
            &10_f64.powi(exponent).to_string(),
        ));
    }
    for len in PATTERN_LENS {
        svg.push(line(&[(x(len), PLOT.1), (x(len), PLOT.1 + 4.0)], grid));
        svg.push(label(x(len), PLOT.1 + 17.0, "middle", &len.to_string()));
    }
    svg.push(label(
        PLOT.0 / 2.0,
        PLOT.1 + 34.0,
        "middle",
        "pattern length in bytes",
    ));
    // In reverse, so that the first searchers end up on top.
    for (searcher, stroke) in STROKES.into_iter().enumerate().rev() {
        let points: Vec<_> = (PATTERN_LENS.into_iter().zip(panel.seconds))
            .map(|(len, seconds)| (x(len), y(log_speed(seconds[searcher]))))
            .collect();
        svg.push(line(&points, stroke));
    }
    svg
}

fn legend() -> Vec<String> {
    let mut svg = Vec::new();
    for (row, ((name, _), stroke)) in SEARCHERS.into_iter().zip(STROKES).enumerate() {
        let y = 10.0 + 22.0 * row as f64;
        svg.push(line(&[(0.0, y), (36.0, y)], stroke));
        svg.push(label(46.0, y + 4.0, "start", name));
    }
    svg.push(label(
        0.0,
        PLOT.1 + 17.0,
        "start",
        "Dashed lines are other libraries.",
    ));
    svg
}

fn line(points: &[(f64, f64)], (colour, width, dashes): (&str, f64, &str)) -> String {
    let points: Vec<_> = points
        .iter()
        .map(|(x, y)| format!("{x:.1},{y:.1}"))
        .collect();
    format!(
        r#"<polyline points="{}" fill="none" stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}" stroke-linejoin="round"/>"#,
        points.join(" ")
    )
}

fn label(x: f64, y: f64, anchor: &str, text: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{text}</text>"#)
}

fn heading(x: f64, y: f64, size: u32, text: &str) -> String {
    format!(r#"<text x="{x}" y="{y}" font-size="{size}" font-weight="bold">{text}</text>"#)
}
