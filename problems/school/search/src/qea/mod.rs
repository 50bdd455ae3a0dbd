//! Quantum-inspired evolution on a school: first the starts of its pieces, then their rooms and teachers.

mod boards;
#[cfg(test)]
mod tests;

use slotwright_common::{Monitor, Outcome, Solution, Task};
use slotwright_qea::{Board, Rooms};

use self::boards::{Seats, Starts};
use crate::models::{Models, Outset, at_own_width};

/// Runs a task.
pub fn evolve(
    models: &Models,
    (school, start): Outset<'_>,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    at_own_width!(models, |presolved| {
        let model = presolved.strict(school);
        let seats = |times: &Solution| -> Box<dyn Board + '_> {
            Box::new(Seats::board(school, model, times.unpack().ok().as_ref()))
        };
        let rooms: Option<Rooms<'_, '_>> = model.has_particular.then_some(&seats);
        slotwright_qea::evolve(&mut Starts::board(school, model, start), rooms, task, monitor)
    })
}
