//! The kinds that count a list of activities in selected time slots, or in terms.

use school_document::rules::{
    ClusterBusyTimes, CountEvents, LimitBusyTimes, SpreadEvents, TimeGroupLimit,
};
use school_document::{Bounds, EventId, TimeId};

use super::Table;
use crate::fet::Result;
use crate::fet::fields::Fields;
use crate::fet::reading::{Reading, at_most};
use crate::fet::week::Window;

pub const KINDS: Table = &[
    ("ActivitiesOccupyMaxTimeSlotsFromSelection", |it| {
        let limit = occupied(
            it,
            (vec![it.selected_slots()?], it.at_most("Max_Number_of_Occupied_Time_Slots")?),
        )?;
        it.add(LimitBusyTimes(limit));
        Ok(())
    }),
    ("ActivitiesOccupyMinTimeSlotsFromSelection", |it| {
        used(it, (each_selected(it)?, it.at_least("Min_Number_of_Occupied_Time_Slots")?))
    }),
    ("ActivitiesOccupyMaxTerms", |it| {
        used(it, (it.stretches(Window::Term)?, it.at_most("Max_Number_of_Occupied_Terms")?))
    }),
    ("ActivitiesOccupyMaxSetsOfTimeSlotsFromSelection", |it| {
        selected_sets(it, &it.activities()?).and_then(|limit| used(it, limit))
    }),
    ("ActivitiesPairOfMutuallyExclusiveTimeSlots", |it| used(it, exclusive_slots(it)?)),
    ("ActivitiesPairOfMutuallyExclusiveSetsOfTimeSlots", |it| used(it, exclusive_sets(it)?)),
    ("ActivitiesMaxSimultaneousInSelectedTimeSlots", |it| {
        count(it, (each_selected(it)?, it.at_most("Max_Number_of_Simultaneous_Activities")?), false)
    }),
    ("ActivitiesMinSimultaneousInSelectedTimeSlots", |it| {
        let limit = (each_selected(it)?, it.at_least("Min_Number_of_Simultaneous_Activities")?);
        count(it, limit, it.fields.flag_or("Allow_Empty_Slots", false)?)
    }),
    ("MaxTotalActivitiesFromSetInSelectedTimeSlots", |it| {
        count(
            it,
            (vec![it.selected_slots()?], it.at_most("Max_Total_Number_of_Activities")?),
            false,
        )
    }),
    ("ActivitiesMinInATerm", |it| {
        let limit =
            (it.stretches(Window::Term)?, it.at_least("Min_Number_of_Activities_in_A_Term")?);
        count(it, limit, it.fields.flag_or("Allow_Empty_Terms", false)?)
    }),
    ("ActivitiesMaxInATerm", max_in_a_term),
    ("ActivitiesMaxTotalNumberOfStudentsInSelectedTimeSlots", max_students),
    ("ActivitiesMaxActivityTagsFromSetInSelectedTimeSlots", max_tags),
];

/// Stretches of times, and the limits on something that is counted in them.
pub type Limit = (Vec<Vec<TimeId>>, Bounds);

/// The limit on the sets that are occupied. FET also lets none of these events reach from one set into another.
pub fn selected_sets(it: &mut Reading<'_, '_>, events: &[EventId]) -> Result<Limit> {
    let slots = |set: &Fields<'_>| {
        it.data.week.slots(set, "Selected_Time_Slot", "Number_of_Selected_Time_Slots")
    };
    let sets =
        it.fields.list("Selected_Set_of_Time_Slots", "Number_of_Selected_Sets_of_Time_Slots")?;
    let sets = sets.into_iter().map(|set| Fields::read(set, slots)).collect::<Result<Vec<_>>>()?;
    let touched = |span: &[TimeId]| {
        sets.iter().filter(|set| span.iter().any(|time| set.contains(time))).count()
    };
    it.builder.allow_spans(&it.heading, events, |span| span.len() == 1 || touched(span) < 2);
    Ok((sets, it.at_most("Maximum_Number_of_Occupied_Sets")?))
}

pub fn exclusive_slots(it: &Reading<'_, '_>) -> Result<Limit> {
    let slot = |field: &str| Ok(vec![it.data.week.slot(it.fields.required(field)?)?]);
    Ok((
        ["First_Time_Slot", "Second_Time_Slot"].into_iter().map(slot).collect::<Result<_>>()?,
        at_most(1),
    ))
}

pub fn exclusive_sets(it: &Reading<'_, '_>) -> Result<Limit> {
    let set = |which: &str| {
        let (name, number) = (
            format!("Selected_Time_Slot_in_{which}_Set"),
            format!("Number_of_Selected_Time_Slots_in_{which}_Set"),
        );
        it.data.week.slots(it.fields, &name, &number)
    };
    Ok((vec![set("First")?, set("Second")?], at_most(1)))
}

fn each_selected(it: &Reading<'_, '_>) -> Result<Vec<Vec<TimeId>>> {
    Ok(it.selected_slots()?.into_iter().map(|time| vec![time]).collect())
}

/// A limit on the times at which any of the activities runs.
fn occupied(it: &mut Reading<'_, '_>, (stretches, bounds): Limit) -> Result<TimeGroupLimit> {
    let events = it.activities()?;
    let marker =
        (!events.is_empty()).then(|| it.builder.marker(it.builder.name_of(&events), &events));
    Ok(TimeGroupLimit {
        resources: marker.into_iter().collect(),
        groups: it.builder.time_groups(stretches),
        bounds,
    })
}

/// Limits the stretches in which any of the activities runs.
fn used(it: &mut Reading<'_, '_>, limit: Limit) -> Result<()> {
    occupied(it, limit).map(|limit| it.add(ClusterBusyTimes(limit)))
}

fn count(it: &mut Reading<'_, '_>, (stretches, bounds): Limit, excuses_none: bool) -> Result<()> {
    let events = it.activities()?;
    if !events.is_empty() {
        let set = it.counted(None, &events);
        let rule = it.counting(vec![set], stretches, bounds);
        it.add(CountEvents { excuses_none, ..rule });
    }
    Ok(())
}

fn max_in_a_term(it: &mut Reading<'_, '_>) -> Result<()> {
    let (events, bounds) = (it.activities()?, it.at_most("Max_Number_of_Activities_in_A_Term")?);
    let limits = it.groups(Window::Term)?.into_iter().map(|term| (term, bounds)).collect();
    let groups = vec![it.builder.event_group(&events)];
    it.add(SpreadEvents { groups, limits });
    Ok(())
}

fn max_students(it: &mut Reading<'_, '_>) -> Result<()> {
    let mut set = it.counted(None, &it.activities()?);
    set.values.iter_mut().for_each(|(event, value)| *value = it.data.activities[*event].size);
    let rule =
        it.counting(vec![set], each_selected(it)?, it.at_most("Max_Total_Number_of_Students")?);
    it.add(CountEvents { noun: "student".into(), ..rule });
    Ok(())
}

fn max_tags(it: &mut Reading<'_, '_>) -> Result<()> {
    let set = it.tagged(None, &it.activities()?, &it.tags()?);
    let rule = it.limiting_tags(
        vec![set],
        vec![it.selected_slots()?],
        it.fields.number("Maximum_Allowed_Activity_Tags")?,
    );
    it.add(rule);
    Ok(())
}
