//! Gives each resource its profile, and merges the resources that cannot be told apart.

use std::collections::BTreeMap;

use index_vec::{IndexVec, index_vec};
use school_document::rules::{ClusterBusyTimes, LimitBusyTimes, LimitIdleTimes, Rule};
use school_document::{Bounds, Constraint, CostFunction, ResourceId, School, TimeGroupId};

use super::firm::Firmness;
use super::index::{is_built_in, weighted};
use super::resources::Resources;
use crate::costs::{Counter, Measure, Pattern, Price, Tables, Tabulator};
use crate::mask::Mask;
use crate::model::Mode;

/// For each resource, the one that the search tracks in its place.
pub type StandIns = IndexVec<ResourceId, ResourceId>;

pub fn add<const W: usize>(
    school: &School,
    mode: Mode,
    firmness: Option<Firmness>,
    below: &[Mask<W>],
    resources: &mut Resources<W>,
) -> (Tables, StandIns) {
    let groups = weighted(school).flat_map(|(_, constraint)| time_groups(&constraint.rule));
    let masks = groups.map(|&group| Mask::of(&school.time_groups[group].members));
    let mut tabulator = Tabulator::new(school.times.len(), below, masks);
    let pinned = pinned_times::<W>(school);

    let mut all = Vec::new();
    let mut own: IndexVec<ResourceId, Vec<usize>> = index_vec![Vec::new(); resources.len()];
    for (_, constraint) in weighted(school) {
        let Some((points, pattern)) = pattern(school, constraint, &tabulator) else { continue };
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
fn pinned_times<const W: usize>(school: &School) -> IndexVec<ResourceId, Mask<W>> {
    let mut pinned = index_vec![Mask::EMPTY; school.resources.len()];
    for event in &school.events {
        let span = Mask::from_bits(event.preassigned_times());
        event.preassigned.iter().for_each(|slot| pinned[slot.resource] |= span);
    }
    pinned
}

fn time_groups(rule: &Rule) -> &[TimeGroupId] {
    match rule {
        Rule::LimitIdleTimes(LimitIdleTimes(rule)) => &rule.groups,
        Rule::ClusterBusyTimes(ClusterBusyTimes(rule)) => &rule.groups,
        Rule::LimitBusyTimes(LimitBusyTimes(rule)) => &rule.groups,
        _ => &[],
    }
}

/// The constraint's points and its pattern, if it is a rule on busy times.
fn pattern<'a, const W: usize>(
    school: &School,
    constraint: &'a Constraint,
    tabulator: &Tabulator<'_, W>,
) -> Option<(&'a [ResourceId], Pattern<W>)> {
    let mut price = Price::of(constraint);
    let masks = time_groups(&constraint.rule)
        .iter()
        .map(|&group| Mask::of(&school.time_groups[group].members));
    let mut groups = masks.collect();
    let (points, measure, bounds) = match &constraint.rule {
        Rule::AvoidUnavailableTimes(rule) => {
            groups = tabulator.split(Mask::of(&rule.times)).collect();
            (&rule.resources, Measure::Busy, Bounds::NONE)
        }
        Rule::LimitIdleTimes(LimitIdleTimes(rule)) => (&rule.resources, Measure::Idle, rule.bounds),
        Rule::ClusterBusyTimes(ClusterBusyTimes(rule)) => {
            (&rule.resources, Measure::Used, rule.bounds)
        }
        Rule::LimitBusyTimes(LimitBusyTimes(rule)) => {
            let mut each = CostFunction::Linear;
            if price.is_per_entry() {
                std::mem::swap(&mut each, &mut price.function);
            }
            (&rule.resources, Measure::Outside(rule.bounds, each), Bounds::NONE)
        }
        _ => return None,
    };
    Some((points, Pattern { counter: Counter { measure, groups }, bounds, price }))
}
