//! Builds the blocks, with the starts that are open to them.

use index_vec::{IndexVec, index_vec};
use school_document::{EventId, Lowered};

use super::cuts::{Cuts, Cutter};
use super::index::RuleIndex;
use super::links::Linked;
use super::profiles::StandIns;
use super::resources::Resources;
use super::{Home, Homes};
use crate::mask::Mask;
use crate::model::{Block, BlockId, Sharing};

pub type Blocks<const W: usize> = IndexVec<BlockId, Block<W>>;

/// A block for each group of events, as yet without resources, slots and terms.
pub fn build<const W: usize>(
    school: &Lowered<'_>,
    index: &RuleIndex<'_>,
    resources: &Resources<W>,
    groups: Vec<Linked>,
    cutter: &mut Cutter,
    week: Mask<W>,
) -> (Blocks<W>, Homes) {
    let mut blocks = Blocks::new();
    let mut homes = index_vec![Home { block: BlockId::new(0), first_slot: 0 }; school.events.len()];
    for Linked { events, cut_rules, .. } in groups {
        let mut first_slot = 0;
        for &event in &events {
            homes[event] = Home { block: blocks.next_idx(), first_slot };
            first_slot += school.events[event].open.len();
        }
        let event = &school.events[events[0]];
        let cuts = cutter.cuts(event, &cut_rules);
        let first_piece = blocks.last().map_or(0, |block| block.pieces.end);
        let most = if cuts.flexible {
            event.duration as usize / cuts.lengths.start
        } else {
            cuts.first.len()
        };
        blocks.push(Block {
            pieces: first_piece..first_piece + most,
            pinned: event.time.map(|time| time.index()),
            starts: starts(school, index, resources, &events, &cuts, week).into_iter().collect(),
            first_cut: cuts.first,
            flexible: cuts.flexible,
            lengths: cuts.lengths,
            events,
            ..Block::default()
        });
    }
    (blocks, homes)
}

fn starts<const W: usize>(
    school: &Lowered<'_>,
    index: &RuleIndex<'_>,
    resources: &Resources<W>,
    events: &[EventId],
    cuts: &Cuts,
    week: Mask<W>,
) -> Vec<Mask<W>> {
    let mut starts = vec![Mask::EMPTY; cuts.lengths.end];
    if let Some(time) = school.events[events[0]].time {
        starts[cuts.lengths.start] = Mask::of(&[time]);
        return starts;
    }
    let attending = events.iter().flat_map(|&event| &school.events[event].preassigned);
    let available =
        attending.fold(week, |times, slot| times & !resources[slot.resource].unavailable);
    let mut fitting = available.runs(cuts.lengths.start);
    for length in cuts.lengths.clone() {
        starts[length] = fitting;
        fitting = fitting.runs(2);
    }
    for rule in events.iter().flat_map(|&event| &index.events[event].built_in_starts) {
        let preferred = Mask::of(&rule.allowed);
        for length in cuts
            .lengths
            .clone()
            .filter(|&length| rule.duration.is_none_or(|d| d as usize == length))
        {
            starts[length] = starts[length] & preferred;
        }
    }
    starts
}

/// Lists in each block the preassigned resources that stand for themselves and matter.
pub fn add_resources<const W: usize>(
    blocks: &mut Blocks<W>,
    resources: &Resources<W>,
    stand_ins: &StandIns,
) {
    for (id, resource) in resources.iter_enumerated() {
        if stand_ins[id] == id && (resource.sharing != Sharing::Free || !resource.profile.is_free())
        {
            resource.blocks.iter().for_each(|&block| blocks[block].resources.push(id));
        }
    }
    for block in blocks {
        block.resources.iter().for_each(|&id| block.shunned |= resources[id].profile.shunned);
        block.resources.sort_by_key(|&id| resources[id].sharing);
        let up_to =
            |sharing| block.resources.partition_point(|&id| resources[id].sharing <= sharing);
        (block.exclusive, block.contested) = (up_to(Sharing::Exclusive), up_to(Sharing::Priced));
    }
}
