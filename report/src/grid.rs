//! One owner's week, laid out in rows and columns.
//!
//! The page and the workbook both draw these grids, so they agree on what a cell holds and on which
//! cells are merged.

use std::collections::BTreeMap;

use slotwright_common::{Agenda, Clock, Entry, Fault, RoleKind, count, natural, plural, some_of};

/// A crowd of up to so many owners gets a grid for each without being asked.
const FEW: usize = 300;
/// The most cells of all grids together. A page or a workbook with more is too large to make, and to open.
const MOST_CELLS: usize = 500_000;
/// The filled cells of a workbook that can still be read back, less some for its headings.
const READABLE_CELLS: usize = 1_900_000;

pub struct Grid<'a> {
    pub agenda: &'a Agenda,
    pub owner: usize,
    /// The cell of each slot.
    pub cells: Vec<Cell<'a>>,
    /// The owner's entries that have no time.
    pub unplaced: Vec<&'a Entry>,
    /// The owner's faults, with the hard ones first.
    pub faults: Vec<&'a Fault>,
}

#[derive(Clone, Default)]
pub struct Cell<'a> {
    pub entries: Vec<&'a Entry>,
    /// The faults that show in the cell, as indices into [`Grid::faults`].
    pub marks: Vec<usize>,
    /// How many periods the cell reaches over, or 0 if an earlier cell covers it.
    pub span: usize,
    /// Whether the cell is free for lunch.
    pub is_lunch: bool,
}

/// A row that all grids have.
pub enum Row<'a> {
    /// A period, with the clock times that it has on most days, and its slot on each day.
    Period { name: &'a str, clock: Option<Clock>, slots: Vec<Option<usize>> },
    /// A break, with its slot on each day on which it has one.
    Break { name: &'a str, slots: Vec<Option<usize>> },
}

pub fn rows(agenda: &Agenda) -> Vec<Row<'_>> {
    let mut table = vec![[(); 2].map(|()| vec![None; agenda.days.len()]); agenda.periods.len()];
    for (at, slot) in agenda.slots.iter().enumerate() {
        table[slot.period][usize::from(slot.is_break)][slot.day] = Some(at);
    }
    let mut rows = Vec::new();
    for (period, [slots, breaks]) in agenda.periods.iter().zip(table) {
        let clocks = || slots.iter().flatten().filter_map(|&slot| agenda.slots[slot].clock);
        let clock = clocks().max_by_key(|&clock| clocks().filter(|&other| other == clock).count());
        rows.push(Row::Period { name: &period.name, clock, slots });
        rows.extend(period.pause.as_deref().map(|name| Row::Break { name, slots: breaks }));
    }
    rows
}

/// Which owners get a grid.
pub struct Choice {
    /// For each owner, whether it does.
    is_drawn: Vec<bool>,
    /// The cells of those grids.
    pub cells: usize,
    /// Says which roles have no grids because of their size, if any.
    pub note: Option<String>,
}

impl Choice {
    /// Unless `only` some are wanted, every owner with an entry or a fault gets a grid. A role whose grids do not
    /// fit gets none.
    pub fn new(agenda: &Agenda, only: Option<&[usize]>) -> Self {
        let mut is_drawn = vec![false; agenda.owners.len()];
        let active = agenda
            .entries
            .iter()
            .filter(|it| !it.is_timeless)
            .flat_map(|it| &it.owners)
            .chain(agenda.faults.iter().flat_map(|it| &it.owners));
        match only {
            Some(owners) => owners.iter().for_each(|&owner| is_drawn[owner] = true),
            None => {
                let crowd = left_out(agenda);
                active
                    .for_each(|&owner| is_drawn[owner] = crowd != Some(agenda.owners[owner].role));
            }
        }
        let mut sizes = vec![0; agenda.roles.len()];
        for (owner, _) in agenda.owners.iter().zip(&is_drawn).filter(|it| *it.1) {
            sizes[owner.role] += agenda.days.len() * agenda.periods.len();
        }
        // A workbook has each cell twice, in its overview and in a week.
        let rows = if only.is_some() { 0 } else { agenda.entries.len() * agenda.headers().len() };
        let (room, mut cells) = (MOST_CELLS.min(READABLE_CELLS.saturating_sub(rows) / 2), 0);
        let mut take = |size: usize| (cells + size <= room).then(|| cells += size).is_some();
        let fits: Vec<bool> = sizes.into_iter().map(&mut take).collect();
        is_drawn.iter_mut().zip(&agenda.owners).for_each(|(it, owner)| *it &= fits[owner.role]);
        let roles = agenda.roles.iter().zip(fits).filter(|it| !it.1).map(|it| plural(&it.0.noun()));
        let note = Some(roles.collect::<Vec<_>>()).filter(|roles| !roles.is_empty()).map(|roles| {
            format!("the grids of the {} are left out, as they are past the limit of {room} cells: ask for one with --for", some_of(&roles))
        });
        Self { is_drawn, cells, note }
    }
}

