//! The school while it gets its constraints, with the groups and markers that they need.

use std::collections::{BTreeSet, HashMap, HashSet};

use index_vec::{IndexVec, index_vec};
use school_document::primitives::Motif;
use school_document::rules::{
    AssignTime, AvoidClashes, AvoidCombinations, LimitBusyTimes, PreferTimes, Rule, SplitEvents,
    TimeGroupLimit,
};
use school_document::*;

use super::data::{Behaviour, Data, MARKERS, TEACHERS};
use super::rooming::Rooming;
use super::week::{Mode, Window};
use super::weight::Weight;

/// FET's files cannot say a split activity, so even a timetable that has to break rules breaks others.
const SPLIT_WEIGHT: u32 = 1000;

/// What a rule of the school stands for in the file.
#[derive(Clone)]
pub struct Heading {
    /// The Id that all rules have which the user would drop together.
    pub family: String,
    /// The kind of constraint, in FET's words.
    pub name: String,
    pub weight: Weight,
    pub purpose: Purpose,
    pub origin: Option<Origin>,
}

pub struct Builder<'a> {
    pub data: &'a Data,
    pub school: School,
    /// The times that are closed to everyone.
    pub breaks: BTreeSet<TimeId>,
    /// The times that are closed to each person and room.
    pub unavailable: IndexVec<ResourceId, BTreeSet<TimeId>>,
    /// The events of each person.
    pub lessons: IndexVec<ResourceId, Vec<EventId>>,
    pub rooming: Rooming,
    /// The constraints so far of which FET drops exact repeats, each as a text.
    pub seen: HashSet<String>,
    /// The warnings so far, each with its line.
    pub warnings: Vec<(usize, String)>,
    weights: Vec<Weight>,
    time_groups: HashMap<Vec<TimeId>, TimeGroupId>,
    markers: HashMap<Vec<EventId>, ResourceId>,
    /// How many rules each family has.
    families: HashMap<String, usize>,
}

impl Heading {
    /// The heading of a hard rule that follows from what an activity or a room is.
    pub fn implied(name: &str) -> Self {
        Self {
            family: name.into(),
            name: name.into(),
            weight: Weight::HARD,
            purpose: Purpose::Lesson,
            origin: None,
        }
    }

    /// The heading of a constraint on a line of the file, with the settings that it has there.
    pub fn stated(line: usize, name: &str, weight: Weight, settings: &[String]) -> Self {
        let settings =
            if settings.is_empty() { String::new() } else { format!(" ({})", settings.join(", ")) };
        let origin = Origin {
            place: format!("line {line}"),
            text: format!("has the constraint \"{name}\"{settings}"),
        };
        let name = name[..1].to_uppercase() + &name[1..];
        Self {
            family: origin.place.clone(),
            name: if weight.is_hard() { name } else { format!("{name}, {weight}") },
            weight,
            purpose: Purpose::Restriction,
            origin: Some(origin),
        }
    }
}

impl<'a> Builder<'a> {
    pub fn new(data: &'a Data, school: School) -> Self {
        let people: Vec<ResourceId> = school.resources.indices().collect();
        let mut builder = Self {
            data,
            breaks: BTreeSet::new(),
            unavailable: index_vec![BTreeSet::new(); people.len()],
            lessons: school.events_of(&people).into_values().collect(),
            rooming: Rooming::new(school.events.len()),
            seen: HashSet::new(),
            warnings: Vec::new(),
            weights: Vec::new(),
            time_groups: school
                .time_groups
                .iter_enumerated()
                .map(|(id, it)| (it.members.clone(), id))
                .collect(),
            markers: HashMap::new(),
            families: HashMap::new(),
            school,
        };
        builder.add_basics();
        data.behaviours.iter().for_each(|behaviour| builder.add_behaviour(behaviour));
        builder
    }

    /// A virtual room may be in several activities at once, if it has the real rooms for them.
    fn add_basics(&mut self) {
        let is_real =
            |id: &ResourceId| self.data.rooms.get(id).is_none_or(|room| room.sets.is_empty());
        let resources: Vec<ResourceId> = self.school.resources.indices().filter(is_real).collect();
        if self.data.week.mode == Mode::Blocks {
            self.add_blocks(resources.clone());
        }
        let (events, week) = (self.data.events_where(|_| true), &self.data.week);
        self.add(
            &Heading::implied("Every activity has a time"),
            AssignTime { events: events.clone() },
        );
        self.add(
            &Heading::implied("No teacher, student or room is in two activities at once"),
            AvoidClashes { resources },
        );
        let amount = Bounds { min: 1, max: 1 };
        self.add(
            &Heading::implied("An activity is never split"),
            SplitEvents { events, duration: Bounds::ANY, amount },
        );
        let is_in_one_day =
            |times: &[TimeId]| week.day_of(times[0]) == week.day_of(times[times.len() - 1]);
        let long = self.data.events_where(|activity| activity.duration > 1);
        self.allow_spans(
            &Heading::implied("An activity lies within one day"),
            &long,
            is_in_one_day,
        );
    }

    /// In block planning, an hour is one real time on all days. That does not bind teachers.
    fn add_blocks(&mut self, mut resources: Vec<ResourceId>) {
        resources.retain(|&id| self.school.resources[id].kind != TEACHERS);
        let week = &self.data.week;
        let groups = self.time_groups(
            week.hours
                .things()
                .map(|hour| week.times().filter(|&it| week.hour_of(it) == hour).collect()),
        );
        let limit = TimeGroupLimit { resources, groups, bounds: Bounds { min: 0, max: 1 } };
        self.add(
            &Heading::implied("No student or room is in two activities of one block"),
            LimitBusyTimes(limit),
        );
    }

