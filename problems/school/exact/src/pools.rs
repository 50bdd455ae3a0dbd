//! Rooms that no rule tells apart, counted by pool.
//!
//! A formula with a variable for each of twenty equal rooms has to try them all before it knows that twenty-one
//! lessons do not fit. So the first room of a pool stands for all, and may be in as many lessons at once as the pool
//! has rooms. Nothing is lost: pieces are intervals, so seating them in the order of their starts always succeeds.

use std::collections::BTreeMap;

use index_vec::{IndexVec, index_vec};
use school_document::{Lowered, Piece, Primitive, ResourceId, ResourceTypeId, Timetable};

/// The pools of a school. A resource that is like no other is a pool of its own.
#[derive(Clone)]
pub struct Pools {
    first: IndexVec<ResourceId, ResourceId>,
    /// For the first resource of each pool, all its resources.
    members: IndexVec<ResourceId, Vec<ResourceId>>,
    times: usize,
}

/// What the rules say about one resource.
#[derive(Clone, Default)]
struct Profile {
    /// The numbers of the primitives that name it.
    mentions: Vec<usize>,
    never_clashes: bool,
    /// Whether it matters which pieces this very resource holds.
    is_individual: bool,
}

impl Pools {
    /// The pools that hold as long as these constraints are enforced.
    pub fn new(school: &Lowered<'_>, enforced: &[bool]) -> Self {
        let mut known = BTreeMap::new();
        let (mut first, mut members) =
            (IndexVec::new(), index_vec![Vec::new(); school.resources.len()]);
        for (resource, profile) in profiles(school, enforced).into_iter_enumerated() {
            let own = match profile.never_clashes && !profile.is_individual {
                true => *known
                    .entry((school.resources[resource].kind, profile.mentions))
                    .or_insert(resource),
                false => resource,
            };
            first.push(own);
            members[own].push(resource);
        }
        Self { first, members, times: school.times.len() }
    }

    /// The resource that stands for this one.
    pub fn first(&self, resource: ResourceId) -> ResourceId {
        self.first[resource]
    }

    /// The number of resources that this one stands for.
    pub fn size(&self, resource: ResourceId) -> usize {
        self.members[resource].len()
    }

    /// The piece with each of its resources replaced by the one that stands for it.
    pub fn pooled(&self, piece: &Piece) -> Piece {
        let resources =
            piece.resources.iter().map(|held| held.map(|resource| self.first[resource]));
        Piece { resources: resources.collect(), ..*piece }
    }

    /// Gives each piece of a pooled timetable a resource of its own. Where it can, a piece keeps the one that it has
    /// in the `earlier` timetable.
    pub fn seat(&self, pooled: &Timetable, earlier: Option<&Timetable>) -> Timetable {
        let seated = earlier.and_then(|_| self.try_seating(pooled, earlier));
        seated.or_else(|| self.try_seating(pooled, None)).unwrap_or_else(|| pooled.clone())
    }

    fn try_seating(&self, pooled: &Timetable, earlier: Option<&Timetable>) -> Option<Timetable> {
        let (mut timetable, mut is_busy) =
            (pooled.clone(), vec![false; self.first.len() * self.times]);
        let mut take = |resource: ResourceId, piece: &Piece| {
            let cells = || piece.times().map(|time| resource.index() * self.times + time.index());
            let is_free = cells().all(|cell| !is_busy[cell]);
            cells().filter(|_| is_free).for_each(|cell| is_busy[cell] = true);
            is_free
        };
        let mut waiting = Vec::new();
        for (event, pieces) in pooled.events.iter_enumerated() {
            for (place, piece) in pieces.iter().enumerate() {
                let before = earlier.iter().flat_map(|earlier| &earlier.events[event]);
                let before =
                    before.filter(|it| (it.start, it.duration) == (piece.start, piece.duration));
                for (slot, pool) in piece.holders().filter(|&(_, pool)| self.size(pool) > 1) {
                    let mut held = before.clone().filter_map(|it| it.resources[slot]);
                    match held.find(|&held| self.first[held] == pool && take(held, piece)) {
                        Some(held) => timetable.events[event][place].resources[slot] = Some(held),
                        None => waiting.push((piece.start, event, place, slot, pool)),
                    }
                }
            }
        }
        waiting.sort_unstable();
        for (_, event, place, slot, pool) in waiting {
            let free =
                self.members[pool].iter().find(|&&it| take(it, &pooled.events[event][place]))?;
            timetable.events[event][place].resources[slot] = Some(*free);
        }
        Some(timetable)
    }
}

fn profiles(school: &Lowered<'_>, enforced: &[bool]) -> IndexVec<ResourceId, Profile> {
    let mut profiles = index_vec![Profile::default(); school.resources.len()];
    let mut individuals: Vec<ResourceId> =
        school.events.iter().flat_map(|it| &it.preassigned).map(|slot| slot.resource).collect();
    let mut is_followed: IndexVec<ResourceTypeId, bool> =
        index_vec![false; school.resource_types.len()];
    let constraints = school.constraints.iter().zip(enforced).filter(|(it, _)| it.weight > 0);
    let primitives =
        constraints.flat_map(|(it, &enforced)| it.primitives.iter().map(move |it| (it, enforced)));
    for (number, (primitive, is_enforced)) in primitives.enumerate() {
        match primitive {
            Primitive::Clashes { resources } if is_enforced => {
                resources.iter().for_each(|&it| profiles[it].never_clashes = true)
            }
            Primitive::Unavailable { resources, .. } if is_enforced => {
                resources.iter().for_each(|&it| profiles[it].mentions.push(number))
            }
            Primitive::Unsuitable { suitable, .. } => {
                suitable.iter().for_each(|&it| profiles[it].mentions.push(number))
            }
            Primitive::Clashes { resources }
            | Primitive::Unavailable { resources, .. }
            | Primitive::Pattern { resources, .. }
            | Primitive::Motifs { resources, .. }
            | Primitive::Workload { resources, .. } => individuals.extend(resources.iter()),
            Primitive::Count { tallies, .. } => individuals
                .extend(tallies.iter().flat_map(|it| &it.holders).map(|&(_, holder)| holder)),
            Primitive::Shares { share, .. } => individuals.extend(share.team),
            Primitive::Holders { .. }
            | Primitive::Enrolments { .. }
            | Primitive::Pairs { .. }
            | Primitive::Census { .. }
            | Primitive::Changes { .. }
            | Primitive::Mismatched { .. } => {
                for (event, slot) in primitive.compared_slots() {
                    is_followed[school.events[event].open[slot].kind] = true;
                }
            }
            Primitive::Untimed { .. }
            | Primitive::Misplaced { .. }
            | Primitive::Cut { .. }
            | Primitive::Empty { .. }
            | Primitive::Spread { .. }
            | Primitive::Link { .. }
            | Primitive::Order { .. }
            | Primitive::Positions { .. } => {}
        }
    }
    individuals
        .extend(school.resources.indices().filter(|&it| is_followed[school.resources[it].kind]));
    individuals.into_iter().for_each(|resource| profiles[resource].is_individual = true);
    profiles
}
