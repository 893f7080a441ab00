//! A run written down: its tables, its steps and its result.
//!
//! A trace is written from top to bottom, and rows and sentences go into the
//! table or step that was begun last. The page's scripts declare the same types.

use std::fmt::Display;

use itertools::Itertools;
use serde::Serialize;

use super::input::Input;
use super::probe::Comparison;
use super::wording::{count, visible};

/// The widest picture, in terminal columns.
const MAX_WIDTH: usize = 120;
/// The columns of an indent and a row's label, before the first cell.
pub const MARGIN: usize = 11;
/// The columns of the narrowest cell, without the space before it.
pub const MIN_CELL: usize = 2;

#[derive(Default, Serialize)]
pub struct Trace {
    pub name: &'static str,
    /// As they stand at the end. The steps say when each entry is written.
    pub tables: Vec<Panel>,
    /// Each mark's symbol and meaning.
    pub legend: Vec<(&'static str, &'static str)>,
    pub steps: Vec<Step>,
    pub result: String,
    pub work: Option<String>,
    /// Other runs on the same input, to be shown side by side.
    pub lanes: Vec<Trace>,
    #[serde(skip)]
    row_count: usize,
    /// Each kind of operation, and how many there have been.
    #[serde(skip)]
    spent: Vec<(&'static str, usize)>,
}

#[derive(Default, Serialize)]
pub struct Panel {
    /// Empty for a panel that needs none.
    pub heading: String,
    pub blocks: Vec<Block>,
}

#[derive(Default, Serialize)]
pub struct Step {
    pub panel: Panel,
    /// The entries of the tables that it uses, and those that it fills in.
    reads: Vec<(RowId, usize)>,
    writes: Vec<(RowId, usize)>,
    /// The work up to the end of this step, in words and as one number.
    work: String,
    operations: usize,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Block {
    /// Cells of one width, so that a column is a position in a string.
    Grid(Vec<Row>),
    /// A head row, then a row of numbers for each thing named.
    Listing(Vec<Row>),
    Sentence(String),
    /// It says nothing that the rows do not, so the terminal can leave it out.
    /// It comes before a step's sentences, whose length would make it jump about.
    Graph(Graph),
}

#[derive(Clone, Copy, Serialize)]
pub struct RowId(usize);

#[derive(Serialize)]
pub struct Row {
    id: RowId,
    pub kind: Kind,
    pub label: String,
    /// The column of the first cell.
    pub offset: usize,
    pub cells: Vec<String>,
    pub remark: String,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Head,
    Letters,
    Numbers,
    Marks,
}

#[derive(Serialize)]
pub struct Graph {
    /// Each state's column and row.
    pub places: Vec<(usize, usize)>,
    pub edges: Vec<Edge>,
    pub current: usize,
    pub accepting: Vec<usize>,
    /// How to read the picture.
    pub key: &'static str,
}

#[derive(Serialize)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    /// Empty for a link, which reads no letter.
    pub letter: String,
    /// Whether this step follows it or makes it.
    pub active: bool,
}

impl Edge {
    /// A state's link. Those to state 0 would crowd the picture, so they show only when active.
    pub fn link(from: usize, to: Option<usize>, active: bool) -> Option<Self> {
        let to = to.filter(|&to| to != 0 || active)?;
        Some(Self {
            from,
            to,
            letter: String::new(),
            active,
        })
    }
}

/// What happened to the letter above.
#[derive(Clone, Copy)]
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

    fn symbol_and_meaning(self) -> (&'static str, &'static str) {
        match self {
            Self::Equal => ("=", "equal"),
            Self::Different => ("x", "different"),
            Self::Known => ("~", "known, not compared again"),
            Self::LookedUp => ("^", "looked up"),
        }
    }
}

impl Trace {
    pub fn new(name: &'static str) -> Self {
        Self {
            name,
            ..Self::default()
        }
    }

    /// Whether the steps can be drawn, with the pattern hanging over the end of
    /// the text. If not, says why.
    pub fn has_room(&mut self, input: &Input) -> bool {
        let letters = input.text.len() + input.pattern_len();
        let room = (MAX_WIDTH - MARGIN) / (input.letter_width().max(MIN_CELL) + 1);
        if letters > room {
            self.note(format!(
                "The input is too long to draw: it has {letters} letters, and {room} fit in {MAX_WIDTH} columns."
            ));
        }
        letters <= room
    }

    /// As `has_room`, for an algorithm that has nothing to show of an empty text.
    pub fn has_text_and_room(&mut self, input: &Input) -> bool {
        if input.text.is_empty() {
            self.note("The text is empty, so there is nothing to draw.");
        }
        !input.text.is_empty() && self.has_room(input)
    }

    /// Begins a table. All tables come before the first step.
    pub fn table(&mut self, heading: impl Into<String>) {
        self.tables.push(Panel {
            heading: heading.into(),
            blocks: Vec::new(),
        });
    }

    /// A sentence that stands alone among the tables.
    pub fn note(&mut self, note: impl Into<String>) {
        self.table("");
        self.say(note);
    }

    pub fn legend(&mut self, marks: &[Mark]) {
        self.legend = marks.iter().map(|mark| mark.symbol_and_meaning()).collect();
    }

