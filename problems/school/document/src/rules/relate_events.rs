//! Pairs of events should lie in some way to each other: days apart, in order, side by side. Each pair of their
//! pieces has a deviation of its own, and a piece without a time has none.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventGroupId, EventId, Slot, TimeGroupId, into_set};
use crate::cost_function::Bounds;
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Entry, Point, Points};
use crate::primitives::{Grid, PairPoint, Primitive, Relation};
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::{NO_LIMIT, Outline, and, range};

/// Charges for lessons that lie badly to each other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RelateEvents {
    /// The sets of pairs, each of which is a point of application.
    pub sets: Vec<RelatedSet>,
    /// What is asked of each pair.
    pub relation: Relation,
    /// The days, as [`Grid`] takes them.
    pub days: Vec<TimeGroupId>,
    /// The role of a slot that all the events have. If it is given, two pieces deviate only if they hold two different
    /// resources there.
    pub unless_sharing: Option<String>,
}

/// Pairs of events that are judged together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RelatedSet {
    /// What the set is called, and the events at which its faults are shown.
    pub group: EventGroupId,
    /// The pairs, none of which has one event twice.
    pub pairs: Vec<[EventId; 2]>,
    /// If this is given, nothing deviates unless one of these pairs deviates from this relation.
    pub provided: Option<(Relation, Vec<[EventId; 2]>)>,
}

/// Two pieces that are not as they should be.
struct Misfit<'a> {
    events: [EventId; 2],
    pieces: [&'a Piece; 2],
    deviation: i64,
}

impl RuleKind for RelateEvents {
    type Point = EventGroupId;

    const MEANING: &str = "lessons too near each other, too far apart or out of order";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.sets
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let grid = Grid::new(&self.days, view.school);
        for set in &self.sets {
            let misfits = self.misfits(set, &grid, view);
            let deviations: Vec<i64> = misfits.iter().map(|it| it.deviation).collect();
            verdict(Point::EventGroup(set.group), &deviations);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let point = |set: &'a RelatedSet| PairPoint {
            pairs: &set.pairs,
            unless_shared: set
                .pairs
                .iter()
                .map(|&it| self.slots(it, school))
                .collect::<Option<_>>()
                .filter(|_| self.unless_sharing.is_some()),
            provided: set.provided.as_ref().map(|(relation, pairs)| (*relation, &pairs[..])),
        };
        vec![Primitive::Pairs {
            points: self.sets.iter().map(point).collect(),
            relation: self.relation,
            grid: Grid::new(&self.days, school),
        }]
    }

    fn demand(&self, _: EventGroupId, _: &Outline<'_>) -> String {
        format!("has lessons that {}", self.wish())
    }

    fn breach(&self, group: EventGroupId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let grid = Grid::new(&self.days, view.school);
        let sets = self.sets.iter().filter(|set| set.group == group);
        let misfits: Vec<Misfit<'_>> =
            sets.flat_map(|set| self.misfits(set, &grid, view)).collect();
        let pieces = misfits.iter().flat_map(|it| it.events.into_iter().zip(it.pieces));
        let pieces = into_set(pieces.map(|(event, piece)| (piece, event)).collect());
        let placed = |&(piece, event): &(&Piece, EventId)| {
            format!("{} {}", outline.lessons[event].name, outline.at(piece.times()))
        };
        let placed = and(&pieces.iter().map(placed).collect::<Vec<_>>());
        Breach {
            words: format!("has {placed}, but should have lessons that {}", self.wish()),
            times: covered(pieces.iter().map(|&(piece, _)| piece)),
        }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        let is_pair = |pair: &[EventId; 2]| pair.fits(school) && pair[0] != pair[1];
        let is_sound = |relation: Relation| match relation {
            Relation::DaysApart(bounds) => bounds.fits(school),
            _ => true,
        };
        let has_slots =
            |&pair: &_| self.unless_sharing.is_none() || self.slots(pair, school).is_some();
        self.days.fits(school)
            && self.days.len() <= school.times.len().max(usize::from(u8::MAX))
            && is_sound(self.relation)
            && self.sets.iter().all(|RelatedSet { group, pairs, provided }| {
                group.fits(school)
                    && pairs.iter().all(|pair| is_pair(pair) && has_slots(pair))
                    && provided.iter().all(|(it, pairs)| is_sound(*it) && pairs.iter().all(is_pair))
            })
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let pairs = |dice: &mut Dice<'_>| -> Vec<[EventId; 2]> {
            (0..2).map(|_| [dice.event(), dice.event()]).filter(|[a, b]| a != b).collect()
        };
        let set = |group| RelatedSet {
            group,
            pairs: pairs(dice),
            provided: dice.random.chance(0.2).then(|| (any_relation(dice), pairs(dice))),
        };
        Self {
            sets: [0, 1].map(EventGroupId::new).map(set).into(),
            relation: any_relation(dice),
            days: dice.time_groups(),
            unless_sharing: dice.random.chance(0.2).then(|| Dice::COMMON_ROLE.into()),
        }
    }
}

