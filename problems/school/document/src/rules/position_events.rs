//! Each piece of an event should have a position among those of some others: on a day with one of them, directly after
//! one, or at an end of their day. The deviation is the number of its pieces that have not.

use serde::{Deserialize, Serialize};
use slotwright_common::{count, some_of};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId, TimeGroupId};
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Entry, Point, Points};
use crate::primitives::{Grid, Position, Primitive, Surroundings};
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::Outline;

/// Charges for lessons that lack their company, or their place in the day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PositionEvents {
    /// The events, each with the others that it is placed among.
    pub events: Vec<Surroundings>,
    /// What is asked of each piece.
    pub position: Position,
    /// The days, as [`Grid`] takes them.
    pub days: Vec<TimeGroupId>,
}

impl RuleKind for PositionEvents {
    type Point = EventId;

    const MEANING: &str = "lessons that are not with or after others, or not at an end of the day";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.events
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let grid = Grid::new(&self.days, view.school);
        for point in &self.events {
            verdict(Point::Event(point.event), &[self.astray(point, &grid, view).len() as i64]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let grid = Grid::new(&self.days, school);
        vec![Primitive::Positions { points: &self.events, position: self.position, grid }]
    }

    fn demand(&self, event: EventId, outline: &Outline<'_>) -> String {
        format!("is always {}", self.wish(event, outline))
    }

    fn breach(&self, event: EventId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let grid = Grid::new(&self.days, view.school);
        let points = self.events.iter().filter(|it| it.event == event);
        let mut pieces: Vec<&Piece> = points.flat_map(|it| self.astray(it, &grid, view)).collect();
        pieces.sort_unstable();
        pieces.dedup();
        let (lessons, times) = (count(pieces.len(), "lesson"), covered(pieces));
        let (at, wish) = (outline.at(times.iter().copied()), self.wish(event, outline));
        Breach { words: format!("has {lessons} {at}, but should be {wish}"), times }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.days.fits(school)
            && self.days.len() <= school.times.len().max(usize::from(u8::MAX))
            && self.events.iter().all(|Surroundings { event, others }| {
                event.fits(school) && others.fits(school) && !others.contains(event)
            })
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        use Position::*;
        let events = dice.events(0.3).into_iter().map(|event| {
            let others = dice.events(0.6).into_iter().filter(|&other| other != event).collect();
            Surroundings { event, others }
        });
        Self {
            events: events.collect(),
            position: dice.one_of(&[SameDay, DirectlyAfter, First, Last, FirstOrLast]),
            days: dice.time_groups(),
        }
    }
}

impl PositionEvents {
    /// The pieces that do not have the position.
    fn astray<'a>(&self, point: &Surroundings, grid: &Grid, view: &View<'a>) -> Vec<&'a Piece> {
        let spot = |piece: &Piece| grid.spot(piece.start?.index(), piece.duration as usize);
        let others = point.others.iter().flat_map(|&other| view.pieces(other)).filter_map(spot);
        let is_astray = |piece: &&Piece| {
            spot(piece).is_some_and(|it| !self.position.is_met(it, others.clone()))
        };
        view.pieces(point.event).iter().filter(is_astray).collect()
    }

    /// What follows "should be".
    fn wish(&self, event: EventId, outline: &Outline<'_>) -> String {
        let others = self.events.iter().filter(|it| it.event == event).flat_map(|it| &it.others);
        let others = some_of(&others.map(|&it| &outline.lessons[it].name).collect::<Vec<_>>());
        match self.position {
            Position::SameDay => format!("on a day with {others}"),
            Position::DirectlyAfter => format!("directly after {others}"),
            Position::First => "the first of the day".into(),
            Position::Last => "the last of the day".into(),
            Position::FirstOrLast => "the first or the last of the day".into(),
        }
    }
}

impl Entry for Surroundings {
    fn point(&self) -> Point {
        Point::Event(self.event)
    }

    fn events_mut(&mut self) -> Vec<&mut EventId> {
        [&mut self.event].into_iter().chain(&mut self.others).collect()
    }
}