/// Returns the role that has too many owners for a grid each, if there is one.
pub fn left_out(agenda: &Agenda) -> Option<usize> {
    let crowd = agenda.roles.iter().position(|role| role.is_crowd);
    crowd.filter(|&role| agenda.owners.iter().filter(|it| it.role == role).count() > FEW)
}

/// Lays out grids, by role and in the order of their owners' names.
pub fn grids<'a>(agenda: &'a Agenda, choice: &Choice) -> BTreeMap<usize, Vec<Grid<'a>>> {
    let mut entries = vec![Vec::new(); agenda.owners.len()];
    for entry in agenda.entries.iter().filter(|it| !it.is_timeless) {
        entry.owners.iter().for_each(|&owner| entries[owner].push(entry));
    }
    let mut faults = vec![Vec::new(); agenda.owners.len()];
    for fault in &agenda.faults {
        fault.owners.iter().for_each(|&owner| faults[owner].push(fault));
    }
    let mut lunches = vec![Vec::new(); agenda.owners.len()];
    agenda.lunches.iter().for_each(|mark| lunches[mark.owner].push(mark.slot));
    let mut roles: BTreeMap<usize, Vec<Grid<'_>>> = BTreeMap::new();
    for (owner, (entries, faults)) in entries.into_iter().zip(faults).enumerate() {
        if choice.is_drawn[owner] {
            let mut grid = Grid::new(agenda, owner, &entries, faults);
            for &slot in &lunches[owner] {
                grid.cells[slot].is_lunch = grid.cells[slot].entries.is_empty();
            }
            roles.entry(agenda.owners[owner].role).or_default().push(grid);
        }
    }
    let name = |grid: &Grid<'_>| natural(&agenda.owners[grid.owner].name);
    roles.values_mut().for_each(|grids| grids.sort_by_cached_key(name));
    roles
}

/// Drops an entry's title from the end of a group's name: in a Spanish lesson, `7A Spanish` is just
/// `7A`.
fn short<'a>(name: &'a str, entry: &Entry) -> &'a str {
    name.strip_suffix(&entry.title).and_then(|rest| rest.strip_suffix(' ')).unwrap_or(name)
}

