//! The constraints on resources.

use num_integer::gcd;
use school_document::rules::{ClusterBusyTimes, LimitBusyTimes, LimitIdleTimes, Rule};
use school_document::{Bounds, ResourceId, TimeGroupId, TimeId};
use slotwright_maxsat::Lit;

use super::Variables;
use super::attendance::Attendance;
use super::pricing::{Deviation, Pricer};

/// Does nothing for a rule on events.
pub fn encode(rule: &Rule, variables: &Variables<'_>, pricer: &mut Pricer<'_>) {
    let school = variables.school;
    let mut points =
        |resources: &[ResourceId],
         entries: &dyn Fn(&mut Pricer<'_>, &Attendance) -> Vec<Deviation>| {
            for &resource in resources {
                let Some(attendance) = &variables.resources[resource] else { continue };
                if variables.partial.counts_all {
                    pricer.formula.concern([resource.index()]);
                }
                pricer.point_with_entries(|pricer| entries(pricer, attendance));
            }
        };
    let by_group = |attendance: &Attendance, groups: &[TimeGroupId]| -> Vec<Vec<Lit>> {
        groups
            .iter()
            .map(|&group| busy_at(attendance, &school.time_groups[group].members))
            .collect()
    };
    match rule {
        Rule::AvoidClashes(rule) => points(&rule.resources, &|pricer, attendance| {
            let crowded = attendance.at.iter().filter(|present| present.len() > 1);
            crowded.map(|present| pricer.outside(present, Bounds { min: 0, max: 1 })).collect()
        }),
        Rule::AvoidUnavailableTimes(rule) => {
            points(&rule.resources, &|pricer, attendance| {
                vec![pricer.outside(&busy_at(attendance, &rule.times), Bounds::NONE)]
            });
        }
        Rule::LimitIdleTimes(LimitIdleTimes(rule)) => {
            points(&rule.resources, &|pricer, attendance| {
                let idle: Vec<Lit> = by_group(attendance, &rule.groups)
                    .iter()
                    .flat_map(|busy| idle_times(pricer, busy))
                    .collect();
                vec![pricer.outside(&idle, rule.bounds)]
            })
        }
        Rule::ClusterBusyTimes(ClusterBusyTimes(rule)) => {
            points(&rule.resources, &|pricer, attendance| {
                let groups = by_group(attendance, &rule.groups);
                let used: Vec<Lit> =
                    groups.iter().map(|busy| pricer.formula.any(busy.iter().copied())).collect();
                vec![pricer.outside(&used, rule.bounds)]
            })
        }
        Rule::LimitBusyTimes(LimitBusyTimes(rule)) => {
            points(&rule.resources, &|pricer, attendance| {
                by_group(attendance, &rule.groups)
                    .iter()
                    .map(|busy| busy_times(pricer, busy, rule.bounds))
                    .collect()
            })
        }
        Rule::LimitWorkload(rule) => {
            points(&rule.resources, &|pricer, attendance| {
                vec![workload(pricer, attendance, rule.bounds, school.workload_parts)]
            });
        }
        _ => {}
    }
}

fn busy_at(attendance: &Attendance, times: &[TimeId]) -> Vec<Lit> {
    times.iter().map(|time| attendance.busy[time.index()]).collect()
}

fn idle_times(pricer: &mut Pricer<'_>, busy: &[Lit]) -> Vec<Lit> {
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
