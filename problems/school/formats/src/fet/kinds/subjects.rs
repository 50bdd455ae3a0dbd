//! Whom a constraint on a week binds, narrowed to the lessons with a tag or to an interval of hours, and the rules that
//! count something in that week.

use std::collections::BTreeMap;
use std::ops::Range;

use school_document::primitives::{ChangeLimit, Relation, Tolerance};
use school_document::rules::{
    ClusterBusyTimes, LimitBusyTimes, LimitChanges, RelatedSet, Sites, TimeGroupLimit,
};
use school_document::{Bounds, CostFunction, EventId, ResourceId, TimeId, into_set};

use super::counts::{Limit, selected_sets};
use super::rooms::{able_to_use, in_rooms};
use crate::fet::Result;
use crate::fet::data::{CLASSES, Room};
use crate::fet::reading::{Reading, at_least, pairs_between};
use crate::fet::rooming::ROOM;
use crate::fet::week::Window;

/// A room with the number of its site, if it has one.
type SiteOfRoom = fn((&ResourceId, &Room)) -> Option<(ResourceId, u32)>;

/// Reads the fields of one kind, and adds its rules.
pub type Read = fn(&mut Subjects<'_, '_>) -> Result<()>;

/// The first part of a kind's name.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Teacher,
    Teachers,
    StudentsSet,
    Students,
    Room,
    Rooms,
}

/// What a person changes between.
#[derive(Clone, Copy)]
pub enum Site {
    Building,
    Room,
    Tag,
}

/// A constraint that binds each of some resources by itself.
pub struct Subjects<'a, 'd> {
    pub reading: Reading<'a, 'd>,
    pub resources: Vec<ResourceId>,
    /// The hours of each stretch that count.
    interval: Range<usize>,
}

impl<'a, 'd> Subjects<'a, 'd> {
    pub fn new(subject: Subject, reading: Reading<'a, 'd>) -> Result<Self> {
        let (data, students) = (reading.data, &reading.data.students);
        let resources = match subject {
            Subject::Teacher => vec![reading.teacher()?],
            Subject::Teachers => data.teachers.things().collect(),
            Subject::StudentsSet => students.sets
                [students.names.find(reading.fields.required("Students")?)?]
            .subgroups
            .clone(),
            Subject::Students => reading.builder.school.resource_types[CLASSES].members.clone(),
            Subject::Room => vec![reading.room()?],
            Subject::Rooms => data.room_names.things().collect(),
        };
        Ok(Self { reading, resources, interval: 0..usize::MAX })
    }

    pub fn number(&self, field: &str) -> Result<u32> {
        self.reading.fields.number(field)
    }

    fn lessons_with(&self, person: ResourceId, tag: usize) -> Vec<EventId> {
        let lessons = self.reading.builder.lessons[person].iter().copied();
        lessons.filter(|&event| self.reading.data.activities[event].tags.contains(&tag)).collect()
    }

    /// Counts only the lessons with the constraint's tag. A marker stands in for each person who has any.
    pub fn tagged(&mut self) -> Result<&mut Self> {
        let tag = self.reading.tag("Activity_Tag")?;
        for person in std::mem::take(&mut self.resources) {
            let (events, builder) = (self.lessons_with(person, tag), &mut self.reading.builder);
            let name = format!(
                "{}, in lessons with the tag {},",
                builder.heading_of(person),
                builder.data.tags.name(tag).trim()
            );
            self.resources.extend((!events.is_empty()).then(|| builder.marker(name, &events)));
        }
        Ok(self)
    }

    /// Counts only the constraint's interval of hours. It excludes its end, and an empty end is the day's.
    pub fn in_interval(&mut self) -> Result<&mut Self> {
        self.narrow([0, 0])
    }

    /// The same for an interval of the real day, each of whose ends names its half.
    pub fn in_real_interval(&mut self) -> Result<&mut Self> {
        let halves = [("Morning", 0), ("Afternoon", self.reading.data.week.hours.count())];
        let half = |field: &str| self.reading.fields.required(field)?.keyword(&halves);
        self.narrow([half("Interval_Start_Day")?, half("Interval_End_Day")?])
    }

