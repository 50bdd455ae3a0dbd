//! The cost of a colouring, as a sum over groups of nodes that do not interact.
//!
//! A node that is alone has a price for each option, which is one phase gate. The prices of a larger group are asked
//! of the problem when they are first needed.

use std::collections::HashMap;
use std::ops::ControlFlow;

use slotwright_common::Cost;

use crate::Colourable;
use crate::colourings::Backtracking;
use crate::graph::{Graph, Key, Nodes};

/// A group forgets its prices when it has so many.
const MOST_PRICES: usize = 1 << 21;
/// The search for the optimum gives up after so many steps.
const OPTIMUM_STEPS: usize = 500_000;

pub struct Prices {
    /// The cost with no node coloured. All prices are added to it.
    base: Cost,
    /// The sum of the prices of lone nodes whose colour makes no difference.
    fixed: Cost,
    pub singles: Vec<(usize, Vec<Cost>)>,
    pub groups: Vec<Group>,
}

pub struct Group {
    pub nodes: Nodes,
    mask: Key,
    known: HashMap<Key, Cost>,
}

impl Prices {
    pub fn new(problem: &mut dyn Colourable, graph: &Graph) -> Self {
        let base = problem.price(&graph.colours(0, 0));
        let mut prices = Self { base, fixed: Cost::ZERO, singles: Vec::new(), groups: Vec::new() };
        for members in components(problem, graph.nodes.len()) {
            let nodes = members.iter().fold(0, |set, node| set | 1 << node);
            let [only] = members[..] else {
                let mask = members.iter().fold(0, |mask, &it| mask | graph.nodes[it].field.mask());
                prices.groups.push(Group { nodes, mask, known: HashMap::new() });
                continue;
            };
            let node = &graph.nodes[only];
            let price =
                |option| problem.price(&graph.colours(node.field.put(option), nodes)) - base;
            let each: Vec<Cost> = (0..node.colours.len()).map(price).collect();
            if each.iter().all(|&price| price == each[0]) {
                prices.fixed += each[0];
            } else {
                prices.singles.push((only, each));
            }
        }
        prices
    }

    pub fn cost(&mut self, problem: &mut dyn Colourable, graph: &Graph, key: Key) -> Cost {
        let singles =
            self.singles.iter().map(|(node, each)| each[graph.nodes[*node].field.get(key)]);
        let cost = self.base + self.fixed + singles.sum();
        cost + (0..self.groups.len()).map(|group| self.of_group(problem, graph, group, key)).sum()
    }

    pub fn of_group(
        &mut self,
        problem: &mut dyn Colourable,
        graph: &Graph,
        group: usize,
        key: Key,
    ) -> Cost {
        let Group { nodes, mask, known } = &mut self.groups[group];
        if known.len() >= MOST_PRICES {
            known.clear();
        }
        let price = || problem.price(&graph.colours(key, *nodes)) - self.base;
        *known.entry(key & *mask).or_insert_with(price)
    }

    /// The least cost of any proper colouring, unless there are too many to tell. It tries all colourings of the
    /// nodes that matter, and asks only of a new best whether the others can be coloured too.
    pub fn optimum(&mut self, problem: &mut dyn Colourable, graph: &Graph) -> Option<Cost> {
        let singles = self.singles.iter().map(|(node, _)| 1 << node);
        let priced: Nodes = singles.chain(self.groups.iter().map(|group| group.nodes)).sum();
        let (search, others) =
            (Backtracking::new(graph, OPTIMUM_STEPS), graph.order(graph.all() & !priced, priced));
        let mut least = None;
        let _ = search.each(&graph.order(priced, 0), (0, 0), &mut |key| {
            let cost = self.cost(problem, graph, key);
            if least.is_none_or(|it| cost < it) && search.first(&others, (key, priced)).is_some() {
                least = Some(cost);
            }
            ControlFlow::Continue(())
        });
        least.filter(|_| !search.is_spent())
    }
}

/// A cost as one number.
pub fn energy(cost: Cost, penalty: f64) -> f64 {
    cost.soft as f64 + penalty * cost.hard as f64
}

/// The groups that chains of interactions join.
fn components(problem: &dyn Colourable, nodes: usize) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for node in 0..nodes {
        let joins =
            |group: &mut Vec<usize>| group.iter().any(|&other| problem.interact(other, node));
        let joined: Vec<usize> = groups.extract_if(.., joins).flatten().chain([node]).collect();
        groups.push(joined);
    }
    groups
}
