//! The few things that engines know how to price.
//!
//! Every rule lowers to a list of primitives, and an engine sees nothing else of it. So a new kind
//! of rule needs no change to any engine. Each engine matches on [`Primitive`] without a wildcard,
//! so a new primitive does not compile until every engine prices it.
//!
//! A primitive has points, each with one or more deviations. The invariant is that a constraint's
//! primitives, priced by its weight and function, cost together what the plain evaluator charges.
//! The evaluator does not use the primitives, so that the property tests check one by the other.

mod census;
mod changes;
mod enrolment;
mod motif;
mod position;
mod relation;
mod share;

use std::borrow::Cow;
use std::ops::Deref;

use index_vec::{Idx, IndexVec};

pub use self::census::{Census, Counted, Entrant, Window};
pub use self::changes::{ChangeLimit, Changes, Itinerary, Whereabouts};
pub use self::enrolment::{Enrolment, Sets, set_of};
pub use self::motif::{Motif, Tolerance};
pub use self::position::{Position, Surroundings};
pub use self::relation::{Grid, PairPoint, Relation, Spot};
pub use self::share::{Load, Share};
use crate::catalogue::{Catalogue, EventId, EventSlot, Group, ResourceId, Slot, TimeId};
use crate::cost_function::{Bounds, CostFunction};
use crate::point::Pair;

/// A list that is mostly borrowed from a rule or the catalogue, which makes lowering cheap.
pub type List<'a, T> = Cow<'a, [T]>;

/// A school as the engines see it. It dereferences to the [`Catalogue`].
pub struct Lowered<'a> {
    /// The school's times, resources and events.
    pub catalogue: &'a Catalogue,
    /// One for each of the school's constraints, in the same order.
    pub constraints: Vec<LoweredConstraint<'a>>,
}

/// The primitives of one constraint, with its price.
pub struct LoweredConstraint<'a> {
    /// Whether the cost is hard.
    pub required: bool,
    /// The factor of the cost.
    pub weight: u32,
    /// How the deviations at a point become a cost.
    pub function: CostFunction,
    /// Whether the constraint holds the timetable close to an earlier one. A search that has once
    /// let go of that one does not find its way back, so it may never lower this weight.
    pub is_anchor: bool,
    /// What is priced.
    pub primitives: Vec<Primitive<'a>>,
}

