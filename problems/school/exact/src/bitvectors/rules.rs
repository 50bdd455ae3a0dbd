//! Each constraint's deviation, in operations on bitvectors.

use std::collections::BTreeMap;

use school_document::rules::{
    ClusterBusyTimes, LimitBusyTimes, LimitIdleTimes, Rule, TimeGroupLimit,
};
use school_document::{
    Bounds, EventGroupId, EventId, ResourceId, School, Slot, TimeGroupId, TimeId,
};

use super::layers::{Layer, Layers};
use super::pricing::{Deviation, Pricer};
use super::script::{Script, Vector};

pub fn assert(school: &School, layers: &Layers, script: &mut Script) {
    let busy: Vec<Vector> =
        layers.attendances.iter().map(|vectors| script.or(layers.width, vectors)).collect();
    let model = Model { school, layers, busy };
    for constraint in school.constraints.iter().filter(|constraint| constraint.weight > 0) {
        let weight = (!constraint.required).then_some(constraint.weight.into());
        let pricer = &mut Pricer::new(script, constraint.function, weight);
        model.on_pieces(&constraint.rule, pricer);
        model.on_groups(&constraint.rule, pricer);
        model.on_resources(&constraint.rule, pricer);
    }
}

struct Model<'a> {
    school: &'a School,
    layers: &'a Layers,
    /// By resource.
    busy: Vec<Vector>,
}

fn starts(layers: &[Layer], test: impl Fn(&Layer) -> bool) -> impl Iterator<Item = &Vector> {
    layers.iter().filter(move |layer| test(layer)).map(|layer| &layer.starts)
}