impl<'a> Grid<'a> {
    fn new(
        agenda: &'a Agenda,
        owner: usize,
        entries: &[&'a Entry],
        mut faults: Vec<&'a Fault>,
    ) -> Self {
        let mut cells = vec![Cell { span: 1, ..Cell::default() }; agenda.slots.len()];
        for &entry in entries {
            cells[entry.slots.clone()].iter_mut().for_each(|cell| cell.entries.push(entry));
        }
        faults.sort_by_key(|fault| (!fault.required, -fault.cost));
        for (number, fault) in faults.iter().enumerate() {
            let own = fault.marks.iter().filter(|mark| mark.owner == owner);
            own.for_each(|mark| cells[mark.slot].marks.push(number));
        }
        let unplaced = entries.iter().copied().filter(|entry| entry.slots.is_empty()).collect();
        let mut grid = Self { agenda, owner, cells, unplaced, faults };
        (1..agenda.slots.len()).rev().for_each(|slot| grid.join_upwards(slot));
        for cell in &mut grid.cells {
            cell.marks.sort_unstable();
            cell.marks.dedup();
        }
        grid
    }

    /// Merges a cell into the one above, so that a long lesson is one cell unless a break or
    /// another lesson cuts across it.
    fn join_upwards(&mut self, slot: usize) {
        let (above, below) = (self.agenda.slots[slot - 1], self.agenda.slots[slot]);
        let touches = (above.day, above.period + 1) == (below.day, below.period)
            && self.agenda.periods[above.period].pause.is_none();
        let [.., upper, lower] = &mut self.cells[..=slot] else { return };
        let goes_on = lower.entries.iter().all(|entry| entry.slots.contains(&(slot - 1)));
        if touches
            && goes_on
            && !lower.entries.is_empty()
            && lower.entries.len() == upper.entries.len()
        {
            upper.span += std::mem::take(&mut lower.span);
            upper.marks.append(&mut lower.marks);
        }
    }

    /// Returns an entry's clock times if its slot does not have the `usual` ones of its row.
    pub fn own_clock(&self, entry: &Entry, slot: usize, usual: Option<Clock>) -> Option<Clock> {
        self.agenda.clock(entry).filter(|_| self.agenda.slots[slot].clock != usual)
    }

    /// Says who else takes part in an entry, with a line for each role. Many people are counted
    /// instead of named. A cell with several entries has no room for others in the owner's own
    /// role, except for the owner's own group.
    pub fn details(&self, entry: &Entry, cell: &Cell<'_>) -> Vec<String> {
        const CROWD: usize = 6;
        let owner = &self.agenda.owners[self.owner];
        let line = |(role, names): (usize, &Vec<String>)| {
            let noun = self.agenda.roles[role].noun();
            let mut names: Vec<&str> = names
                .iter()
                .map(|name| if role == 0 { short(name, entry) } else { name })
                .collect();
            if role == owner.role && cell.entries.len() > 1 {
                names.retain(|name| {
                    name.strip_prefix(&owner.name).is_some_and(|group| group.starts_with(' '))
                });
            }
            match names[..] {
                [] => None,
                _ if self.agenda.roles[role].kind == RoleKind::Pupil => None,
                _ if self.agenda.roles[role].is_crowd => Some(count(names.len(), &noun)),
                [only] if role == owner.role && only == owner.name => None,
                [Entry::NOBODY] => Some(format!("no {noun}")),
                _ if names.len() > CROWD => Some(count(names.len(), &noun)),
                _ => Some(some_of(&names)),
            }
        };
        entry.names.iter().enumerate().filter_map(line).collect()
    }

    /// Whether a hard rule is broken in the cell.
    pub fn is_broken(&self, cell: &Cell<'_>) -> bool {
        cell.marks.iter().any(|&mark| self.faults[mark].required)
    }

    /// Whether the owner has an entry in any of these slots.
    pub fn is_busy_in(&self, slots: &[Option<usize>]) -> bool {
        slots.iter().flatten().any(|&slot| !self.cells[slot].entries.is_empty())
    }

    /// Returns an entry's label in an overview. An owner in the first role sees its title, and any
    /// other sees whom it is with: a class sees `Maths`, and its teacher `7A`.
    pub fn brief(&self, entry: &Entry) -> String {
        let mut briefs = entry.owners.iter().zip(&entry.briefs);
        if let Some((_, brief)) = briefs.find(|(owner, _)| **owner == self.owner) {
            return brief.clone();
        }
        let is_first = self.agenda.owners[self.owner].role == 0;
        let first = entry.names.first().filter(|names| !is_first && (1..=3).contains(&names.len()));
        first.map_or_else(
            || self.agenda.style.subject_codes.get(&entry.subject).unwrap_or(&entry.title).clone(),
            |names| names.iter().map(|it| short(it, entry)).collect::<Vec<_>>().join("+"),
        )
    }
}

/// Says in a sentence whether the timetable can be used.
pub fn verdict(agenda: &Agenda) -> String {
    let broken = agenda.faults.iter().filter(|fault| fault.required).count();
    match (broken, agenda.faults.len()) {
        (0, 0) => "Valid, and every wish is met.".into(),
        (0, wishes) => format!("Valid. Wishes go unmet in {}.", count(wishes, "place")),
        _ => format!("NOT valid: required rules are broken in {}.", count(broken, "place")),
    }
}