    fn add_behaviour(&mut self, &Behaviour { teacher, long_days, line }: &Behaviour) {
        let halves = self.data.week.stretches(Window::Day).unwrap_or_default();
        let combinations =
            halves.chunks(2).map(|day| Motif::busy_in(&[&day[0], &day[1]])).collect();
        let setting =
            format!("both halves of at most {}", slotwright_common::count(long_days, "day"));
        let heading =
            Heading::stated(line, "mornings-afternoons behavior", Weight::HARD, &[setting]);
        self.add(
            &heading,
            AvoidCombinations { resources: vec![teacher], combinations, most: long_days },
        );
    }

    /// Adds a rule whose cost is in proportion to its deviation.
    pub fn add(&mut self, heading: &Heading, rule: impl Into<Rule>) {
        self.add_with(heading, CostFunction::Linear, rule);
    }

    /// Adds a rule. The function applies only to a wish: a hard rule that grows with its deviation is easier to mend.
    pub fn add_with(&mut self, heading: &Heading, function: CostFunction, rule: impl Into<Rule>) {
        let Heading { family, name, weight, purpose, origin } = heading.clone();
        if weight == Weight::NONE {
            return;
        }
        let number =
            self.families.entry(family.clone()).and_modify(|number| *number += 1).or_insert(1);
        let id = if *number == 1 { family.clone() } else { format!("{family} #{number}") };
        origin.into_iter().for_each(|origin| self.school.origins.insert(&family, None, origin));
        let required = weight.is_hard();
        let function = if required { CostFunction::Linear } else { function };
        let (label, rule) = (Label { id, name }, rule.into());
        self.school.constraints.push(Constraint {
            label,
            required,
            weight: 1,
            function,
            rule,
            family,
            purpose,
        });
        self.weights.push(weight);
    }

    /// Lets each of the events cover only times that pass a test together. One that does not deviates by 1.
    pub fn allow_spans(
        &mut self,
        heading: &Heading,
        events: &[EventId],
        test: impl Fn(&[TimeId]) -> bool,
    ) {
        let (data, times): (_, Vec<TimeId>) = (self.data, self.data.week.times().collect());
        for duration in
            into_set(events.iter().map(|&event| data.activities[event].duration).collect())
        {
            let spans = times.windows(duration as usize);
            let preferred: Vec<TimeId> =
                spans.clone().filter(|span| test(span)).map(|span| span[0]).collect();
            if preferred.len() < spans.len() {
                let events = events
                    .iter()
                    .copied()
                    .filter(|&it| data.activities[it].duration == duration)
                    .collect();
                self.add_with(
                    heading,
                    CostFunction::Step,
                    PreferTimes { events, preferred, duration: None },
                );
            }
        }
    }

    /// The group of these times, which ascend.
    pub fn time_group(&mut self, members: Vec<TimeId>) -> TimeGroupId {
        let groups = &mut self.school.catalogue.time_groups;
        *self.time_groups.entry(members).or_insert_with_key(|members| {
            groups.push(Group {
                label: Label::new(format!("Times {}", groups.len())),
                members: members.clone(),
            })
        })
    }

    pub fn time_groups(&mut self, all: impl IntoIterator<Item = Vec<TimeId>>) -> Vec<TimeGroupId> {
        all.into_iter().map(|members| self.time_group(members)).collect()
    }

    /// A group of events that is called by their lessons.
    pub fn event_group(&mut self, events: &[EventId]) -> EventGroupId {
        self.named_group(self.name_of(events), events)
    }

    pub fn named_group(&mut self, name: String, events: &[EventId]) -> EventGroupId {
        let label = Label { id: format!("Activities {}", self.school.event_groups.len()), name };
        self.school.event_groups.push(Group { label, members: into_set(events.into()) })
    }

    /// A marker that is busy whenever one of the events runs. Equal sets of events share one, under the first name.
    pub fn marker(&mut self, name: String, events: &[EventId]) -> ResourceId {
        let school = &mut self.school;
        *self.markers.entry(into_set(events.into())).or_insert_with_key(|events| {
            // No name in XML has a control character, so the Id is no other resource's.
            let id = format!("Marker\u{1}{}", school.resources.len());
            let resource = school.add_resource(Label { id, name }, MARKERS);
            for &event in events {
                school.events[event].preassigned.push(PreassignedSlot {
                    resource,
                    role: None,
                    workload: 0,
                });
            }
            resource
        })
    }

    /// `Maths 7A (3, 4, 5)` for the lessons of one course, and otherwise `The set of activities 3, 9 and 12`.
    pub fn name_of(&self, events: &[EventId]) -> String {
        let labels = || events.iter().map(|&event| &self.school.events[event].label);
        let courses =
            into_set(labels().filter_map(|it| it.name.rsplit_once(" (")).map(|it| it.0).collect());
        let ids = slotwright_common::some_of(&labels().map(|label| &label.id).collect::<Vec<_>>());
        match courses[..] {
            [course] => format!("{course} ({ids})"),
            _ => format!("The set of activities {ids}"),
        }
    }

    /// `Teacher Ada`, `Class 7A`.
    pub fn heading_of(&self, resource: ResourceId) -> String {
        let Resource { label, kind, .. } = &self.school.resources[resource];
        format!("{} {}", self.school.resource_types[*kind].label.name, label.name.trim())
    }

    /// The school, with the file's weight for each of its constraints.
    pub fn finish(mut self) -> (School, Vec<Weight>) {
        let point = Weight::point(&self.weights);
        for (constraint, weight) in self.school.constraints.iter_mut().zip(&self.weights) {
            constraint.weight = match constraint.rule {
                Rule::SplitEvents(_) => SPLIT_WEIGHT,
                _ if constraint.required => 1,
                _ => weight.in_points(point),
            };
        }
        (self.school, self.weights)
    }
}
