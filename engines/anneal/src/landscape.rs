//! What the annealer asks of a problem.

use slotwright_common::{Cost, Random, Solution};

use crate::Memory;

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
/// chooses. Mark the first six methods and what they call `#[inline(always)]`: only code that is
/// inlined into the loop is compiled for the instructions of the processor at hand. In a debug build,
/// `propose` had better not be inlined, or it is compiled again for every test that calls it.
///
/// The lanes of a crew each have a copy of the landscape, and keep the copies equal by making the
/// same proposals. So what [`Landscape::propose`] does may depend only on its arguments, and on the
/// commits and adaptations so far. Whatever a copy learns from its own draws belongs in its aims.
pub trait Landscape: Send {
    /// The choices with which a move begins, such as its kind and its first event.
    type Aim: Copy + Send;

    /// The ticks of work in a unit of effort, which is about a second on the machine of
    /// `docs/benchmarks.md`.
    const TICKS_PER_EFFORT: f64;

    /// Chooses where the next move begins.
    fn aim(&mut self, random: &mut Random) -> Self::Aim;

    /// Makes a random move, to be followed by [`Landscape::commit`] if it is acceptable and wanted,
    /// and by [`Landscape::undo`] otherwise. The aim may be a few commits old.
    fn propose(&mut self, aim: Self::Aim, random: &mut Random, threshold: f64) -> Proposal;

    /// Keeps the move.
    fn commit(&mut self);

    /// Takes back the move, however much of it was made.
    fn undo(&mut self);

    /// The cost after the last commit.
    fn cost(&self) -> Cost;

    /// The work done so far. It must not depend on the clock.
    fn ticks(&self) -> u64;

    /// The true cost, for a landscape whose own leaves something out.
    fn whole_cost(&self) -> Cost {
        self.cost()
    }

    /// Whether the acceptable move just proposed changes so little that a crew may pass over some
    /// of its kind.
    #[inline(always)]
    fn is_idle(&self) -> bool {
        false
    }

    /// Tells the landscape that it is one of so many copies, which all aim at the same solution.
    fn join_crew(&mut self, _lanes: usize) {}

    /// The aim with which an acceptable move is made again. It may leave out the tests that only
    /// serve to give up early.
    #[inline(always)]
    fn for_replay(aim: Self::Aim) -> Self::Aim {
        aim
    }

    /// Adjusts the energy to the temperature and to the rules that stay broken. It is called
    /// between moves, every few hundred draws. `progress` runs from 0 to 1 over a cooling.
    fn adapt(&mut self, progress: f64, temperature: f64);

    /// Shows the memory everything that the solution does not say, such as the learnt weights. A
    /// landscape that is built from that solution and recalls that memory goes on as this one would.
    fn recall(&mut self, memory: &mut Memory);

    /// Keeps a copy of the current solution.
    fn remember(&mut self);

    /// The copy that was last kept.
    fn remembered(&self) -> Solution;
}
