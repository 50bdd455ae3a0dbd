//! The orders of some colours, one for each period, that cost less than a cutoff.
//!
//! Orders are built from the first period to the last. A table, made by dynamic programming as in Held and Karp
//! (1962), gives the least cost of the rest from the set of colours that are used and the last four of them. It
//! misses only a part of what the pairs at a distance of five cost, so nearly every beginning that it lets pass leads
//! to an order below the cutoff.

use slotwright_common::{Limit, bits};

use crate::model::{REACH, proximity};

/// The most periods. The table then takes about 230 MB.
const MOST_PERIODS: usize = 14;
/// How many of the last colours the table knows.
const MEMORY: usize = 4;
const CELLS_PER_EFFORT: f64 = 1.5e8;
const STEPS_PER_EFFORT: f64 = 2e7;
/// The steps between two looks at the limit.
const SLICE: u64 = 1 << 14;

/// Takes an order, and may lower the cutoff. It returns `None` to end the search.
pub type Visit<'a> = dyn FnMut(&[usize], &mut i64, &mut Limit) -> Option<()> + 'a;

pub struct Orders {
    periods: usize,
    /// For each two colours, the students that they share. The colours after the real ones are empty.
    weights: [[i64; MOST_PERIODS]; MOST_PERIODS],
    real: usize,
    /// For each set of used colours, where its cells begin. They go by the ranks of the last colours in that set,
    /// the earliest colour changing fastest. A cell is cut off at its largest value, which keeps it a bound.
    first_cell: Vec<usize>,
    cells: Vec<i32>,
    steps: u64,
}

fn size(used: usize) -> usize {
    (used.count_ones() as usize).pow(MEMORY as u32)
}

fn rank(used: usize, colour: usize) -> usize {
    (used & ((1 << colour) - 1)).count_ones() as usize
}

/// About the effort of one table, unless there are too many periods.
pub fn effort(periods: usize) -> Option<f64> {
    (periods <= MOST_PERIODS)
        .then(|| (0..1 << periods).map(size).sum::<usize>() as f64 / CELLS_PER_EFFORT)
}

impl Orders {
    pub fn new(periods: usize) -> Self {
        let mut cells = 0;
        let first_cell = (0..1 << periods).map(|used| (cells, cells += size(used)).0).collect();
        Self {
            periods,
            weights: Default::default(),
            real: 0,
            first_cell,
            cells: vec![0; cells],
            steps: 0,
        }
    }

    /// Visits each order below the cutoff, or its mirror image. Returns `None` if the limit is reached.
    pub fn each_below(
        &mut self,
        weights: &[Vec<i64>],
        cutoff: &mut i64,
        limit: &mut Limit,
        visit: &mut Visit<'_>,
    ) -> Option<()> {
        (self.weights, self.real) = (Default::default(), weights.len());
        self.weights
            .iter_mut()
            .zip(weights)
            .for_each(|(own, row)| own[..row.len()].copy_from_slice(row));
        let all = (1usize << self.periods) - 1;
        (0..all)
            .rev()
            .filter(|used| used.count_ones() as usize >= MEMORY)
            .for_each(|used| self.fill(used));
        limit.spend(self.cells.len() as f64 / CELLS_PER_EFFORT);
        (!limit.is_reached()).then_some(())?;
        self.extend(&mut Vec::new(), 0, cutoff, limit, visit)
    }

    /// Works out the cells of a set of used colours, from those of the sets with one more.
    fn fill(&mut self, used: usize) {
        let (count, colours): (_, Vec<usize>) =
            (used.count_ones() as usize, bits(used as u64).collect());
        let (own, later) = self.cells[self.first_cell[used]..].split_at_mut(size(used));
        own.fill(i32::MAX / 2);
        for next in (0..self.periods).filter(|next| used >> next & 1 == 0) {
            let wider = used | 1 << next;
            let later = &later[self.first_cell[wider] - self.first_cell[used] - own.len()..];
            let (mut shared, mut ranks) = ([0; MOST_PERIODS], [0; MOST_PERIODS]);
            for (place, &colour) in colours.iter().enumerate() {
                (shared[place], ranks[place]) =
                    (self.weights[colour][next].min(1 << 24) as i32, rank(wider, colour));
            }
            let [first, second, third, fourth, fifth] =
                [1, 2, 3, 4, 5].map(|distance| proximity(distance) as i32);
            let farthest =
                if count > MEMORY { fifth * shared[..count].iter().min().unwrap_or(&0) } else { 0 };
            let earliest = shared.map(|shared| fourth * shared);
            for (last, own) in own.chunks_exact_mut(count.pow(3)).enumerate() {
                for (before, own) in
                    own.chunks_exact_mut(count.pow(2)).enumerate().filter(|it| it.0 != last)
                {
                    let cost = farthest + first * shared[last] + second * shared[before];
                    let cell = ((rank(wider, next) * (count + 1) + ranks[last]) * (count + 1)
                        + ranks[before])
                        * (count + 1);
                    for (earlier, own) in own
                        .chunks_exact_mut(count)
                        .enumerate()
                        .filter(|it| it.0 != last && it.0 != before)
                    {
                        let cost = cost + third * shared[earlier] + later[cell + ranks[earlier]];
                        own.iter_mut()
                            .zip(earliest)
                            .for_each(|(own, added)| *own = (cost + added).min(*own));
                    }
                }
            }
        }
    }

    fn extend(
        &mut self,
        order: &mut Vec<usize>,
        cost: i64,
        cutoff: &mut i64,
        limit: &mut Limit,
        visit: &mut Visit<'_>,
    ) -> Option<()> {
        if order.len() == self.periods {
            return visit(order, cutoff, limit);
        }
        self.steps += 1;
        if self.steps.is_multiple_of(SLICE) {
            limit.spend(SLICE as f64 / STEPS_PER_EFFORT);
            (!limit.is_reached()).then_some(())?;
        }
        let used = order.iter().fold(0usize, |used, colour| used | 1 << colour);
        // Colour 0 keeps to the first half, and the empty colours keep their order.
        let is_overdue = used & 1 == 0 && order.len() + 1 >= self.periods.div_ceil(2);
        for next in
            (0..if is_overdue { 1 } else { self.periods }).filter(|next| used >> next & 1 == 0)
        {
            if next > self.real && used >> (next - 1) & 1 == 0 {
                break;
            }
            let near = order
                .iter()
                .rev()
                .zip(1..=REACH)
                .map(|(&it, distance)| self.weights[next][it] * proximity(distance));
            let (cost, wider) = (cost + near.sum::<i64>(), used | 1 << next);
            order.push(next);
            let cell = order
                .iter()
                .rev()
                .take(MEMORY)
                .fold(0, |cell, &it| cell * order.len() + rank(wider, it));
            let rest =
                if order.len() >= MEMORY { self.cells[self.first_cell[wider] + cell] } else { 0 };
            if cost + i64::from(rest) < *cutoff {
                self.extend(order, cost, cutoff, limit, visit)?;
            }
            order.pop();
        }
        Some(())
    }
}
