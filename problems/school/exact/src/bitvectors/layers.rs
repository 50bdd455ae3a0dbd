//! The decisions, and when they keep events and resources busy.

use std::collections::BTreeMap;

use index_vec::{IndexVec, index_vec};
use school_document::{Bounds, CostFunction, EventId, ResourceId, School};

use super::pricing::Pricer;
use super::script::{Script, Vector};
use crate::encode::Domains;
use crate::partial::Partial;

/// Pieces of one event that have one length. An event whose pieces may overlap has several such.
pub struct Layer {
    pub duration: u32,
    /// Whether bit i stands for time i. Otherwise it stands for the i-th piece without a time.
    pub is_timed: bool,
    pub starts: Vector,
    /// For each open slot, the pieces that hold each resource.
    pub seats: Vec<Vec<(ResourceId, Vector)>>,
}

pub struct Layers {
    pub events: IndexVec<EventId, Vec<Layer>>,
    /// The times at which each event runs.
    pub running: IndexVec<EventId, Vector>,
    /// As many of a resource's vectors have a time's bit as it has attendances then.
    pub attendances: IndexVec<ResourceId, Vec<Vector>>,
    pub width: usize,
}

impl Layers {
    pub fn declare(school: &School, script: &mut Script) -> Self {
        let partial = Partial::whole(school, true);
        let lowered = school.lower();
        let (domains, width) = (Domains::new(&lowered, &partial), school.times.len().max(1));
        let attendances = index_vec![Vec::new(); school.resources.len()];
        let mut all =
            Self { events: IndexVec::new(), running: IndexVec::new(), attendances, width };
        for (id, event) in school.events.iter_enumerated() {
            let layers = if script.is_full() { Vec::new() } else { declare(id, &domains, script) };
            let (mut covers, mut units) = (Vec::new(), Vec::new());
            for layer in &layers {
                if !layer.is_timed {
                    units.extend((0..layer.duration).map(|_| layer.starts.clone()));
                    continue;
                }
                covers.extend(cover(&layer.starts, layer.duration, script));
                for (resource, held) in layer.seats.iter().flatten() {
                    all.attendances[*resource].extend(cover(held, layer.duration, script));
                }
            }
            for slot in &event.preassigned {
                all.attendances[slot.resource].extend(covers.iter().cloned());
            }
            let running = script.or(width, &covers);
            // Where no pieces overlap, a required constraint sees to that.
            units.extend(if domains.may_overlap(id) { covers } else { vec![running.clone()] });
            let (units, duration) = (script.concat(&units), event.duration.into());
            Pricer::new(script, CostFunction::Linear, None)
                .point(|pricer| pricer.outside(&units, Bounds { min: duration, max: duration }));
            all.events.push(layers);
            all.running.push(running);
        }
        all
    }
}

/// A vector for each time of the pieces: the first, the second, and so on.
fn cover(starts: &Vector, duration: u32, script: &mut Script) -> Vec<Vector> {
    (0..duration as isize).map(|step| script.shift(starts, step)).collect()
}

fn declare(event: EventId, domains: &Domains<'_>, script: &mut Script) -> Vec<Layer> {
    // By length, whether timed, and copy.
    let mut bits: BTreeMap<(u32, bool, u32), Vec<usize>> = BTreeMap::new();
    let mut size = 0;
    for shape in domains.shapes(event) {
        size += (shape.copies * shape.duration) as usize;
        if !script.reserve(size) {
            return Vec::new();
        }
        for copy in 0..shape.copies {
            let (key, bit) = match shape.start {
                Some(start) => ((shape.duration, true, copy), start.index()),
                None => ((shape.duration, false, 0), copy as usize),
            };
            bits.entry(key).or_default().push(bit);
        }
    }
    let school = domains.school;
    let layer = |((duration, is_timed, copy), live): ((u32, bool, u32), Vec<usize>)| {
        let width = if is_timed { school.times.len() } else { live.len() };
        let kind = if is_timed { "starts" } else { "untimed" };
        let name = format!("{kind}_e{}_d{duration}_{copy}", event.index());
        let starts = script.declare(name, width, live);
        let slots = 0..school.events[event].open.len();
        let seats = slots.map(|slot| seat(&starts, slot, domains.domain(event, slot), script));
        Layer { duration, is_timed, seats: seats.collect(), starts }
    };
    bits.into_iter().map(layer).collect()
}

/// Each piece holds at most one of the resources.
fn seat(
    starts: &Vector,
    slot: usize,
    domain: Vec<ResourceId>,
    script: &mut Script,
) -> Vec<(ResourceId, Vector)> {
    let (mut unseated, mut seats) = (starts.clone(), Vec::new());
    for resource in domain {
        if script.is_full() {
            break;
        }
        let name = format!("{starts}_s{slot}_r{}", resource.index());
        let held = script.declare(name, starts.width, starts.live.clone());
        let surplus = script.without(&held, &unseated);
        script.forbid(&surplus);
        unseated = script.without(&unseated, &held);
        seats.push((resource, held));
    }
    seats
}
