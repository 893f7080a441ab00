//! A trace as text. The colours are ANSI codes and add nothing to the marks.

use anstyle::{AnsiColor, Style};
use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use super::model::{Block, Kind, MARGIN, MIN_CELL, Panel, Row, Trace};

const BOLD: Style = Style::new().bold();
const FAINT: Style = Style::new().dimmed();
const INDENT: &str = "  ";

/// Every table and step, one under another.
pub fn render(trace: &Trace) -> String {
    let mut paragraphs = Vec::new();
    for table in &trace.tables {
        paragraphs.push(panel(&table.heading, table));
    }
    if !trace.legend.is_empty() {
        let entry = |&(symbol, meaning)| format!("{} {meaning}", paint(colour(symbol), symbol));
        paragraphs.push(format!(
            "Marks:  {}",
            trace.legend.iter().map(entry).join("   ")
        ));
    }
    for (i, step) in trace.steps.iter().enumerate() {
        let heading = format!("Step {}: {}", i + 1, step.panel.heading);
        paragraphs.push(panel(&heading, &step.panel));
    }
    let mut ending = format!("{} {}.\n", paint(BOLD, "Result:"), trace.result);
    if let Some(work) = &trace.work {
        ending += &format!("{} {work}.\n", paint(BOLD, "Work:"));
    }
    paragraphs.push(ending);
    paragraphs.join("\n\n")
}

fn panel(heading: &str, panel: &Panel) -> String {
    let mut lines = panel.blocks.iter().flat_map(|block| match block {
        Block::Grid(rows) => grid(rows),
        Block::Listing(rows) => listing(rows),
        Block::Sentence(sentence) => vec![sentence.clone()],
        Block::Graph(_) => Vec::new(),
    });
    if heading.is_empty() {
        return lines.join("\n");
    }
    lines.fold(paint(BOLD, heading), |above, line| {
        format!("{above}\n{INDENT}{line}")
    })
}

fn grid(rows: &[Row]) -> Vec<String> {
    let cells = rows.iter().flat_map(|row| &row.cells);
    let width = cells.map(|cell| cell.width()).fold(MIN_CELL, usize::max) + 1;
    let label_width = widest_label(rows).max(MARGIN - INDENT.len());
    let draw = |row| line(row, label_width, &|_| width, FAINT);
    rows.iter().map(draw).collect()
}

fn listing(rows: &[Row]) -> Vec<String> {
    let width = |column: usize| {
        let cells = rows.iter().map(|row| row.cells[column].width());
        cells.max().unwrap_or(0) + 2
    };
    let draw = |row| line(row, widest_label(rows), &width, BOLD);
    rows.iter().map(draw).collect()
}

fn widest_label(rows: &[Row]) -> usize {
    rows.iter().map(|row| row.label.width()).max().unwrap_or(0)
}

/// The label on the left, and each cell at the right of its column.
fn line(row: &Row, label_width: usize, width: &dyn Fn(usize) -> usize, head: Style) -> String {
    let blank = label_width - row.label.width() + (0..row.offset).map(width).sum::<usize>();
    let mut line = row.label.clone() + &" ".repeat(blank);
    for (column, cell) in (row.offset..).zip(&row.cells) {
        line += &" ".repeat(width(column) - cell.width());
        line += &match row.kind {
            Kind::Marks if !cell.is_empty() => paint(colour(cell), cell),
            _ => cell.clone(),
        };
    }
    if !row.remark.is_empty() {
        line += &format!("   {}", paint(FAINT, &row.remark));
    }
    let style = if row.kind == Kind::Head {
        head
    } else {
        Style::new()
    };
    paint(style, line.trim_end_matches(' '))
}

fn colour(mark: &str) -> Style {
    let colour = match mark {
        "=" => AnsiColor::Green,
        "x" => AnsiColor::Red,
        "~" => AnsiColor::Cyan,
        _ => AnsiColor::Yellow,
    };
    colour.on_default().bold()
}

fn paint(style: Style, text: &str) -> String {
    format!("{style}{text}{style:#}")
}
