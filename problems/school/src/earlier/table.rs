//! The table with a row for each lesson, as a workbook or as CSV, matched to the school by names.

use std::collections::{BTreeSet, HashMap};

use school_document::{EventId, Outline, Piece, ResourceId, TimeId, limits};
use slotwright_common::{Booking, Entry, InputError, RoleKind, Source, fold, tidy, unguard_cell};
use slotwright_input::sheets::{Findings, Place, Row, Workbook, is_workbook};
use slotwright_input::{Directory, preview};
use slotwright_kit::{Slots, timetable_rows};

use super::{Fitting, exchange};

/// Whether a file is meant as a table, and not as XML.
pub fn is_table(source: &Source) -> bool {
    is_workbook(source)
        || !(source.has_extension("xml") || preview(source).trim_start().starts_with('<'))
}

pub struct Table<'a> {
    pub fitting: Fitting<'a>,
    pub bookings: Vec<Booking>,
    pub warnings: Vec<String>,
}

struct Reader<'a> {
    outline: &'a Outline<'a>,
    lessons: Directory<EventId>,
    /// For each kind, its owners, also by the names of their groups.
    people: Vec<Directory<usize>>,
    /// The classes of each set of pupils that a lesson has, by the set's folded name.
    classes: HashMap<String, BTreeSet<usize>>,
    /// The years and teams, as the names of their members.
    sets: Directory<Vec<&'a str>>,
    resources: HashMap<usize, ResourceId>,
    slots: Slots<'a>,
    fitting: Fitting<'a>,
}

pub fn read_table<'a>(source: &Source, outline: &'a Outline<'a>) -> Result<Table<'a>, InputError> {
    let (workbook, mut findings) = (Workbook::open(source)?, Findings::default());
    let rows = timetable_rows(workbook, &outline.frame, "Period", &mut findings)?;
    let mut reader = Reader::new(outline);
    let bookings = rows.iter().filter_map(|row| reader.read(row, &mut findings)).collect();
    let warnings = [workbook.warnings.clone(), findings.finish(&source.path)?].concat();
    Ok(Table { fitting: reader.fitting, bookings, warnings })
}

impl<'a> Reader<'a> {
    fn new(outline: &'a Outline<'a>) -> Self {
        let (frame, mut lessons) = (&outline.frame, Directory::new("lesson"));
        let mut people: Vec<_> =
            frame.roles.iter().map(|role| Directory::new(&role.noun())).collect();
        let groups = outline
            .lessons
            .iter()
            .flat_map(|lesson| &lesson.pupils)
            .map(|(owner, name)| (*owner, name));
        let mut classes: HashMap<String, BTreeSet<usize>> = HashMap::new();
        for (owner, name) in groups.clone() {
            classes.entry(fold(name)).or_default().insert(owner);
        }
        for (owner, name) in frame.owners.iter().map(|owner| &owner.name).enumerate().chain(groups)
        {
            let (kind, directory) =
                (frame.owners[owner].role, &mut people[frame.owners[owner].role]);
            if !directory.knows(name) {
                directory.add(&frame.roles[kind].name, name, owner);
            }
        }
        outline
            .lessons
            .iter_enumerated()
            .for_each(|(id, lesson)| lessons.add("lesson", &lesson.name, id));
        let mut sets = Directory::new("year or team");
        for party in outline.parties().iter().filter(|party| party.events.is_none()) {
            let members: Vec<&str> =
                party.owners.iter().map(|&it| &*frame.owners[it].name).collect();
            party.names().for_each(|name| sets.add(&party.kind, name, members.clone()));
        }
        let resources =
            outline.owners.iter_enumerated().map(|(resource, &owner)| (owner, resource)).collect();
        Self {
            outline,
            lessons,
            people,
            classes,
            sets,
            resources,
            slots: Slots::new(frame),
            fitting: Fitting::new(outline),
        }
    }

    fn read(&mut self, row: &Row<'_>, findings: &mut Findings) -> Option<Booking> {
        let (outline, cell) = (self.outline, row.cell("Lesson"));
        let duration = findings.take(row.cell("Length").number(1..=limits::TIMES))?.unwrap_or(1);
        if cell.text.is_empty() {
            findings.error(cell.says("the lesson is missing"));
            return None;
        }
        let (place, start) = (cell.place.to_string(), self.start(row));
        let event = self
            .event(cell.text, duration)
            .map_err(|cause| self.fitting.misfit(&place, cause))
            .ok();
        let mut resources =
            vec![None; event.map_or(0, |event| outline.school.events[event].open.len())];
        let is_pupil = |kind: usize| outline.frame.roles[kind].kind == RoleKind::Pupil;
        let mut people = Vec::new();
        for (kind, column) in outline.frame.roles.iter().map(|role| &role.name).enumerate() {
            let names = self.names(row.cell(column).text, kind);
            let named = names.iter().filter(|&&it| it != Entry::NOBODY);
            people
                .extend(named.flat_map(|it| self.owners(it, kind)).map(|it| (column.clone(), it)));
            match event {
                Some(event) if row.has(column) => {
                    self.seat(row, (event, kind), names, &mut resources)
                }
                Some(event) if is_pupil(kind) && !outline.choices.contains_key(&event) => {}
                Some(event) => {
                    let regulars = outline.regulars(event).into_iter();
                    let own = regulars.filter(|it| outline.frame.owners[it.0].role == kind);
                    let owners = own.flat_map(|(_, name)| self.owners(name, kind));
                    people.extend(owners.map(|it| (column.clone(), it)));
                }
                None => {}
            }
        }
        let when = match (start, format!("{} {}", row.cell("Day").text, row.cell("Period").text)) {
            (Some(start), _) => outline.frame.when(
                start.index()..(start.index() + duration as usize).min(outline.frame.slots.len()),
            ),
            (None, text) if text.trim().is_empty() => outline.frame.when(0..0),
            (None, text) => tidy(&text),
        };
        event.into_iter().for_each(|it| {
            self.fitting.add(&place, it, Piece { start, duration, resources: resources.clone() })
        });
        Some(Booking::new(
            event.map_or(tidy(cell.text), |event| outline.lessons[event].name.clone()),
            when,
            people,
        ))
    }

