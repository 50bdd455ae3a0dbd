//! Turns the primitives that are not built in into terms, and tells each block, slot and
//! resource which terms depend on it.

use std::collections::BTreeMap;
use std::sync::Arc;

use index_vec::IndexVec;
use school_document::primitives::{self, Grid};
use school_document::{
    Bounds, EventId, Lowered, LoweredConstraint, Pair, Primitive, ResourceId, Slot, into_set,
};

use super::firm::Firmness;
use super::index::{cut_rule, is_built_in};
use super::joint::{Shared, open_seats};
use super::profiles::StandIns;
use super::{Homes, company};
use crate::costs::{CutRule, Deviation, Price, SpreadTable, Tally, Term};
use crate::mask::Mask;
use crate::model::{Block, BlockId, Mode, Model, Sharing, SlotRef, TermId};

/// The blocks of a larger linked group are not moved together: the lists would grow quadratically.
pub(super) const MOST_PARTNERS: usize = 64;
/// The most pieces whose crowded days are tracked, which is redone whenever one of them moves.
const LARGEST_COURSE: usize = 64;
/// Beyond this many bytes of tables, further spreads are computed without.
const TABLE_BYTES: usize = 32 << 20;

pub fn add<const W: usize>(
    school: &Lowered<'_>,
    mode: Mode,
    firmness: Option<Firmness>,
    homes: &Homes,
    stand_ins: &StandIns,
    model: &mut Model<W>,
) {
    let mut translator = Translator {
        school,
        mode,
        homes,
        stand_ins,
        model,
        table_room: TABLE_BYTES,
        spreads: BTreeMap::new(),
        grids: Shared::default(),
        sites: Shared::default(),
    };
    let mut merged: BTreeMap<_, (i64, Vec<BlockId>)> = BTreeMap::new();
    for (constraint, primitive) in school.weighted() {
        let price = firmness.and_then(|it| it.price(constraint)).unwrap_or(Price::of(constraint));
        for (deviation, blocks) in translator.translate(constraint, primitive) {
            // Hard terms come first, and so are the first that a move is judged by.
            let key = (!price.required, Price { weight: 0, ..price }, deviation);
            merged.entry(key).or_insert((0, blocks)).0 += price.weight;
        }
    }
    for ((_, price, deviation), (weight, blocks)) in merged {
        let term =
            Term { ticks: deviation.ticks(), deviation, price: Price { weight, ..price }, blocks };
        subscribe(model, model.terms.next_idx(), &term);
        model.terms.push(term);
    }
    // Pieces of a flexible block may be cut and joined on the way, which changes what these count.
    for block in model.blocks.iter_mut().filter(|block| !block.flexible) {
        let is_local = |&id: &TermId| {
            matches!(
                model.terms[id].deviation,
                Deviation::Spread { .. } | Deviation::Misplaced { .. }
            ) && block.daily != Some(id)
        };
        block.on_step = block.on_start.iter().copied().filter(is_local).collect();
    }
}

pub(super) struct Translator<'a, const W: usize> {
    pub school: &'a Lowered<'a>,
    mode: Mode,
    pub homes: &'a Homes,
    stand_ins: &'a StandIns,
    pub model: &'a Model<W>,
    table_room: usize,
    /// The tables so far, by their limits.
    spreads: BTreeMap<Vec<(Mask<W>, Bounds)>, Arc<SpreadTable<W>>>,
    pub grids: Shared<Grid>,
    pub sites: Shared<[Option<u32>]>,
}

/// A deviation, with the blocks that it depends on.
pub(super) type Translated<const W: usize> = (Deviation<W>, Vec<BlockId>);

