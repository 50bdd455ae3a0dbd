//! A school in people's terms: a grid of days and periods, and a name for everyone and every lesson.

use std::collections::{HashMap, HashSet};

use index_vec::{IndexVec, index_vec};
use slotwright_common::{
    Agenda, CycleWeek, Dates, Field, Owner, Period, Role, RoleKind, Slot, Weekday, fold, tidy,
    weekdays_in_cycle,
};

use crate::catalogue::{
    Catalogue, Event, EventId, Label, Pupils, Resource, ResourceId, ResourceTypeId, Time, into_set,
};

use crate::primitives::{Enrolment, Lowered, Primitive, Sets};

/// The length of a day, in a school that marks none.
const DAY: usize = 8;
/// The columns of the table of lessons, between the lesson's name and those who take part.
const FIELDS: &[Field] =
    &[Field::Subject, Field::Day, Field::Period, Field::Length, Field::Starts, Field::Ends];

/// A school with its days, periods, people and lessons as people know them.
pub struct Outline<'a> {
    /// The school's times, resources and events.
    pub school: &'a Catalogue,
    /// The school's primitives, which tell who may fill a slot.
    pub lowered: Lowered<'a>,
    /// Without entries and faults. Its slots are the school's times.
    pub frame: Agenda,
    /// The groups of a class have one owner. Markers have numbers past those of the frame's owners.
    pub owners: IndexVec<ResourceId, usize>,
    /// For each resource type, its place among the frame's kinds.
    pub kinds: IndexVec<ResourceTypeId, usize>,
    /// What each event is called.
    pub lessons: IndexVec<EventId, Lesson>,
    /// The events that only put a pupil in a set.
    pub choices: HashMap<EventId, Choice<'a>>,
}

/// A pupil's choice of a subject that has several sets.
pub struct Choice<'a> {
    /// The pupil.
    pub pupil: ResourceId,
    /// The index of the open slot that holds the set.
    pub slot: usize,
    /// The sets on offer.
    pub sets: &'a Sets,
}

fn choices<'a>(school: &Lowered<'a>) -> HashMap<EventId, Choice<'a>> {
    let mut all = HashMap::new();
    for primitive in school.required().filter(|_| school.appearance.pupils.is_some()) {
        let Primitive::Enrolments { points } = primitive else { continue };
        for &Enrolment { pupil, ref choices, .. } in points {
            all.extend(
                choices.iter().map(|&((event, slot), sets)| (event, Choice { pupil, slot, sets })),
            );
        }
    }
    all
}

pub struct Lesson {
    pub name: String,
    pub title: String,
    pub subject: String,
    /// The classes and groups that a workbook names for it, each with its owner.
    pub pupils: Vec<(usize, String)>,
}

/// Names that differ from each other and from `taken`. One that is shared gives way to its Id.
fn distinct_names<'a>(
    labels: impl Iterator<Item = &'a Label> + Clone,
    taken: &[&str],
) -> Vec<String> {
    let mut uses: HashMap<String, usize> = taken.iter().map(|name| (fold(name), 1)).collect();
    labels.clone().for_each(|label| *uses.entry(fold(&label.name)).or_default() += 1);
    let mut given: HashMap<String, usize> = taken.iter().map(|name| (fold(name), 1)).collect();
    let name = |label: &Label| {
        let is_own = uses[&fold(&label.name)] == 1 && !tidy(&label.name).is_empty();
        let name = tidy(if is_own { &label.name } else { &label.id });
        match *given.entry(fold(&name)).and_modify(|uses| *uses += 1).or_insert(1) {
            1 => name,
            number => format!("{name} ({number})"),
        }
    };
    labels.map(name).collect()
}

/// The weeks that the school names, or else those that its days' names show.
fn weeks(school: &Catalogue, days: &[String], given: &[Option<Weekday>]) -> Vec<CycleWeek> {
    let mut end = 0;
    let week = |(name, length): &(String, usize)| {
        let start = end;
        end = length.saturating_add(start);
        CycleWeek { name: tidy(name), days: start..end }
    };
    let weeks: Vec<CycleWeek> = school.appearance.weeks.iter().map(week).collect();
    let are_sound =
        weeks.len() > 1 && end == days.len() && weeks.iter().all(|it| !it.days.is_empty());
    if are_sound { weeks } else { CycleWeek::find(days, given) }
}

