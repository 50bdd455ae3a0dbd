//! What takes place: a lesson, an exam, a game, a session or a job.
//!
//! An entry's Id says nothing of its time or of who takes part, so the entries of two solutions to
//! one instance can be matched by their Ids.

use std::ops::Range;

/// Identifies an entry within its agenda.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EntryId {
    /// The name that all pieces of one event share, and no other entry has: `Maths 7A`, or `12` for
    /// an exam that has only a number. It fills the first column of the table.
    pub event: String,
    /// Which of the event's pieces this is, from 0 in the order of time. Those without a time
    /// come last.
    pub piece: usize,
}

/// Something that takes place in one stretch of time.
#[derive(Clone, Debug, Default)]
pub struct Entry {
    /// The entry's Id.
    pub id: EntryId,
    /// What calendars and lists of changes call the entry: `Maths 7A`, `Exam 12`.
    pub name: String,
    /// What a grid calls the entry: `Maths`.
    pub title: String,
    /// The entry's subject. Entries of one subject get one colour.
    pub subject: String,
    /// How many periods the entry lasts.
    pub length: usize,
    /// The slots that the entry takes up, which are none if it has no time.
    pub slots: Range<usize>,
    /// Whether the entry only records a decision, such as a pupil's set, and so needs no time and is in no grid.
    pub is_timeless: bool,
    /// The owners in whose grids the entry stands, ascending.
    pub owners: Vec<usize>,
    /// For each role, the names of those who take part. There are no lists if the title names them.
    pub names: Vec<Vec<String>>,
    /// For each of the entry's owners, what an overview calls the entry. If this is empty, the
    /// overview uses the title or the names.
    pub briefs: Vec<String>,
    /// The entry's cells in the problem's own columns.
    pub facts: Vec<Fact>,
}

/// An entry's cell in a column of the kind [`Field::Fact`](super::Field::Fact).
#[derive(Clone, Debug)]
pub struct Fact {
    /// The column's header.
    pub header: &'static str,
    /// The text of the cell.
    pub value: String,
}

impl Entry {
    /// Stands among the names for a teacher or a room that is still missing.
    pub const NOBODY: &str = "?";

    /// The only entry of an event that takes one slot, or none if it is unplaced. Nobody takes part
    /// yet, and `name` is also the title.
    pub fn single(event: String, name: String, slot: Option<usize>) -> Self {
        Self {
            id: EntryId { event, piece: 0 },
            title: name.clone(),
            name,
            length: 1,
            slots: slot.map_or(0..0, |slot| slot..slot + 1),
            ..Self::default()
        }
    }
}

impl Fact {
    /// The cell with this value under this header.
    pub fn new(header: &'static str, value: impl ToString) -> Self {
        Self { header, value: value.to_string() }
    }
}
