//! A solution as people see it: who is where in each period of a week. It knows no problem.

use std::ops::Range;

use crate::{Clock, Cost, Table};

/// A solution, ready to be drawn. Its parts refer to each other by their places in its lists.
#[derive(Clone, Debug, Default)]
pub struct Agenda {
    /// The instance's name.
    pub title: String,
    /// The solution's cost.
    pub cost: Cost,
    /// The columns of a grid.
    pub days: Vec<String>,
    /// The rows of a grid.
    pub periods: Vec<Period>,
    /// The cells of a grid that exist, in the order of time.
    pub slots: Vec<Slot>,
    /// What owners can be: `Class`, `Teacher`. The first matters most.
    pub kinds: Vec<String>,
    /// The kind whose owners may be thousands, as students are. Tables count them, and they have grids
    /// only if they are few, or on request.
    pub crowd: Option<usize>,
    /// The first columns of the table with a row for each entry: what an entry is called, those of
    /// [`Agenda::COLUMNS`] that apply, and its [facts](Entry::facts). One for each list of its
    /// [names](Entry::names) follows.
    pub columns: &'static [&'static str],
    /// Everyone and everything that has a grid, in the order of their kinds.
    pub owners: Vec<Owner>,
    /// What takes place.
    pub entries: Vec<Entry>,
    /// What costs something.
    pub faults: Vec<Fault>,
    /// What a page shows first.
    pub layout: Layout,
    /// Further tables, for looking things up. They are never read back.
    pub lists: Vec<Table>,
}

/// What a page shows before the owners' grids.
#[derive(Clone, Debug, Default)]
pub enum Layout {
    /// Nothing.
    #[default]
    Grids,
    /// All that takes place, slot by slot.
    Programme,
    /// Bars under a curve of capacity.
    Gantt(Gantt),
}

/// Entries as bars on a line of time.
#[derive(Clone, Debug, Default)]
pub struct Gantt {
    /// The lanes that there are from each time on, ascending from time 0.
    pub capacity: Vec<(i64, usize)>,
    /// An entry that changes its lane has several.
    pub bars: Vec<Bar>,
}

/// A stretch of an entry in one lane.
#[derive(Clone, Debug)]
pub struct Bar {
    /// The entry.
    pub entry: usize,
    /// From 0, at the bottom.
    pub lane: usize,
    /// When it runs.
    pub time: Range<i64>,
    /// From when on it is late.
    pub due: i64,
}

/// A row of a grid.
#[derive(Clone, Debug, Default)]
pub struct Period {
    /// Its name.
    pub name: String,
    /// The name of the break that follows it.
    pub pause: Option<String>,
}

/// One period of one day.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    /// Its column.
    pub day: usize,
    /// Its row.
    pub period: usize,
    /// Its clock times, if the instance gives them.
    pub clock: Option<Clock>,
}

/// A class, a teacher, a room or the like.
#[derive(Clone, Debug)]
pub struct Owner {
    /// No other of its kind has this name.
    pub name: String,
    /// Its kind.
    pub kind: usize,
}

