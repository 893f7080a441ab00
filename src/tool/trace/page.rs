//! Drawing: rows of equal cells, so that letters of any width stay in column.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};
use itertools::Itertools;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::input::Input;
use super::probe::Comparison;

/// The widest picture, in terminal columns.
const MAX_WIDTH: usize = 120;
/// The columns before the first cell: an indent and the row's label.
const MARGIN: usize = 11;

const BOLD: Style = Style::new().bold();
const FAINT: Style = Style::new().dimmed();

/// What happened to the letter above.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Equal,
    Different,
    Known,
    LookedUp,
}

impl Mark {
    pub fn of(comparison: &Comparison) -> Self {
        if comparison.equal {
            Self::Equal
        } else {
            Self::Different
        }
    }

    fn look(self) -> (&'static str, AnsiColor, &'static str) {
        match self {
            Self::Equal => ("=", AnsiColor::Green, "equal"),
            Self::Different => ("x", AnsiColor::Red, "different"),
            Self::Known => ("~", AnsiColor::Cyan, "known, not compared again"),
            Self::LookedUp => ("^", AnsiColor::Yellow, "looked up"),
        }
    }

    fn painted(self) -> String {
        let (symbol, colour, _) = self.look();
        paint(colour.on_default().bold(), symbol)
    }
}

/// The output so far.
pub struct Page {
    lines: Vec<String>,
    cell_width: usize,
    /// The most cells in a row: the pattern may hang over the end of the text.
    cells: usize,
}

impl Page {
    pub fn new(input: &Input) -> Self {
        let widths = input.alphabet.iter().map(|&letter| visible(letter).width());
        Self {
            lines: Vec::new(),
            cell_width: widths.fold(2, usize::max) + 1,
            cells: input.text.len() + input.pattern_len(),
        }
    }

    pub fn finish(self) -> String {
        self.lines
            .iter()
            .map(|line| line.trim_end_matches(' '))
            .join("\n")
            + "\n"
    }

    /// Whether the steps can be drawn. If not, says why.
    pub fn has_room(&mut self) -> bool {
        let room = (MAX_WIDTH - MARGIN) / self.cell_width;
        if self.cells > room {
            let letters = self.cells;
            self.line(format!(
                "The input is too long to draw: it has {letters} letters, and {room} fit in {MAX_WIDTH} columns."
            ));
        }
        self.cells <= room
    }

    pub fn line(&mut self, line: impl Into<String>) {
        self.lines.push(line.into());
    }

    fn gap(&mut self) {
        if !self.lines.is_empty() {
            self.line("");
        }
    }

    pub fn heading(&mut self, heading: impl Display) {
        self.gap();
        self.line(paint(BOLD, heading));
    }

    /// The line that explains a step.
    pub fn why(&mut self, reason: impl Display) {
        self.line(format!("  {reason}"));
    }

    pub fn legend(&mut self, marks: &[Mark]) {
        let mut entries = marks
            .iter()
            .map(|mark| format!("{} {}", mark.painted(), mark.look().2));
        self.gap();
        self.line(format!("Marks:  {}", entries.join("   ")));
    }

    pub fn result(&mut self, result: impl Display) {
        self.gap();
        self.line(format!("{} {result}.", paint(BOLD, "Result:")));
    }

    pub fn conclude(&mut self, result: impl Display, work: impl Display) {
        self.result(result);
        self.line(format!("{} {work}.", paint(BOLD, "Work:")));
    }

    fn cells(
        &self,
        label: &str,
        offset: usize,
        cells: impl IntoIterator<Item = impl Display>,
    ) -> String {
        let indent = " ".repeat(offset * self.cell_width);
        let mut cells = cells
            .into_iter()
            .map(|cell| pad_left(&cell.to_string(), self.cell_width));
        format!(
            "  {}{indent}{}",
            pad_right(label, MARGIN - 2),
            cells.join("")
        )
    }

