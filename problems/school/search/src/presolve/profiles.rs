//! Gives each resource its profile, and merges the resources that cannot be told apart.

use std::collections::BTreeMap;

use index_vec::{IndexVec, index_vec};
use school_document::primitives::{self, List};
use school_document::{
    Bounds, CostFunction, Lowered, LoweredConstraint, Primitive, ResourceId, TimeId,
};

use super::firm::Firmness;
use super::index::is_built_in;
use super::resources::Resources;
use crate::costs::{Counter, Measure, Motif, Pattern, Price, Tables, Tabulator};
use crate::mask::Mask;
use crate::model::Mode;

/// For each resource, the one that the search tracks in its place.
pub type StandIns = IndexVec<ResourceId, ResourceId>;

pub fn add<const W: usize>(
    school: &Lowered<'_>,
    mode: Mode,
    firmness: Option<Firmness>,
    below: &[Mask<W>],
    resources: &mut Resources<W>,
) -> (Tables, StandIns) {
    let groups = school.weighted().flat_map(|(_, primitive)| time_groups(primitive));
    // Motifs mostly lie within days. Those that do not would join the segments of two days.
    let has_motifs = school.weighted().any(|(_, it)| matches!(it, Primitive::Motifs { .. }));
    let days =
        school.days.iter().filter(|_| has_motifs).map(|&day| &school.time_groups[day].members[..]);
    let masks = groups.map(|times| &times[..]).chain(days).map(Mask::of);
    let mut tabulator = Tabulator::new(school.times.len(), below, masks);
    let pinned = pinned_times::<W>(school);

    let mut all = Vec::new();
    let mut own: IndexVec<ResourceId, Vec<usize>> = index_vec![Vec::new(); resources.len()];
    for (constraint, primitive) in school.weighted() {
        let Some((points, pattern)) = pattern(constraint, primitive, &tabulator) else { continue };
        let built_in = pattern.counter.measure == Measure::Busy && is_built_in(constraint, mode);
        for &id in
            points.iter().filter(|&&id| !built_in || pinned[id].meets(resources[id].unavailable))
        {
            own[id].push(all.len());
        }
        let firm = firmness.and_then(|it| it.price(constraint));
        all.push((firm.map(|price| Price { function: pattern.price.function, ..price }), pattern));
    }

    let mut profiles = BTreeMap::new();
    let mut firsts = BTreeMap::new();
    let mut stand_ins = StandIns::new();
    for (id, places) in own.iter_enumerated() {
        let resource = &resources[id];
        let key = (resource.sharing, resource.blocks.clone(), places);
        let first = if resource.open { id } else { *firsts.entry(key).or_insert(id) };
        stand_ins.push(first);
        if first == id {
            let patterns = || firmed(places.iter().map(|&place| &all[place]));
            resources[id].profile =
                profiles.entry(places).or_insert_with(|| tabulator.profile(&patterns())).clone();
        } else {
            resources[first].profile.copies += 1;
        }
    }
    (tabulator.finish(), stand_ins)
}

/// A resource's patterns, at their firm prices where they have such. A profile has only one hard
/// cost, so beside a hard pattern none is firm.
fn firmed<'a, const W: usize>(
    patterns: impl Iterator<Item = &'a (Option<Price>, Pattern<W>)> + Clone,
) -> Vec<Pattern<W>> {
    let has_hard = patterns.clone().any(|(_, pattern)| pattern.price.required);
    let priced = |(firm, pattern): &(Option<Price>, Pattern<W>)| Pattern {
        price: firm.filter(|_| !has_hard).unwrap_or(pattern.price),
        ..pattern.clone()
    };
    patterns.map(priced).collect()
}

/// A preassigned time is the only way to break an unavailability that is built in.
fn pinned_times<const W: usize>(school: &Lowered<'_>) -> IndexVec<ResourceId, Mask<W>> {
    let mut pinned = index_vec![Mask::EMPTY; school.resources.len()];
    for event in &school.events {
        let span = Mask::from_bits(event.preassigned_times());
        event.preassigned.iter().for_each(|slot| pinned[slot.resource] |= span);
    }
    pinned
}

fn time_groups<'a>(primitive: &'a Primitive<'_>) -> &'a [List<'a, TimeId>] {
    if let Primitive::Pattern { pattern, .. } = primitive { &pattern.groups } else { &[] }
}

/// The primitive's points and its pattern, if it looks only at a resource's busy times.
fn pattern<'a, const W: usize>(
    constraint: &LoweredConstraint<'_>,
    primitive: &'a Primitive<'_>,
    tabulator: &Tabulator<'_, W>,
) -> Option<(&'a [ResourceId], Pattern<W>)> {
    let mut price = Price::of(constraint);
    if let Primitive::Unavailable { resources, times } = primitive {
        let counter = Counter::new(Measure::Busy, tabulator.split(Mask::of(times)));
        return Some((resources, Pattern { counter, bounds: Bounds::NONE, price }));
    }
    if let Primitive::Motifs { resources, groups, tolerance } = primitive {
        let lists = groups.iter().map(|motifs| motifs.iter().filter_map(Motif::new).collect());
        let (counter, bounds) = (
            Counter::of_motifs(lists, tolerance.each),
            Bounds { min: 0, max: tolerance.spare.into() },
        );
        return (!counter.groups.is_empty())
            .then_some((resources, Pattern { counter, bounds, price }));
    }
    let Primitive::Pattern { resources, pattern } = primitive else { return None };
    let (measure, bounds) = match pattern.measure {
        primitives::Measure::IdleTimes => (Measure::Idle, pattern.bounds),
        primitives::Measure::UsedGroups => (Measure::Used, pattern.bounds),
        primitives::Measure::BusyTimesInEach => {
            let mut each = CostFunction::Linear;
            if price.is_per_entry() {
                std::mem::swap(&mut each, &mut price.function);
            }
            (Measure::Outside(pattern.bounds, each), Bounds::NONE)
        }
    };
    let counter = Counter::new(measure, pattern.groups.iter().map(|times| Mask::of(times)));
    Some((resources, Pattern { counter, bounds, price }))
}
