//! Each primitive's deviation, in operations on bitvectors.

use std::collections::BTreeMap;

use school_document::primitives::{Measure, Pattern, Starts, Tally};
use school_document::{Bounds, EventId, EventSlot, Lowered, Primitive, ResourceId, Slot, TimeId};

use super::layers::{Layer, Layers};
use super::pricing::{Deviation, Pricer};
use super::script::{Script, Vector};

/// Fails with the place of the first constraint that the model cannot say.
pub fn assert(school: &Lowered<'_>, layers: &Layers, script: &mut Script) -> Result<(), usize> {
    let busy: Vec<Vector> =
        layers.attendances.iter().map(|vectors| script.or(layers.width, vectors)).collect();
    let model = Model { school, layers, busy };
    for (place, constraint) in school.constraints.iter().enumerate().filter(|(_, it)| it.weight > 0)
    {
        let weight = (!constraint.required).then_some(constraint.weight.into());
        let pricer = &mut Pricer::new(script, constraint.function, weight);
        constraint
            .primitives
            .iter()
            .try_for_each(|primitive| model.price(primitive, pricer))
            .ok_or(place)?;
    }
    Ok(())
}

struct Model<'a> {
    school: &'a Lowered<'a>,
    layers: &'a Layers,
    /// Each resource's busy times.
    busy: Vec<Vector>,
}

fn starts(layers: &[Layer], test: impl Fn(&Layer) -> bool) -> impl Iterator<Item = &Vector> {
    layers.iter().filter(move |layer| test(layer)).map(|layer| &layer.starts)
}

