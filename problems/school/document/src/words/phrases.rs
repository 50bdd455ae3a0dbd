//! The parts that sentences about a school are made of.

use std::collections::{BTreeMap, BTreeSet};

use slotwright_common::{CycleWeek, Slot, count, some_of, tidy};

use super::outline::Outline;
use crate::catalogue::{EventId, ResourceId, TimeGroupId, TimeId};
use crate::cost_function::Bounds;
use crate::point::Point;
use crate::view::View;

/// What to give [`range`] where no maximum is so high that it says nothing.
pub const NO_LIMIT: usize = usize::MAX >> 1;

/// `a, b and c`. A long list is cut short.
pub fn and(items: &[String]) -> String {
    const SHOWN: usize = 6;
    match items {
        _ if items.len() > SHOWN => {
            format!("{} and {} more", items[..SHOWN - 1].join(", "), items.len() + 1 - SHOWN)
        }
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// Which of the bounds these values break.
pub fn limit(bounds: Bounds, values: &[i64]) -> String {
    match (values.iter().any(|&it| it < bounds.min), values.iter().any(|&it| it >= bounds.min)) {
        (true, false) => format!("the least is {}", bounds.min),
        (true, true) if bounds.min == bounds.max => format!("it should be {}", bounds.min),
        (true, true) => format!("it should be {} to {}", bounds.min, bounds.max),
        _ => format!("the limit is {}", bounds.max),
    }
}

/// `at most 3 days`, `2 to 6 periods`. A maximum of `unlimited` or more is none.
pub fn range(Bounds { min, max }: Bounds, unlimited: usize, noun: &str) -> String {
    match (min, max) {
        _ if min == max => count(min, noun),
        _ if max >= unlimited as i64 => format!("at least {}", count(min, noun)),
        (0, _) => format!("at most {}", count(max, noun)),
        _ => count(format!("{min} to {max}"), noun),
    }
}

/// What goes before a number of the things that [`Outline::groups`] names.
pub fn on(noun: &str) -> &'static str {
    if noun == "day" { "on" } else { "in" }
}

/// What a lesson of this length is called.
pub fn length_name(duration: u32) -> String {
    match duration {
        1 => "single".into(),
        2 => "double".into(),
        3 => "triple".into(),
        _ => format!("{duration}-period lesson"),
    }
}

impl Outline<'_> {
    /// `Class 7A`, `Maths 7A`.
    pub fn subject(&self, point: Point) -> String {
        match point.simplified(self.school) {
            Point::Resource(resource) => match self.owner(resource) {
                Some(owner) => self.frame.heading(owner),
                None => tidy(&self.school.resources[resource].label.name),
            },
            Point::Event(event) => self.lessons[event].name.clone(),
            Point::EventGroup(group) => tidy(&self.school.event_groups[group].label.name),
        }
    }

    /// The same for points of one owner, lesson or group. If they are only some of a class's groups,
    /// it names them: `Class 7A (Boys, French)`.
    pub fn subject_of(&self, points: &[Point]) -> String {
        let resources: BTreeSet<ResourceId> =
            points.iter().filter_map(|it| it.resource()).collect();
        let is_part =
            |owner: &usize| self.owners.iter().filter(|it| *it == owner).count() > resources.len();
        let Some(owner) = resources.first().and_then(|&first| self.owner(first)).filter(is_part)
        else {
            return self.subject(points[0]);
        };
        let groups = |&resource: &ResourceId| {
            let name = tidy(&self.school.resources[resource].label.name);
            name.strip_prefix(&self.frame.owners[owner].name).unwrap_or(&name).trim().to_owned()
        };
        format!(
            "{} ({})",
            self.frame.heading(owner),
            resources.iter().map(groups).collect::<Vec<_>>().join("; ")
        )
    }

    /// The names of some resources, as a list that is cut short if it is long.
    pub fn names(&self, resources: impl IntoIterator<Item = ResourceId>) -> String {
        let mut owners: Vec<usize> =
            resources.into_iter().filter_map(|resource| self.owner(resource)).collect();
        owners.sort_unstable();
        owners.dedup();
        some_of(&owners.iter().map(|&owner| &self.frame.owners[owner].name).collect::<Vec<_>>())
    }

    /// The lessons that clash for some resources, time by time: `Art 7B and Maths 7A; Art 7A and Music 7B`.
    pub fn clashes(&self, points: &[Point], view: &View<'_>) -> String {
        const SHOWN: usize = 4;
        let mut by_time: BTreeMap<TimeId, BTreeSet<EventId>> = BTreeMap::new();
        for resource in points.iter().filter_map(|point| point.resource()) {
            view.clashing_events(resource)
                .iter()
                .for_each(|&(time, it)| _ = by_time.entry(time).or_default().insert(it));
        }
        let named = |events: &BTreeSet<EventId>| match Vec::from_iter(
            events.iter().map(|&it| self.lessons[it].name.clone()),
        )[..]
        {
            [ref only] => format!("{only} with itself"),
            ref several => and(several),
        };
        let mut clashes: Vec<&BTreeSet<EventId>> = by_time.values().collect();
        clashes.dedup();
        let shown: Vec<String> = clashes.iter().take(SHOWN).map(|events| named(events)).collect();
        match clashes.len() - shown.len() {
            0 => shown.join("; "),
            more => format!("{}; and {more} more", shown.join("; ")),
        }
    }

    /// `room`, for an open slot.
    pub fn noun(&self, event: EventId, slot: usize) -> String {
        self.frame.roles[self.kinds[self.school.events[event].open[slot].kind]].noun()
    }

    /// `on Friday`, `on Monday 1-2 and Tuesday 4`, `in periods 1-4`.
    pub fn at(&self, times: impl IntoIterator<Item = TimeId>) -> String {
        let frame = &self.frame;
        let (breaks, slots): (Vec<Slot>, Vec<Slot>) =
            times.into_iter().map(|time| frame.slots[time.index()]).partition(|slot| slot.is_break);
        let of_break =
            |slot: &Slot| format!("{} {}", frame.days[slot.day], frame.period_name(slot));
        let breaks: Vec<String> = breaks.iter().map(of_break).collect();
        match (self.in_periods(slots.clone()), &breaks[..]) {
            (periods, []) => periods,
            _ if slots.is_empty() => format!("on {}", and(&breaks)),
            (periods, _) => format!("{periods}, and on {}", and(&breaks)),
        }
    }

    fn in_periods(&self, slots: Vec<Slot>) -> String {
        let frame = &self.frame;
        let mut days: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for slot in slots {
            days.entry(slot.day).or_default().push(slot.period);
        }
        for periods in days.values_mut() {
            periods.sort_unstable();
            periods.dedup();
        }
        let Some(first) = days.values().next() else { return "at no time".into() };
        if days.values().map(Vec::len).sum::<usize>() == frame.period_slots().len() {
            return "in the whole week".into();
        }
        let slots_of = |week: &CycleWeek| {
            frame.period_slots().iter().filter(|it| week.days.contains(&it.day)).count()
        };
        let is_whole = |week: &&CycleWeek| {
            days.keys().all(|day| week.days.contains(day))
                && days.values().map(Vec::len).sum::<usize>() == slots_of(week)
        };
        if let Some(week) = frame.weeks.iter().find(is_whole) {
            return format!("in week {}", week.name);
        }
        if days.len() == frame.days.len().max(2) && days.values().all(|periods| periods == first) {
            return format!(
                "in period{} {}",
                if first.len() > 1 { "s" } else { "" },
                self.periods(first)
            );
        }
        let day = |(&day, periods): (&usize, &Vec<usize>)| {
            let is_whole =
                periods.len() == frame.period_slots().iter().filter(|slot| slot.day == day).count();
            if is_whole {
                frame.days[day].clone()
            } else {
                format!("{} {}", frame.days[day], self.periods(periods))
            }
        };
        format!("on {}", and(&days.iter().map(day).collect::<Vec<_>>()))
    }

    /// When a time group is, in the words of [`Self::at`].
    pub fn in_group(&self, group: TimeGroupId) -> String {
        self.at(self.times(group).iter().copied())
    }

    /// The times of a time group.
    pub fn times(&self, group: TimeGroupId) -> &[TimeId] {
        &self.school.time_groups[group].members
    }

    /// What one of the groups is, and where they all are unless that is the whole week: `day`, and
    /// ` in period 1`. The periods of the day are `different period`s.
    pub fn groups(&self, groups: &[TimeGroupId]) -> (&'static str, String) {
        let are_each = |part: fn(&Slot) -> usize| {
            let of = |time: &TimeId| part(&self.frame.slots[time.index()]);
            let one = |&group: &TimeGroupId| {
                let first = of(self.times(group).first()?);
                self.times(group).iter().all(|time| of(time) == first).then_some(first)
            };
            let parts = groups.iter().map(one).collect::<Option<Vec<usize>>>();
            parts.is_some_and(|parts| parts.is_sorted_by(|a, b| a < b))
        };
        let noun = match (are_each(|slot| slot.day), are_each(|slot| slot.period)) {
            (true, _) => "day",
            (_, true) => "different period",
            _ if groups.len() > 1
                && groups.iter().all(|&it| self.in_group(it).starts_with("in week ")) =>
            {
                "week"
            }
            _ => "time group",
        };
        let all = self.at(groups.iter().flat_map(|&group| self.times(group)).copied());
        (noun, if all.ends_with("whole week") { String::new() } else { format!(" {all}") })
    }

    /// Counts times in their groups: `2 gaps on Monday and 1 gap each on Tuesday and Friday`.
    pub(crate) fn by_group(&self, found: &[(TimeGroupId, Vec<TimeId>)], noun: &str) -> String {
        let alike = found.chunk_by(|(_, a), (_, b)| a.len() == b.len()).map(|alike| {
            let mut places = Vec::new();
            for at in alike.iter().map(|&(group, _)| self.in_group(group)) {
                places.push(
                    at.strip_prefix("on ").filter(|_| !places.is_empty()).unwrap_or(&at).to_owned(),
                );
            }
            let ((_, times), each) = (&alike[0], if alike.len() > 1 { " each" } else { "" });
            format!("{}{each} {}", count(times.len(), noun), and(&places))
        });
        if found.is_empty() { count(0, noun) } else { and(&alike.collect::<Vec<_>>()) }
    }

    /// `1-2+5`.
    fn periods(&self, periods: &[usize]) -> String {
        let name = |period: &usize| &self.frame.periods[*period].name;
        let run = |run: &[usize]| match run {
            [first, .., last] => format!("{}-{}", name(first), name(last)),
            _ => name(&run[0]).clone(),
        };
        periods.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join("+")
    }
}
