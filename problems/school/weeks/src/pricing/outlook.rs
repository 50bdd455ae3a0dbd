//! The cheapest rest of a week from each state of its automaton and each load, if the counters are priced by
//! multipliers.
//!
//! A counter with the multiplier m adds m to a placement for each unit that it raises the counter by, and gives
//! m back for each unit of the final count. So a true week costs the same under any multipliers. The outlook
//! lets each counter choose its final count freely, which can only lower the cost.

use std::ops::Range;

use slotwright_bound::{Column, NEVER};

use super::Path;
use crate::tariff::{is_possible, plus};
use crate::week::{Placement, Week};

pub struct Outlook<'a> {
    pub week: &'a Week,
    /// What each placement costs at the prices.
    pub priced: Vec<i64>,
    /// The multipliers that all below is for.
    multipliers: Option<Vec<i64>>,
    /// What each placement costs at the prices and the multipliers.
    pub adjusted: Vec<i64>,
    /// For each counter and count: what the counter costs if it ends there, and at least if it goes on.
    pub counters: Vec<Vec<CountCost>>,
    /// For each time, the cheapest placement of each length that starts then.
    best: Vec<Vec<usize>>,
    /// By state, and then by the load so far.
    rest: Vec<i64>,
    stride: usize,
    /// The work done, in about the time that one cell takes.
    pub cells: usize,
}

#[derive(Clone, Copy)]
pub struct CountCost {
    pub ending: i64,
    pub at_least: i64,
}

impl<'a> Outlook<'a> {
    pub fn new(week: &'a Week, prices: &[i64], bias: &[i64]) -> Self {
        let mut priced: Vec<i64> =
            week.placements.iter().map(|it| week.priced(it, prices)).collect();
        priced.iter_mut().zip(bias).for_each(|(cost, &bias)| *cost = plus(*cost, bias));
        let stride = week.load.end() + 1;
        let seats = |it: &Placement| -> usize {
            week.seatings[it.seatings.clone()]
                .iter()
                .map(|seats| seats.len() * (3 + it.length))
                .sum()
        };
        Self {
            week,
            priced,
            multipliers: None,
            adjusted: Vec::new(),
            counters: Vec::new(),
            best: vec![Vec::new(); week.times()],
            rest: vec![NEVER; week.automaton.steps.len() * stride],
            stride,
            cells: week.placements.iter().map(|it| 8 + it.entries.len() + seats(it)).sum(),
        }
    }

    /// No week costs less.
    pub fn bound(&self) -> i64 {
        plus(self.opening_cost(), self.rest(self.week.automaton.start(), 0))
    }

    /// What a week costs at least before its first time.
    pub fn opening_cost(&self) -> i64 {
        self.counters.iter().map(|costs| costs[0].at_least).fold(self.week.fixed_cost, plus)
    }

    /// The least cost from a state on, after so many busy times. See [`is_possible`].
    #[inline(always)]
    pub fn rest(&self, state: usize, load: usize) -> i64 {
        if load < self.stride { self.rest[state * self.stride + load] } else { NEVER }
    }

    /// The state after a free time, and the cost of that step, if the time may be free.
    #[inline(always)]
    pub fn after_free(&self, state: usize) -> Option<(usize, i64)> {
        let step = self.week.automaton.steps[state][0];
        (step.cost < NEVER).then_some((step.to as usize, step.cost))
    }

    /// The state after so many busy times, and the cost of those steps, if they are allowed.
    #[inline(always)]
    pub fn after_busy(&self, state: usize, length: usize) -> Option<(usize, i64)> {
        (0..length).try_fold((state, 0), |(state, cost), _| {
            let step = self.week.automaton.steps[state][1];
            (step.cost < NEVER).then(|| (step.to as usize, cost + step.cost))
        })
    }

    /// Works everything out for these multipliers. Any that are missing count as 0.
    pub fn update(&mut self, multipliers: &[i64]) {
        if self.multipliers.as_deref() == Some(multipliers) {
            return;
        }
        let week = self.week;
        self.multipliers = Some(multipliers.to_vec());
        let mut multipliers = multipliers.to_vec();
        multipliers.resize(week.counters.len(), 0);
        let counters = week.counters.iter().zip(&multipliers);
        self.counters =
            counters.map(|(it, &multiplier)| count_costs(&it.costs, multiplier)).collect();
        self.adjusted.clone_from(&self.priced);
        self.best.iter_mut().for_each(Vec::clear);
        for (index, placement) in week.placements.iter().enumerate() {
            if self.priced[index] == NEVER {
                continue;
            }
            let raises =
                placement.raises.iter().map(|&(counter, by)| multipliers[counter] * by as i64);
            self.adjusted[index] += raises.sum::<i64>();
            let best = &mut self.best[placement.start];
            match best.last_mut().filter(|it| week.placements[**it].length == placement.length) {
                Some(best) if self.adjusted[index] < self.adjusted[*best] => *best = index,
                Some(_) => {}
                None => best.push(index),
            }
        }
        self.cells += 10 * week.placements.len() + 40 * week.counters.len();
        self.rest[..self.stride][week.load.clone()].fill(0);
        (0..week.times()).rev().for_each(|time| self.fill(time));
    }