/// Something that is measured at each of some points. The first field lists the points.
#[expect(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Primitive<'a> {
    /// The duration of an event's pieces that have no time.
    Untimed { events: List<'a, EventId> },
    /// The duration of an event's pieces whose start is not allowed. No event has a preassigned time.
    Misplaced { events: List<'a, EventId>, starts: Starts<'a> },
    /// How far the number of an event's pieces is outside `amount`, plus the number of its pieces
    /// whose length is outside `duration`.
    Cut { events: List<'a, EventId>, duration: Bounds, amount: Bounds },
    /// For each tally, how far the number of an event's pieces that match it is outside its bounds.
    Count { events: List<'a, EventId>, tallies: Vec<Tally> },
    /// The duration for which an open slot is empty.
    Empty { slots: Vec<EventSlot> },
    /// The duration for which an open slot holds a resource that is not in `suitable`, which ascends.
    Unsuitable { slots: Vec<EventSlot>, suitable: List<'a, ResourceId> },
    /// The number of different resources, after the first, that a group of slots holds.
    Holders { groups: Vec<Vec<(EventId, Slot)>> },
    /// For each ascending list of times in `limits`, how far the number of a group's pieces that
    /// start at one of them is outside the bounds.
    Spread { groups: Vec<List<'a, EventId>>, limits: Vec<(List<'a, TimeId>, Bounds)> },
    /// The number of times at which some of a group's events run, but not all.
    Link { groups: Vec<List<'a, EventId>> },
    /// How far the gap between two events is outside its bounds, unless a piece has no time.
    Order { pairs: List<'a, Pair> },
    /// For each time, a resource's attendances after the first.
    Clashes { resources: List<'a, ResourceId> },
    /// The number of the `times`, which ascend, at which a resource is busy.
    Unavailable { resources: List<'a, ResourceId>, times: List<'a, TimeId> },
    /// Something that is counted in a resource's busy times.
    Pattern { resources: List<'a, ResourceId>, pattern: Pattern<'a> },
    /// How far a resource's workload is outside the bounds, rounded up.
    Workload { resources: List<'a, ResourceId>, bounds: Bounds },
    /// How many of each group's motifs show in a resource's busy times, beyond those that are tolerated.
    Motifs { resources: List<'a, ResourceId>, groups: Vec<List<'a, Motif>>, tolerance: Tolerance },
    /// How far each pair of pieces is from a relation.
    Pairs { points: Vec<PairPoint<'a>>, relation: Relation, grid: Grid },
    /// For each window, how far the count of the entrants' pieces is outside the bounds.
    Census { points: Vec<Vec<Entrant>>, census: Census<'a> },
    /// How far the changes of site in an itinerary are from their limit.
    Changes { points: Vec<Itinerary>, changes: Changes<'a> },
    /// The duration for which a follower does not hold one of the resources that `options` lists for its lead's holder,
    /// or holds any though that one is not listed. All lists ascend.
    Mismatched { slots: Vec<SlotPair>, options: &'a [(ResourceId, Vec<ResourceId>)] },
    /// The number of an event's pieces that do not have a position among those of the others. A piece that starts in no
    /// day is never judged, and never counts as one of the others.
    Positions { points: &'a [Surroundings], position: Position, grid: Grid },
    /// By how much a member's count is above the lowest in its team, beyond the margin.
    Shares { resources: &'a [ResourceId], share: Share<'a> },
    /// For each time, the lessons of a pupil after the first. Those that are certain count as one.
    Enrolments { points: Vec<Enrolment<'a>> },
}

/// Two open slots of an event, of which one decides what the other may hold.
#[derive(Clone, Copy, Debug)]
pub struct SlotPair {
    /// The event.
    pub event: EventId,
    /// The index of the slot that decides.
    pub lead: usize,
    /// The index of the other.
    pub follower: usize,
}

/// Where pieces may start.
pub struct Starts<'a> {
    /// The times, ascending.
    pub allowed: List<'a, TimeId>,
    /// If this is given, pieces of other lengths may start at any time.
    pub duration: Option<u32>,
}

/// Limits on the number of an event's pieces that are like this.
pub struct Tally {
    /// Where they start. If it is not given, pieces count wherever they start, or without a time.
    pub start: Option<TimeId>,
    /// Their length.
    pub duration: u32,
    /// Indices of open slots, each with the resource that it holds.
    pub holders: Vec<(usize, ResourceId)>,
    /// The limits.
    pub bounds: Bounds,
}

/// Limits on something that is counted in groups of times, such as the days.
pub struct Pattern<'a> {
    /// What is counted.
    pub measure: Measure,
    /// The groups, each ascending.
    pub groups: Vec<List<'a, TimeId>>,
    /// The limits.
    pub bounds: Bounds,
}

/// What a [`Pattern`] counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Measure {
    /// The free times between a group's first and last busy time, in all groups together.
    IdleTimes,
    /// The groups that have a busy time.
    UsedGroups,
    /// The busy times in each group that has any. Each such group has a deviation of its own.
    BusyTimesInEach,
}

impl Deref for Lowered<'_> {
    type Target = Catalogue;

    fn deref(&self) -> &Catalogue {
        self.catalogue
    }
}

impl<'a> Lowered<'a> {
    /// The primitives that can cost something, each with its constraint.
    pub fn weighted(
        &self,
    ) -> impl Iterator<Item = (&LoweredConstraint<'a>, &Primitive<'a>)> + Clone {
        let constraints = self.constraints.iter().filter(|constraint| constraint.weight > 0);
        constraints
            .flat_map(|constraint| constraint.primitives.iter().map(move |it| (constraint, it)))
    }

    /// The primitives that a valid timetable has no deviation from.
    pub fn required(&self) -> impl Iterator<Item = &Primitive<'a>> + Clone {
        self.weighted()
            .filter(|(constraint, _)| constraint.required)
            .map(|(_, primitive)| primitive)
    }
}

impl Primitive<'_> {
    /// The open slots whose very holders it looks at, for the primitives that compare holders with each other.
    pub fn compared_slots(&self) -> Vec<EventSlot> {
        let slots: Vec<(EventId, Slot)> = match self {
            Self::Holders { groups } => groups.concat(),
            Self::Pairs { points, .. } => {
                let pairs = points
                    .iter()
                    .flat_map(|it| it.pairs.iter().zip(it.unless_shared.iter().flatten()));
                pairs
                    .flat_map(|(events, slots)| [0, 1].map(|side| (events[side], slots[side])))
                    .collect()
            }
            Self::Census { points, census } if census.minds_holders() => {
                points.iter().flatten().filter_map(|it| Some((it.event, it.slot?))).collect()
            }
            Self::Changes { points, .. } => {
                let held = |&(event, whereabouts): &(EventId, Whereabouts)| match whereabouts {
                    Whereabouts::Holder(slot) => Some((event, slot)),
                    Whereabouts::Site(_) => None,
                };
                points.iter().flatten().filter_map(held).collect()
            }
            Self::Mismatched { slots, .. } => slots
                .iter()
                .flat_map(|it| [it.lead, it.follower].map(|slot| (it.event, Slot::Open(slot))))
                .collect(),
            Self::Shares { share: Share { load: Load::Seats(slots), .. }, .. } => {
                return slots.clone();
            }
            Self::Enrolments { points } => {
                return points.iter().flat_map(|it| &it.choices).map(|&(slot, _)| slot).collect();
            }
            _ => Vec::new(),
        };
        let open =
            |(event, slot)| if let Slot::Open(index) = slot { Some((event, index)) } else { None };
        slots.into_iter().filter_map(open).collect()
    }
}

impl Starts<'_> {
    /// Whether a piece of this length may start at this time.
    #[inline]
    pub fn allow(&self, start: TimeId, duration: u32) -> bool {
        self.duration.is_some_and(|only| only != duration)
            || self.allowed.binary_search(&start).is_ok()
    }
}

impl Tally {
    /// Whether the tally depends only on how the event is cut, which engines make use of.
    pub fn is_by_length_alone(&self) -> bool {
        self.start.is_none() && self.holders.is_empty()
    }
}

/// The members of each of some groups.
pub(crate) fn members<'a, G: Idx, T: Clone>(
    all: &'a IndexVec<G, Group<T>>,
    groups: &[G],
) -> Vec<List<'a, T>> {
    groups.iter().map(|&group| List::from(&all[group].members)).collect()
}
