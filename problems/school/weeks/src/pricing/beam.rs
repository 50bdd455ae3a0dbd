//! Goes through a week time by time, and keeps the most promising beginnings of each time.
//!
//! A beginning's *promise* is its cost so far plus the [`Outlook`] on the rest. No week that begins so costs
//! less. The search is therefore exact if it never has to drop a beginning whose promise is below the best
//! week, and otherwise the best dropped promise is still a lower bound.

use rustc_hash::FxHashSet;
use slotwright_bound::NEVER;

use super::Path;
use super::outlook::Outlook;
use crate::tariff::is_possible;
use crate::week::Counts;

/// The most weeks that a search returns.
const MOST_PATHS: usize = 3;
/// The work of trying one placement, in cells of the outlook.
const CELLS_PER_TRY: usize = 16;
/// Stands for the parent of the empty beginning, and for the placement of a free time.
const NONE: u32 = u32::MAX;

/// The beginning of a week, up to some time.
#[derive(Clone, Copy)]
struct Beginning {
    promise: i64,
    /// Its cost, with the least that each open counter will cost.
    cost: i64,
    counts: Counts,
    state: u32,
    load: u32,
    /// The place of its parent in the trail, and the placement that it has added.
    link: (u32, u32),
}

struct Beam<'o, 'a> {
    outlook: &'o Outlook<'a>,
    /// Beginnings that promise this or more are of no interest.
    below: i64,
    /// For each time, the beginnings that have reached it.
    waiting: Vec<Vec<Beginning>>,
    /// The links of all beginnings that were taken further.
    trail: Vec<(u32, u32)>,
    tries: usize,
}

/// Returns a cost of at most `below` that no week is below, and the cheapest weeks that were found below `below`.
pub fn search(outlook: &mut Outlook<'_>, below: i64, width: usize) -> (i64, Vec<Path>) {
    let (week, promise) = (outlook.week, outlook.bound());
    if promise >= below || !is_possible(promise) {
        return (below, Vec::new());
    }
    let (cost, state) = (outlook.opening_cost(), week.automaton.start() as u32);
    let waiting = vec![Vec::new(); week.times() + 1];
    let mut beam =
        Beam { outlook, below: below.min(NEVER / 2), waiting, trail: Vec::new(), tries: 0 };
    beam.waiting[0].push(Beginning {
        promise,
        cost,
        counts: 0,
        state,
        load: 0,
        link: (NONE, NONE),
    });
    let (mut least, mut seen) = (below, FxHashSet::default());
    for time in 0..week.times() {
        seen.clear();
        for beginning in beam.take(time) {
            if seen.insert((beginning.counts, beginning.state, beginning.load)) {
                if seen.len() > width {
                    least = least.min(beginning.promise);
                    break;
                }
                beam.extend(time, beginning);
            }
        }
    }
    let paths: Vec<Path> =
        beam.take(week.times()).take(MOST_PATHS).map(|end| beam.path(end)).collect();
    outlook.cells += CELLS_PER_TRY * beam.tries;
    (paths.first().map_or(least, |path| least.min(path.cost)), paths)
}

impl Beam<'_, '_> {
    /// The beginnings that have reached a time, the most promising first.
    fn take(&mut self, time: usize) -> impl Iterator<Item = Beginning> + use<> {
        let waiting = std::mem::take(&mut self.waiting[time]);
        let mut order: Vec<(i64, usize)> = waiting.iter().map(|it| it.promise).zip(0..).collect();
        order.sort_unstable();
        self.tries += 2 * order.len();
        order.into_iter().map(move |(_, index)| waiting[index])
    }

    fn extend(&mut self, time: usize, beginning: Beginning) {
        let (outlook, week, parent) = (self.outlook, self.outlook.week, self.trail.len() as u32);
        self.trail.push(beginning.link);
        if let Some((state, cost)) = outlook.after_free(beginning.state as usize) {
            let (state, cost) = (state as u32, beginning.cost + cost);
            let rest = outlook.rest(state as usize, beginning.load as usize);
            self.arrive(
                time,
                1,
                Beginning { cost, state, link: (parent, NONE), ..beginning },
                rest,
            );
        }
        self.tries += 1 + week.starting[time].len();
        'placements: for index in week.starting[time].clone() {
            let placement = &week.placements[index];
            let Some((state, steps)) =
                outlook.after_busy(beginning.state as usize, placement.length)
            else {
                break;
            };
            let load = beginning.load + placement.length as u32;
            let rest = outlook.rest(state, load as usize);
            let (mut cost, mut counts) =
                (beginning.cost + steps + outlook.adjusted[index], beginning.counts);
            if cost + rest >= self.below {
                continue;
            }
            for &(number, by) in &placement.raises {
                let (counter, costs) = (&week.counters[number], &outlook.counters[number]);
                let count = counter.read(counts);
                let Some(raised) = costs.get(count + by) else { continue 'placements };
                cost += raised.at_least - costs[count].at_least;
                counts += counter.bits(by);
            }
            let (state, link) = (state as u32, (parent, index as u32));
            self.arrive(
                time,
                placement.length,
                Beginning { cost, counts, state, load, link, ..beginning },
                rest,
            );
        }
    }

    /// Closes the counters that end within so many times from `time` on, and queues the beginning after them.
    #[inline(always)]
    fn arrive(&mut self, time: usize, length: usize, mut beginning: Beginning, rest: i64) {
        let week = self.outlook.week;
        let mut deadlines = week.deadlines[time..time + length].iter().flatten();
        if deadlines.any(|&(number, least)| week.counters[number].read(beginning.counts) < least) {
            return;
        }
        for &number in week.closing[time..time + length].iter().flatten() {
            let counter = &week.counters[number];
            let count = counter.read(beginning.counts);
            let costs = self.outlook.counters[number][count];
            beginning.cost += costs.ending - costs.at_least;
            beginning.counts -= counter.bits(count);
            if beginning.cost + rest >= self.below {
                return;
            }
        }
        beginning.promise = beginning.cost + rest;
        if beginning.promise < self.below {
            self.waiting[time + length].push(beginning);
        }
    }

    fn path(&self, end: Beginning) -> Path {
        let links =
            std::iter::successors(Some(end.link), |link| self.trail.get(link.0 as usize).copied());
        let mut placements: Vec<usize> =
            links.filter(|it| it.1 != NONE).map(|it| it.1 as usize).collect();
        placements.reverse();
        Path { cost: end.cost, placements }
    }
}