impl<'a> Outline<'a> {
    /// The outline of a school.
    pub fn new(school: impl Into<Lowered<'a>>) -> Self {
        let lowered = school.into();
        let school = lowered.catalogue;
        let frame = Agenda {
            title: tidy(&school.id),
            entry_header: "Lesson",
            fields: FIELDS,
            ..Agenda::default()
        };
        let (owners, kinds) =
            (index_vec![0; school.resources.len()], index_vec![0; school.resource_types.len()]);
        let (lessons, choices) = (IndexVec::new(), choices(&lowered));
        let mut outline = Self { school, lowered, frame, owners, kinds, lessons, choices };
        outline.lay_out_week();
        outline.name_periods();
        outline.find_owners();
        outline.name_lessons();
        outline
    }

    /// Times that are in no day get columns of their own.
    fn lay_out_week(&mut self) {
        let (school, frame) = (self.school, &mut self.frame);
        let days = school
            .days
            .iter()
            .map(|&day| &school.time_groups[day])
            .filter(|day| !day.members.is_empty());
        frame.days = distinct_names(days.clone().map(|day| &day.label), &[]);
        let mut columns = vec![None; school.times.len()];
        for (column, day) in days.enumerate() {
            day.members.iter().for_each(|time| _ = columns[time.index()].get_or_insert(column));
        }
        let (mut lengths, mut loose) = (vec![0; frame.days.len()], 0);
        for (column, time) in columns.into_iter().zip(&school.times) {
            if column.is_none() && loose % DAY == 0 {
                frame.days.push(format!("Part {}", loose / DAY + 1));
                lengths.push(0);
            }
            loose += usize::from(column.is_none());
            let day = column.unwrap_or(lengths.len() - 1);
            frame.slots.push(Slot::new(day, lengths[day], time.clock));
            lengths[day] += 1;
        }
        let mut given = vec![None; frame.days.len()];
        for (time, slot) in school.times.iter().zip(&frame.slots) {
            given[slot.day] = time.weekday.and_then(|it| Weekday::from_monday_one_offset(it).ok());
        }
        frame.weeks = weeks(school, &frame.days, &given);
        frame.dates =
            match weekdays_in_cycle(&frame.days, &given).filter(|_| !frame.weeks.is_empty()) {
                Some(weekdays) => Dates::Alternating(weekdays),
                None => Dates::repeating(&frame.days, &given),
            };
        let numbers = 1..=lengths.into_iter().max().unwrap_or(0);
        frame.periods =
            numbers.map(|number| Period { name: number.to_string(), pause: None }).collect();
    }

    /// Takes the school's own periods and breaks, if they give each time a cell of its own.
    fn name_periods(&mut self) {
        let in_period = |(time, slot): (&Time, &Slot)| {
            Some(Slot { period: time.period?, is_break: time.is_break, ..*slot })
        };
        let slots = self.school.times.iter().zip(&self.frame.slots).map(in_period);
        let is_ordered = |slots: &Vec<Slot>| {
            slots.is_sorted_by(|a, b| (a.is_break, a.day, a.period) < (b.is_break, b.day, b.period))
        };
        let Some(slots) = slots.collect::<Option<Vec<Slot>>>().filter(is_ordered) else { return };
        let own = &self.school.periods;
        let labels: Vec<Label> = own.iter().map(|it| Label::new(it.name.clone())).collect();
        let named = distinct_names(labels.iter(), &[]).into_iter().zip(own);
        let periods = named.map(|(name, own)| Period { name, pause: own.pause.clone() }).collect();
        (self.frame.slots, self.frame.periods) = (slots, periods);
    }

    fn find_owners(&mut self) {
        let school = self.school;
        let (markers, mut kinds): (Vec<_>, Vec<_>) = school
            .resource_types
            .iter_enumerated()
            .partition(|&(id, _)| Some(id) == school.markers);
        kinds.sort_by_key(|(_, kind)| {
            let name = fold(&kind.label.name);
            let rank = ["class", "teacher", "room"]
                .iter()
                .position(|it| name.starts_with(it) && !name.contains("classroom"));
            (kind.members.is_empty(), rank.unwrap_or(3))
        });
        let headers = self.frame.headers();
        let taken: Vec<&str> = headers.iter().map(String::as_str).collect();
        let names = distinct_names(kinds.iter().map(|(_, kind)| &kind.label), &taken);
        self.frame.roles = names.into_iter().map(Role::guessed).collect();
        for (kind, (id, group)) in kinds.into_iter().enumerate() {
            self.kinds[id] = kind;
            if Some(id) == school.appearance.pupils {
                let role = &mut self.frame.roles[kind];
                (role.kind, role.is_crowd) = (RoleKind::Pupil, true);
            }
            let (mut labels, mut classes) = (Vec::new(), HashMap::new());
            for &resource in &group.members {
                let Resource { label, class, .. } = school.resources[resource].clone();
                let place = class
                    .clone()
                    .map_or(labels.len(), |name| *classes.entry(name).or_insert(labels.len()));
                if place == labels.len() {
                    labels.push(Label { name: class.unwrap_or(label.name), ..label });
                }
                self.owners[resource] = self.frame.owners.len() + place;
            }
            self.frame.owners.extend(
                distinct_names(labels.iter(), &[])
                    .into_iter()
                    .map(|name| Owner { name, role: kind }),
            );
        }
        let markers = markers.iter().flat_map(|(_, kind)| &kind.members);
        markers
            .zip(self.frame.owners.len()..)
            .for_each(|(&marker, number)| self.owners[marker] = number);
    }