    /// A row whose first cell is in column `offset`.
    pub fn row(
        &mut self,
        label: &str,
        offset: usize,
        cells: impl IntoIterator<Item = impl Display>,
    ) {
        self.line(self.cells(label, offset, cells));
    }

    /// Adds a remark to the end of the last row.
    pub fn remark(&mut self, remark: impl Display) {
        if let Some(line) = self.lines.last_mut() {
            *line += &format!("   {}", paint(FAINT, remark));
        }
    }

    /// The numbers `0..len`, as the head of a picture.
    pub fn ruler(&mut self, label: &str, len: usize) {
        self.line(paint(FAINT, self.cells(label, 0, 0..len).trim_end()));
    }

    pub fn letters(&mut self, label: &str, offset: usize, letters: &[char]) {
        self.row(label, offset, letters.iter().map(|&letter| visible(letter)));
    }

    /// A string under its indices.
    pub fn indexed(&mut self, label: &str, letters: &[char]) {
        self.ruler("index", letters.len());
        self.letters(label, 0, letters);
    }

    /// A row of marks, each in the given column. No marks, no row.
    pub fn marks(&mut self, marks: impl IntoIterator<Item = (usize, Mark)>) {
        let mut cells = Vec::new();
        for (column, mark) in marks {
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = mark.painted();
        }
        if !cells.is_empty() {
            self.row("", 0, cells);
        }
    }

    /// The marks of one alignment: `known` letters from `start`, then those compared.
    pub fn progress(&mut self, start: usize, known: usize, compared: &[Comparison]) {
        let known = (start..start + known).map(|column| (column, Mark::Known));
        self.marks(known.chain(compared.iter().map(|c| (c.later, Mark::of(c)))));
    }

    /// A table with a head row, names on the left and numbers on the right.
    pub fn table<const N: usize>(&mut self, rows: &[[String; N]]) {
        let width = |column: usize| {
            rows.iter()
                .map(|row| row[column].width())
                .max()
                .unwrap_or(0)
        };
        for (i, row) in rows.iter().enumerate() {
            let numbers = (1..N)
                .map(|column| pad_left(&row[column], width(column) + 2))
                .join("");
            let line = pad_right(&row[0], width(0)) + &numbers;
            self.line(if i == 0 { paint(BOLD, line) } else { line });
        }
    }
}

fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
}

fn padding(text: &str, width: usize) -> String {
    let shown = anstream::adapter::strip_str(text).to_string().width();
    " ".repeat(width.saturating_sub(shown))
}

fn pad_left(text: &str, width: usize) -> String {
    padding(text, width) + text
}

fn pad_right(text: &str, width: usize) -> String {
    text.to_owned() + &padding(text, width)
}

/// A letter as it is drawn. One that is blank or would move the cursor is spelt out.
pub fn visible(letter: char) -> String {
    match letter {
        ' ' => "␣".to_owned(),
        _ if letter.is_whitespace() || letter.width().unwrap_or(0) == 0 => {
            letter.escape_default().to_string()
        }
        _ => letter.to_string(),
    }
}

pub fn quoted(letters: &[char]) -> String {
    format!(
        "\"{}\"",
        letters.iter().map(|&letter| visible(letter)).join("")
    )
}

/// A number with its noun: `1 letter`, `2 letters`.
pub fn count(number: usize, noun: &str) -> String {
    match number {
        1 => format!("1 {noun}"),
        _ if noun.ends_with("ch") => format!("{number} {noun}es"),
        _ => format!("{number} {noun}s"),
    }
}

/// The matches of a search, with the first few positions.
pub fn matches_found(starts: &[usize]) -> String {
    const LISTED: usize = 40;
    if starts.is_empty() {
        return "no match".to_owned();
    }
    let listed = starts.iter().take(LISTED).join(", ");
    let more = if starts.len() > LISTED {
        " and later"
    } else {
        ""
    };
    format!("{}, at {listed}{more}", count(starts.len(), "match"))
}
