//! One constraint of the file while it is read: its fields as things of the school, and the rules that it becomes.

use school_document::primitives::{Counted, Relation};
use school_document::rules::{CountEvents, CountedSet, RelateEvents, RelatedSet, Rule};
use school_document::{Bounds, CostFunction, EventId, ResourceId, TimeGroupId, TimeId, into_set};

use super::Result;
use super::builder::{Builder, Heading};
use super::data::Data;
use super::fields::Fields;
use super::rooming::ROOM;
use super::week::Window;

pub struct Reading<'a, 'd> {
    pub fields: &'a Fields<'a>,
    pub data: &'d Data,
    pub heading: Heading,
    pub builder: &'a mut Builder<'d>,
}

pub fn at_most(most: u32) -> Bounds {
    Bounds { min: 0, max: most.into() }
}

pub fn at_least(least: u32) -> Bounds {
    Bounds { min: least.into(), ..Bounds::ANY }
}

/// Each pair of different events, in the order of the list.
pub fn all_pairs(events: &[EventId]) -> Vec<[EventId; 2]> {
    let with_later = |(place, &first): (usize, &EventId)| {
        events[place + 1..].iter().map(move |&second| [first, second])
    };
    events.iter().enumerate().flat_map(with_later).collect()
}

/// Each event of one list with each other event of another.
pub fn pairs_between(firsts: &[EventId], seconds: &[EventId]) -> Vec<[EventId; 2]> {
    let pairs = firsts.iter().flat_map(|&first| seconds.iter().map(move |&second| [first, second]));
    pairs.filter(|[first, second]| first != second).collect()
}

impl Reading<'_, '_> {
    pub fn is_hard(&self) -> bool {
        self.heading.weight.is_hard()
    }

    /// Whether a constraint with this key and weight has come before.
    pub fn is_repeat(&mut self, key: impl std::fmt::Debug) -> bool {
        !self.builder.seen.insert(format!(
            "{} {} {key:?}",
            self.fields.element.name(),
            self.heading.weight
        ))
    }

    pub fn at_most(&self, field: &str) -> Result<Bounds> {
        self.fields.number(field).map(at_most)
    }

    pub fn at_least(&self, field: &str) -> Result<Bounds> {
        self.fields.number(field).map(at_least)
    }

    /// The activity that a field names, unless it is inactive.
    pub fn activity(&self, field: &str) -> Result<Option<EventId>> {
        self.data.event(self.fields.required(field)?)
    }

    /// The active ones of the constraint's list of activities.
    pub fn activities(&self) -> Result<Vec<EventId>> {
        self.listed(self.fields)
    }

    /// The same for a list in a field of its own.
    pub fn activities_in(&self, field: &str) -> Result<Vec<EventId>> {
        Fields::read(self.fields.required(field)?, |fields| self.listed(fields))
    }

    fn listed(&self, fields: &Fields<'_>) -> Result<Vec<EventId>> {
        let (mut events, mut seen) = (Vec::new(), std::collections::HashSet::new());
        for id in fields.list("Activity_Id", "Number_of_Activities")? {
            events.extend(self.data.event(id)?.filter(|&event| seen.insert(event)));
        }
        Ok(events)
    }

    pub fn tag(&self, field: &str) -> Result<usize> {
        self.data.tags.find(self.fields.required(field)?)
    }

    /// The constraint's list of tags.
    pub fn tags(&self) -> Result<Vec<usize>> {
        let names = self.fields.list("Activity_Tag", "Number_of_Activity_Tags")?;
        names.into_iter().map(|name| self.data.tags.find(name)).collect::<Result<_>>().map(into_set)
    }

    pub fn teacher(&self) -> Result<ResourceId> {
        self.data.teachers.find(self.fields.required("Teacher")?)
    }

    pub fn room(&self) -> Result<ResourceId> {
        self.data.room_names.find(self.fields.required("Room")?)
    }

    /// The times in the list of the elements with this name.
    pub fn slots(&self, name: &str) -> Result<Vec<TimeId>> {
        self.data.week.slots(self.fields, name, &format!("Number_of_{name}s"))
    }

    pub fn selected_slots(&self) -> Result<Vec<TimeId>> {
        self.slots("Selected_Time_Slot")
    }

    pub fn stretches(&self, window: Window) -> Result<Vec<Vec<TimeId>>> {
        let element = self.fields.element;
        let needs = |mode| element.error(format!("<{}> needs the mode {mode}", element.name()));
        self.data.week.stretches(window).map_err(needs)
    }

    pub fn groups(&mut self, window: Window) -> Result<Vec<TimeGroupId>> {
        self.stretches(window).map(|all| self.builder.time_groups(all))
    }

    pub fn add(&mut self, rule: impl Into<Rule>) {
        self.builder.add(&self.heading, rule);
    }

    pub fn add_with(&mut self, function: CostFunction, rule: impl Into<Rule>) {
        self.builder.add_with(&self.heading, function, rule);
    }

    /// The rule that these pairs of some events are in a relation, on the days of a window.
    pub fn relating(
        &mut self,
        events: &[EventId],
        pairs: Vec<[EventId; 2]>,
        relation: Relation,
        window: Window,
    ) -> Result<RelateEvents> {
        let set = (!pairs.is_empty()).then(|| RelatedSet {
            group: self.builder.event_group(events),
            pairs,
            provided: None,
        });
        Ok(RelateEvents {
            sets: set.into_iter().collect(),
            relation,
            days: self.groups(window)?,
            unless_sharing: None,
        })
    }

    /// The rule that counts the activities of some sets in each of these stretches, in whichever rooms.
    pub fn counting(
        &mut self,
        sets: Vec<CountedSet>,
        stretches: Vec<Vec<TimeId>>,
        bounds: Bounds,
    ) -> CountEvents {
        let windows =
            self.builder.time_groups(stretches).into_iter().map(|times| (times, None)).collect();
        let (noun, role) = ("lesson".into(), Some(ROOM.into()));
        CountEvents {
            sets,
            counted: Counted::Sum,
            noun,
            role,
            windows,
            bounds,
            excuses_none: false,
        }
    }

    /// A set in which each of these events counts once. Without a name, it is called by its lessons.
    pub fn counted(&mut self, name: Option<String>, events: &[EventId]) -> CountedSet {
        let name = name.unwrap_or_else(|| self.builder.name_of(events));
        CountedSet {
            group: self.builder.named_group(name, events),
            values: events.iter().map(|&it| (it, 1)).collect(),
        }
    }

    /// A set in which events have the numbers of those of these tags that they have.
    pub fn tagged(
        &mut self,
        name: Option<String>,
        events: &[EventId],
        tags: &[usize],
    ) -> CountedSet {
        let values = |&event: &EventId| {
            let own = self.data.activities[event].tags.iter().filter(|tag| tags.contains(tag));
            own.map(move |&tag| (event, tag as u32))
        };
        let values: Vec<(EventId, u32)> = events.iter().flat_map(values).collect();
        let events = into_set(values.iter().map(|&(event, _)| event).collect());
        CountedSet { values, ..self.counted(name, &events) }
    }

    /// The rule that such sets have only so many different tags in each stretch.
    pub fn limiting_tags(
        &mut self,
        sets: Vec<CountedSet>,
        stretches: Vec<Vec<TimeId>>,
        most: u32,
    ) -> CountEvents {
        CountEvents {
            counted: Counted::Values,
            noun: "different tag".into(),
            ..self.counting(sets, stretches, at_most(most))
        }
    }
}
