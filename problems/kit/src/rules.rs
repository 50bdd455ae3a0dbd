//! What an instance's solutions are, and what they cost. Every other trait of the framework builds on this.

use serde::Serialize;
use serde::de::DeserializeOwned;
use slotwright_common::{InvalidSolution, Nouns, Score, Solution};

/// An instance, and what its solutions cost.
pub trait Rules: Send + Sync + Sized + 'static {
    /// A solution.
    type Solution: Clone + Serialize + DeserializeOwned;

    /// What people call an instance and its parts.
    const NOUNS: Nouns;

    /// The instance's Id.
    fn id(&self) -> &str;

    /// The solution that decides nothing.
    fn blank(&self) -> Self::Solution;

    /// Whether a solution is one of this instance's. No other method is given one that is not.
    fn fits(&self, solution: &Self::Solution) -> bool;

    /// The plain evaluator's verdict.
    fn score(&self, solution: &Self::Solution) -> Score;

    /// Unpacks a solution, and checks that it [fits](Rules::fits).
    fn unpack(&self, solution: &Solution) -> Result<Self::Solution, InvalidSolution> {
        let misfit =
            || InvalidSolution(format!("the solution is not one of this {}", Self::NOUNS.instance));
        Some(solution.unpack()?).filter(|it| self.fits(it)).ok_or_else(misfit)
    }
}
