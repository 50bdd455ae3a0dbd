//! Some events should add up to so much within each of some times, and perhaps rooms: so many lessons at once, so
//! many students, so many different tags or rooms. Each window has a deviation of its own.

use serde::{Deserialize, Serialize};
use slotwright_common::{RoleKind, count};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventGroupId, EventId, ResourceId, Slot, TimeGroupId, into_set};
use crate::cost_function::Bounds;
use crate::dice::Dice;
use crate::fits::{Fits, is_set};
use crate::limits;
use crate::point::{Entry, Point, Points};
use crate::primitives::{Census, Counted, Entrant, List, Primitive, Window};
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::{Outline, and, limit, range};

/// Charges for too many or too few lessons at some times, or in some rooms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CountEvents {
    /// The sets of events, each of which is a point of application.
    pub sets: Vec<CountedSet>,
    /// What is counted.
    pub counted: Counted,
    /// What people call one of the things that are counted: `lesson`, `student`.
    pub noun: String,
    /// The role of the slot whose holder is looked at. An event without that slot holds nothing.
    pub role: Option<String>,
    /// The windows, as [`Window`] describes them.
    pub windows: Vec<(TimeGroupId, Option<Vec<ResourceId>>)>,
    /// The limits in each window, which do not cross.
    pub bounds: Bounds,
    /// Whether a count of 0 is always allowed.
    pub excuses_none: bool,
}

/// Events that are counted together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CountedSet {
    /// What the set is called, and the events at which its faults are shown.
    pub group: EventGroupId,
    /// The events, each with the value of its pieces.
    pub values: Vec<(EventId, u32)>,
}

impl RuleKind for CountEvents {
    type Point = EventGroupId;

    const MEANING: &str = "too many or too few lessons at some times, or in some rooms";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.sets
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for set in &self.sets {
            let deviation = |window| self.deviation(self.count(set, window, view).0);
            let deviations: Vec<i64> = self.windows.iter().map(deviation).collect();
            verdict(Point::EventGroup(set.group), &deviations);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let Self { counted, bounds, excuses_none, .. } = *self;
        let window = |(times, holders): &'a (TimeGroupId, Option<Vec<ResourceId>>)| Window {
            times: List::from(&school.time_groups[*times].members),
            holders: holders.as_deref(),
        };
        let entrant = |&(event, value): &(EventId, u32)| Entrant {
            event,
            value,
            slot: self.slot(event, school),
        };
        let windows = self.windows.iter().map(window).collect();
        vec![Primitive::Census {
            points: self.sets.iter().map(|set| set.values.iter().map(entrant).collect()).collect(),
            census: Census { counted, windows, bounds, excuses_none },
        }]
    }

    fn demand(&self, _: EventGroupId, outline: &Outline<'_>) -> String {
        let places: Vec<String> = self.windows.iter().map(|it| place(it, outline)).collect();
        let amount = range(self.bounds, Bounds::ANY.max as usize, &self.noun);
        format!(
            "has {amount}{} {}",
            if self.excuses_none { ", or none," } else { "" },
            and(&places)
        )
    }

    fn breach(&self, group: EventGroupId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let (mut faults, mut numbers, mut pieces) = (Vec::new(), Vec::new(), Vec::new());
        for set in self.sets.iter().filter(|set| set.group == group) {
            for window in &self.windows {
                let (number, inside) = self.count(set, window, view);
                if self.deviation(number) > 0 {
                    faults.push(format!(
                        "{} {}",
                        count(number, &self.noun),
                        place(window, outline)
                    ));
                    numbers.push(number);
                    pieces.extend(inside);
                }
            }
        }
        let words = format!("has {}; {}", and(&faults), limit(self.bounds, &numbers));
        Breach { words, times: covered(pieces) }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        let is_sound =
            |&(event, value): &(EventId, u32)| event.fits(school) && value <= limits::AMOUNT;
        self.bounds.fits(school)
            && self.bounds.min <= self.bounds.max
            && self.sets.iter().all(|set| set.group.fits(school) && set.values.iter().all(is_sound))
            && self.windows.iter().all(|(times, holders)| {
                times.fits(school) && holders.iter().all(|it| is_set(it, school))
            })
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let are_ones = dice.random.chance(0.5);
        let value = |event| (event, if are_ones { 1 } else { dice.random.below(3) as u32 });
        let values = Vec::from_iter(dice.school.events.indices().map(value));
        let values = values.into_iter().filter(|_| dice.random.chance(0.6)).collect();
        let (times, Bounds { min, max }) = (dice.time_groups(), dice.bounds());
        let holders =
            |times| (times, dice.random.chance(0.3).then(|| into_set(dice.resources(0.5))));
        Self {
            windows: times.into_iter().map(holders).collect(),
            sets: vec![CountedSet { group: EventGroupId::new(0), values }],
            counted: dice.one_of(&[Counted::Sum, Counted::Values, Counted::Holders]),
            noun: "lesson".into(),
            role: dice.random.chance(0.8).then(|| Dice::COMMON_ROLE.into()),
            bounds: Bounds { min, max: max.max(min) },
            excuses_none: dice.random.chance(0.5),
        }
    }
}

impl CountEvents {
    fn slot(&self, event: EventId, school: &Catalogue) -> Option<Slot> {
        school.events[event].slot(self.role.as_ref()?)
    }

    fn deviation(&self, number: i64) -> i64 {
        if self.excuses_none && number == 0 { 0 } else { self.bounds.deviation(number) }
    }

    /// The count in a window, and the pieces that are in it.
    fn count<'a>(
        &self,
        set: &CountedSet,
        (times, holders): &(TimeGroupId, Option<Vec<ResourceId>>),
        view: &View<'a>,
    ) -> (i64, Vec<&'a Piece>) {
        let times = &view.school.time_groups[*times].members;
        let (mut pieces, mut values, mut held) = (Vec::new(), Vec::new(), Vec::new());
        for &(event, value) in &set.values {
            for piece in view.pieces(event) {
                if !piece.times().any(|time| times.binary_search(&time).is_ok()) {
                    continue;
                }
                let holder = self.slot(event, view.school).and_then(|slot| slot.holder(piece));
                if holders.iter().all(|all| holder.is_some_and(|it| all.contains(&it))) {
                    pieces.push(piece);
                    values.push(i64::from(value));
                    held.extend(holder);
                }
            }
        }
        let number = match self.counted {
            Counted::Sum => values.iter().sum(),
            Counted::Values => into_set(values).len() as i64,
            Counted::Holders => into_set(held).len() as i64,
        };
        (number, pieces)
    }
}

/// `on Monday 3`, `on Friday in Lab 1 and Lab 2`.
fn place(
    (times, holders): &(TimeGroupId, Option<Vec<ResourceId>>),
    outline: &Outline<'_>,
) -> String {
    let is_teacher = |&holder: &ResourceId| {
        outline.owner(holder).is_some_and(|it| outline.frame.role_of(it).kind == RoleKind::Teacher)
    };
    let rooms = holders.iter().map(|it| {
        format!(
            " {} {}",
            if it.iter().any(is_teacher) { "with" } else { "in" },
            outline.names(it.iter().copied())
        )
    });
    outline.in_group(*times) + &rooms.collect::<String>()
}

impl Entry for CountedSet {
    fn point(&self) -> Point {
        Point::EventGroup(self.group)
    }

    fn events_mut(&mut self) -> Vec<&mut EventId> {
        self.values.iter_mut().map(|(event, _)| event).collect()
    }
}