impl<const W: usize> Translator<'_, W> {
    fn translate(
        &mut self,
        constraint: &LoweredConstraint<'_>,
        primitive: &Primitive<'_>,
    ) -> Vec<Translated<W>> {
        let built_in = is_built_in(constraint, self.mode);
        match primitive {
            Primitive::Misplaced { .. } | Primitive::Unsuitable { .. } if built_in => Vec::new(),
            Primitive::Untimed { events } => self.for_events(events, Deviation::Untimed),
            Primitive::Misplaced { events, starts } => {
                let (length, preferred) =
                    (starts.duration.map(|d| d as usize), Mask::of(&starts.allowed));
                self.for_events(events, |block| Deviation::Misplaced { block, length, preferred })
            }
            &Primitive::Cut { ref events, duration, amount } => self.for_events(events, |block| {
                Deviation::Cut(block, CutRule::Split { duration, amount })
            }),
            Primitive::Count { events, tallies } => match cut_rule(primitive) {
                Some((_, rule)) => self.for_events(events, |block| Deviation::Cut(block, rule)),
                None => events.iter().map(|&event| self.count(event, tallies)).collect(),
            },
            Primitive::Empty { slots } => self.for_slots(slots, Deviation::Empty),
            Primitive::Unsuitable { slots, suitable } => {
                let preferred: Arc<[ResourceId]> = suitable[..].into();
                self.for_slots(slots, |slot| Deviation::Unpreferred {
                    slot,
                    preferred: preferred.clone(),
                })
            }
            Primitive::Holders { groups } => {
                groups.iter().map(|slots| self.split_assignment(slots)).collect()
            }
            Primitive::Spread { groups, limits } => {
                let key = limits.iter().map(|(times, bounds)| (Mask::of(times), *bounds)).collect();
                let new = || {
                    Arc::new(SpreadTable::new(
                        self.school.times.len(),
                        limits,
                        &mut self.table_room,
                    ))
                };
                let table = self.spreads.entry(key).or_insert_with(new).clone();
                groups.iter().map(|events| self.spread(events, table.clone())).collect()
            }
            Primitive::Link { groups } => {
                (groups.iter().map(|events| into_set(self.blocks_of(events))))
                    .filter(|blocks| blocks.len() > 1)
                    .map(|blocks| (Deviation::Link(blocks.clone()), blocks))
                    .collect()
            }
            Primitive::Order { pairs } => pairs.iter().map(|pair| self.order(pair)).collect(),
            Primitive::Clashes { resources } => (resources.iter().map(|&id| self.stand_ins[id]))
                .filter(|&id| self.model.resources[id].sharing == Sharing::Priced)
                .map(|id| (Deviation::Clashes(id), Vec::new()))
                .collect(),
            Primitive::Workload { resources, bounds } => {
                resources.iter().map(|&id| (Deviation::Workload(id, *bounds), Vec::new())).collect()
            }
            Primitive::Pairs { points, relation, grid } => {
                points.iter().map(|it| self.pairs(it, *relation, grid)).collect()
            }
            Primitive::Census { points, census } => self.censuses(points, census),
            Primitive::Changes { points, changes } => self.itineraries(points, changes),
            Primitive::Mismatched { slots, options } => {
                let options: Arc<[_]> = (*options).into();
                let slots = slots.iter().map(|it| {
                    (self.slot(it.event, it.lead), self.slot(it.event, it.follower).index)
                });
                slots
                    .map(|(lead, follower)| {
                        (Deviation::Mismatch(lead, follower, options.clone()), vec![lead.block])
                    })
                    .collect()
            }
            Primitive::Positions { points, position, grid } => {
                points.iter().map(|it| self.positions(it, *position, grid)).collect()
            }
            Primitive::Shares { resources, share } => vec![self.shares(resources, share)],
            Primitive::Enrolments { points } => {
                points.iter().map(|it| self.enrolment(it)).collect()
            }
            // These are part of the resources' profiles.
            Primitive::Unavailable { .. }
            | Primitive::Pattern { .. }
            | Primitive::Motifs { .. } => Vec::new(),
        }
    }

    fn order(&self, pair: &Pair) -> Translated<W> {
        let (first, second) = (self.homes[pair.first].block, self.homes[pair.second].block);
        (
            Deviation::Order { first, second, separation: pair.separation },
            into_set(vec![first, second]),
        )
    }

    fn for_events(
        &self,
        events: &[EventId],
        deviation: impl Fn(BlockId) -> Deviation<W>,
    ) -> Vec<Translated<W>> {
        events
            .iter()
            .map(|&event| self.homes[event].block)
            .map(|block| (deviation(block), vec![block]))
            .collect()
    }

    fn for_slots(
        &self,
        slots: &[(EventId, usize)],
        deviation: impl Fn(SlotRef) -> Deviation<W>,
    ) -> Vec<Translated<W>> {
        slots
            .iter()
            .map(|&(event, index)| self.slot(event, index))
            .map(|slot| (deviation(slot), vec![slot.block]))
            .collect()
    }

    pub fn slot(&self, event: EventId, index: usize) -> SlotRef {
        let home = self.homes[event];
        SlotRef { block: home.block, index: home.first_slot + index }
    }

    /// Ascending, with a block for each event.
    fn blocks_of(&self, events: &[EventId]) -> Vec<BlockId> {
        let mut blocks: Vec<_> = events.iter().map(|&event| self.homes[event].block).collect();
        blocks.sort_unstable();
        blocks
    }

    fn spread(&self, events: &[EventId], table: Arc<SpreadTable<W>>) -> Translated<W> {
        let blocks = self.blocks_of(events);
        let pieces =
            blocks.iter().flat_map(|&block| self.model.blocks[block].piece_ids()).collect();
        (Deviation::Spread { pieces, table }, into_set(blocks))
    }

    fn count(&self, event: EventId, tallies: &[primitives::Tally]) -> Translated<W> {
        let in_block = |&(slot, held): &(usize, ResourceId)| (self.slot(event, slot).index, held);
        let tally = |tally: &primitives::Tally| Tally {
            start: tally.start.map(|start| start.index()),
            length: tally.duration as usize,
            seats: tally.holders.iter().map(in_block).collect(),
            bounds: tally.bounds,
        };
        let block = self.homes[event].block;
        (Deviation::Count(block, tallies.iter().map(tally).collect()), vec![block])
    }

    fn split_assignment(&self, members: &[(EventId, Slot)]) -> Translated<W> {
        let (mut slots, mut preassigned) = (Vec::new(), Vec::new());
        for &(event, slot) in members {
            match slot {
                Slot::Open(index) => slots.push(self.slot(event, index)),
                Slot::Preassigned(resource) => preassigned.push(resource),
            }
        }
        let blocks = into_set(slots.iter().map(|slot| slot.block).collect());
        (Deviation::SplitAssignment { slots, preassigned: into_set(preassigned) }, blocks)
    }
}