impl Model<'_> {
    fn mask(&self, times: &[TimeId]) -> Vector {
        Vector::constant(self.layers.width, times.iter().map(|time| time.index()))
    }

    fn group(&self, group: TimeGroupId) -> Vector {
        self.mask(&self.school.time_groups[group].members)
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

    /// The point of an event, whose deviation counts some of its pieces.
    fn amount(
        &self,
        event: EventId,
        pricer: &mut Pricer<'_>,
        length: Option<u32>,
        bounds: Bounds,
    ) -> Deviation {
        let is_counted = |layer: &Layer| length.is_none_or(|length| length == layer.duration);
        let pieces = pricer.script.concat(starts(&self.layers.events[event], is_counted));
        pricer.outside(&pieces, bounds)
    }

    fn on_pieces(&self, rule: &Rule, pricer: &mut Pricer<'_>) {
        match rule {
            Rule::AssignTime(rule) => rule.events.iter().for_each(|&event| {
                self.duration(event, pricer, |_, layer| {
                    (!layer.is_timed).then(|| layer.starts.clone())
                })
            }),
            Rule::PreferTimes(rule) => rule.events.iter().for_each(|&event| {
                self.duration(event, pricer, |script, layer| {
                    (layer.is_timed && rule.duration.is_none_or(|only| only == layer.duration))
                        .then(|| script.without(&layer.starts, &self.mask(&rule.preferred)))
                })
            }),
            Rule::AssignResource(rule) => rule.slots.iter().for_each(|&(event, slot)| {
                self.duration(event, pricer, |script, layer| {
                    let held = layer.seats[slot].iter().map(|(_, held)| held);
                    let seated = script.or(layer.starts.width, held);
                    Some(script.without(&layer.starts, &seated))
                })
            }),
            Rule::PreferResources(rule) => rule.slots.iter().for_each(|&(event, slot)| {
                self.duration(event, pricer, |script, layer| {
                    let others = (layer.seats[slot].iter())
                        .filter(|(resource, _)| rule.preferred.binary_search(resource).is_err());
                    Some(script.or(layer.starts.width, others.map(|(_, held)| held)))
                })
            }),
            Rule::SplitEvents(rule) => rule.events.iter().for_each(|&event| {
                pricer.point(|pricer| {
                    let is_wrong =
                        |layer: &Layer| rule.duration.deviation(layer.duration.into()) > 0;
                    let wrong =
                        starts(&self.layers.events[event], is_wrong).map(|v| (v.clone(), 1));
                    wrong.chain(self.amount(event, pricer, None, rule.amount)).collect()
                })
            }),
            Rule::DistributeSplitEvents(rule) => rule.events.iter().for_each(|&event| {
                pricer.point(|pricer| self.amount(event, pricer, Some(rule.duration), rule.amount))
            }),
            _ => {}
        }
    }

    fn on_groups(&self, rule: &Rule, pricer: &mut Pricer<'_>) {
        let members = |group: EventGroupId| self.school.event_groups[group].members.as_slice();
        match rule {
            Rule::AvoidSplitAssignments(rule) => rule
                .groups
                .iter()
                .for_each(|(_, slots)| pricer.point(|pricer| self.split_assignment(slots, pricer))),
            Rule::SpreadEvents(rule) => rule.groups.iter().for_each(|&group| {
                pricer.point_with_entries(|pricer| {
                    let entry =
                        |&(times, bounds)| self.spread(members(group), times, bounds, pricer);
                    rule.limits.iter().map(entry).collect()
                })
            }),
            Rule::LinkEvents(rule) => rule.groups.iter().for_each(|&group| {
                pricer.point(|Pricer { script, .. }| {
                    let running = members(group).iter().map(|&event| &self.layers.running[event]);
                    let any = script.or(self.layers.width, running.clone());
                    let all = running.fold(any.clone(), |all, times| script.and(&all, times));
                    vec![(script.without(&any, &all), 1)]
                })
            }),
            Rule::OrderEvents(rule) => rule.pairs.iter().for_each(|pair| {
                pricer
                    .point(|pricer| self.order([pair.first, pair.second], pair.separation, pricer))
            }),
            _ => {}
        }
    }

    fn split_assignment(&self, slots: &[(EventId, Slot)], pricer: &mut Pricer<'_>) -> Deviation {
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
        times: TimeGroupId,
        bounds: Bounds,
        pricer: &mut Pricer<'_>,
    ) -> Deviation {
        let all =
            events.iter().flat_map(|&event| starts(&self.layers.events[event], |l| l.is_timed));
        let mask = self.group(times);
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

    fn on_resources(&self, rule: &Rule, pricer: &mut Pricer<'_>) {
        match rule {
            Rule::AvoidClashes(rule) => rule.resources.iter().for_each(|&resource| {
                pricer.point_with_entries(|pricer| self.clashes(resource, pricer))
            }),
            Rule::AvoidUnavailableTimes(rule) => rule.resources.iter().for_each(|resource| {
                let (busy, times) = (&self.busy[resource.index()], self.mask(&rule.times));
                pricer.point(|pricer| vec![(pricer.script.and(busy, &times), 1)])
            }),
            Rule::LimitIdleTimes(LimitIdleTimes(rule)) => {
                self.total(rule, pricer, |script, busy, group| {
                    let [from, to] = [1, -1].map(|direction| script.smear(busy, direction));
                    let span = script.and(&from, &to);
                    let span = script.and(&span, group);
                    script.without(&span, busy)
                })
            }
            Rule::ClusterBusyTimes(ClusterBusyTimes(rule)) => {
                self.total(rule, pricer, |script, busy, _| script.any(busy))
            }
            Rule::LimitBusyTimes(LimitBusyTimes(rule)) => {
                rule.resources.iter().for_each(|resource| {
                    pricer.point_with_entries(|pricer| {
                        let entry = |&group: &TimeGroupId| {
                            let busy =
                                pricer.script.and(&self.busy[resource.index()], &self.group(group));
                            let is_used = pricer.script.any(&busy);
                            pricer.outside_if(&is_used, &busy, rule.bounds)
                        };
                        rule.groups.iter().map(entry).collect()
                    })
                })
            }
            Rule::LimitWorkload(rule) => rule.resources.iter().for_each(|&resource| {
                pricer.point(|pricer| self.workload(resource, rule.bounds, pricer.script))
            }),
            _ => {}
        }
    }

    /// The points of a limit on the bits that `counted` makes of each group's busy times and mask.
    fn total(
        &self,
        rule: &TimeGroupLimit,
        pricer: &mut Pricer<'_>,
        counted: impl Fn(&mut Script, &Vector, &Vector) -> Vector,
    ) {
        for resource in &rule.resources {
            pricer.point(|pricer| {
                let part = |&group: &TimeGroupId| {
                    let mask = self.group(group);
                    let busy = pricer.script.and(&self.busy[resource.index()], &mask);
                    counted(pricer.script, &busy, &mask)
                };
                let parts: Vec<Vector> = rule.groups.iter().map(part).collect();
                let all = pricer.script.concat(&parts);
                pricer.outside(&all, rule.bounds)
            });
        }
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
