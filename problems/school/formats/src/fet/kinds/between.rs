//! The kinds that say how activities lie to each other. A list of activities means all its pairs.

use std::collections::BTreeMap;

use school_document::primitives::{Motif, Relation};
use school_document::rules::{
    AvoidClashes, AvoidCombinations, LinkEvents, RelatedSet, SpreadEvents,
};
use school_document::{Bounds, CostFunction, EventId, TimeId, into_set};

use super::Table;
use crate::fet::Result;
use crate::fet::builder::Heading;
use crate::fet::reading::{Reading, all_pairs, at_least, at_most, pairs_between};
use crate::fet::week::{Mode, Window};
use crate::fet::weight::Weight;

pub const KINDS: Table = &[
    ("MinDaysBetweenActivities", |it| min_days(it, Window::WholeDay)),
    ("MinHalfDaysBetweenActivities", |it| min_days(it, Window::Day)),
    ("MaxDaysBetweenActivities", |it| max_days(it, Window::WholeDay, "MaxDays")),
    ("MaxHalfDaysBetweenActivities", |it| max_days(it, Window::Day, "MaxDays")),
    ("MaxTermsBetweenActivities", |it| max_days(it, Window::Term, "MaxTerms")),
    ("MaxDaysBetweenEachPairOfConsecutiveActivities", max_days_to_the_next),
    ("ActivitiesSameStartingTime", same_start),
    ("ActivitiesSameStartingDay", same_day),
    ("ActivitiesSameStartingHour", |it| each_pair(it, Relation::SameHour)),
    ("ActivitiesMaxHourlySpan", |it| {
        each_pair(it, Relation::HourlySpan(it.fields.number("MaxHourlySpan")?))
    }),
    ("ActivitiesNotOverlapping", not_overlapping),
    ("ActivityTagsNotOverlapping", tags_not_overlapping),
    ("ActivitiesOverlapCompletelyOrDoNotOverlap", |it| each_pair(it, Relation::NoPartialOverlap)),
    ("MinGapsBetweenActivities", |it| {
        each_pair(it, Relation::LeastGap(it.fields.number("MinGaps")?))
    }),
    ("MaxGapsBetweenActivities", |it| {
        each_pair(it, Relation::MostGap(it.fields.number("MaxGaps")?))
    }),
    ("TwoActivitiesOrdered", |it| few(it, 2, |_| Relation::Ordered)),
    ("TwoActivitiesOrderedIfSameDay", |it| few(it, 2, |_| Relation::OrderedOnOneDay)),
    ("TwoActivitiesConsecutive", |it| few(it, 2, |_| Relation::Consecutive)),
    ("TwoActivitiesGrouped", |it| few(it, 2, Relation::Grouped)),
    ("ThreeActivitiesGrouped", |it| few(it, 3, Relation::Grouped)),
    ("TwoSetsOfActivitiesOrdered", sets_ordered),
    ("TwoSetsOfActivitiesSameSections", same_sections),
];

fn each_pair(it: &mut Reading<'_, '_>, relation: Relation) -> Result<()> {
    relate_all(it, relation, Window::Day, CostFunction::Linear)
}

fn relate_all(
    it: &mut Reading<'_, '_>,
    relation: Relation,
    window: Window,
    function: CostFunction,
) -> Result<()> {
    let events = it.activities()?;
    let rule = it.relating(&events, all_pairs(&events), relation, window)?;
    it.add_with(function, rule);
    Ok(())
}

fn max_days(it: &mut Reading<'_, '_>, window: Window, field: &str) -> Result<()> {
    relate_all(it, Relation::DaysApart(it.at_most(field)?), window, CostFunction::Linear)
}

fn same_day(it: &mut Reading<'_, '_>) -> Result<()> {
    relate_all(it, Relation::DaysApart(Bounds::NONE), Window::Day, CostFunction::SumSteps)
}

/// The rule that at most so many of the events start in each of the stretches.
fn spread(
    it: &mut Reading<'_, '_>,
    events: &[EventId],
    stretches: Vec<Vec<TimeId>>,
    most: u32,
) -> SpreadEvents {
    let limits =
        it.builder.time_groups(stretches).into_iter().map(|times| (times, at_most(most))).collect();
    SpreadEvents { groups: vec![it.builder.event_group(events)], limits }
}