/// A lesson that runs without a break.
#[derive(Clone, Debug, Default)]
pub struct Entry {
    /// The name that all of a course's entries share, and no others: `Maths 7A`.
    pub lesson: String,
    /// What a grid calls it: `Maths`.
    pub title: String,
    /// Entries of one subject get one colour.
    pub subject: String,
    /// In periods.
    pub length: usize,
    /// Empty if it has no time.
    pub slots: Range<usize>,
    /// In whose grids it stands, ascending.
    pub owners: Vec<usize>,
    /// For each kind, who takes part, unless the title says so. [`Entry::NOBODY`] stands for a place that
    /// is not filled.
    pub names: Vec<Vec<String>>,
    /// What an overview calls it for each of its owners, if that differs.
    pub briefs: Vec<String>,
    /// The problem's own columns, each with its cell.
    pub facts: Vec<(&'static str, String)>,
}

impl Entry {
    /// Stands among the names for a teacher or a room that is still missing.
    pub const NOBODY: &str = "?";
}

/// What one rule charges in one place.
#[derive(Clone, Debug, Default)]
pub struct Fault {
    /// The rule's name.
    pub rule: String,
    /// The cell that the rule is in, if it comes from a workbook.
    pub cell: Option<String>,
    /// Whether it is a hard rule.
    pub required: bool,
    /// The charge.
    pub cost: i64,
    /// What is wrong, as a sentence without its full stop.
    pub sentence: String,
    /// Whom it concerns, ascending.
    pub owners: Vec<usize>,
    /// Where it shows: pairs of an owner and a slot.
    pub marks: Vec<(usize, usize)>,
}

impl Agenda {
    /// The columns of a school's table.
    pub const COLUMNS: [&str; 7] =
        ["Lesson", "Subject", "Day", "Period", "Length", "Starts", "Ends"];
    /// The sheet that holds that table.
    pub const SHEET: &str = "Timetable";

    /// What an entry is called: `lesson`.
    pub fn noun(&self) -> String {
        self.columns.first().unwrap_or(&Self::COLUMNS[0]).to_lowercase()
    }

    /// What its owners are called: `examiner or room`.
    pub fn owner_nouns(&self) -> String {
        match self.layout {
            Layout::Grids => "teacher, class or room".into(),
            _ => self.kinds.join(" or ").to_lowercase(),
        }
    }

    /// What an entry is called outside a grid. Without subjects that is its title: `Event 7` for `7`.
    pub fn full_name<'a>(&self, entry: &'a Entry) -> &'a str {
        if self.columns.contains(&"Subject") { &entry.lesson } else { &entry.title }
    }

    /// The headers of the table with a row for each entry.
    pub fn headers(&self) -> Vec<String> {
        let of_kind = |(kind, name): (usize, &String)| {
            if self.crowd == Some(kind) { crate::plural(name) } else { name.clone() }
        };
        let columns = self.columns.iter().map(|&name| name.into());
        let named = self.entries.first().map_or(self.kinds.len(), |entry| entry.names.len());
        columns.chain(self.kinds.iter().take(named).enumerate().map(of_kind)).collect()
    }

    /// `Monday 3`, `Monday 3-4`, or that there is no time.
    pub fn when(&self, slots: Range<usize>) -> String {
        let slots = &self.slots[slots];
        let name = |slot: &Slot| &self.periods[slot.period].name;
        match slots {
            [] => "no time".into(),
            [only] => format!("{} {}", self.days[only.day], name(only)).trim_start().into(),
            [first, .., last] if first.day == last.day => {
                format!("{} {}-{}", self.days[first.day], name(first), name(last))
            }
            [first, .., last] => {
                let days = &self.days;
                format!("{} {} to {} {}", days[first.day], name(first), days[last.day], name(last))
            }
        }
    }

    /// From the start of an entry's first period to the end of its last.
    pub fn clock(&self, entry: &Entry) -> Option<Clock> {
        let slots = &self.slots[entry.slots.clone()];
        Some(Clock { start: slots.first()?.clock?.start, end: slots.last()?.clock?.end })
    }

    /// Gives it one day of this name, with these periods.
    pub fn with_periods(self, day: &str, periods: impl IntoIterator<Item = String>) -> Self {
        let periods: Vec<_> =
            periods.into_iter().map(|name| Period { name, pause: None }).collect();
        let slots = (0..periods.len()).map(|period| Slot { day: 0, period, clock: None }).collect();
        Self { days: vec![day.into()], periods, slots, ..self }
    }

    /// `Class 7A`.
    pub fn heading(&self, owner: usize) -> String {
        let Owner { name, kind } = &self.owners[owner];
        crate::titled(&self.kinds[*kind], name)
    }
}
