//! Turns the primitives on a piece's position, a fair share and a pupil's sets into deviations.

use school_document::primitives::{self, Grid, Position, Share, Surroundings};
use school_document::{EventId, ResourceId, into_set};

use super::terms::{Translated, Translator};
use crate::costs::Deviation;
use crate::costs::company::{Enrolment, Load, Member, Positions, Shares};
use crate::mask::Mask;
use crate::model::{BlockId, Model, SlotRef, TermId};

impl<const W: usize> Translator<'_, W> {
    fn distinct_blocks(&self, events: &[EventId]) -> Vec<BlockId> {
        into_set(events.iter().map(|&event| self.homes[event].block).collect())
    }

    pub(super) fn positions(
        &mut self,
        point: &Surroundings,
        position: Position,
        grid: &Grid,
    ) -> Translated<W> {
        let (block, others) = (self.homes[point.event].block, self.distinct_blocks(&point.others));
        let blocks = into_set([&[block], &others[..]].concat());
        let grid = self.grids.share(grid.clone());
        (Deviation::Positions(Box::new(Positions { block, others, position, grid })), blocks)
    }

    pub(super) fn shares(&self, points: &[ResourceId], share: &Share<'_>) -> Translated<W> {
        let model = self.model;
        let masks =
            |groups: &[primitives::List<'_, _>]| groups.iter().map(|it| Mask::of(it)).collect();
        let load = match &share.load {
            primitives::Load::UsedGroups(groups) => Load::UsedGroups(masks(groups)),
            primitives::Load::IdleTimes(days) => Load::IdleTimes(masks(days)),
            primitives::Load::Seats(slots) => {
                Load::Seats(slots.iter().map(|&(event, index)| self.slot(event, index)).collect())
            }
        };
        let member = |&resource: &ResourceId| {
            let mut untracked = model.resources[resource].blocks.clone();
            untracked.retain(|&block| !model.blocks[block].resources.contains(&resource));
            (Member { resource, untracked }, points.iter().filter(|&&it| it == resource).count())
        };
        let team = share.team.iter().map(member).collect();
        let shares = Shares { team, load, margin: share.margin.into() };
        let mut blocks: Vec<BlockId> = seats(&shares, model).iter().map(|it| it.block).collect();
        if !matches!(shares.load, Load::Seats(_)) {
            blocks.extend(share.team.iter().flat_map(|&it| &model.resources[it].blocks));
        }
        (Deviation::Shares(Box::new(shares)), into_set(blocks))
    }

    pub(super) fn enrolment(&self, pupil: &primitives::Enrolment<'_>) -> Translated<W> {
        let choice = |&((event, index), sets): &(_, &primitives::Sets)| {
            let sets = sets.iter().map(|&(holder, lessons)| (holder, self.homes[lessons].block));
            (self.slot(event, index), sets.collect::<Vec<_>>())
        };
        let choices: Vec<_> = pupil.choices.iter().map(choice).collect();
        let certain = self.distinct_blocks(&pupil.certain);
        let mut blocks = certain.clone();
        for (slot, sets) in &choices {
            blocks.extend(sets.iter().map(|it| it.1).chain([slot.block]));
        }
        (Deviation::Enrolment(Box::new(Enrolment { certain, choices })), into_set(blocks))
    }
}

/// The open slots whose holders can change a member's count.
fn seats<const W: usize>(shares: &Shares<W>, model: &Model<W>) -> Vec<SlotRef> {
    if let Load::Seats(slots) = &shares.load {
        return slots.clone();
    }
    let mut seats = Vec::new();
    for (block, own) in model.blocks.iter_enumerated() {
        for (index, slot) in own.slots.iter().enumerate() {
            let admits_member = shares.team.iter().any(|it| slot.admits(it.0.resource));
            seats.extend(admits_member.then_some(SlotRef { block, index }));
        }
    }
    seats
}

/// Tells the open slots that one of these terms looks at that it depends on them.
pub fn subscribe_slots<const W: usize>(model: &mut Model<W>, id: TermId, deviation: &Deviation<W>) {
    let slots = match deviation {
        Deviation::Shares(shares) => seats(shares, model),
        Deviation::Enrolment(pupil) => pupil.choices.iter().map(|it| it.0).collect(),
        _ => Vec::new(),
    };
    for slot in into_set(slots) {
        model.blocks[slot.block].slots[slot.index].on_assign.push(id);
    }
}
