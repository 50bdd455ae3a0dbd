//! The rules on how lessons lie to each other.

use std::collections::BTreeMap;

use school_document::primitives::{Position, Relation, Surroundings};
use school_document::rules::{PositionEvents, RelateEvents, RelatedSet};
use school_document::{Bounds, EventId, into_set};

use super::kind::{FOR_LESSONS, Kind};
use super::reading::Reading;
use super::sets::{LessonSet, Per, one_of_each_block, without_parts};
use super::targets::MOST_PAIRS;
use crate::workbook::draft::Body;
use crate::workbook::lesson::{Lesson, Limits};
use crate::workbook::week::Times;

const IN_SETS: Kind = Kind { uses: &["Per"], ..FOR_LESSONS };
const AFTER: Kind = Kind { uses: &["When", "After"], needs: &["After"], ..FOR_LESSONS };

pub const KINDS: &[Kind] = &[
    Kind {
        names: &["same day", "on the same day"],
        says: "is held on the same days as the rule's other lessons",
        help: "A class has these lessons on the same days. Each lesson of a row shares a day with the row that has \
               the most.",
        read: same_day,
        ..IN_SETS
    },
    Kind {
        names: &["different days", "not on the same day", "not same day", "never on the same day"],
        says: "is held on different days",
        help: "A class never has two of these rows on one day.",
        read: |it| relate_sets(it, Per::Class, Relation::DaysApart(Bounds::AT_LEAST_ONE)),
        ..IN_SETS
    },
    Kind {
        names: &["side by side", "consecutive if same day"],
        uses: &["When", "Per"],
        says: "is held side by side",
        help: "Those of the lessons that a class has on one day follow each other, with nothing in between.",
        read: side_by_side,
        ..FOR_LESSONS
    },
    Kind {
        names: &["periods apart", "periods between"],
        uses: &["At least", "Per"],
        needs: &["At least"],
        says: "has {limits} periods between its lessons on one day",
        help: "If a class has two of these rows on one day, at least so many periods lie between them.",
        read: |it| relate_sets(it, Per::Class, Relation::LeastGap(it.terms.limits().least)),
        ..FOR_LESSONS
    },
    Kind {
        names: &["directly after", "right after"],
        says: "comes directly after {other}",
        help: "Each of the lessons starts as one of those under After ends, for the same class. A break may lie between.",
        read: directly_after,
        ..AFTER
    },
    Kind {
        names: &["never directly after", "not directly after", "not after"],
        says: "never comes directly after {other}",
        help: "None of the lessons starts as one of those under After ends, for the same class. A break of 30 minutes \
               or more parts them.",
        read: never_after,
        ..AFTER
    },
    Kind {
        names: &["before", "one lesson before another"],
        uses: &["Before"],
        needs: &["Before"],
        says: "comes before {other}",
        help: "The lesson's periods all come earlier in the week than those of the one under Before. If there \
               are several, each is paired with those of the same class.",
        read: before,
        ..FOR_LESSONS
    },
    Kind {
        names: &["first of the day", "first lesson of the day", "starts the day"],
        says: "is the first of its class's day",
        help: "The class has no other subject before it on that day.",
        read: |it| at_edge(it, Position::First),
        ..FOR_LESSONS
    },
    Kind {
        names: &["last of the day", "last lesson of the day", "ends the day"],
        says: "is the last of its class's day",
        help: "The class has no other subject after it on that day.",
        read: |it| at_edge(it, Position::Last),
        ..FOR_LESSONS
    },
    Kind {
        names: &["first or last of the day", "first or last", "starts or ends the day"],
        says: "is the first or the last of its class's day",
        help: "Each of the lessons begins or ends its class's day, so that a pupil who does not take it has no gap.",
        read: |it| at_edge(it, Position::FirstOrLast),
        ..FOR_LESSONS
    },
    Kind {
        names: &["never in parallel", "not in parallel", "never together"],
        says: "is never held in parallel",
        help: "No two of the lessons are held at the same time, so that a student can take them all.",
        read: apart,
        ..FOR_LESSONS
    },
    Kind {
        names: &["start together", "same start"],
        says: "starts together",
        help: "The lessons start at the same time, though their lengths may differ. Each row has to be one lesson; \
               for others, use the column Together.",
        read: start_together,
        ..FOR_LESSONS
    },
];

