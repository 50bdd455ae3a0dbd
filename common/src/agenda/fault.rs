//! What a solution is charged for, in words and as places in the grids.
//!
//! The costs of an agenda's faults add up to the solution's cost.

/// What one rule charges in one place.
#[derive(Clone, Debug, Default)]
pub struct Fault {
    /// The rule's name.
    pub rule: String,
    /// Where the rule stands in its file, such as a workbook's cell, if that is known.
    pub cell: Option<String>,
    /// Whether the rule is hard.
    pub required: bool,
    /// The charge.
    pub cost: i64,
    /// What is wrong, as a sentence without its full stop.
    pub sentence: String,
    /// The owners whom the fault concerns, ascending.
    pub owners: Vec<usize>,
    /// The cells in which the fault shows.
    pub marks: Vec<Mark>,
}

/// One cell of one owner's grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mark {
    /// An index into [`Agenda::owners`](super::Agenda::owners).
    pub owner: usize,
    /// An index into [`Agenda::slots`](super::Agenda::slots).
    pub slot: usize,
}