    /// Begins a step that does so many operations of each kind.
    pub fn step(&mut self, heading: impl Into<String>, work: &[(usize, &'static str)]) {
        for &(number, kind) in work {
            self.spend(number, kind);
        }
        let mut spent = self.spent.iter().map(|&(kind, total)| count(total, kind));
        self.steps.push(Step {
            panel: Panel {
                heading: heading.into(),
                blocks: Vec::new(),
            },
            work: spent.join(", "),
            operations: self.spent.iter().map(|&(_, total)| total).sum(),
            ..Step::default()
        });
    }

    /// Counts work that comes before the next step.
    pub fn spend(&mut self, number: usize, kind: &'static str) {
        match self.spent.iter_mut().find(|(other, _)| *other == kind) {
            Some((_, total)) => *total += number,
            None => self.spent.push((kind, number)),
        }
    }

    /// This step uses the row's cell number `cell`.
    pub fn reads(&mut self, row: RowId, cell: usize) {
        self.current_step().reads.push((row, cell));
    }

    /// This step fills in the row's cell number `cell`.
    pub fn writes(&mut self, row: RowId, cell: usize) {
        self.current_step().writes.push((row, cell));
    }

    pub fn conclude(&mut self, result: String, work: String) {
        (self.result, self.work) = (result, Some(work));
    }

    pub fn say(&mut self, sentence: impl Into<String>) {
        self.blocks().push(Block::Sentence(sentence.into()));
    }

    pub fn graph(&mut self, graph: Graph) {
        self.blocks().push(Block::Graph(graph));
    }

    /// Begins a listing: the rows that follow stand under these names.
    pub fn listing(&mut self, label: &str, columns: &[&str]) {
        self.blocks().push(Block::Listing(Vec::new()));
        self.add_row(Kind::Head, label, 0, strings(columns));
    }

    /// A row of numbers whose first is in column `offset`.
    pub fn row(
        &mut self,
        label: &str,
        offset: usize,
        cells: impl IntoIterator<Item: Display>,
    ) -> RowId {
        self.add_row(Kind::Numbers, label, offset, strings(cells))
    }

    /// The numbers `0..len`, as the head of a grid.
    pub fn ruler(&mut self, label: &str, len: usize) {
        self.add_row(Kind::Head, label, 0, strings(0..len));
    }

    pub fn letters(&mut self, label: &str, offset: usize, letters: &[char]) {
        let cells = letters.iter().map(|&letter| visible(letter)).collect();
        self.add_row(Kind::Letters, label, offset, cells);
    }

    /// A string under its indices.
    pub fn indexed(&mut self, label: &str, letters: &[char]) {
        self.ruler("index", letters.len());
        self.letters(label, 0, letters);
    }

    /// Letters that need not be neighbours, each in the given column.
    pub fn scattered(&mut self, label: &str, letters: impl IntoIterator<Item = (usize, char)>) {
        let cells = letters
            .into_iter()
            .map(|(column, letter)| (column, visible(letter)));
        self.add_sparse_row(Kind::Letters, label, cells.collect());
    }

    /// A row of marks, each in the given column. No marks, no row.
    pub fn marks(&mut self, marks: impl IntoIterator<Item = (usize, Mark)>) {
        let cell = |(column, mark): (usize, Mark)| (column, mark.symbol_and_meaning().0.to_owned());
        self.add_sparse_row(Kind::Marks, "", marks.into_iter().map(cell).collect());
    }

    /// The marks of one alignment: `known` letters from `start`, then those compared.
    pub fn progress(&mut self, start: usize, known: usize, compared: &[Comparison]) {
        let known = std::iter::repeat_n(Mark::Known, known);
        self.marks((start..).zip(known.chain(compared.iter().map(Mark::of))));
    }

    /// Adds a remark to the end of the last row.
    pub fn remark(&mut self, remark: impl Into<String>) {
        self.rows()
            .last_mut()
            .expect("a remark follows a row")
            .remark = remark.into();
    }

    fn add_sparse_row(&mut self, kind: Kind, label: &str, placed: Vec<(usize, String)>) {
        let Some(last) = placed.iter().map(|&(column, _)| column).max() else {
            return;
        };
        let mut cells = vec![String::new(); last + 1];
        for (column, cell) in placed {
            cells[column] = cell;
        }
        self.add_row(kind, label, 0, cells);
    }

    fn add_row(&mut self, kind: Kind, label: &str, offset: usize, cells: Vec<String>) -> RowId {
        let id = RowId(self.row_count);
        self.row_count += 1;
        let (label, remark) = (label.to_owned(), String::new());
        self.rows().push(Row {
            id,
            kind,
            label,
            offset,
            cells,
            remark,
        });
        id
    }

    /// The rows of the last block, which is a fresh grid if it had none.
    fn rows(&mut self) -> &mut Vec<Row> {
        let blocks = self.blocks();
        if !matches!(blocks.last(), Some(Block::Grid(_) | Block::Listing(_))) {
            blocks.push(Block::Grid(Vec::new()));
        }
        match blocks.last_mut() {
            Some(Block::Grid(rows) | Block::Listing(rows)) => rows,
            _ => unreachable!(),
        }
    }

    fn blocks(&mut self) -> &mut Vec<Block> {
        let step = self.steps.last_mut().map(|step| &mut step.panel);
        &mut step
            .or(self.tables.last_mut())
            .expect("a panel is begun")
            .blocks
    }

    fn current_step(&mut self) -> &mut Step {
        self.steps.last_mut().expect("a step is begun")
    }
}

fn strings(cells: impl IntoIterator<Item: Display>) -> Vec<String> {
    cells.into_iter().map(|cell| cell.to_string()).collect()
}
