//! The quantum-inspired evolutionary algorithm of Han and Kim (2002), as Chaturvedi (2013) applies it to
//! timetables: times first, then rooms.
//!
//! Nothing in it is quantum. An individual is a string of independent bit probabilities, which turn
//! towards its best sample.
//!
//! Internal to slotwright: anything here may change in any release.

mod board;
mod engine;
mod island;
mod qbits;
mod repair;
mod settings;
#[cfg(test)]
mod tests;

use slotwright_common::{Found, Limit, Monitor, Outcome, Random, Reporter, Solution, Task, Work};

pub use self::board::Board;
pub use self::engine::Qea;
use self::engine::Rotation;
use self::island::Island;
use self::settings::QeaSettings;

/// Makes the board for the rooms of a solution, whose times stay.
pub type Rooms<'a, 'b> = &'a dyn Fn(&Solution) -> Box<dyn Board + 'b>;

/// Evolves one island until the task's budget is spent, its target is met or it is cancelled: on the board
/// of the times and then, if there is a choice of rooms, on theirs. What a board has placed at the start is the
/// migrant that the island begins with.
pub fn evolve(
    times: &mut dyn Board,
    rooms: Option<Rooms<'_, '_>>,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    let mut run = Run {
        limit: Limit::new(task.budget, monitor.cancellation()),
        random: Random::new(task.seed),
        best: Found { solution: times.solution(), claimed: times.cost() },
        reporter: Reporter::default(),
        samples: 0,
        rotation: Rotation::of(&task.strategy),
        settings: QeaSettings::new(&task.overrides),
        task,
        monitor,
    };
    let fittest = run.phase(times, if rooms.is_some() { run.settings.times } else { 1.0 });
    if let Some(rooms) = rooms.filter(|_| run.goes_on(1.0)) {
        run.phase(&mut *rooms(&fittest), 1.0);
    }
    Outcome::new(run.best, Work { time: run.limit.elapsed(), moves: run.samples, conflicts: 0 })
}

struct Run<'a> {
    task: &'a Task,
    monitor: &'a mut dyn Monitor,
    rotation: Rotation,
    settings: QeaSettings,
    limit: Limit,
    random: Random,
    reporter: Reporter,
    /// By its true cost, of which a phase's fitness may be only a part.
    best: Found,
    samples: u64,
}

impl Run<'_> {
    fn goes_on(&self, until: f64) -> bool {
        self.best.claimed > self.task.target
            && self.limit.used() < until
            && !self.limit.is_reached()
    }

    /// Searches until that share of the budget is used, and returns the fittest solution.
    fn phase(&mut self, board: &mut dyn Board, until: f64) -> Solution {
        let mut island = Island::new(board, self.rotation, self.settings);
        let mut fittest = (board.fitness(), board.solution());
        while self.goes_on(until) {
            let (fitness, effort) = island.sample(board, &mut self.random);
            self.limit.spend(effort);
            self.samples += 1;
            if fitness < fittest.0 {
                fittest = (fitness, board.solution());
            }
            if board.cost() < self.best.claimed {
                self.best = Found { solution: board.solution(), claimed: board.cost() };
            }
            self.reporter.offer(self.best.claimed, || self.best.solution.clone(), self.monitor);
        }
        fittest.1
    }
}
