//! What the annealer asks of a problem.

use slotwright_common::{Cost, Random, Solution};

/// What became of a draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proposal {
    /// The draw gave no move, or one that changes nothing.
    Nothing,
    /// The move's delta is above the threshold, or it is so likely to be that the move was
    /// abandoned.
    TooCostly,
    /// The move's delta is within the threshold.
    Acceptable,
}

/// A solution that can be changed in small steps.
///
/// The search descends on *energy*: the soft cost plus the hard cost at weights that the landscape
/// chooses. Mark the first four methods and what they call `#[inline(always)]`: only code that is
/// inlined into the loop is compiled for the instructions of the processor at hand.
pub trait Landscape {
    /// Makes a random move, to be followed by [`Landscape::commit`] if it is acceptable and by
    /// [`Landscape::undo`] otherwise.
    fn propose(&mut self, random: &mut Random, threshold: f64) -> Proposal;

    /// Keeps the move.
    fn commit(&mut self);

    /// Takes back the move, however much of it was made.
    fn undo(&mut self);

    /// The true cost after the last commit.
    fn cost(&self) -> Cost;

    /// Adjusts the energy to the temperature and to the rules that stay broken. It is called
    /// between moves, every few hundred draws. `progress` runs from 0 to 1 over a task.
    fn adapt(&mut self, progress: f64, temperature: f64);

    /// The work done so far, in units of about a second. It must not depend on the clock.
    fn effort(&self) -> f64;

    /// Keeps a copy of the current solution.
    fn remember(&mut self);

    /// The copy that was last kept.
    fn remembered(&self) -> Solution;
}
