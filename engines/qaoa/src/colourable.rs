//! What the algorithm asks of a problem.

use slotwright_common::{Cost, Random, Solution};

/// A solution of which a part is to be coloured again. Nodes are counted from 0.
pub trait Colourable {
    /// For each node, the colours that it may take, ascending.
    fn colours(&self) -> &[Vec<usize>];

    /// Whether two nodes cannot have these colours together. Each is a node with a colour.
    fn clash(&self, a: (usize, usize), b: (usize, usize)) -> bool;

    /// Whether one point of the cost depends on both nodes. The costs of nodes that no such chain joins add up.
    fn interact(&self, a: usize, b: usize) -> bool;

    /// The colour that a node has now.
    fn colour(&self, node: usize) -> Option<usize>;

    /// What the solution would cost with these colours, which do not clash. A node without one is left out of it.
    fn price(&mut self, colours: &[Option<usize>]) -> Cost;

    /// How much soft cost a unit of hard cost counts for.
    fn penalty(&self) -> f64;

    /// Goes over to these colours, at their [price](Colourable::price).
    fn adopt(&mut self, colours: &[Option<usize>]);

    /// Takes a few related things at random as the nodes, with a few colours that include their own.
    fn narrow(&mut self, random: &mut Random);

    /// A node with a colour, for people.
    fn describe(&self, node: usize, colour: usize) -> String;

    /// The solution's true cost.
    fn cost(&self) -> Cost;

    /// The solution.
    fn solution(&self) -> Solution;

    /// The work since this was last asked, in units of about a second. It must not depend on the clock.
    fn effort(&mut self) -> f64;
}
