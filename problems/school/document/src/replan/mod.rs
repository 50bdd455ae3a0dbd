//! Planning again: the school with more constraints, which keep it close to an earlier timetable.

mod pins;

use serde::{Deserialize, Serialize};
use slotwright_common::{Replan, Restraints, Stay};

use crate::catalogue::{EventId, Label};
use crate::constraint::{Constraint, Purpose};
use crate::limits;
use crate::rules::KeepPieces;
use crate::school::School;
use crate::timetable::{Piece, Timetable};
use crate::words::Outline;

/// What a school is replanned from, and how closely it has to keep to that.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Replanning {
    /// The earlier timetable.
    pub earlier: Timetable,
    /// The user's pins, and the cost of a move.
    pub replan: Replan,
}

impl School {
    /// The school with the constraints that hold it to an earlier timetable, which has to be one of its own.
    pub fn restrained(&self, earlier: &Timetable, restraints: &Restraints) -> Self {
        let (outline, mut school) = (Outline::new(self), self.clone());
        for pin in &restraints.pins {
            school.constraints.extend(pins::constraints(&outline, earlier, pin));
        }
        school.constraints.extend(
            restraints.stay.into_iter().flat_map(|stay| staying(self, &outline, earlier, stay)),
        );
        school
    }
}

/// The pieces that pass a test and have a time or put a pupil in a set, of each event that has any.
fn decided(
    outline: &Outline<'_>,
    earlier: &Timetable,
    test: impl Fn(EventId, &Piece) -> bool,
) -> Vec<(EventId, Vec<Piece>)> {
    let is_decided = |event, piece: &Piece| {
        piece.start.is_some()
            || (outline.choices.contains_key(&event) && piece.holders().next().is_some())
    };
    let chosen = |(event, pieces): (EventId, &Vec<Piece>)| {
        let pieces: Vec<Piece> =
            pieces.iter().filter(|it| is_decided(event, it) && test(event, it)).cloned().collect();
        (!pieces.is_empty()).then_some((event, pieces))
    };
    earlier.events.iter_enumerated().filter_map(chosen).collect()
}

/// Another time costs all the points, and another teacher or room at the same time half of them.
fn staying(
    school: &School,
    outline: &Outline<'_>,
    earlier: &Timetable,
    stay: Stay,
) -> [Constraint; 2] {
    let heaviest = school.constraints.iter().filter(|it| !it.required).map(|it| it.weight).max();
    let points = stay.points(heaviest.unwrap_or(0), limits::WEIGHT);
    let exactly = decided(outline, earlier, |_, _| true);
    let mut in_time = exactly.clone();
    in_time.iter_mut().flat_map(|(_, pieces)| pieces).for_each(|piece| piece.resources.fill(None));
    [("times", points / 2, in_time), ("teachers and rooms", points.div_ceil(2), exactly)].map(
        |(what, weight, events)| {
            let label = Label::new(format!("Lessons keep their {what}"));
            let linear = Constraint::linear(label, Some(weight), KeepPieces { events }.into());
            Constraint { purpose: Purpose::Stay, ..linear }
        },
    )
}
