//! The sheet Duties. Each turn of a duty is an event at a fixed period or break, whose teacher is chosen.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use school_document::primitives::Motif;
use school_document::rules::{AvoidCombinations, Burden, ShareFairly};
use school_document::{Event, EventGroupId, EventId, Label, OpenSlot, Point, TimeId, limits};
use slotwright_common::{Slot, count, fold, tidy};
use slotwright_input::OR;
use slotwright_input::sheets::{Findings, Row};

use super::catalogue::resource_type;
use super::draft::{Body, Draft, Family, resources, times};
use super::lesson::Lesson;
use super::needs::family;
use super::people::{People, ResourceKind};
use super::week::Week;

/// The most teachers on one duty at one time.
const MOST_PEOPLE: u32 = 100;

/// One row of the sheet.
pub struct Duty<'a> {
    row: &'a Row<'a>,
    name: String,
    slots: Vec<Slot>,
    people: u32,
    /// The teachers who may be chosen.
    pub teachers: Vec<usize>,
    /// The event of each turn, once the duty is in the draft.
    pub turns: Vec<EventId>,
}

/// Reads the duties, and makes their breaks times of the week.
pub fn read<'a>(
    rows: &'a [Row<'a>],
    week: &mut Week,
    people: &People,
    findings: &mut Findings,
) -> Vec<Duty<'a>> {
    let (mut duties, mut turns) = (Vec::new(), 0);
    for row in rows {
        let [when, whom] = ["When", "Teachers"].map(|column| row.cell(column));
        let name = findings.take(row.cell("Duty").name("the duty")).unwrap_or_default();
        let slots = findings
            .take(when.name("the time of the duty").and_then(|_| week.slots_in(&when)))
            .unwrap_or_default();
        let (faults, separators) = (findings.errors(), [OR, &[" and "]].concat());
        let teachers = people.listed(&whom, &people.teachers, &separators, findings);
        let number =
            findings.take(row.cell("People").number(1..=MOST_PEOPLE)).flatten().unwrap_or(1);
        if teachers.len() < number as usize && findings.errors() == faults {
            findings.error(
                whom.says(format!("the duty needs {} to choose from", count(number, "teacher"))),
            );
        }
        turns += slots.len() * number as usize;
        if turns > limits::EVENTS {
            findings.error(
                when.says(format!("the duties are past the limit of {} turns", limits::EVENTS)),
            );
            return Vec::new();
        }
        duties.push(Duty { row, name, slots, people: number, teachers, turns: Vec::new() });
    }
    let breaks = duties.iter().flat_map(|duty| &duty.slots).filter(|slot| slot.is_break);
    let breaks: BTreeMap<_, Slot> = breaks.map(|&slot| ((slot.day, slot.period), slot)).collect();
    week.break_slots = breaks.into_values().collect();
    duties
}

/// Adds the turns as events, each of which needs one of its teachers.
pub fn add(duties: &mut [Duty<'_>], draft: &mut Draft, week: &Week) {
    let (family, teacher) = (family("duties", "Every duty has a teacher"), ResourceKind::Teacher);
    let mut taken: HashSet<String> =
        draft.school.events.iter().map(|it| fold(&it.label.name)).collect();
    for duty in duties {
        for slot in duty.slots.iter().flat_map(|slot| (0..duty.people).map(move |_| slot)) {
            let plain = format!("{} {} {}", duty.name, week.days[slot.day], week.name_of(slot));
            let numbered = (2..).map(|number| format!("{plain} ({number})"));
            let name = [plain.clone()]
                .into_iter()
                .chain(numbered)
                .find(|it| taken.insert(fold(it)))
                .unwrap_or_default();
            let is_it = |it: &Slot| {
                (it.day, it.period, it.is_break) == (slot.day, slot.period, slot.is_break)
            };
            let text = format!("needs a teacher: {}", tidy(duty.row.cell("Teachers").text));
            draft.cite(&family, Some(&name), &duty.row.cell("Teachers").place, text);
            let workload = u32::from(!slot.is_break);
            duty.turns.push(draft.school.events.push(Event {
                subject: Some(duty.name.clone()),
                time: week.slots.iter().chain(&week.break_slots).position(is_it).map(TimeId::new),
                open: vec![OpenSlot {
                    kind: resource_type(teacher),
                    role: teacher.name().into(),
                    workload,
                }],
                ..Event::new(Label::new(name), 1)
            }));
        }
        let points: Vec<Point> = duty.turns.iter().copied().map(Point::Event).collect();
        draft.add(&family, Body::AssignResource(teacher), &points);
        draft.add(&family, Body::PreferResources(teacher, duty.teachers.clone()), &points);
        draft.school.appearance.duties.extend(&duty.turns);
    }
}

/// Nobody who teaches comes in only for a duty in a break.
pub fn keep_days_off(duties: &[Duty<'_>], lessons: &[Lesson<'_>], draft: &mut Draft, week: &Week) {
    let Some(first) = duties.iter().find(|duty| duty.slots.iter().any(|slot| slot.is_break)) else {
        return;
    };
    let teaching: BTreeSet<usize> = lessons
        .iter()
        .flat_map(|it| it.teachers.iter().chain(&it.teacher_choices))
        .copied()
        .collect();
    let on_duty: BTreeSet<usize> = duties.iter().flat_map(|duty| &duty.teachers).copied().collect();
    let alone = |(time, [before, _]): (usize, [usize; 2])| {
        let day = week.times(|slot| slot.day == week.slots[before].day);
        Motif::busy_throughout(&times(&[time])).free_at(&times(&day))
    };
    let family = family("days off", "A duty in a break is on a day with lessons");
    let text = "has a duty in a break only on a day with a lesson".into();
    draft.cite(&family, None, &first.row.cell("When").place, text);
    let resources = resources(&teaching.intersection(&on_duty).copied().collect::<Vec<_>>());
    draft.add_whole(
        &family,
        AvoidCombinations {
            resources,
            combinations: week.break_times().map(alone).collect(),
            most: 0,
        },
    );
}

/// The group of all turns.
pub fn group(duties: &[Duty<'_>], draft: &mut Draft) -> EventGroupId {
    draft.group("The rota".into(), duties.iter().flat_map(|duty| &duty.turns).copied())
}

/// The rule that some teachers have about equally many of the turns in a group.
pub fn fair_share(team: &[usize], group: EventGroupId, margin: u32) -> ShareFairly {
    let burden = Burden::Duties(group, ResourceKind::Teacher.name().into());
    ShareFairly { resources: resources(team), team: resources(team), burden, margin }
}

/// Wishes that the teachers of each row share evenly all the duties that are for just those teachers.
pub fn share_out(duties: &[Duty<'_>], draft: &mut Draft) {
    let mut teams: BTreeMap<Vec<usize>, Vec<&Duty<'_>>> = BTreeMap::new();
    for duty in duties {
        let team = duty.teachers.iter().copied().filter(|it| !draft.off_duty.contains(it));
        teams.entry(team.collect()).or_default().push(duty);
    }
    for (number, (team, own)) in teams.into_iter().filter(|(team, _)| team.len() > 1).enumerate() {
        let family = Family {
            weight: Some(1),
            ..family(&format!("rota {number}"), "Duties are shared out evenly")
        };
        draft.cite(
            &family,
            None,
            &own[0].row.cell("Teachers").place,
            "has a fair share of the duties".into(),
        );
        let group =
            draft.group("The rota".into(), own.iter().flat_map(|duty| &duty.turns).copied());
        draft.add_whole(&family, fair_share(&team, group, 1));
    }
}
