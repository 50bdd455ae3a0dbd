//! The search loop.

use std::time::Instant;

use slotwright_common::{Cost, Found, Monitor, Outcome, Random, Reporter, Task, Work};

use crate::{Cooling, CoolingSettings, Landscape, Proposal};

/// Draws between two looks at the clock.
const SLICE: usize = 64;
/// Slices between two steps of the temperature and of the landscape's weights.
const SLICES_PER_STEP: u64 = 8;

/// Walks the landscape that `build` makes, until the task's budget is spent, its target is met or
/// it is cancelled. Building counts against the budget.
pub fn walk<L: Landscape>(
    build: impl FnOnce(&mut Random) -> (L, Cooling),
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    walk_counted(build, task, monitor).0
}

/// The same, with the effort that it took.
pub fn walk_counted<L: Landscape>(
    build: impl FnOnce(&mut Random) -> (L, Cooling),
    task: &Task,
    monitor: &mut dyn Monitor,
) -> (Outcome, f64) {
    let started = Instant::now();
    let mut random = Random::new(task.seed);
    let (mut landscape, mut cooling) = build(&mut random);
    landscape.remember();
    let (mut best, mut moves) = (landscape.cost(), 0);
    let settings = CoolingSettings::new(&task.overrides);
    let mut reporter = Reporter::default();
    let cancellation = monitor.cancellation();
    for count in 0.. {
        let progress = task.budget.used(started.elapsed(), landscape.effort());
        if best <= task.target || progress >= 1.0 || cancellation.is_requested() {
            break;
        }
        if count % SLICES_PER_STEP == 0 {
            reporter.offer(best, || landscape.remembered(), monitor);
            landscape.adapt(progress, cooling.advance(progress, settings));
        }
        moves += slice(&mut landscape, &cooling, &mut random, &mut best);
    }
    let best = Found { solution: landscape.remembered(), claimed: best };
    (Outcome::new(best, Work { time: started.elapsed(), moves, conflicts: 0 }), landscape.effort())
}

/// Takes some steps, and returns how many of them were moves. It is compiled twice, and the
/// processor picks: choosing here, around the loop, lets the whole of a step be inlined. A debug
/// build compiles it once, which is much quicker.
#[cfg_attr(
    not(debug_assertions),
    multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))
)]
fn slice<L: Landscape>(
    landscape: &mut L,
    cooling: &Cooling,
    random: &mut Random,
    best: &mut Cost,
) -> u64 {
    let mut moves = 0;
    let mut threshold = cooling.threshold(random);
    for _ in 0..SLICE {
        let proposal = landscape.propose(random, threshold);
        if proposal == Proposal::Acceptable {
            landscape.commit();
            if landscape.cost() < *best {
                *best = landscape.cost();
                landscape.remember();
            }
        } else {
            landscape.undo();
        }
        if proposal != Proposal::Nothing {
            moves += 1;
            threshold = cooling.threshold(random);
        }
    }
    moves
}