/// Makes a course of slots that should have one holder. Each slot keeps the largest of its courses.
fn join_in_course<const W: usize>(blocks: &mut IndexVec<BlockId, Block<W>>, slots: &[SlotRef]) {
    let course: Arc<[SlotRef]> = slots.into();
    for slot in slots {
        let slot = &mut blocks[slot.block].slots[slot.index];
        if course.len() > slot.course.len() {
            slot.course = course.clone();
        }
    }
}

fn subscribe<const W: usize>(model: &mut Model<W>, id: TermId, term: &Term<W>) {
    company::subscribe_slots(model, id, &term.deviation);
    let times = model.times;
    let Model { blocks, resources, workload_parts, .. } = model;
    match &term.deviation {
        Deviation::Spread { table, pieces } => {
            let is_daily =
                term.price.required && !table.excluded.is_empty() && pieces.len() <= LARGEST_COURSE;
            for &block in &term.blocks {
                blocks[block].on_start.push(id);
                blocks[block].daily = blocks[block].daily.or(is_daily.then_some(id));
            }
        }
        Deviation::Misplaced { .. }
        | Deviation::Order { .. }
        | Deviation::Positions(_)
        | Deviation::Shares(_)
        | Deviation::Enrolment(_) => {
            term.blocks.iter().for_each(|&block| blocks[block].on_start.push(id));
        }
        Deviation::Pairs(_) | Deviation::Census(_) | Deviation::Changes(_) => {
            term.blocks.iter().for_each(|&block| blocks[block].on_start.push(id));
            let mut slots = Vec::new();
            for (piece, slot) in open_seats(&term.deviation) {
                let block = blocks.raw.partition_point(|block| block.pieces.end <= piece.index());
                let on_assign = &mut blocks[block].slots[slot as usize].on_assign;
                if on_assign.last() != Some(&id) {
                    on_assign.push(id);
                    slots.push(SlotRef { block: block.into(), index: slot as usize });
                }
            }
            if matches!(&term.deviation, Deviation::Census(census) if census.wants_one_holder(times))
            {
                join_in_course(blocks, &slots);
            }
        }
        &Deviation::Mismatch(lead, follower, _) => {
            [lead.index, follower]
                .into_iter()
                .for_each(|slot| blocks[lead.block].slots[slot].on_assign.push(id));
        }
        Deviation::Link(linked) => {
            for &block in linked {
                blocks[block].on_start.push(id);
                if linked.len() <= MOST_PARTNERS {
                    blocks[block].partners.extend(linked.iter().filter(|&&other| other != block));
                }
            }
        }
        Deviation::Count(block, tallies) => {
            blocks[*block].on_start.push(id);
            if tallies.iter().any(|tally| tally.start.is_none()) {
                blocks[*block].on_cut.push(id);
            }
            for slot in
                into_set(tallies.iter().flat_map(|it| &it.seats).map(|&(slot, _)| slot).collect())
            {
                blocks[*block].slots[slot].on_assign.push(id);
            }
        }
        Deviation::Untimed(block) => blocks[*block].on_timing.push(id),
        Deviation::Cut(block, _) => blocks[*block].on_cut.push(id),
        Deviation::Empty(slot) | Deviation::Unpreferred { slot, .. } => {
            let slot = &mut blocks[slot.block].slots[slot.index];
            slot.on_assign.push(id);
            slot.wanted |= matches!(term.deviation, Deviation::Empty(_));
        }
        Deviation::SplitAssignment { slots, .. } => {
            slots.iter().for_each(|slot| blocks[slot.block].slots[slot.index].on_assign.push(id));
            join_in_course(blocks, slots);
        }
        Deviation::Clashes(resource) => resources[*resource].on_clash.push(id),
        Deviation::Workload(resource, bounds) => {
            let resource = &mut resources[*resource];
            resource.on_load.push(id);
            let limit = term.price.required.then_some(i128::from(bounds.max) * *workload_parts);
            resource.load_limit = resource.load_limit.into_iter().chain(limit).min();
        }
    }
}