/// Whatever its weight, this kind allows only two activities on a day, and may demand that those two touch.
fn min_days(it: &mut Reading<'_, '_>, window: Window) -> Result<()> {
    let (events, least) = (it.activities()?, it.fields.number("MinDays")?);
    let have_to_touch = it.fields.flag_or("Consecutive_If_Same_Day", false)?;
    if events.len() < 2 || it.is_repeat((&events, least, have_to_touch)) {
        return Ok(());
    }
    let days = it.stretches(window)?;
    if least == 1 || (it.is_hard() && least > 0) {
        let runs = days.windows((least as usize).min(days.len())).map(<[_]>::concat).collect();
        let rule = spread(it, &events, runs, 1);
        it.add(rule);
    } else {
        let rule =
            it.relating(&events, all_pairs(&events), Relation::DaysApart(at_least(least)), window)?;
        it.add(rule);
    }
    let has_halves = it.data.week.mode == Mode::Halves;
    let parts_all = it.is_hard() && least > 0;
    let hidden = |it: &Reading<'_, '_>, name: &str| {
        let own = Heading::stated(it.fields.element.line(), name, Weight::HARD, &[]);
        Heading { family: it.heading.family.clone(), origin: it.heading.origin.clone(), ..own }
    };
    if have_to_touch && !parts_all {
        let noon =
            (has_halves && window == Window::WholeDay).then_some(it.data.week.hours.count() as u32);
        let rule =
            it.relating(&events, all_pairs(&events), Relation::AdjacentOnOneDay { noon }, window)?;
        it.builder
            .add(&hidden(it, "min days between activities: consecutive if on the same day"), rule);
    } else if events.len() > 2 && !parts_all {
        let rule = spread(it, &events, it.stretches(window)?, 2);
        it.builder.add(&hidden(it, "min days between activities: at most two on a day"), rule);
    }
    Ok(())
}

/// No day with an activity is followed by too many without one, unless it is the last and the week does not wrap.
fn max_days_to_the_next(it: &mut Reading<'_, '_>) -> Result<()> {
    let (events, most) = (it.activities()?, it.fields.number("MaxDays")? as usize);
    let (is_circular, days) =
        (it.fields.flag_or("Circular", false)?, it.stretches(Window::WholeDay)?);
    let pause = |day: usize| {
        let next = (day + 1..=day + most).flat_map(|next| &days[next % days.len()]);
        let later = days.get(day + most + 1..).unwrap_or_default().concat();
        let busy = if is_circular {
            Motif::busy_in(&[&days[day]])
        } else {
            Motif::busy_in(&[&days[day], &later])
        };
        (is_circular || !later.is_empty()).then(|| busy.free_at(&into_set(next.copied().collect())))
    };
    if events.len() > 1 && most < days.len() {
        let resources = vec![it.builder.marker(it.builder.name_of(&events), &events)];
        it.add(AvoidCombinations {
            resources,
            combinations: (0..days.len()).filter_map(pause).collect(),
            most: 0,
        });
    }
    Ok(())
}

/// Where it is hard, activities of one duration are linked, so that the search moves them as one.
fn same_start(it: &mut Reading<'_, '_>) -> Result<()> {
    if !it.is_hard() {
        return each_pair(it, Relation::SameStart);
    }
    let (events, mut by_duration) = (it.activities()?, BTreeMap::<u32, Vec<EventId>>::new());
    events.iter().for_each(|&event| {
        by_duration.entry(it.data.activities[event].duration).or_default().push(event)
    });
    for alike in by_duration.values().filter(|alike| alike.len() > 1) {
        let groups = vec![it.builder.event_group(alike)];
        it.add(LinkEvents { groups });
    }
    let leaders: Vec<EventId> = by_duration.values().map(|alike| alike[0]).collect();
    if leaders.len() > 1 {
        let rule = it.relating(&events, all_pairs(&leaders), Relation::SameStart, Window::Day)?;
        it.add(rule);
    }
    Ok(())
}

fn not_overlapping(it: &mut Reading<'_, '_>) -> Result<()> {
    if !it.is_hard() {
        return each_pair(it, Relation::NoOverlap);
    }
    let events = it.activities()?;
    let resources = vec![it.builder.marker(it.builder.name_of(&events), &events)];
    it.add(AvoidClashes { resources });
    Ok(())
}