    /// The event that a row is for. A converted workbook calls several activities `Maths 5a (1, 2, 3)`, and each of its
    /// lessons is the first of those that has its length and no time yet.
    fn event(&self, name: &str, duration: u32) -> Result<EventId, String> {
        let joined = || {
            let (course, ids) = name.trim().strip_suffix(')')?.rsplit_once(" (")?;
            let each = ids
                .split(',')
                .map(|id| format!("{course} ({})", id.trim()))
                .filter(|it| self.lessons.knows(it));
            let is_free = |&event: &EventId| {
                self.fitting.events[event].is_empty()
                    && self.outline.school.events[event].duration == duration
            };
            each.filter_map(|name| self.lessons.find(&name).ok()).find(is_free)
        };
        (!self.lessons.knows(name))
            .then(joined)
            .flatten()
            .map_or_else(|| self.lessons.find(name), Ok)
    }

    /// The owners whose timetables show a name. That of a set of pupils may be in several classes'.
    fn owners(&self, name: &str, kind: usize) -> Vec<String> {
        let Ok(owner) = self.people[kind].find(name) else { return vec![tidy(name)] };
        let classes = self.classes.get(&fold(name)).filter(|all| all.contains(&owner));
        let all = classes.cloned().unwrap_or_else(|| [owner].into());
        all.into_iter().map(|it| self.outline.frame.owners[it].name.clone()).collect()
    }

    /// The names in a cell. A year or a team stands for its members.
    fn names<'t>(&self, text: &'t str, kind: usize) -> Vec<&'t str>
    where
        'a: 't,
    {
        let (own, mut names) = (&self.people[kind], Vec::new());
        for name in own.split(text, &[",", ";", "\n"]) {
            let is_set = !own.knows(name) && self.sets.knows(name);
            let members = is_set.then(|| self.sets.find(name).ok()).flatten();
            // A kind of room is a choice, and does not say which room the lesson has.
            let is_room = self.outline.frame.roles[kind].kind == RoleKind::Room;
            names.extend(members.filter(|_| !is_room).unwrap_or_else(|| vec![name]));
        }
        names
    }

    fn start(&mut self, row: &Row<'_>) -> Option<TimeId> {
        let found = self.slots.find(row);
        let misfit =
            |(place, cause): (Place, String)| self.fitting.misfit(&place.to_string(), cause);
        found.map_err(misfit).ok()?.map(TimeId::new)
    }

    /// Whether some names are just the smallest groups of pupils that attend an event, apart from those in the classes that
    /// were `found`. A converted workbook has such groups as its classes.
    fn spell_out(&self, (event, kind): (EventId, usize), names: &[&str], found: &[&str]) -> bool {
        let (outline, mut left) =
            (self.outline, names.iter().map(|it| fold(it)).collect::<BTreeSet<_>>());
        let covered: Vec<&usize> =
            found.iter().filter_map(|it| self.classes.get(&fold(it))).flatten().collect();
        let is_named = |resource: ResourceId| {
            let owner = outline.owner(resource).filter(|&it| outline.frame.owners[it].role == kind);
            owner.is_none_or(|owner| {
                left.remove(&fold(&outline.school.resources[resource].label.name))
                    || covered.contains(&&owner)
            })
        };
        (!names.is_empty() || found.is_empty())
            && outline.school.events[event].attendees(&[]).all(is_named)
            && left.is_empty()
    }

    /// Of one kind's names, those that are not in the lesson anyway fill its open slots, in order.
    fn seat(
        &mut self,
        row: &Row<'_>,
        (event, kind): (EventId, usize),
        mut names: Vec<&str>,
        resources: &mut [Option<ResourceId>],
    ) {
        let (outline, cell) = (self.outline, row.cell(&self.outline.frame.roles[kind].name));
        let (place, lesson) = (cell.place.to_string(), &outline.lessons[event].name);
        let (mut missing, mut found) = (Vec::new(), Vec::new());
        for (_, regular) in
            outline.regulars(event).into_iter().filter(|it| outline.frame.owners[it.0].role == kind)
        {
            // A spreadsheet that was made from our CSV may still have the apostrophe before `=1+1`.
            let is_it = |name: &&str| {
                [*name, unguard_cell(name)].iter().any(|it| fold(it) == fold(regular))
            };
            match names.iter().position(is_it) {
                Some(at) => found.push(names.remove(at)),
                None => missing.push(regular),
            }
        }
        if !missing.is_empty() && self.spell_out((event, kind), &names, &found) {
            (names, missing) = (Vec::new(), Vec::new());
        }
        let slots = outline.school.events[event].open.iter().zip(resources);
        let mut names = names.into_iter();
        for ((_, held), name) in
            slots.filter(|(slot, _)| outline.kinds[slot.kind] == kind).zip(names.by_ref())
        {
            match self.people[kind].find(name) {
                Ok(owner) => *held = self.resources.get(&owner).copied(),
                Err(cause) if name != Entry::NOBODY => self.fitting.misfit(&place, cause),
                Err(_) => {}
            }
        }
        let others: Vec<&str> = names.filter(|&name| name != Entry::NOBODY).collect();
        if let Some(cause) = exchange(lesson, &others, &missing) {
            self.fitting.misfit(&place, cause);
        }
    }
}
