//! Sums that prove a school impossible. Clause learning would need ages for each of them.
//!
//! A *pool* is one resource, or those that a slot chooses from. The lessons that need a pool within
//! some times cannot last longer than its members can be busy then.

mod capacity;
mod crowded;

use std::collections::{BTreeMap, BTreeSet};

use school_document::{EventId, Lowered, Primitive, ResourceId, School, TimeId};
use school_exact::{Domains, Partial};

use self::capacity::Capacities;

/// An event with more possible pieces than this is taken to fit anywhere.
const MOST_SHAPES: usize = 1 << 14;

type Slots = BTreeSet<(EventId, usize)>;

pub struct Shortage {
    pub pool: Vec<ResourceId>,
    pub events: Vec<EventId>,
    pub sum: Sum,
    pub needed: i64,
    pub available: i64,
}

/// What is counted.
pub enum Sum {
    /// Periods of the events, which have to be at these times, if any are given.
    Periods(Option<Vec<TimeId>>),
    /// Pieces of this length.
    Pieces(u32),
    /// The workload of the events, timed or not.
    Workload,
    /// The periods that the rules ask of a resource, against those of its events.
    Minimum,
}

/// An event's need for one member of a pool.
#[derive(Clone, Copy)]
struct Need {
    event: EventId,
    workload: u32,
}

/// Where an event that has to be timed may be.
#[derive(Default)]
struct Reach {
    /// For each time.
    covers: Vec<bool>,
    /// Pairs of a duration and a start.
    pieces: Option<BTreeSet<(u32, TimeId)>>,
}

struct Counter<'a> {
    school: &'a Lowered<'a>,
    capacities: Capacities<'a>,
    reaches: BTreeMap<EventId, Reach>,
    /// For each length, how many pieces of it an event has at least.
    pieces: BTreeMap<u32, BTreeMap<EventId, i64>>,
}

/// At most one for each pool.
pub fn shortages(school: &School) -> Vec<Shortage> {
    let partial = Partial::whole(school, true);
    let school = &school.lower();
    let domains = Domains::new(school, &partial);
    let filled = filled_slots(school);
    let timed = school.events.indices().filter(|&event| domains.must_be_timed(event));
    let mut counter = Counter {
        school,
        capacities: Capacities::new(&domains),
        reaches: timed.map(|event| (event, reach(&domains, event, &filled))).collect(),
        pieces: BTreeMap::new(),
    };
    for primitive in school.required() {
        let Primitive::Count { events, tallies } = primitive else { continue };
        for tally in tallies.iter().filter(|tally| tally.is_by_length_alone() && tally.duration > 1)
        {
            for &event in events.iter() {
                counter.pieces.entry(tally.duration).or_default().insert(event, tally.bounds.min);
            }
        }
    }
    let pools = pools(&domains, &filled);
    let shared: Vec<_> = pools.iter().filter(|(pool, _)| pool.len() > 1).collect();
    let of_pool = |pool: &Vec<ResourceId>| {
        let singles = pool.iter().filter_map(|&resource| pools.get_key_value(&[resource][..]));
        let others = shared
            .iter()
            .copied()
            .filter(|(other, _)| other.iter().all(|it| pool.binary_search(it).is_ok()));
        let mut needs: Vec<Need> =
            singles.chain(others).flat_map(|(_, needs)| needs).copied().collect();
        counter.workload(pool, &needs).or_else(|| {
            needs.retain(|need| domains.must_be_timed(need.event));
            pool.iter().all(|&resource| domains.exclusive[resource]).then_some(())?;
            counter.periods(pool, &needs).or_else(|| counter.long_pieces(pool, &needs))
        })
    };
    let mut found: Vec<Shortage> = pools.keys().filter_map(of_pool).collect();
    found.extend(counter.capacities.unreachable_minimums());
    found
}

/// The slots that have to be filled.
fn filled_slots(school: &Lowered<'_>) -> Slots {
    let mut filled = Slots::new();
    for primitive in school.required() {
        if let Primitive::Empty { slots } = primitive {
            filled.extend(slots);
        }
    }
    filled
}

fn reach(domains: &Domains<'_>, event: EventId, filled: &Slots) -> Reach {
    let shapes: Vec<_> = domains.shapes(event).take(MOST_SHAPES).collect();
    let is_whole = shapes.len() < MOST_SHAPES;
    let mut pieces: BTreeSet<(u32, TimeId)> =
        shapes.iter().filter_map(|it| Some((it.duration, it.start?))).collect();
    for &(_, slot) in filled.range((event, 0)..=(event, usize::MAX)) {
        let pool = domains.domain(event, slot);
        pieces.retain(|&(duration, start)| {
            pool.iter().any(|&resource| domains.is_free(resource, Some(start), duration))
        });
    }
    let mut covers = vec![!is_whole; domains.school.times.len()];
    pieces
        .iter()
        .for_each(|&(duration, start)| covers[start.index()..][..duration as usize].fill(true));
    Reach { covers, pieces: is_whole.then_some(pieces) }
}

