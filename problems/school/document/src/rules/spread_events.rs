//! A group of events should be spread over the week. Each of some time groups limits how many of the
//! pieces start in it, and has a deviation of its own.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventGroupId, TimeGroupId};
use crate::cost_function::Bounds;
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::{List, Primitive, members};
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::{Outline, and, limit, range};

/// Charges for lessons badly spread over the week.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SpreadEvents {
    /// The groups of events, each of which is a point of application.
    pub groups: Vec<EventGroupId>,
    /// The time groups, each with the limits on the starts in it.
    pub limits: Vec<(TimeGroupId, Bounds)>,
}

impl RuleKind for SpreadEvents {
    type Point = EventGroupId;

    const MEANING: &str = "lessons badly spread over the week";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.groups
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &group in &self.groups {
            let deviation = |&(times, bounds): &(TimeGroupId, Bounds)| {
                bounds.deviation(starting_in(times, group, view).count() as i64)
            };
            let deviations: Vec<i64> = self.limits.iter().map(deviation).collect();
            verdict(Point::EventGroup(group), &deviations);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let limits = self
            .limits
            .iter()
            .map(|&(times, bounds)| (List::from(&school.time_groups[times].members), bounds));
        vec![Primitive::Spread {
            groups: members(&school.event_groups, &self.groups),
            limits: limits.collect(),
        }]
    }

    fn demand(&self, _: EventGroupId, outline: &Outline<'_>) -> String {
        let alike = self.limits.chunk_by(|(_, a), (_, b)| a == b).map(|alike| {
            let groups: Vec<TimeGroupId> = alike.iter().map(|&(times, _)| times).collect();
            let ((noun, within), (_, bounds)) = (outline.groups(&groups), alike[0]);
            format!("{} a {noun}{within}", range(bounds, outline.school.times.len(), "lesson"))
        });
        format!("has {}", and(&alike.collect::<Vec<_>>()))
    }

    fn breach(&self, group: EventGroupId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let (mut faults, mut marked) = (Vec::new(), Vec::new());
        for &(times, bounds) in &self.limits {
            let inside: Vec<&Piece> = starting_in(times, group, view).collect();
            let number = inside.len() as i64;
            if bounds.deviation(number) > 0 {
                let lessons = format!("{} {}", count(number, "lesson"), outline.in_group(times));
                faults.push((lessons, limit(bounds, &[number])));
                marked.extend(covered(inside));
            }
        }
        let alike = faults.chunk_by(|(_, a), (_, b)| a == b).map(|alike| {
            let lessons: Vec<String> = alike.iter().map(|(lessons, _)| lessons.clone()).collect();
            let (_, limit) = &alike[0];
            format!("has {}; {limit}", and(&lessons))
        });
        Breach { words: alike.collect::<Vec<_>>().join(", and "), times: marked }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.groups.fits(school)
            && self.limits.iter().all(|(times, bounds)| times.fits(school) && bounds.fits(school))
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let limits = dice.time_groups().into_iter().map(|times| (times, dice.bounds())).collect();
        Self { groups: dice.event_groups(), limits }
    }
}

/// The pieces of a group of events that start in a time group.
fn starting_in<'a>(
    times: TimeGroupId,
    group: EventGroupId,
    view: &View<'a>,
) -> impl Iterator<Item = &'a Piece> {
    let times = &view.school.time_groups[times].members;
    let is_inside = move |start| times.binary_search(&start).is_ok();
    view.pieces_of_group(group).filter(move |piece| piece.start.is_some_and(is_inside))
}
