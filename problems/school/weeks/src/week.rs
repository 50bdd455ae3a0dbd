//! One block of the relaxation: the pieces that a resource may attend, and the rules that tie them together.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use slotwright_bound::{Column, HIGHEST_PRICE, NEVER};

use crate::automaton::Automaton;
use crate::lessons::LessonId;
use crate::tariff::plus;

/// The bits in which the search keeps the counts of a week.
pub type Counts = u128;

/// A piece that a week may have.
pub struct Placement {
    /// Its lesson, unless it stands for a time at which the resource attends a lesson of another week.
    pub lesson: Option<LessonId>,
    pub start: usize,
    pub length: usize,
    pub cost: i64,
    /// Its entries in the rows, without those of its seats.
    pub entries: Vec<(u32, i32)>,
    /// The places of its open slots in [`Week::seatings`].
    pub seatings: Range<usize>,
    /// The counters that it raises, and by how much.
    pub raises: Vec<(usize, usize)>,
}

/// One way to fill an open slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Seat {
    /// The first of the rows, one for each time, that it takes a place in. An empty slot takes none.
    pub rows: Option<u32>,
    /// Its cost for each time.
    pub cost: i64,
}

/// Something that is counted in a week's pieces, such as the periods of one lesson or its pieces on Monday.
pub struct Counter {
    /// The cost of each final count. A higher count is forbidden.
    pub costs: Vec<i64>,
    /// Where the count stands in [`Counts`], while the counter is open.
    shift: u32,
    mask: usize,
}

pub struct Week {
    pub automaton: Arc<Automaton>,
    /// How many busy times the week has.
    pub load: RangeInclusive<usize>,
    /// By ascending start, and then length.
    pub placements: Vec<Placement>,
    /// For each time, the placements that start then.
    pub starting: Vec<Range<usize>>,
    /// For each open slot, the ways to fill it.
    pub seatings: Vec<Vec<Seat>>,
    pub counters: Vec<Counter>,
    /// For each time, the counters that no later placement raises.
    pub closing: Vec<Vec<usize>>,
    /// For each time, counters with the least that they need once the pieces that start then are counted.
    pub deadlines: Vec<Vec<(usize, usize)>>,
    /// What every column costs.
    pub fixed_cost: i64,
}

/// A week while it is put together.
#[derive(Default)]
pub struct Draft {
    pub placements: Vec<Placement>,
    pub seatings: Vec<Vec<Seat>>,
    /// For each counter, the cost of each final count.
    counters: Vec<Vec<i64>>,
    /// Counters, each with a time and the least that it needs then.
    deadlines: Vec<(usize, usize, usize)>,
    fixed_cost: i64,
}

impl Placement {
    /// The times that it covers.
    #[inline]
    pub fn times(&self) -> Range<usize> {
        self.start..self.start + self.length
    }
}

impl Seat {
    /// What it costs at these prices to hold the seat at these times.
    #[inline]
    pub fn priced(self, times: Range<usize>, prices: &[i64]) -> i64 {
        let own = self.cost * times.len() as i64;
        own + self.rows.map_or(0, |first| prices[first as usize..][times].iter().sum())
    }
}

impl Counter {
    #[inline(always)]
    pub fn read(&self, counts: Counts) -> usize {
        (counts >> self.shift) as usize & self.mask
    }

    /// The bits of a count.
    #[inline(always)]
    pub fn bits(&self, count: usize) -> Counts {
        (count as Counts) << self.shift
    }
}

impl Draft {
    /// Adds a counter that has to end at `total`, and to meet these pairs of a time and a least count.
    pub fn demand(
        &mut self,
        total: usize,
        deadlines: &[(usize, usize)],
        amount: impl Fn(&Placement) -> usize,
    ) {
        let counter = self.counters.len();
        self.deadlines.extend(deadlines.iter().map(|&(time, least)| (counter, time, least)));
        self.add_counter(
            (0..=total).map(|count| if count == total { 0 } else { NEVER }).collect(),
            amount,
        );
    }