    /// The loads that a week can have before a time.
    fn loads(&self, time: usize) -> Range<usize> {
        let least = self.week.load.start().saturating_sub(self.week.times() - time);
        least..self.stride.min(time + 1).max(least)
    }

    /// The ways on from a state: the placement if there is one, its length, the next state and the cost.
    #[inline(always)]
    fn ways(
        &self,
        time: usize,
        state: usize,
    ) -> impl Iterator<Item = (Option<usize>, usize, usize, i64)> {
        let busy = self.best[time].iter().filter_map(move |&index| {
            let length = self.week.placements[index].length;
            let (next, cost) = self.after_busy(state, length)?;
            Some((Some(index), length, next, cost + self.adjusted[index]))
        });
        self.after_free(state).map(|(next, cost)| (None, 0, next, cost)).into_iter().chain(busy)
    }

    fn fill(&mut self, time: usize) {
        let (loads, stride, mut rest) =
            (self.loads(time), self.stride, std::mem::take(&mut self.rest));
        let states = self.week.automaton.states[time].clone();
        self.cells += states.len() * (1 + self.best[time].len()) * (8 + loads.len());
        for state in states {
            let (later, own) = rest.split_at_mut(state * stride);
            let own = &mut own[loads.clone()];
            own.fill(NEVER);
            self.ways(time, state).for_each(|(_, length, next, cost)| {
                let later =
                    later[next * stride..][..stride].get(loads.start + length..).unwrap_or(&[]);
                own.iter_mut().zip(later).for_each(|(own, later)| *own = (later + cost).min(*own));
            });
        }
        self.rest = rest;
    }

    /// A week that meets the bound, which has to be possible. Its cost is the true one, and [`NEVER`] if
    /// a counter forbids it. With it comes its column for the [multipliers](super::multipliers).
    pub fn cheapest_week(&self) -> (Path, Column) {
        let week = self.week;
        let (mut time, mut state, mut load) = (0, week.automaton.start(), 0);
        let mut path = Path { cost: week.fixed_cost + self.rest(state, 0), placements: Vec::new() };
        let mut counts = vec![0; week.counters.len()];
        while time < week.times() {
            let (placement, length, next, _) = (self.ways(time, state))
                .min_by_key(|&(_, length, next, cost)| cost + self.rest(next, load + length))
                .expect("a state with a possible rest has a way on");
            for &(counter, by) in placement.iter().flat_map(|&it| &week.placements[it].raises) {
                counts[counter] += by;
            }
            path.placements.extend(placement);
            (time, state, load) = (time + length.max(1), next, load + length);
        }
        let raised =
            path.placements.iter().map(|&it| self.adjusted[it] - self.priced[it]).sum::<i64>();
        let column = Column {
            cost: path.cost - raised,
            entries: (0..)
                .zip(counts.iter().map(|&count| count as i32))
                .filter(|it| it.1 > 0)
                .collect(),
            parts: path.placements.iter().map(|&placement| placement as u32).collect(),
        };
        let ending = |(costs, &count): (&Vec<CountCost>, _)| {
            costs.get::<usize>(count).map_or(NEVER, |it| it.ending)
        };
        path.cost = self.counters.iter().zip(&counts).map(ending).fold(path.cost, plus);
        (path, column)
    }

    /// For each placement, a cost that no week with that placement is below.
    pub fn least_with_each(&self) -> Vec<i64> {
        let (week, stride) = (self.week, self.stride);
        let (mut so_far, mut least) =
            (vec![NEVER; self.rest.len()], vec![NEVER; week.placements.len()]);
        so_far[week.automaton.start() * stride] = self.opening_cost();
        for time in 0..week.times() {
            let states = week.automaton.states[time].clone();
            for (state, load) in
                states.flat_map(|state| self.loads(time).map(move |load| (state, load)))
            {
                let before = so_far[state * stride + load];
                if !is_possible(before) {
                    continue;
                }
                for (placement, length, next, cost) in self.ways(time, state) {
                    if load + length < stride {
                        let cell = &mut so_far[next * stride + load + length];
                        *cell = (before + cost).min(*cell);
                    }
                    if let Some(index) = placement {
                        least[index] =
                            least[index].min(before + cost + self.rest(next, load + length));
                    }
                }
            }
            // Any other placement is as much dearer than the best of its length as it costs more.
            for &best in &self.best[time] {
                let is_rival =
                    |&index: &usize| week.placements[index].length == week.placements[best].length;
                for index in week.starting[time].clone().filter(is_rival) {
                    least[index] = plus(least[best] - self.adjusted[best], self.adjusted[index]);
                }
            }
        }
        least
    }
}

fn count_costs(costs: &[i64], multiplier: i64) -> Vec<CountCost> {
    let (mut table, mut at_least) =
        (vec![CountCost { ending: NEVER, at_least: NEVER }; costs.len()], NEVER);
    for (count, &cost) in costs.iter().enumerate().rev() {
        let ending = plus(cost, -multiplier * count as i64);
        at_least = at_least.min(ending);
        table[count] = CountCost { ending, at_least };
    }
    table
}
