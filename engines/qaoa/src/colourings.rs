//! Counting and listing a graph's proper colourings, classically.

use std::cell::Cell;
use std::ops::ControlFlow;

use slotwright_common::{Random, bits};

use crate::graph::{Graph, Key, Nodes};

/// Random colourings that an estimate is made from.
const PROBES: usize = 4000;

/// Backtracking over a graph, for a limited number of steps.
pub struct Backtracking<'g> {
    graph: &'g Graph,
    steps: Cell<usize>,
}

impl Graph {
    /// These nodes, each followed by the one with the most neighbours among those before it and `coloured`.
    pub fn order(&self, mut nodes: Nodes, mut coloured: Nodes) -> Vec<usize> {
        let mut order = Vec::new();
        loop {
            let ties = |&node: &usize| {
                let all = &self.nodes[node].neighbours;
                (all.iter().filter(|it| coloured >> it.node & 1 == 1).count(), all.len())
            };
            let left = (0..self.nodes.len()).filter(|node| nodes >> node & 1 == 1);
            let Some(next) = left.max_by_key(ties) else { return order };
            (nodes, coloured) = (nodes & !(1 << next), coloured | 1 << next);
            order.push(next);
        }
    }

    /// About how many proper colourings it has, by Knuth's random probes of the tree of backtracking.
    pub fn estimate(&self) -> f64 {
        let (order, mut random) = (self.order(self.all(), 0), Random::new(0));
        let mut probe = || {
            let (mut key, mut coloured, mut count) = (0, 0, 1.0);
            for &at in &order {
                let free = self.nodes[at].free_among(key, coloured);
                key |= self.nodes[at].field.put(random.member(free)?);
                (coloured, count) = (coloured | 1 << at, count * f64::from(free.count_ones()));
            }
            Some(count)
        };
        (0..PROBES).filter_map(|_| probe()).sum::<f64>() / PROBES as f64
    }
}

impl<'g> Backtracking<'g> {
    pub fn new(graph: &'g Graph, steps: usize) -> Self {
        Self { graph, steps: Cell::new(steps) }
    }

    /// Whether it has run out of steps, and so may have missed something.
    pub fn is_spent(&self) -> bool {
        self.steps.get() == 0
    }

    /// Visits each way to colour the nodes of `order` as well, until `visit` breaks or the steps are spent.
    pub fn each(
        &self,
        order: &[usize],
        (key, coloured): (Key, Nodes),
        visit: &mut dyn FnMut(Key) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        if self.is_spent() {
            return ControlFlow::Break(());
        }
        self.steps.set(self.steps.get() - 1);
        let Some((&at, rest)) = order.split_first() else { return visit(key) };
        let node = &self.graph.nodes[at];
        bits(node.free_among(key, coloured)).try_for_each(|option| {
            self.each(rest, (key | node.field.put(option), coloured | 1 << at), visit)
        })
    }

    /// The first such way.
    pub fn first(&self, order: &[usize], from: (Key, Nodes)) -> Option<Key> {
        let mut first = None;
        let _ = self.each(order, from, &mut |key| {
            first = Some(key);
            ControlFlow::Break(())
        });
        first
    }
}
