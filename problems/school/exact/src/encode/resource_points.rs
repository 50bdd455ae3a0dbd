//! The primitives on resources.

use num_integer::gcd;
use school_document::primitives::{List, Measure, Motif, Pattern, Tolerance};
use school_document::{Bounds, ResourceId, TimeId};
use slotwright_maxsat::Lit;

use super::attendance::Attendance;
use super::pricing::{Deviation, Pricer};
use super::variables::Points;

impl Points<'_, '_> {
    pub fn clashes(&mut self, resources: &[ResourceId]) {
        self.resources(resources, &|pricer, attendance| {
            let crowded =
                attendance.at.iter().filter(|present| present.len() > attendance.capacity);
            crowded
                .map(|present| {
                    pricer.outside(present, Bounds { min: 0, max: attendance.capacity as i64 })
                })
                .collect()
        });
    }

    pub fn unavailable(&mut self, resources: &[ResourceId], times: &[TimeId]) {
        self.resources(resources, &|pricer, attendance| {
            vec![pricer.outside(&busy_at(attendance, times), Bounds::NONE)]
        });
    }

    pub fn pattern(&mut self, resources: &[ResourceId], pattern: &Pattern<'_>) {
        self.resources(resources, &|pricer, attendance| {
            let groups = pattern.groups.iter().map(|times| busy_at(attendance, times));
            let counted: Vec<Lit> = match pattern.measure {
                Measure::IdleTimes => groups.flat_map(|busy| idle_times(pricer, &busy)).collect(),
                Measure::UsedGroups => groups.map(|busy| pricer.formula.any(busy)).collect(),
                Measure::BusyTimesInEach => {
                    return groups.map(|busy| busy_times(pricer, &busy, pattern.bounds)).collect();
                }
            };
            vec![pricer.outside(&counted, pattern.bounds)]
        });
    }

    pub fn motifs(
        &mut self,
        resources: &[ResourceId],
        groups: &[List<'_, Motif>],
        tolerance: Tolerance,
    ) {
        self.resources(resources, &|pricer, attendance| {
            let mut shows = |Motif { busy, free }: &Motif| {
                let mut all: Vec<Lit> = busy
                    .iter()
                    .map(|times| pricer.formula.any(busy_at(attendance, times)))
                    .collect();
                all.extend(busy_at(attendance, free).into_iter().map(|busy| !busy));
                pricer.formula.all(all)
            };
            let shown =
                groups.iter().map(|motifs| motifs.iter().map(&mut shows).collect()).collect();
            vec![pricer.untolerated(shown, tolerance)]
        });
    }

    pub fn workload(&mut self, resources: &[ResourceId], bounds: Bounds) {
        let parts = self.variables.school.workload_parts;
        self.resources(resources, &|pricer, attendance| {
            vec![workload(pricer, attendance, bounds, parts)]
        });
    }

    /// Encodes the points of those resources that anything open can change.
    fn resources(
        &mut self,
        resources: &[ResourceId],
        entries: &dyn Fn(&mut Pricer<'_>, &Attendance) -> Vec<Deviation>,
    ) {
        for &resource in resources {
            let Some(attendance) = &self.variables.resources[resource] else { continue };
            if self.variables.partial.counts_all {
                self.pricer.formula.concern([resource.index()]);
            }
            self.pricer.point_with_entries(|pricer| entries(pricer, attendance));
        }
    }
}

pub fn busy_at(attendance: &Attendance, times: &[TimeId]) -> Vec<Lit> {
    times.iter().map(|time| attendance.busy[time.index()]).collect()
}

pub fn idle_times(pricer: &mut Pricer<'_>, busy: &[Lit]) -> Vec<Lit> {
    let inner = busy.len().saturating_sub(2);
    let earlier = pricer.formula.running_any(busy.iter().copied().take(inner));
    let later = pricer.formula.running_any(busy.iter().rev().copied().take(inner));
    (0..inner)
        .map(|index| {
            pricer.formula.all([earlier[index], !busy[index + 1], later[inner - 1 - index]])
        })
        .collect()
}

/// A group without a busy time is excused.
fn busy_times(pricer: &mut Pricer<'_>, busy: &[Lit], bounds: Bounds) -> Deviation {
    if bounds.min <= 1 {
        return pricer.outside(busy, Bounds { min: 0, ..bounds });
    }
    let used = pricer.formula.any(busy.iter().copied());
    pricer.outside_if(used, busy, bounds)
}

/// A unit for each whole number that the load passes above the maximum, or misses below the minimum.
fn workload(
    pricer: &mut Pricer<'_>,
    attendance: &Attendance,
    bounds: Bounds,
    parts: i128,
) -> Deviation {
    let Attendance { base_load, most_load, loads, .. } = attendance;
    let divisor = loads.iter().fold(0, |divisor, &(_, load)| gcd(divisor, load)).max(1);
    let (min, max) = (i128::from(bounds.min), i128::from(bounds.max));
    let (lowest, highest) = (base_load / parts, (most_load + parts - 1) / parts);
    if (lowest >= min && highest <= max) || !pricer.formula.reserve((highest - lowest) as usize) {
        return Vec::new();
    }
    let sum = pricer.formula.sum(loads.iter().map(|&(lit, load)| (lit, (load / divisor) as u128)));
    let mut reaches = |load: i128| {
        sum.at_least(pricer.formula, ((load - base_load).max(0) as u128).div_ceil(divisor as u128))
    };
    // Where the bounds cross, an excess counts only from the minimum on.
    let reaches_min = reaches(min * parts);
    let mut deviation = vec![
        (Lit::TRUE, (min - highest).max(0) as i64),
        (reaches_min, (lowest - max).max(0) as i64),
    ];
    deviation.extend((lowest + 1..=min.min(highest)).map(|whole| (!reaches(whole * parts), 1)));
    deviation.extend(
        (max.max(lowest)..highest).map(|whole| (reaches((whole * parts + 1).max(min * parts)), 1)),
    );
    deviation
}