    /// Nothing for a marker.
    pub fn owner(&self, resource: ResourceId) -> Option<usize> {
        Some(self.owners[resource]).filter(|&owner| owner < self.frame.owners.len())
    }

    /// Without a subject of its own, a lesson's first word stands for it. If its name is a mere code, it
    /// goes by its course's.
    fn name_lessons(&mut self) {
        let school = self.school;
        let lesson = |(name, event): (String, &Event)| {
            let word =
                name.split(|c: char| !c.is_alphabetic()).find(|word| word.chars().count() > 1);
            let course = event
                .course
                .filter(|_| word.is_none())
                .map(|it| tidy(&school.event_groups[it].label.name));
            let title = course.unwrap_or_else(|| name.clone());
            Lesson { subject: word.unwrap_or(&title).into(), title, name, pupils: Vec::new() }
        };
        let names = distinct_names(school.events.iter().map(|event| &event.label), &[]);
        self.lessons = names.into_iter().zip(&school.events).map(lesson).collect();
        let resources = school.resources.iter_enumerated();
        let classes: HashMap<&String, usize> =
            resources.filter_map(|(id, it)| Some((it.class.as_ref()?, self.owner(id)?))).collect();
        for (lesson, event) in self.lessons.iter_mut().zip(&school.events) {
            let with_owner = |it: &Pupils| Some((*classes.get(&it.class)?, tidy(&it.name())));
            lesson.pupils = into_set(event.pupils.iter().filter_map(with_owner).collect());
            if let Some(subject) = &event.subject {
                (lesson.title, lesson.subject) = (subject.clone(), subject.clone());
            }
        }
    }

    /// Who takes part in every piece of an event: owners, and what they are called there.
    pub fn regulars(&self, event: EventId) -> Vec<(usize, &str)> {
        let pupils = &self.lessons[event].pupils;
        let others = self.school.events[event]
            .preassigned
            .iter()
            .filter_map(|slot| self.owner(slot.resource));
        let others = others.filter(|&owner| pupils.iter().all(|it| it.0 != owner));
        let mut all: Vec<_> = pupils.iter().map(|(owner, name)| (*owner, name.as_str())).collect();
        all.extend(others.map(|owner| (owner, self.frame.owners[owner].name.as_str())));
        all.dedup();
        // A set of pupils from several classes is named once.
        let mut named = HashSet::new();
        all.retain(|&(owner, name)| named.insert((self.frame.owners[owner].role, name)));
        all
    }

    /// The index of the open slot that a rule names by its role.
    pub(crate) fn slot(&self, event: EventId, role: &str) -> usize {
        self.school.events[event].open_slot(role).expect("a rule's events have its role")
    }

    /// The resources that the required rules allow in an open slot.
    pub(crate) fn choices(&self, event: EventId, slot: usize) -> Vec<ResourceId> {
        let kind = self.school.events[event].open[slot].kind;
        let mut choices = self.school.resource_types[kind].members.clone();
        for primitive in self.lowered.required() {
            if let Primitive::Unsuitable { slots, suitable } = primitive
                && slots.contains(&(event, slot))
            {
                choices.retain(|resource| suitable.contains(resource));
            }
        }
        choices
    }

    /// The owners in one piece, ascending.
    pub fn owners_in(&self, event: EventId, held: &[Option<ResourceId>]) -> Vec<usize> {
        let attending =
            self.school.events[event].attendees(held).filter_map(|resource| self.owner(resource));
        let mut owners: Vec<usize> =
            attending.chain(self.lessons[event].pupils.iter().map(|it| it.0)).collect();
        owners.sort_unstable();
        owners.dedup();
        owners
    }
}
