//! From a school to the [`Model`] that is searched.
//!
//! Unless the [`Mode`] is relaxed, linked events become one block, and hard rules that only forbid single
//! choices (a start, a length, a resource, a clash) are built into the choices on offer. In all
//! modes, resources that attend the same events under the same rules become one.

mod blocks;
mod company;
mod cuts;
mod firm;
mod forced;
mod index;
mod joint;
mod links;
mod profiles;
mod resources;
mod slots;
mod terms;

use index_vec::IndexVec;

use self::cuts::Cutter;
use self::firm::Firmness;

pub use self::firm::has_firm_rules;
use self::index::RuleIndex;
use super::mask::Mask;
use super::model::{BlockId, Mode, Model, Sharing};
use school_document::{EventId, Lowered, School};

/// Where an event went.
#[derive(Clone, Copy)]
struct Home {
    block: BlockId,
    /// The block's slot that is the event's first open one.
    first_slot: usize,
}

type Homes = IndexVec<EventId, Home>;

pub fn presolve<const W: usize>(school: &School, mode: Mode) -> Model<W> {
    let lowered = school.lower();
    match forced::preassign(&lowered, mode) {
        Some((forced, catalogue)) => {
            let constraints = school.constraints.iter().map(|it| it.lower(&catalogue)).collect();
            Model { forced, ..build(&Lowered { catalogue: &catalogue, constraints }, mode) }
        }
        None => build(&lowered, mode),
    }
}

fn build<const W: usize>(school: &Lowered<'_>, mode: Mode) -> Model<W> {
    let times = school.times.len();
    let longest = school.events.iter().map(|event| event.duration as usize).max().unwrap_or(0);
    let below: Vec<Mask<W>> =
        (0..=times + longest).map(|end| Mask::from_bits(0..end.min(times))).collect();

    let (index, firmness) = (RuleIndex::new(school, mode), Firmness::of(school, mode));
    let mut resources = resources::classify(school, &index);
    let mut cutter = Cutter::new(mode);
    let groups = links::linked_groups(school, &index, &resources, &mut cutter);
    let (mut blocks, homes) =
        blocks::build(school, &index, &resources, groups, &mut cutter, below[times]);
    slots::add(school, &index, &homes, &mut blocks, &mut resources);
    resources::attend(school, &homes, &mut resources);
    let (tables, stand_ins) = profiles::add(school, mode, firmness, &below, &mut resources);
    blocks::add_resources(&mut blocks, &resources, &stand_ins);

    let mut model = Model {
        times,
        below,
        pieces: blocks.last().map_or(0, |block| block.pieces.end),
        has_flexible: blocks.iter().any(|block| block.flexible),
        has_slots: blocks.iter().any(|block| !block.slots.is_empty()),
        has_particular: false,
        has_companions: false,
        has_clearings: resources.iter().any(|resource| !resource.profile.clearings.is_empty()),
        prices_clashes: resources.iter().any(|resource| resource.sharing == Sharing::Priced),
        blocks,
        resources,
        terms: IndexVec::new(),
        forced: IndexVec::new(),
        tables,
        workload_parts: school.workload_parts,
    };
    terms::add(school, mode, firmness, &homes, &stand_ins, &mut model);
    slots::mark_particular(&mut model);
    joint::add_companions(&mut model);
    model
}