    fn narrow(&mut self, offsets: [usize; 2]) -> Result<&mut Self> {
        let (fields, hours) = (self.reading.fields, &self.reading.data.week.hours);
        let (start, end) =
            (fields.required("Interval_Start_Hour")?, fields.required("Interval_End_Hour")?);
        self.interval = offsets[0] + hours.find(start)?
            ..offsets[1] + hours.find_unless_blank(end)?.unwrap_or(hours.count());
        if self.interval.is_empty() {
            return Err(end.error("the interval ends before it starts"));
        }
        Ok(self)
    }

    pub fn stretches(&self, window: Window) -> Result<Vec<Vec<TimeId>>> {
        let narrow = |times: Vec<TimeId>| {
            times.into_iter().take(self.interval.end).skip(self.interval.start).collect()
        };
        Ok(self.reading.stretches(window)?.into_iter().map(narrow).collect())
    }

    fn limit(&mut self, (stretches, bounds): Limit) -> TimeGroupLimit {
        TimeGroupLimit {
            resources: self.resources.clone(),
            groups: self.reading.builder.time_groups(stretches),
            bounds,
        }
    }

    /// Limits the stretches in which each resource is busy at all.
    pub fn used(&mut self, limit: Limit) -> Result<()> {
        let rule = ClusterBusyTimes(self.limit(limit));
        self.reading.add(rule);
        Ok(())
    }

    /// Limits the busy times in each stretch that has any. A wish deviates by 1 in a stretch, however far it is off.
    pub fn hours(&mut self, limit: Limit) -> Result<()> {
        let rule = LimitBusyTimes(self.limit(limit));
        self.reading.add_with(CostFunction::SumSteps, rule);
        Ok(())
    }

    pub fn max_sets(&mut self) -> Result<()> {
        let lessons = self.resources.iter().flat_map(|&it| &self.reading.builder.lessons[it]);
        let events = into_set(lessons.copied().collect());
        selected_sets(&mut self.reading, &events).and_then(|limit| self.used(limit))
    }

    pub fn max_used(&mut self, window: Window, field: &str) -> Result<()> {
        self.used((self.stretches(window)?, self.reading.at_most(field)?))
    }

    pub fn min_used(&mut self, window: Window, field: &str) -> Result<()> {
        self.used((self.stretches(window)?, self.reading.at_least(field)?))
    }

    pub fn max_hours(&mut self, window: Window, field: &str) -> Result<()> {
        self.hours((self.stretches(window)?, self.reading.at_most(field)?))
    }

    /// Without the flag that allows empty days, every real day or day needs a lesson. For mornings and afternoons, each
    /// of those does.
    pub fn min_hours(&mut self, window: Window, field: &str, allows_empty: &str) -> Result<()> {
        self.hours((self.stretches(window)?, self.reading.at_least(field)?))?;
        let days = self.stretches(if window == Window::Day { Window::WholeDay } else { window })?;
        let all =
            if self.reading.fields.flag_or(allows_empty, true)? { 0 } else { days.len() as u32 };
        match self.reading.fields.number_or("Minimum_Days_With_Tag", all)? {
            0 => Ok(()),
            least => self.used((days, at_least(least))),
        }
    }

    pub fn changes(&mut self, site: Site, window: Window, limit: ChangeLimit) -> Result<()> {
        let data = self.reading.data;
        let of_rooms = |site: SiteOfRoom| {
            Sites::OfHolders(ROOM.into(), data.rooms.iter().filter_map(site).collect())
        };
        let (sites, noun) = match site {
            Site::Building => {
                (of_rooms(|(&id, room)| Some((id, room.building? as u32))), "building")
            }
            Site::Room => (of_rooms(|(&id, _)| Some((id, id.raw()))), "room"),
            Site::Tag => {
                let group = |tag| {
                    self.reading
                        .builder
                        .event_group(&data.events_where(|it| it.tags.contains(&tag)))
                };
                (Sites::Groups(data.tags.things().map(group).collect()), "tag")
            }
        };
        let days = self.stretches(window).map(|all| self.reading.builder.time_groups(all))?;
        self.reading.add(LimitChanges {
            resources: self.resources.clone(),
            days,
            sites,
            noun: noun.into(),
            limit,
        });
        Ok(())
    }

