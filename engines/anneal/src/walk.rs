//! A task of annealing, from taking up its walker to packing it again.

use slotwright_common::{
    Checkpoint, Found, Lap, Monitor, Outcome, PackedWalker, Random, Reading, Reporter, Task, Work,
};

use crate::course::Course;
use crate::walker::{Counts, DRAWS_PER_STEP, Job, Tally, Walker};
use crate::{Cooling, Landscape, Memory, crew};

/// Draws between two looks at the clock.
const SLICE: usize = 64;
/// The price of hard cost when walkers are ranked, in first temperatures of their cooling.
const HARD_PRICE: f64 = 10.0;
/// The effort that a leg is charged for each byte of its checkpoint. It stands for unpacking the
/// walker, building its landscape, and packing it again.
const EFFORT_PER_BYTE: f64 = 1e-7;

/// The end of a lap's walk.
pub struct Walked {
    /// What the task would hand in.
    pub outcome: Outcome,
    /// The effort that each lane has spent.
    pub effort: f64,
    /// The progress that the cooling has reached.
    pub progress: f64,
}

/// Walks the landscape that `build` makes, until the task's budget is spent, its target is met or
/// it is cancelled. Building counts against the budget. If the task has a checkpoint, `build` has to
/// begin at its solution.
pub fn walk<L: Landscape>(
    build: impl Fn(&mut Random) -> (L, Cooling) + Sync,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    walk_lap(0, &build, task, monitor).outcome
}

/// The same, for one of several [laps](Lap). If the task has a checkpoint, it is of this lap.
pub fn walk_lap<L: Landscape>(
    number: u8,
    build: &(dyn Fn(&mut Random) -> (L, Cooling) + Sync),
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Walked {
    let checkpoint = task.leg.as_ref().and_then(|leg| leg.checkpoint.as_ref());
    let resumed = checkpoint.and_then(|it| it.open().ok());
    let began = task.leg.as_ref().filter(|_| number > 0).map_or(0.0, |leg| leg.from);
    let lap = resumed.as_ref().map_or(Lap { number, began }, |it| it.lap);
    let mut course = Course::new(task, lap, monitor.cancellation());
    course.limit.spend(checkpoint.map_or(0.0, |it| it.bytes().len() as f64 * EFFORT_PER_BYTE));
    // All lanes build from the same seed, so that their landscapes are equal.
    let take_up = || {
        let mut random = Random::new(task.seed);
        let (mut landscape, cooling) = build(&mut random);
        let fault = resumed.as_ref().and_then(|it| resume(&mut landscape, it).err());
        (Walker::new(landscape, random), cooling, fault)
    };
    let mut taken = crew::for_each_lane(task, &take_up);
    let (cooling, fault) = (taken[0].1, taken[0].2.take());
    let mut walkers: Vec<Walker<L>> = taken.into_iter().map(|(walker, ..)| walker).collect();
    let mut reporter = resumed.map_or_else(Reporter::default, |_| Reporter::after(walkers[0].best));
    let mut report = |walker: &Walker<L>| {
        reporter.offer(walker.best, || walker.landscape.remembered(), monitor);
    };
    let (walker, tally) = if fault.is_some() {
        (walkers.swap_remove(0), Tally::default())
    } else if walkers.len() == 1 {
        alone(walkers.swap_remove(0), &course, cooling, &mut report)
    } else {
        crew::walk(walkers, task, &course, cooling, &mut report)
    };
    hand_in(walker, tally, fault, task, &course, cooling)
}

/// Gives a landscape that was built from a walker's solution the rest of that walker.
fn resume(landscape: &mut impl Landscape, walker: &PackedWalker) -> Result<(), String> {
    Memory::unpack(&walker.memory, landscape)?;
    // Building may place what was left out, and so lower the cost.
    let (cost, claimed) = (landscape.whole_cost(), walker.reading.cost);
    if cost <= claimed { Ok(()) } else { Err(format!("it costs {cost}, and not {claimed}")) }
}

/// Walks on one lane.
fn alone<L: Landscape>(
    mut walker: Walker<L>,
    course: &Course,
    cooling: Cooling,
    report: &mut dyn FnMut(&Walker<L>),
) -> (Walker<L>, Tally) {
    for count in 0.. {
        let used = course.used(walker.effort());
        if course.is_over(used, walker.best) {
            break;
        }
        if count % (DRAWS_PER_STEP / SLICE) == 0 {
            report(&walker);
            walker.adapt(course.moment(cooling, used));
        }
        walker.run(Job::Walk(SLICE));
    }
    let (moves, effort) = (walker.counts.moves, walker.effort());
    (walker, Tally { moves, effort, drawing: effort })
}

/// Makes the outcome of a walk, with the checkpoint of a leg.
fn hand_in<L: Landscape>(
    mut walker: Walker<L>,
    Tally { moves, effort, drawing }: Tally,
    fault: Option<String>,
    task: &Task,
    course: &Course,
    cooling: Cooling,
) -> Walked {
    let best = Found { solution: walker.landscape.remembered(), claimed: walker.best };
    let used = course.used(effort);
    let pack = |cooling_id| {
        let Counts { accepting, hard, soft, samples, .. } = walker.counts;
        let (cost, own) = (walker.landscape.whole_cost(), walker.landscape.cost());
        let (hard, soft) = match samples {
            0 => (own.hard as f64, own.soft as f64),
            _ => (hard / samples as f64, soft / samples as f64),
        };
        let share = |part: f64, whole: f64| if whole > 0.0 { (part / whole).min(1.0) } else { 0.0 };
        let lanes = task.lanes as f64;
        let reading = Reading {
            progress: course.progress(used),
            temperature: course.moment(cooling, used).temperature,
            cost,
            mean_cost: soft + HARD_PRICE * course.first_temperature(cooling) * hard,
            accepting: share(accepting as f64 / L::TICKS_PER_EFFORT, lanes * drawing),
            lanes: task.lanes,
            worth: lanes * share(drawing, effort),
        };
        walker.landscape.remember();
        let solution = walker.landscape.remembered().bytes().into();
        let memory = Memory::pack(&mut walker.landscape);
        Checkpoint::new(&PackedWalker {
            cooling: cooling_id,
            reading,
            lap: course.lap,
            solution,
            memory,
        })
    };
    let checkpoint = task.leg.as_ref().map(|leg| fault.map_or(Ok(leg.cooling), Err).map(pack));
    let work = Work { time: course.limit.elapsed() * task.lanes as u32, moves, conflicts: 0 };
    let outcome = Outcome { checkpoint, ..Outcome::new(best, work) };
    Walked { outcome, effort: course.limit.spent() + effort, progress: course.progress(used) }
}
