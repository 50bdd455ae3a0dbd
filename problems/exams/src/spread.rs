//! The least that one student's exams can cost, by dynamic programming over the periods.
//!
//! A state is which of the last five periods have an exam, and how many exams have been added. The sum
//! over all students is a lower bound on a timetable's cost.

use crate::model::{REACH, proximity};

const STATES: usize = 1 << REACH;
/// More than any student's cost, and small enough to add to itself.
pub const IMPOSSIBLE: i32 = 1 << 24;

/// By the number of exams added, then by the state.
type Layer = Vec<[i32; STATES]>;

/// What an exam costs after these periods. The last is the highest bit, and so a state is its own price.
const fn price(state: usize) -> i32 {
    const { assert!(proximity(1) == STATES as i64 / 2 && proximity(REACH) == 1) };
    state as i32
}

const fn after(state: usize, has_exam: bool) -> usize {
    state >> 1 | (has_exam as usize) << (REACH - 1)
}

fn is_taken(taken: u64, period: usize) -> bool {
    period < 64 && taken >> period & 1 == 1
}

/// The ways through a period: whether it has an exam, and how many that adds.
fn ways(taken: u64, period: usize) -> &'static [(bool, usize)] {
    if is_taken(taken, period) { &[(true, 0)] } else { &[(false, 0), (true, 1)] }
}

/// The least costs before each period and after the last, with exams in the `taken` periods and up to
/// `more` others.
fn forward(periods: usize, taken: u64, more: usize) -> Vec<Layer> {
    let mut layers = vec![vec![[IMPOSSIBLE; STATES]; more + 1]; periods + 1];
    layers[0][0][0] = 0;
    for period in 0..periods {
        let [before, next] = &mut layers[period..=period + 1] else {
            unreachable!("the range has two")
        };
        for &(has_exam, added) in ways(taken, period) {
            for (from, to) in before.iter().zip(&mut next[added..]) {
                for (state, &cost) in from.iter().enumerate() {
                    let target = &mut to[after(state, has_exam)];
                    *target = (*target).min(cost + if has_exam { price(state) } else { 0 });
                }
            }
        }
    }
    layers
}

/// What exams in these periods cost a student.
#[inline]
pub fn cost_of(periods: u64) -> i64 {
    (1..=REACH)
        .map(|distance| {
            i64::from((periods & periods >> distance).count_ones()) * proximity(distance)
        })
        .sum()
}

/// For each number of exams up to `most`, their least cost in so many periods.
pub fn least_costs(periods: usize, most: usize) -> Vec<i64> {
    let last = forward(periods, 0, most.min(periods)).pop().unwrap_or_default();
    let least = |states: &[i32; STATES]| i64::from(*states.iter().min().unwrap_or(&0));
    last.iter().map(least).chain(std::iter::repeat(0)).take(most + 1).collect()
}

/// For each period that is not taken, the least cost of the taken ones and `more` others, of which
/// it is one.
pub fn least_with_each(taken: u64, more: usize, row: &mut [i32]) {
    let layers = forward(row.len(), taken, more);
    let mut rest: Layer = vec![[IMPOSSIBLE; STATES]; more + 1];
    rest[more] = [0; STATES];
    for (period, least) in row.iter_mut().enumerate().rev() {
        let mut earlier: Layer = vec![[IMPOSSIBLE; STATES]; more + 1];
        *least = IMPOSSIBLE;
        for &(has_exam, added) in ways(taken, period) {
            for ((from, to), before) in earlier.iter_mut().zip(&rest[added..]).zip(&layers[period])
            {
                for state in 0..STATES {
                    let cost = to[after(state, has_exam)] + if has_exam { price(state) } else { 0 };
                    from[state] = from[state].min(cost);
                    if added == 1 {
                        *least = (*least).min(before[state] + cost);
                    }
                }
            }
        }
        rest = earlier;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cost(periods: u64) -> i32 {
        (1..=REACH)
            .map(|gap| (periods & periods >> gap).count_ones() as i32 * proximity(gap) as i32)
            .sum()
    }

    #[test]
    fn the_least_costs_in_thirteen_periods_are_the_published_ones() {
        assert_eq!(least_costs(13, 11)[1..], [0, 0, 0, 6, 16, 36, 58, 90, 130, 174, 226]);
    }

    #[test]
    fn each_periods_least_cost_is_that_of_all_sets_that_hold_it() {
        for (taken, more) in [(0, 1), (0, 4), (0b1_0010, 2), (0b1_0000_0111, 3), (0b1_1110_1111, 1)]
        {
            let mut row = [0; 9];
            least_with_each(taken, more, &mut row);
            for (period, &found) in
                row.iter().enumerate().filter(|&(period, _)| !is_taken(taken, period))
            {
                let holds = |set: &u64| set & taken == taken && set >> period & 1 == 1;
                let sets = (0..1 << 9)
                    .filter(holds)
                    .filter(|set| (set ^ taken).count_ones() as usize == more);
                assert_eq!(
                    Some(found),
                    sets.map(cost).min(),
                    "{taken:b}, {more} more, period {period}"
                );
            }
        }
    }
}
