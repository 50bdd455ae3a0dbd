//! The primitive on changes of site. Each day is walked through with the sites at which the person was last.

use std::collections::BTreeMap;

use school_document::primitives::{ChangeLimit, Changes, Itinerary, Whereabouts};
use school_document::{EventId, TimeId};
use slotwright_maxsat::{Formula, Lit};

use super::variables::Points;

/// For each site, whether the person is there.
type Presence = BTreeMap<u32, Lit>;

/// What happens at one time of a day.
struct Hour {
    has_site: Lit,
    is_change: Lit,
}

impl Points<'_, '_> {
    pub fn changes(&mut self, itinerary: &Itinerary, changes: &Changes<'_>) {
        if !self.enter(&itinerary.iter().map(|&(event, _)| event).collect::<Vec<EventId>>()) {
            return;
        }
        let mut ways: Vec<BTreeMap<u32, Vec<Lit>>> =
            vec![BTreeMap::new(); self.variables.school.times.len()];
        for &(event, whereabouts) in itinerary {
            for piece in &self.variables.events[event].pieces {
                let sites: Vec<(u32, Lit)> = match whereabouts {
                    Whereabouts::Site(site) => vec![(site, piece.exists)],
                    Whereabouts::Holder(slot) => piece
                        .holders(slot)
                        .into_iter()
                        .filter_map(|(it, lit)| Some((changes.site(it)?, lit)))
                        .collect(),
                };
                for time in piece.times() {
                    sites
                        .iter()
                        .for_each(|&(site, lit)| ways[time].entry(site).or_default().push(lit));
                }
            }
        }
        self.pricer.point(|pricer| {
            let at = |sites: BTreeMap<u32, Vec<Lit>>| {
                sites.into_iter().map(|(site, all)| (site, pricer.formula.any(all))).collect()
            };
            let presence: Vec<Presence> = ways.into_iter().map(at).collect();
            let days: Vec<Vec<Hour>> =
                changes.days.iter().map(|day| walk(day, &presence, pricer.formula)).collect();
            match changes.limit {
                ChangeLimit::Number(tolerance) => {
                    let days =
                        days.iter().map(|day| day.iter().map(|hour| hour.is_change).collect());
                    pricer.untolerated(days.collect(), tolerance)
                }
                ChangeLimit::Travel(least) => days
                    .iter()
                    .flat_map(|day| hurries(day, least as usize, pricer.formula))
                    .collect(),
            }
        });
    }
}

fn walk(day: &[TimeId], presence: &[Presence], formula: &mut Formula) -> Vec<Hour> {
    let (mut last, mut has_begun) = (Presence::new(), Lit::FALSE);
    let hour = |time: &TimeId| {
        let now = &presence[time.index()];
        let has_site = formula.any(now.values().copied());
        let stays: Vec<Lit> = now
            .iter()
            .filter_map(|(site, &here)| Some(formula.all([here, *last.get(site)?])))
            .collect();
        let moves = !formula.any(stays);
        let is_change = formula.all([has_begun, has_site, moves]);
        last.values_mut().for_each(|was| *was = formula.all([*was, !has_site]));
        for (&site, &here) in now {
            let was = last.entry(site).or_insert(Lit::FALSE);
            *was = formula.any([*was, here]);
        }
        has_begun = formula.any([has_begun, has_site]);
        Hour { has_site, is_change }
    };
    day.iter().map(hour).collect()
}

/// A change misses one time of its travel for each distance, up to `least`, within which the last site lies.
fn hurries(day: &[Hour], least: usize, formula: &mut Formula) -> Vec<(Lit, i64)> {
    let mut deviation = Vec::new();
    for (place, hour) in day.iter().enumerate() {
        let recent =
            formula.running_any(day[..place].iter().rev().take(least).map(|it| it.has_site));
        deviation.extend(recent.iter().map(|&it| (formula.all([hour.is_change, it]), 1)));
        deviation.push((hour.is_change, (least - recent.len()) as i64));
    }
    deviation
}