impl Model<'_> {
    fn mask(&self, times: &[TimeId]) -> Vector {
        Vector::constant(self.layers.width, times.iter().map(|time| time.index()))
    }

    /// The point of an event, whose deviation is the duration of the pieces that are `wrong`.
    fn duration(
        &self,
        event: EventId,
        pricer: &mut Pricer<'_>,
        wrong: impl Fn(&mut Script, &Layer) -> Option<Vector>,
    ) {
        pricer.point(|pricer| {
            let part = |layer: &Layer| Some((wrong(pricer.script, layer)?, layer.duration.into()));
            self.layers.events[event].iter().filter_map(part).collect()
        });
    }

    /// Returns `None` for a primitive that XHSTT has no use for.
    fn price(&self, primitive: &Primitive<'_>, pricer: &mut Pricer<'_>) -> Option<()> {
        match primitive {
            Primitive::Untimed { events } => events.iter().for_each(|&event| {
                self.duration(event, pricer, |_, it| (!it.is_timed).then(|| it.starts.clone()))
            }),
            Primitive::Misplaced { events, starts } => {
                events.iter().for_each(|&event| self.misplaced(event, starts, pricer))
            }
            Primitive::Cut { events, duration, amount } => events.iter().for_each(|&event| {
                pricer.point(|pricer| self.cut(event, *duration, *amount, pricer))
            }),
            Primitive::Count { events, tallies } => events.iter().for_each(|&event| {
                pricer.point_with_entries(|pricer| {
                    tallies.iter().map(|tally| self.tally(event, tally, pricer)).collect()
                })
            }),
            Primitive::Empty { slots } => slots.iter().for_each(|&slot| self.empty(slot, pricer)),
            Primitive::Unsuitable { slots, suitable } => {
                slots.iter().for_each(|&slot| self.unsuitable(slot, suitable, pricer))
            }
            Primitive::Holders { groups } => {
                groups.iter().for_each(|slots| pricer.point(|pricer| self.holders(slots, pricer)))
            }
            Primitive::Spread { groups, limits } => groups.iter().for_each(|events| {
                pricer.point_with_entries(|pricer| {
                    limits
                        .iter()
                        .map(|(times, bounds)| self.spread(events, times, *bounds, pricer))
                        .collect()
                })
            }),
            Primitive::Link { groups } => groups
                .iter()
                .for_each(|events| pricer.point(|pricer| self.link(events, pricer.script))),
            Primitive::Order { pairs } => pairs.iter().for_each(|pair| {
                pricer
                    .point(|pricer| self.order([pair.first, pair.second], pair.separation, pricer))
            }),
            Primitive::Clashes { resources } => resources.iter().for_each(|&resource| {
                pricer.point_with_entries(|pricer| self.clashes(resource, pricer))
            }),
            Primitive::Unavailable { resources, times } => resources.iter().for_each(|resource| {
                let (busy, times) = (&self.busy[resource.index()], self.mask(times));
                pricer.point(|pricer| vec![(pricer.script.and(busy, &times), 1)])
            }),
            Primitive::Pattern { resources, pattern } => resources.iter().for_each(|&resource| {
                pricer.point_with_entries(|pricer| self.pattern(resource, pattern, pricer))
            }),
            Primitive::Workload { resources, bounds } => resources.iter().for_each(|&resource| {
                pricer.point(|pricer| self.workload(resource, *bounds, pricer.script))
            }),
            Primitive::Motifs { .. }
            | Primitive::Pairs { .. }
            | Primitive::Census { .. }
            | Primitive::Changes { .. }
            | Primitive::Mismatched { .. }
            | Primitive::Positions { .. }
            | Primitive::Shares { .. }
            | Primitive::Enrolments { .. } => return None,
        }
        Some(())
    }

    fn misplaced(&self, event: EventId, starts: &Starts<'_>, pricer: &mut Pricer<'_>) {
        self.duration(event, pricer, |script, layer| {
            (layer.is_timed && starts.duration.is_none_or(|only| only == layer.duration))
                .then(|| script.without(&layer.starts, &self.mask(&starts.allowed)))
        });
    }

    fn cut(
        &self,
        event: EventId,
        duration: Bounds,
        amount: Bounds,
        pricer: &mut Pricer<'_>,
    ) -> Deviation {
        let layers = &self.layers.events[event];
        let wrong = starts(layers, |layer| duration.deviation(layer.duration.into()) > 0);
        let pieces = pricer.script.concat(starts(layers, |_| true));
        wrong.map(|starts| (starts.clone(), 1)).chain(pricer.outside(&pieces, amount)).collect()
    }

    fn tally(&self, event: EventId, tally: &Tally, pricer: &mut Pricer<'_>) -> Deviation {
        let has_shape = |layer: &&Layer| {
            layer.duration == tally.duration && (layer.is_timed || tally.start.is_none())
        };
        let mut matches = Vec::new();
        for layer in self.layers.events[event].iter().filter(has_shape) {
            let nobody = Vector::zero(layer.starts.width);
            let held = tally.holders.iter().map(|&(slot, holder)| {
                let seat = layer.seats[slot].iter().find(|&&(resource, _)| resource == holder);
                seat.map_or(&nobody, |(_, held)| held)
            });
            let start = tally.start.map(|start| self.mask(&[start]));
            let narrow = |pieces, condition| pricer.script.and(&pieces, condition);
            matches.push(held.chain(&start).fold(layer.starts.clone(), narrow));
        }
        let matches = pricer.script.concat(&matches);
        pricer.outside(&matches, tally.bounds)
    }

    fn empty(&self, (event, slot): EventSlot, pricer: &mut Pricer<'_>) {
        self.duration(event, pricer, |script, layer| {
            let held = layer.seats[slot].iter().map(|(_, held)| held);
            let seated = script.or(layer.starts.width, held);
            Some(script.without(&layer.starts, &seated))
        });
    }

    fn unsuitable(
        &self,
        (event, slot): EventSlot,
        suitable: &[ResourceId],
        pricer: &mut Pricer<'_>,
    ) {
        self.duration(event, pricer, |script, layer| {
            let others = layer.seats[slot]
                .iter()
                .filter(|(resource, _)| suitable.binary_search(resource).is_err());
            Some(script.or(layer.starts.width, others.map(|(_, held)| held)))
        });
    }

    fn link(&self, events: &[EventId], script: &mut Script) -> Deviation {
        let running = events.iter().map(|&event| &self.layers.running[event]);
        let any = script.or(self.layers.width, running.clone());
        let all = running.fold(any.clone(), |all, times| script.and(&all, times));
        vec![(script.without(&any, &all), 1)]
    }

    fn holders(&self, slots: &[(EventId, Slot)], pricer: &mut Pricer<'_>) -> Deviation {
        let mut uses: BTreeMap<ResourceId, Vec<Vector>> = BTreeMap::new();
        for &(event, slot) in slots {
            match slot {
                Slot::Preassigned(resource) => {
                    uses.entry(resource).or_default().push(Vector::truth())
                }
                Slot::Open(slot) => {
                    for (resource, held) in
                        self.layers.events[event].iter().flat_map(|l| &l.seats[slot])
                    {
                        uses.entry(*resource).or_default().push(pricer.script.any(held));
                    }
                }
            }
        }
        let used: Vec<Vector> = uses.values().map(|seats| pricer.script.or(1, seats)).collect();
        let used = pricer.script.concat(&used);
        pricer.outside(&used, Bounds { min: 0, max: 1 })
    }

    fn spread(
        &self,
        events: &[EventId],
        times: &[TimeId],
        bounds: Bounds,
        pricer: &mut Pricer<'_>,
    ) -> Deviation {
        let all =
            events.iter().flat_map(|&event| starts(&self.layers.events[event], |l| l.is_timed));
        let mask = self.mask(times);
        let inside: Vec<Vector> = all.map(|starts| pricer.script.and(starts, &mask)).collect();
        let inside = pricer.script.concat(&inside);
        pricer.outside(&inside, bounds)
    }

    /// The times after the first event and those before the second add up to the gap and the week.
    fn order(
        &self,
        events: [EventId; 2],
        separation: Bounds,
        pricer: &mut Pricer<'_>,
    ) -> Deviation {
        let (script, times) = (&mut *pricer.script, self.school.times.len());
        let untimed =
            events.iter().flat_map(|&event| starts(&self.layers.events[event], |l| !l.is_timed));
        let untimed = script.concat(untimed);
        let untimed = script.any(&untimed);
        let is_timed = script.without(&Vector::truth(), &untimed);
        let week = Vector::constant(self.layers.width, 0..times);
        let clear = [(events[0], -1), (events[1], 1)].map(|(event, direction)| {
            let reached = script.smear(&self.layers.running[event], direction);
            script.without(&week, &reached)
        });
        let (clear, times) = (script.concat(&clear), times as i64);
        let bounds = Bounds { min: separation.min + times, max: separation.max + times };
        pricer.outside_if(&is_timed, &clear, bounds)
    }

    fn pattern(
        &self,
        resource: ResourceId,
        pattern: &Pattern<'_>,
        pricer: &mut Pricer<'_>,
    ) -> Vec<Deviation> {
        let (mut counted, mut entries) = (Vec::new(), Vec::new());
        for group in pattern.groups.iter().map(|times| self.mask(times)) {
            let script = &mut *pricer.script;
            let busy = script.and(&self.busy[resource.index()], &group);
            match pattern.measure {
                Measure::IdleTimes => {
                    let [from, to] = [1, -1].map(|direction| script.smear(&busy, direction));
                    let span = script.and(&from, &to);
                    let span = script.and(&span, &group);
                    counted.push(script.without(&span, &busy));
                }
                Measure::UsedGroups => counted.push(script.any(&busy)),
                Measure::BusyTimesInEach => {
                    let is_used = script.any(&busy);
                    entries.push(pricer.outside_if(&is_used, &busy, pattern.bounds));
                }
            }
        }
        if pattern.measure == Measure::BusyTimesInEach {
            return entries;
        }
        let total = pricer.script.concat(&counted);
        vec![pricer.outside(&total, pattern.bounds)]
    }

    /// An attendance clashes where an earlier one has made the resource busy.
    fn clashes(&self, resource: ResourceId, pricer: &mut Pricer<'_>) -> Vec<Deviation> {
        let (mut busy, mut clashes) = (Vector::zero(self.layers.width), Vec::new());
        for attendance in &self.layers.attendances[resource] {
            clashes.push((pricer.script.and(&busy, attendance), 1));
            busy = pricer.script.or(busy.width, [&busy, attendance]);
        }
        if !pricer.prices_entries() {
            return vec![clashes];
        }
        let at = |time: TimeId| {
            let mask = self.mask(&[time]);
            clashes.iter().map(|(times, _)| (pricer.script.and(times, &mask), 1)).collect()
        };
        self.school.times.indices().map(at).collect()
    }

    /// A unit for each whole number that the load misses below the minimum, or passes above the
    /// maximum.
    fn workload(&self, resource: ResourceId, bounds: Bounds, script: &mut Script) -> Deviation {
        let (school, parts) = (self.school, self.school.workload_parts);
        let (mut base, mut most, mut terms) = (0, 0, Vec::new());
        for (id, event) in school.events.iter_enumerated() {
            let preassigned = event.preassigned.iter().filter(|slot| slot.resource == resource);
            base += preassigned.map(|slot| i128::from(slot.workload) * parts).sum::<i128>();
            for slot in 0..event.open.len() {
                let (rate, before) = (school.workload_rate(id, slot), terms.len());
                for layer in &self.layers.events[id] {
                    let seats = layer.seats[slot].iter().filter(|(other, _)| *other == resource);
                    let bits =
                        seats.flat_map(|(_, held)| held.live.iter().map(|&bit| held.has(bit)));
                    terms.extend(bits.map(|holds| (holds, rate * i128::from(layer.duration))));
                }
                most += if terms.len() > before { rate * i128::from(event.duration) } else { 0 };
            }
        }
        let (min, highest) = (i128::from(bounds.min), (base + most + parts - 1) / parts);
        if !script.reserve((min + (highest - i128::from(bounds.max)).max(0)) as usize) {
            return Vec::new();
        }
        let width = (highest.max(min).max(1) * parts).ilog2() as usize + 2;
        let number = |value: i128| format!("(_ bv{value} {width})");
        let terms: String = (terms.iter())
            .map(|(holds, load)| format!(" (ite {holds} {} {})", number(*load), number(0)))
            .collect();
        let load =
            script.define(width, vec![0], format!("(bvadd {} {}{terms})", number(0), number(base)));
        let mut test = |operator: &str, value: i128| {
            let term = format_args!("(ite ({operator} {load} {}) #b1 #b0)", number(value));
            (script.define(1, vec![0], term), 1)
        };
        let mut deviation: Deviation =
            (1..=min).map(|whole| test("bvult", whole * parts)).collect();
        // Where the bounds cross, an excess counts only from the minimum on.
        let over =
            (i128::from(bounds.max)..highest).map(|whole| (whole * parts + 1).max(min * parts));
        deviation.extend(over.map(|least| test("bvuge", least)));
        deviation
    }
}