    /// Adds a counter that may not pass `most`.
    pub fn limit(&mut self, most: usize, amount: impl Fn(&Placement) -> usize) {
        self.add_counter(vec![0; most + 1], amount);
    }

    /// Charges for a count that each placement raises by some amount. The costs cover every count that a
    /// valid timetable can have. If they are linear, the placements pay them, and no counter is needed.
    pub fn count(&mut self, costs: Vec<i64>, amount: impl Fn(&Placement) -> usize) {
        let rate = costs.get(1).map_or(0, |one| one - costs[0]);
        if costs.contains(&NEVER) || costs.windows(2).any(|pair| pair[1] - pair[0] != rate) {
            return self.add_counter(costs, amount);
        }
        self.fixed_cost = plus(self.fixed_cost, costs[0]);
        self.placements.iter_mut().for_each(|it| it.cost += rate * amount(it) as i64);
    }

    fn add_counter(&mut self, mut costs: Vec<i64>, amount: impl Fn(&Placement) -> usize) {
        while costs.len() > 1 && costs.pop_if(|cost| *cost == NEVER).is_some() {}
        for placement in &mut self.placements {
            let amount = amount(placement);
            placement.raises.extend((amount > 0).then_some((self.counters.len(), amount)));
        }
        self.counters.push(costs);
    }

    /// The finished week. A counter for which no bits are left is relaxed.
    pub fn finish(self, automaton: Arc<Automaton>, load: RangeInclusive<usize>) -> Week {
        let Self { mut placements, seatings, counters: tables, deadlines: dues, mut fixed_cost } =
            self;
        let times = automaton.states.len();
        placements.retain(|it| it.raises.iter().all(|&(counter, by)| by < tables[counter].len()));
        placements.sort_by_key(|placement| (placement.start, placement.length));
        let mut spans: Vec<Option<Range<usize>>> = vec![None; tables.len()];
        for placement in &placements {
            for &(counter, _) in &placement.raises {
                spans[counter].get_or_insert(placement.start..0).end = placement.start + 1;
            }
        }
        let (mut counters, mut closing) = (Vec::new(), vec![Vec::new(); times]);
        let (mut taken, mut numbers) = (vec![0; times], vec![None; tables.len()]);
        for ((costs, span), number) in tables.into_iter().zip(&spans).zip(&mut numbers) {
            let Some(span) = span else {
                fixed_cost = plus(fixed_cost, costs[0]);
                continue;
            };
            let mask = costs.len().next_power_of_two() - 1;
            if let Some(shift) = reserve(&mut taken[span.clone()], mask) {
                *number = Some(counters.len());
                closing[span.end - 1].push(counters.len());
                counters.push(Counter { costs, shift, mask });
            }
        }
        for Placement { raises, .. } in &mut placements {
            *raises =
                raises.iter().filter_map(|&(counter, by)| Some((numbers[counter]?, by))).collect();
        }
        let mut deadlines = vec![Vec::new(); times];
        for (counter, time, least) in dues {
            let is_open = spans[counter]
                .as_ref()
                .is_some_and(|span| span.contains(&time) && time + 1 < span.end);
            deadlines[time]
                .extend(numbers[counter].filter(|_| is_open).map(|number| (number, least)));
        }
        let before = |time| placements.partition_point(|placement| placement.start < time);
        let starting = (0..times).map(|time| before(time)..before(time + 1)).collect();
        Week {
            automaton,
            load,
            placements,
            starting,
            seatings,
            counters,
            closing,
            deadlines,
            fixed_cost,
        }
    }
}

/// Finds a place for the bits of a mask that is free at all these times, and takes it.
fn reserve(taken: &mut [Counts], mask: usize) -> Option<u32> {
    let (all, mask) = (taken.iter().fold(0, |all, bits| all | bits), mask as Counts);
    let shift = (0..=mask.leading_zeros()).find(|&shift| all & (mask << shift) == 0)?;
    taken.iter_mut().for_each(|bits| *bits |= mask << shift);
    Some(shift)
}

