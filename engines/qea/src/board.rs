//! What the algorithm asks of a problem.

use slotwright_common::{Cost, Solution};

/// A solution in which items have one of their choices, or none: lessons and their starts, or
/// lessons and their rooms. Both are counted from 0. What is placed never clashes.
pub trait Board {
    /// How many choices each item has.
    fn choices(&self) -> Vec<usize>;

    /// The choice that an item has now.
    fn choice(&self, item: usize) -> Option<usize>;

    /// Whether an item that has no choice could take this one.
    fn is_free(&self, item: usize, choice: usize) -> bool;

    /// An item that is in the way of a choice that is not free, unless nothing there can be lifted.
    fn rival(&self, item: usize, choice: usize) -> Option<usize>;

    /// The hard cost if an item took a free choice, or anything else that orders its choices so.
    fn hard_cost_with(&mut self, item: usize, choice: usize) -> i64;

    /// Gives an item that has no choice a free one.
    fn place(&mut self, item: usize, choice: usize);

    /// Takes an item's choice away.
    fn lift(&mut self, item: usize);

    /// The part of the cost that this board's choices decide. Lower is fitter.
    fn fitness(&self) -> Cost {
        self.cost()
    }

    /// The solution's true cost.
    fn cost(&self) -> Cost;

    /// The solution.
    fn solution(&self) -> Solution;

    /// The work since this was last asked, in units of about a second. It must not depend on the clock.
    fn effort(&mut self) -> f64;
}