fn pools(domains: &Domains<'_>, filled: &Slots) -> BTreeMap<Vec<ResourceId>, Vec<Need>> {
    let school = domains.school;
    let mut pools: BTreeMap<Vec<ResourceId>, Vec<Need>> = BTreeMap::new();
    for (id, event) in school.events.iter_enumerated() {
        let open = event.open.iter().enumerate().filter(|&(slot, _)| filled.contains(&(id, slot)));
        let open = open.map(|(slot, open)| (domains.domain(id, slot), open.workload));
        for (pool, workload) in
            event.preassigned.iter().map(|slot| (vec![slot.resource], slot.workload)).chain(open)
        {
            if !pool.is_empty() {
                pools.entry(pool).or_default().push(Need { event: id, workload });
            }
        }
    }
    pools
}

impl Counter<'_> {
    fn workload(&self, pool: &[ResourceId], needs: &[Need]) -> Option<Shortage> {
        let available =
            pool.iter().map(|&resource| self.capacities.workload(resource)).sum::<Option<i64>>()?;
        let (needed, events) = (
            needs.iter().map(|it| i64::from(it.workload)).sum(),
            needs.iter().map(|it| it.event).collect(),
        );
        (needed > available).then(|| Shortage {
            pool: pool.into(),
            events,
            sum: Sum::Workload,
            needed,
            available,
        })
    }

    /// Counts in the whole week, in the times that the lessons can reach, and in those that are crowded.
    fn periods(&self, pool: &[ResourceId], needs: &[Need]) -> Option<Shortage> {
        let (school, week) = (self.school, self.school.times.len());
        let demand = |need: &Need| {
            (&self.reaches[&need.event].covers[..], i64::from(school.events[need.event].duration))
        };
        let within = |window: Vec<bool>| {
            let is_inside = |need: &&Need| {
                demand(need).0.iter().zip(&window).all(|(&covers, &inside)| inside || !covers)
            };
            let inside: Vec<&Need> = needs.iter().filter(is_inside).collect();
            let (needed, is_work) = (
                inside.iter().map(|it| demand(it).1).sum(),
                inside.iter().all(|it| it.workload >= school.events[it.event].duration),
            );
            let available =
                pool.iter().map(|&resource| self.capacities.most(resource, &window, is_work)).sum();
            let times = window
                .contains(&false)
                .then(|| school.times.indices().filter(|it| window[it.index()]).collect());
            let events = inside.iter().map(|need| need.event).collect();
            (needed > available).then(|| Shortage {
                pool: pool.into(),
                events,
                sum: Sum::Periods(times),
                needed,
                available,
            })
        };
        let reachable =
            || (0..week).map(|time| needs.iter().any(|need| demand(need).0[time])).collect();
        within(vec![true; week]).or_else(|| within(reachable())).or_else(|| {
            let free = |time| {
                pool.iter().filter(|&&it| self.capacities.is_free(it, time, 1)).count() as i64
            };
            within(crowded::times(
                &needs.iter().map(demand).collect::<Vec<_>>(),
                school.times.indices().map(free).collect(),
            )?)
        })
    }

    /// Each member holds only so many doubles without an overlap.
    fn long_pieces(&self, pool: &[ResourceId], needs: &[Need]) -> Option<Shortage> {
        self.pieces.iter().find_map(|(&length, least)| {
            let events: Vec<EventId> =
                needs.iter().map(|need| need.event).filter(|it| least.get(it) > Some(&0)).collect();
            let mut starts = BTreeSet::new();
            for event in &events {
                starts.extend(
                    self.reaches[event]
                        .pieces
                        .as_ref()?
                        .iter()
                        .filter(|it| it.0 == length)
                        .map(|it| it.1),
                );
            }
            let most = |&resource: &ResourceId| {
                let (mut count, mut end) = (0, 0);
                for start in
                    starts.iter().filter(|&&start| self.capacities.is_free(resource, start, length))
                {
                    if start.index() >= end {
                        (count, end) = (count + 1, start.index() + length as usize);
                    }
                }
                count
            };
            let (needed, available) =
                (events.iter().map(|event| least[event]).sum(), pool.iter().map(most).sum());
            (needed > available).then(|| Shortage {
                pool: pool.into(),
                events,
                sum: Sum::Pieces(length),
                needed,
                available,
            })
        })
    }
}