impl Week {
    pub fn times(&self) -> usize {
        self.starting.len()
    }

    /// How many prices, multipliers and charges the cost of a column can be the sum of.
    pub fn terms(&self) -> usize {
        let of_placement = |it: &Placement| {
            let raises: usize = it.raises.iter().map(|&(_, by)| by).sum();
            it.entries.len() + raises + 2 * it.length * (1 + it.seatings.len())
        };
        let of_counters: usize = self.counters.iter().map(|counter| 2 * counter.costs.len()).sum();
        let of_costs =
            self.placements.iter().map(|it| it.cost.abs() / HIGHEST_PRICE).max().unwrap_or(0);
        self.times()
            * (self.placements.iter().map(of_placement).max().unwrap_or(0) + of_costs as usize + 1)
            + of_counters
    }

    /// The cheapest seat for each open slot of a placement, with its cost at the prices.
    #[inline]
    pub fn seats(
        &self,
        placement: &Placement,
        prices: &[i64],
    ) -> impl Iterator<Item = Option<(i64, Seat)>> {
        let priced = |&seat: &Seat| (seat.priced(placement.times(), prices), seat);
        let seatings = self.seatings[placement.seatings.clone()].iter();
        seatings.map(move |seats| seats.iter().map(priced).min_by_key(|&(cost, _)| cost))
    }

    /// What a placement costs at the prices, in its cheapest seats.
    pub fn priced(&self, placement: &Placement, prices: &[i64]) -> i64 {
        let entries =
            placement.entries.iter().map(|&(row, entry)| prices[row as usize] * i64::from(entry));
        let seats: Option<i64> = self.seats(placement, prices).map(|seat| Some(seat?.0)).sum();
        seats.map_or(NEVER, |seats| placement.cost + entries.sum::<i64>() + seats)
    }

    /// What a week with these placements, which ascend and do not overlap, costs at the prices. It is [`NEVER`]
    /// if a rule forbids that week.
    pub fn cost_of(&self, chosen: &[usize], prices: &[i64]) -> i64 {
        let (mut is_busy, mut counts) = (vec![false; self.times()], vec![0; self.counters.len()]);
        let (mut state, mut cost) = (self.automaton.start(), self.fixed_cost);
        for placement in chosen.iter().map(|&index| &self.placements[index]) {
            is_busy[placement.times()].fill(true);
            placement.raises.iter().for_each(|&(counter, by)| counts[counter] += by);
            cost = plus(cost, self.priced(placement, prices));
        }
        for is_busy in is_busy {
            let step = self.automaton.steps[state][usize::from(is_busy)];
            (state, cost) = (step.to as usize, plus(cost, step.cost));
        }
        let counted = self.counters.iter().zip(counts);
        counted
            .map(|(counter, count)| counter.costs.get(count).map_or(NEVER, |&it| it))
            .fold(cost, plus)
    }

    /// The column of a week with these placements, which costs so much at the prices.
    pub fn column(&self, chosen: &[usize], priced: i64, prices: &[i64]) -> Column {
        let mut entries = Vec::new();
        for placement in chosen.iter().map(|&index| &self.placements[index]) {
            entries.extend(&placement.entries);
            for first in self.seats(placement, prices).flatten().filter_map(|(_, seat)| seat.rows) {
                entries.extend(placement.times().map(|time| (first + time as u32, 1)));
            }
        }
        entries.sort_unstable();
        let sum = |same: &[(u32, i32)]| (same[0].0, same.iter().map(|&(_, entry)| entry).sum());
        let entries = entries.chunk_by(|a, b| a.0 == b.0).map(sum).filter(|&(_, entry)| entry != 0);
        let column = Column {
            cost: 0,
            entries: entries.collect(),
            parts: chosen.iter().map(|&index| index as u32).collect(),
        };
        Column { cost: priced - column.priced(prices), ..column }
    }
}