fn tags_not_overlapping(it: &mut Reading<'_, '_>) -> Result<()> {
    let (tags, data) = (it.tags()?, it.data);
    let listed = |event: EventId| {
        data.activities[event].tags.iter().filter(|tag| tags.contains(tag)).count()
    };
    let events = data.events_where(|activity| activity.tags.iter().any(|tag| tags.contains(tag)));
    if it.is_hard() && events.iter().all(|&event| listed(event) == 1) {
        let set = it.tagged(None, &events, &tags);
        let rule =
            it.limiting_tags(vec![set], data.week.times().map(|time| vec![time]).collect(), 1);
        it.add(rule);
    } else {
        let each: Vec<Vec<EventId>> =
            tags.iter().map(|tag| data.events_where(|it| it.tags.contains(tag))).collect();
        let with_later = |place: usize| {
            each[place + 1..]
                .iter()
                .flat_map(|later| pairs_between(&each[place], later))
                .collect::<Vec<_>>()
        };
        let rule = it.relating(
            &events,
            (0..each.len()).flat_map(with_later).collect(),
            Relation::NoOverlap,
            Window::Day,
        )?;
        it.add(rule);
    }
    Ok(())
}

/// A kind on two or three activities, whose relation may depend on their total duration. It deviates by 1 in all.
/// Breaks do not part activities that have to follow each other.
fn few(it: &mut Reading<'_, '_>, count: usize, relation: fn(u32) -> Relation) -> Result<()> {
    let fields = &["First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"][..count];
    let events = fields.iter().map(|field| it.activity(field)).collect::<Result<Vec<_>>>()?;
    let Some(events) = events.into_iter().collect::<Option<Vec<EventId>>>() else { return Ok(()) };
    if into_set(events.clone()).len() < count {
        return Err(it
            .fields
            .element
            .error(format!("<{}> names one activity twice", it.fields.element.name())));
    }
    let relation = relation(events.iter().map(|&event| it.data.activities[event].duration).sum());
    let mut days = it.stretches(Window::Day)?;
    days.iter_mut().for_each(|day| day.retain(|time| !it.builder.breaks.contains(time)));
    let mut rule = it.relating(&events, all_pairs(&events), relation, Window::Day)?;
    rule.days = it.builder.time_groups(days);
    it.add_with(CostFunction::Step, rule);
    Ok(())
}

fn two_sets(it: &Reading<'_, '_>) -> Result<[Vec<EventId>; 2]> {
    Ok([
        it.activities_in("First_Activities_Ids_Set")?,
        it.activities_in("Second_Activities_Ids_Set")?,
    ])
}

fn sets_ordered(it: &mut Reading<'_, '_>) -> Result<()> {
    let sets = two_sets(it)?;
    let rule = it.relating(
        &sets.concat(),
        pairs_between(&sets[0], &sets[1]),
        Relation::Ordered,
        Window::Day,
    )?;
    it.add(rule);
    Ok(())
}

/// Each activity of the first set has a counterpart with the same students in the second. Two that start together have
/// counterparts that do so too, unless one of the four is in an exception slot.
fn same_sections(it: &mut Reading<'_, '_>) -> Result<()> {
    let (mut sets, exceptions) = (two_sets(it)?, it.slots("Exception_Time_Slot")?);
    let students = |&event: &EventId| into_set(it.data.activities[event].sets.clone());
    sets.iter_mut().for_each(|set| set.sort_by_cached_key(students));
    if sets[0].iter().map(students).ne(sets[1].iter().map(students)) {
        return Err(it
            .fields
            .element
            .error("the two sets of activities do not have the same students, one by one"));
    }
    let mut rule = it.relating(&[], Vec::new(), Relation::SameStart, Window::Day)?;
    let usual = it.data.week.times().filter(|time| !exceptions.contains(time)).collect();
    rule.days = vec![it.builder.time_group(usual)];
    for (first, second) in all_pairs(&sets[0]).into_iter().zip(all_pairs(&sets[1])) {
        let group = it.builder.event_group(&[first, second].concat());
        let set = |pair, other| RelatedSet {
            group,
            pairs: vec![pair],
            provided: Some((Relation::OtherStart, vec![other])),
        };
        rule.sets.extend([set(first, second), set(second, first)]);
    }
    it.add(rule);
    Ok(())
}