/// Asks for a relation between some pairs of each set's lessons.
fn relate(
    it: &mut Reading<'_, '_>,
    sets: Vec<(LessonSet<'_>, Vec<[EventId; 2]>)>,
    relation: Relation,
    days: Vec<Times>,
) {
    let sets = sets.into_iter().filter(|(_, pairs)| !pairs.is_empty());
    let sets = sets
        .map(|(set, pairs)| RelatedSet { group: it.group(&set), pairs, provided: None })
        .collect();
    let days = it.draft.time_groups(days);
    it.ask_whole(RelateEvents { sets, relation, days, unless_sharing: None });
}

fn relate_sets(it: &mut Reading<'_, '_>, usual: Per, relation: Relation) {
    let sets = without_parts(it.sets(usual));
    relate_all(it, sets, relation);
}

fn relate_all(it: &mut Reading<'_, '_>, sets: Vec<LessonSet<'_>>, relation: Relation) {
    if sets.iter().map(|set| set.lessons.len().pow(2) / 2).sum::<usize>() > MOST_PAIRS {
        return it.refuse("For", format!("this binds more than {MOST_PAIRS} pairs of lessons"));
    }
    let sets = sets.into_iter().map(|set| {
        let pairs = set.pairs().map(|pair| pair.map(|lesson| lesson.event)).collect();
        (set, pairs)
    });
    relate(it, sets.collect(), relation, it.days());
}

fn position(it: &mut Reading<'_, '_>, others: BTreeMap<EventId, Vec<EventId>>, position: Position) {
    let events =
        others.into_iter().map(|(event, others)| Surroundings { event, others: into_set(others) });
    let days = it.draft.time_groups(it.days());
    it.ask_whole(PositionEvents { events: events.collect(), position, days });
}

fn same_day(it: &mut Reading<'_, '_>) {
    for set in it.sets(Per::Class) {
        let Some(lead) = set.lessons.iter().rev().max_by_key(|it| it.finest_cut().len()) else {
            continue;
        };
        let others = set.lessons.iter().filter(|lesson| lesson.event != lead.event);
        position(
            it,
            others.clone().map(|it| (it.event, vec![lead.event])).collect(),
            Position::SameDay,
        );
        // Rows that are held equally often have to follow each other both ways.
        for equal in
            others.filter(|it| it.finest_cut().len() == lead.finest_cut().len() && it.periods > 1)
        {
            position(it, [(lead.event, vec![equal.event])].into(), Position::SameDay);
        }
    }
}

/// A long break between two of the lessons is a breach too.
fn side_by_side(it: &mut Reading<'_, '_>) {
    let sets = it.sets(Per::Class);
    let markers = it.markers(&sets);
    it.ask_of(&markers, [Body::LimitIdleTimes(it.days(), Limits::up_to(0))]);
    let whole_days = it.week.by_day(&it.week.times(|_| true));
    for day in whole_days.iter().filter(|_| it.row.cell("When").is_empty()) {
        let rows: Vec<Times> = it.week.rows(day).map(Vec::from).collect();
        it.ask_of(
            &markers,
            (rows.len() > 1).then(|| Body::ClusterBusyTimes(rows, Limits::up_to(1))),
        );
    }
}

/// The lessons under For, each paired with those under this column.
fn pairs<'a>(it: &mut Reading<'_, 'a>, column: &str) -> Vec<[&'a Lesson<'a>; 2]> {
    let lessons = it.lessons();
    it.rules.targets.pairs(&lessons, &it.row.cell(column), it.findings)
}

fn directly_after(it: &mut Reading<'_, '_>) {
    let mut earlier: BTreeMap<EventId, Vec<EventId>> = BTreeMap::new();
    for [later, first] in pairs(it, "After") {
        earlier.entry(later.event).or_default().push(first.event);
    }
    position(it, earlier, Position::DirectlyAfter);
}

fn never_after(it: &mut Reading<'_, '_>) {
    let sets = pairs(it, "After").into_iter().map(|[later, first]| {
        let name = format!("The pair of {} and {}", first.name, later.name);
        (LessonSet { name, lessons: vec![first, later] }, vec![[first.event, later.event]])
    });
    let rows = it.week.rows(&it.terms.times).map(Vec::from).collect();
    relate(it, sets.collect(), Relation::NotConsecutive, rows);
}

fn before(it: &mut Reading<'_, '_>) {
    let pairs = pairs(it, "Before");
    let names = pairs.iter().map(|[a, b]| (a.name.clone(), b.name.clone())).collect();
    it.ask(Body::OrderEvents(names), pairs.iter().map(|[first, _]| first.point()));
}

fn at_edge(it: &mut Reading<'_, '_>, edge: Position) {
    let mut of_class: BTreeMap<usize, Vec<EventId>> = BTreeMap::new();
    for lesson in it.rules.lessons {
        lesson
            .whole_classes()
            .iter()
            .for_each(|&it| of_class.entry(it).or_default().push(lesson.event));
    }
    let others = it.lessons().into_iter().filter_map(|lesson| {
        let all = lesson.classes.iter().filter_map(|class| of_class.get(class)).flatten();
        let others: Vec<EventId> = all.copied().filter(|&other| other != lesson.event).collect();
        (!others.is_empty()).then_some((lesson.event, others))
    });
    position(it, others.collect(), edge);
}

fn apart(it: &mut Reading<'_, '_>) {
    let mut lessons = it.lessons();
    one_of_each_block(&mut lessons);
    let set = LessonSet::of(lessons);
    let marker = (set.lessons.len() > 1).then(|| it.draft.mark(set.name, &set.lessons));
    it.ask_of(marker.as_slice(), [Body::AvoidClashes]);
}

fn start_together(it: &mut Reading<'_, '_>) {
    let sets = it.sets(Per::School);
    match sets.iter().flat_map(|set| &set.lessons).find(|lesson| lesson.finest_cut().len() > 1) {
        Some(lesson) => it.refuse(
            "For",
            format!(
                "{} is held more than once: give the rows one word in the column Together",
                lesson.name
            ),
        ),
        None => relate_all(it, sets, Relation::SameStart),
    }
}
