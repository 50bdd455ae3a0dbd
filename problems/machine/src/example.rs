//! A made-up car park of any size. Times are minutes; the power that is spare for charging rises and then falls.

use std::ops::RangeInclusive;

use slotwright_common::Random;

use crate::model::{Job, MOST_JOBS, Machine, Step, Time};

pub const SIZES: RangeInclusive<usize> = 2..=MOST_JOBS;
const TYPICAL_SIZE: usize = 120;
/// Cars for each charger at the peak.
const LOAD: usize = 12;
const DURATIONS: RangeInclusive<Time> = 20..=99;
const FOR_EVER: Time = 1_000_000;

pub fn machine(size: Option<usize>, seed: u64) -> Machine {
    let (size, random) = (size.unwrap_or(TYPICAL_SIZE), &mut Random::new(seed));
    let mut between =
        |least: Time, most: Time| least + random.below((most - least + 1) as usize) as Time;
    let durations: Vec<Time> =
        (0..size).map(|_| between(*DURATIONS.start(), *DURATIONS.end())).collect();
    let peak = (size / LOAD).clamp(3, 100) as i32;
    let levels: Vec<i32> = (peak / 3 + 1..peak).chain((3..=peak).rev()).collect();
    let length = (durations.iter().sum::<Time>() / levels.iter().sum::<i32>()).max(2);
    let (mut steps, mut from) = (Vec::new(), 0);
    for capacity in levels {
        let to = from + between(length - length / 4, length + length / 4);
        steps.push(Step { from, to, capacity });
        from = to;
    }
    steps.push(Step { from, to: FOR_EVER, capacity: 2 });
    let job = |duration: Time| Job { duration, due: between(duration, from.max(duration)) };
    Machine {
        id: format!("Example-{size}-{seed}"),
        steps,
        jobs: durations.into_iter().map(job).collect(),
    }
}