    /// Limits the changes on each day or, for the window of the week, those of all days together.
    pub fn max_changes(&mut self, site: Site, window: Window) -> Result<()> {
        let name = match site {
            Site::Building => "Building",
            Site::Room => "Room",
            Site::Tag => "Activity_Tag",
        };
        let (window, tolerance) = match window {
            Window::Week => (
                Window::Day,
                Tolerance::in_all(self.number(&format!("Max_{name}_Changes_Per_Week"))?),
            ),
            _ => (window, Tolerance::in_each(self.number(&format!("Max_{name}_Changes_Per_Day"))?)),
        };
        self.changes(site, window, ChangeLimit::Number(tolerance))
    }

    pub fn travel(&mut self, site: Site, field: &str) -> Result<()> {
        let hours = self.number(field)?.min(self.reading.data.week.hours.count() as u32);
        self.changes(site, Window::Day, ChangeLimit::Travel(hours))
    }

    /// Limits the different tags from the constraint's set, in each stretch.
    pub fn max_listed_tags(&mut self, window: Window) -> Result<()> {
        self.max_tags(window, &self.reading.tags()?, self.number("Maximum_Allowed_Activity_Tags")?)
    }

    /// Allows only two of the tags N1, N2 and N3 in each stretch.
    pub fn max_two_tags(&mut self, window: Window) -> Result<()> {
        let tags =
            ["N1", "N2", "N3"].into_iter().filter_map(|name| self.reading.data.tags.get(name));
        self.max_tags(window, &tags.collect::<Vec<_>>(), 2)
    }

    fn max_tags(&mut self, window: Window, tags: &[usize], most: u32) -> Result<()> {
        let (stretches, it) = (self.stretches(window)?, &mut self.reading);
        for &resource in &self.resources {
            let is_room = it.data.rooms.contains_key(&resource);
            let events = match is_room {
                true => able_to_use(it, it.data.activities.indices(), &[resource]),
                false => it.builder.lessons[resource].clone(),
            };
            let set = it.tagged(Some(it.builder.heading_of(resource)), &events, tags);
            if set.values.len() > most as usize {
                let rule = it.limiting_tags(vec![set], stretches.clone(), most);
                it.add(if is_room { in_rooms(rule, &[vec![resource]]) } else { rule });
            }
        }
        Ok(())
    }

    /// Keeps hours between a lesson with the tag in one field, and a later one with the tag in another. `across_noon`
    /// does so only from a morning to its afternoon.
    pub fn gaps_between_tags(
        &mut self,
        fields: [&str; 2],
        window: Window,
        across_noon: bool,
    ) -> Result<()> {
        let tags = [self.reading.tag(fields[0])?, self.reading.tag(fields[1])?];
        let noon = across_noon.then_some(self.reading.data.week.hours.count() as u32);
        let relation = Relation::GapAfter { hours: self.number("MinGaps")?, noon };
        let mut rule = self.reading.relating(&[], Vec::new(), relation, window)?;
        let people: BTreeMap<[Vec<EventId>; 2], ResourceId> = self
            .resources
            .iter()
            .map(|&person| (tags.map(|tag| self.lessons_with(person, tag)), person))
            .collect();
        for (events, person) in people {
            let builder = &mut self.reading.builder;
            let group = builder.named_group(builder.heading_of(person), &events.concat());
            rule.sets.push(RelatedSet {
                group,
                pairs: pairs_between(&events[0], &events[1]),
                provided: None,
            });
        }
        self.reading.add(rule);
        Ok(())
    }

    /// Limits the hours in all afternoons together.
    pub fn max_afternoon_hours(&mut self) -> Result<()> {
        let bounds: Bounds = self.reading.at_most("Maximum_Hours_Per_All_Afternoons")?;
        self.hours((vec![self.stretches(Window::Afternoon)?.concat()], bounds))
    }
}