impl RelateEvents {
    fn slots(&self, pair: [EventId; 2], school: &Catalogue) -> Option<[Slot; 2]> {
        let slot = |event: EventId| school.events[event].slot(self.unless_sharing.as_ref()?);
        Some([slot(pair[0])?, slot(pair[1])?])
    }

    fn misfits<'a>(&self, set: &RelatedSet, grid: &Grid, view: &View<'a>) -> Vec<Misfit<'a>> {
        let applies = |(relation, pairs): &(Relation, Vec<_>)| {
            !misfits(*relation, pairs, grid, view).is_empty()
        };
        let is_excused = |misfit: &Misfit<'_>| {
            self.slots(misfit.events, view.school).is_some_and(|[first, second]| {
                let held = first.holder(misfit.pieces[0]).zip(second.holder(misfit.pieces[1]));
                held.is_none_or(|(first, second)| first == second)
            })
        };
        let mut misfits = misfits(self.relation, &set.pairs, grid, view);
        misfits.retain(|misfit| !is_excused(misfit));
        if set.provided.iter().all(applies) { misfits } else { Vec::new() }
    }

    /// What follows "lessons that".
    fn wish(&self) -> String {
        let periods = |number: u32| count(number, "period");
        let wish = match self.relation {
            Relation::DaysApart(Bounds { max: 0, .. }) => "are on the same day".into(),
            Relation::DaysApart(Bounds::AT_LEAST_ONE) => "are on different days".into(),
            Relation::DaysApart(bounds) => {
                let unlimited = if bounds.max == Bounds::ANY.max { 0 } else { NO_LIMIT };
                format!("are {} apart", range(bounds, unlimited, "day"))
            }
            Relation::SameStart => "start together".into(),
            Relation::OtherStart => "start at different times".into(),
            Relation::SameHour => "start in the same period of the day".into(),
            Relation::HourlySpan(most) => {
                format!("lie within the same {} of the day", periods(most))
            }
            Relation::NoOverlap => "do not overlap".into(),
            Relation::NoPartialOverlap => "overlap wholly or not at all".into(),
            Relation::LeastGap(least) | Relation::GapAfter { hours: least, .. } => {
                format!("are at least {} apart on one day", periods(least))
            }
            Relation::MostGap(most) => format!("are at most {} apart on one day", periods(most)),
            Relation::Ordered => "come in their order".into(),
            Relation::OrderedOnOneDay => "come in their order on one day".into(),
            Relation::EndsLast => "let it end the day".into(),
            Relation::StartsFirst => "let it begin the day".into(),
            Relation::Consecutive => "follow each other directly, in their order".into(),
            Relation::Grouped(_) => "follow each other directly".into(),
            Relation::AdjacentOnOneDay { .. } => "follow each other directly on one day".into(),
            Relation::NotAdjacent => "do not follow each other directly".into(),
            Relation::NotConsecutive => "do not follow each other directly in that order".into(),
        };
        match &self.unless_sharing {
            Some(role) => format!("{wish}, or have the same {}", role.to_lowercase()),
            None => wish,
        }
    }
}

/// The pieces of these pairs that deviate from a relation.
fn misfits<'a>(
    relation: Relation,
    pairs: &[[EventId; 2]],
    grid: &Grid,
    view: &View<'a>,
) -> Vec<Misfit<'a>> {
    let spots = |event: EventId| {
        let spot = |piece: &'a Piece| {
            Some((piece, grid.spot(piece.start?.index(), piece.duration as usize)?))
        };
        view.pieces(event).iter().filter_map(spot)
    };
    let mut misfits = Vec::new();
    for &events in pairs {
        for (first, here) in spots(events[0]) {
            for (second, there) in spots(events[1]) {
                let deviation = relation.deviation(here, there);
                misfits.extend((deviation > 0).then_some(Misfit {
                    events,
                    pieces: [first, second],
                    deviation,
                }));
            }
        }
    }
    misfits
}

fn any_relation(dice: &mut Dice<'_>) -> Relation {
    use Relation::*;
    let (bounds, hours) = (dice.bounds(), dice.random.below(4) as u32);
    let noon = dice.random.chance(0.5).then_some(2);
    dice.one_of(&[
        DaysApart(bounds),
        SameStart,
        OtherStart,
        SameHour,
        HourlySpan(hours),
        NoOverlap,
        NoPartialOverlap,
        LeastGap(hours),
        MostGap(hours),
        GapAfter { hours, noon },
        Ordered,
        OrderedOnOneDay,
        EndsLast,
        StartsFirst,
        Consecutive,
        Grouped(hours),
        AdjacentOnOneDay { noon },
        NotAdjacent,
        NotConsecutive,
    ])
}

impl Entry for RelatedSet {
    fn point(&self) -> Point {
        Point::EventGroup(self.group)
    }

    fn events_mut(&mut self) -> Vec<&mut EventId> {
        let provided = self.provided.iter_mut().flat_map(|(_, pairs)| pairs);
        self.pairs.iter_mut().chain(provided).flatten().collect()
    }
}
