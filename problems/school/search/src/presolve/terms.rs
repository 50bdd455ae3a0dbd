//! Turns the constraints that are not built in into terms, and tells each block, slot and
//! resource which terms depend on it.

use std::collections::BTreeMap;
use std::sync::Arc;

use school_document::rules::Rule;
use school_document::{Constraint, EventGroupId, EventId, Piece, ResourceId, School, Slot};

use super::Homes;
use super::firm::Firmness;
use super::index::{cut_rule, is_built_in, weighted};
use super::profiles::StandIns;
use crate::costs::{Deviation, Kept, Price, SpreadTable, Term};
use crate::mask::Mask;
use crate::model::{BlockId, Mode, Model, Sharing, SlotRef, TermId};

/// The blocks of a larger linked group are not moved together: the lists would grow quadratically.
const MOST_PARTNERS: usize = 64;
/// The most pieces whose crowded days are tracked, which is redone whenever one of them moves.
const LARGEST_COURSE: usize = 64;
/// Beyond this many bytes of tables, further SpreadEvents are computed without.
const TABLE_BYTES: usize = 32 << 20;

pub fn add<const W: usize>(
    school: &School,
    mode: Mode,
    firmness: Option<Firmness>,
    homes: &Homes,
    stand_ins: &StandIns,
    model: &mut Model<W>,
) {
    let mut translator =
        Translator { school, mode, homes, stand_ins, model, table_room: TABLE_BYTES };
    let mut merged: BTreeMap<_, (i64, Vec<BlockId>)> = BTreeMap::new();
    for (_, constraint) in weighted(school) {
        let price = firmness.and_then(|it| it.price(constraint)).unwrap_or(Price::of(constraint));
        for (deviation, blocks) in translator.translate(constraint) {
            // Hard terms come first, and so are the first that a move is judged by.
            let key = (!price.required, Price { weight: 0, ..price }, deviation);
            merged.entry(key).or_insert((0, blocks)).0 += price.weight;
        }
    }
    for ((_, price, deviation), (weight, blocks)) in merged {
        let term = Term { deviation, price: Price { weight, ..price }, blocks };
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

struct Translator<'a, const W: usize> {
    school: &'a School,
    mode: Mode,
    homes: &'a Homes,
    stand_ins: &'a StandIns,
    model: &'a Model<W>,
    table_room: usize,
}

/// A deviation, with the blocks that it depends on.
type Translated<const W: usize> = (Deviation<W>, Vec<BlockId>);

impl<const W: usize> Translator<'_, W> {
    fn translate(&mut self, constraint: &Constraint) -> Vec<Translated<W>> {
        if let Some((events, rule)) = cut_rule(&constraint.rule) {
            return self.for_events(events, |block| Deviation::Cut(block, rule));
        }
        let built_in = is_built_in(constraint, self.mode);
        match &constraint.rule {
            Rule::AssignTime(rule) => self.for_events(&rule.events, Deviation::Untimed),
            Rule::PreferTimes(rule) if !built_in => {
                let (length, preferred) =
                    (rule.duration.map(|d| d as usize), Mask::of(&rule.preferred));
                self.for_events(&rule.events, |block| Deviation::Misplaced {
                    block,
                    length,
                    preferred,
                })
            }
            Rule::AssignResource(rule) => self.for_slots(&rule.slots, Deviation::Empty),
            Rule::PreferResources(rule) if !built_in => {
                let preferred: Arc<[ResourceId]> = rule.preferred.as_slice().into();
                self.for_slots(&rule.slots, |slot| Deviation::Unpreferred {
                    slot,
                    preferred: preferred.clone(),
                })
            }
            Rule::AvoidSplitAssignments(rule) => {
                rule.groups.iter().map(|(_, slots)| self.split_assignment(slots)).collect()
            }
            Rule::SpreadEvents(rule) => {
                let table =
                    Arc::new(SpreadTable::new(self.school, &rule.limits, &mut self.table_room));
                rule.groups.iter().map(|&group| self.spread(group, table.clone())).collect()
            }
            Rule::LinkEvents(rule) => {
                let groups = rule.groups.iter().map(|&group| distinct(self.blocks_of(group)));
                groups
                    .filter(|blocks| blocks.len() > 1)
                    .map(|blocks| (Deviation::Link(blocks.clone()), blocks))
                    .collect()
            }
            Rule::OrderEvents(rule) => (rule.pairs.iter())
                .map(|pair| {
                    let (first, second) =
                        (self.homes[pair.first].block, self.homes[pair.second].block);
                    (
                        Deviation::Order { first, second, separation: pair.separation },
                        distinct(vec![first, second]),
                    )
                })
                .collect(),
            Rule::AvoidClashes(rule) => (rule.resources.iter().map(|&id| self.stand_ins[id]))
                .filter(|&id| self.model.resources[id].sharing == Sharing::Priced)
                .map(|id| (Deviation::Clashes(id), Vec::new()))
                .collect(),
            Rule::LimitWorkload(rule) => rule
                .resources
                .iter()
                .map(|&id| (Deviation::Workload(id, rule.bounds), Vec::new()))
                .collect(),
            Rule::KeepPieces(rule) => {
                rule.events.iter().map(|(event, pieces)| self.moved(*event, pieces)).collect()
            }
            // The rest is built in, or is part of a profile.
            _ => Vec::new(),
        }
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

    fn slot(&self, event: EventId, index: usize) -> SlotRef {
        let home = self.homes[event];
        SlotRef { block: home.block, index: home.first_slot + index }
    }

    /// Ascending, with a block for each event.
    fn blocks_of(&self, group: EventGroupId) -> Vec<BlockId> {
        let mut blocks: Vec<_> = self.school.event_groups[group]
            .members
            .iter()
            .map(|&event| self.homes[event].block)
            .collect();
        blocks.sort_unstable();
        blocks
    }

    fn spread(&self, group: EventGroupId, table: Arc<SpreadTable<W>>) -> Translated<W> {
        let blocks = self.blocks_of(group);
        let pieces =
            blocks.iter().flat_map(|&block| self.model.blocks[block].piece_ids()).collect();
        (Deviation::Spread { pieces, table }, distinct(blocks))
    }

    fn moved(&self, event: EventId, pieces: &[Piece]) -> Translated<W> {
        let kept = |piece: &Piece| {
            let seats =
                piece.holders().map(|(slot, held)| (self.slot(event, slot).index, held)).collect();
            Some(Kept { start: piece.start?.index(), length: piece.duration as usize, seats })
        };
        let block = self.homes[event].block;
        (Deviation::Moved(block, pieces.iter().filter_map(kept).collect()), vec![block])
    }

    fn split_assignment(&self, members: &[(EventId, Slot)]) -> Translated<W> {
        let (mut slots, mut preassigned) = (Vec::new(), Vec::new());
        for &(event, slot) in members {
            match slot {
                Slot::Open(index) => slots.push(self.slot(event, index)),
                Slot::Preassigned(resource) => preassigned.push(resource),
            }
        }
        let blocks = distinct(slots.iter().map(|slot| slot.block).collect());
        (Deviation::SplitAssignment { slots, preassigned: distinct(preassigned) }, blocks)
    }
}

fn distinct<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}

fn subscribe<const W: usize>(model: &mut Model<W>, id: TermId, term: &Term<W>) {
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
        Deviation::Misplaced { .. } | Deviation::Order { .. } => {
            term.blocks.iter().for_each(|&block| blocks[block].on_start.push(id));
        }
        Deviation::Link(linked) => {
            for &block in linked {
                blocks[block].on_start.push(id);
                if linked.len() <= MOST_PARTNERS {
                    blocks[block].partners.extend(linked.iter().filter(|&&other| other != block));
                }
            }
        }
        Deviation::Moved(block, kept) => {
            blocks[*block].on_start.push(id);
            for slot in
                distinct(kept.iter().flat_map(|it| &it.seats).map(|&(slot, _)| slot).collect())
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
            let course: Arc<[SlotRef]> = slots.as_slice().into();
            for slot in slots {
                let slot = &mut blocks[slot.block].slots[slot.index];
                slot.on_assign.push(id);
                if course.len() > slot.course.len() {
                    slot.course = course.clone();
                }
            }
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
