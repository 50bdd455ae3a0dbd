//! A solution as people see it: who is where in each period.
//!
//! Every problem turns its solutions into an agenda, and every page, workbook, table and calendar
//! is written from one, so a writer knows no problem and a problem knows no writer. What a writer
//! does follows from the types here ([`Dates`], [`RoleKind`], [`Field`]), never from a name or a
//! header, which is only printed.
//!
//! The parts of an agenda refer to each other by their indices in its lists.

mod cycle;
mod dates;
mod entry;
mod fault;
mod field;
mod house_style;
mod layout;
mod party;
mod role;

use std::ops::Range;

pub use self::cycle::{CycleWeek, weekdays_in_cycle};
pub use self::dates::Dates;
pub use self::entry::{Entry, EntryId, Fact};
pub use self::fault::{Fault, Mark};
pub use self::field::Field;
pub use self::house_style::HouseStyle;
pub use self::layout::{Bar, CapacityStep, Gantt, Layout};
pub use self::party::Party;
pub use self::role::{Owner, Role, RoleKind};
use crate::{Clock, Cost, Table, plural, titled};

/// A solution, ready to be drawn.
#[derive(Clone, Debug, Default)]
pub struct Agenda {
    /// The instance's name.
    pub title: String,
    /// The solution's cost.
    pub cost: Cost,
    /// The names of the days, which are the columns of a grid.
    pub days: Vec<String>,
    /// Where the days fall in a calendar.
    pub dates: Dates,
    /// The weeks that the days make up, if there are several.
    pub weeks: Vec<CycleWeek>,
    /// The rows of a grid.
    pub periods: Vec<Period>,
    /// The cells of a grid that exist, in the order of time. Those that are breaks come after all others.
    pub slots: Vec<Slot>,
    /// The roles that owners have. The first matters most: an overview labels the entries of all
    /// other owners with the names in this role.
    pub roles: Vec<Role>,
    /// What an entry is called, as the header of the table's first column: `Lesson`.
    pub entry_header: &'static str,
    /// The table's next columns. After them comes one for each list of an entry's
    /// [names](Entry::names).
    pub fields: &'static [Field],
    /// Everyone and everything that has a grid, in the order of their roles.
    pub owners: Vec<Owner>,
    /// The sets and parts of owners that have names.
    pub parties: Vec<Party>,
    /// What takes place. No two entries have the same Id.
    pub entries: Vec<Entry>,
    /// What costs something.
    pub faults: Vec<Fault>,
    /// What a page shows first.
    pub layout: Layout,
    /// Further tables, for looking things up. They are never read back.
    pub lists: Vec<Table>,
    /// The free cells in which owners have lunch.
    pub lunches: Vec<Mark>,
    /// The instance's own words and codes.
    pub style: HouseStyle,
}

/// A row of a grid.
#[derive(Clone, Debug, Default)]
pub struct Period {
    /// The period's name.
    pub name: String,
    /// The name of the break that follows the period, if one does.
    pub pause: Option<String>,
}

/// One period of one day.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    /// The slot's column, as an index into [`Agenda::days`].
    pub day: usize,
    /// The slot's row, as an index into [`Agenda::periods`].
    pub period: usize,
    /// The slot's clock times, if the instance gives them.
    pub clock: Option<Clock>,
    /// Whether the slot is not its period, but the break that follows that. A break is a slot only if a duty is in it.
    pub is_break: bool,
}

impl Slot {
    /// A period of a day.
    pub fn new(day: usize, period: usize, clock: Option<Clock>) -> Self {
        Self { day, period, clock, is_break: false }
    }
}

impl Agenda {
    /// The name of the sheet that holds the table, which has a row for each entry.
    pub const SHEET: &str = "Timetable";

    /// Gives an agenda that has no days a single column of periods, headed by `heading`.
    pub fn with_periods(self, heading: &str, periods: impl IntoIterator<Item = String>) -> Self {
        let periods: Vec<_> =
            periods.into_iter().map(|name| Period { name, pause: None }).collect();
        let slots = (0..periods.len()).map(|period| Slot::new(0, period, None)).collect();
        Self { days: vec![heading.into()], dates: Dates::None, periods, slots, ..self }
    }

    /// What an entry is called within a sentence: `lesson`.
    pub fn noun(&self) -> String {
        self.entry_header.to_lowercase()
    }

    /// What the owners are called within a sentence: `examiner or room`.
    pub fn owner_nouns(&self) -> String {
        match self.layout {
            Layout::Grids => "teacher, class or room".into(),
            _ => self.roles.iter().map(Role::noun).collect::<Vec<_>>().join(" or "),
        }
    }

    /// The role of an owner.
    pub fn role_of(&self, owner: usize) -> &Role {
        &self.roles[self.owners[owner].role]
    }

    /// An owner's name with its role: `Class 7A`.
    pub fn heading(&self, owner: usize) -> String {
        titled(&self.role_of(owner).name, &self.owners[owner].name)
    }

    /// The headers of the table, which has a row for each entry.
    pub fn headers(&self) -> Vec<String> {
        let of_role =
            |role: &Role| if role.is_crowd { plural(&role.name) } else { role.name.clone() };
        let own = [self.entry_header].into_iter().chain(self.fields.iter().map(|it| it.header()));
        let named = self.entries.first().map_or(self.roles.len(), |entry| entry.names.len());
        own.map(String::from).chain(self.roles.iter().take(named).map(of_role)).collect()
    }

    /// The slots that are periods, and not breaks.
    pub fn period_slots(&self) -> &[Slot] {
        &self.slots[..self.slots.partition_point(|slot| !slot.is_break)]
    }

    /// The name of a slot's period or break. Breaks that share a name are told apart: `Break after 2`.
    pub fn period_name(&self, slot: &Slot) -> String {
        let Period { name, pause } = &self.periods[slot.period];
        match pause.as_ref().filter(|_| slot.is_break) {
            None => name.clone(),
            Some(own) if self.periods.iter().filter(|it| it.pause == *pause).count() == 1 => {
                own.clone()
            }
            Some(own) => format!("{own} after {name}"),
        }
    }

    /// Says when a range of slots is: `Monday 3`, `Monday 3-4`, or `no time` if it is empty.
    pub fn when(&self, slots: Range<usize>) -> String {
        let slots = &self.slots[slots];
        let name = |slot: &Slot| self.period_name(slot);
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

    /// The clock times from the start of an entry's first period to the end of its last, if known.
    pub fn clock(&self, entry: &Entry) -> Option<Clock> {
        let slots = &self.slots[entry.slots.clone()];
        Some(Clock { start: slots.first()?.clock?.start, end: slots.last()?.clock?.end })
    }
}
