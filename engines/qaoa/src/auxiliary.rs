//! Room to move in a graph that needs all its colours, as in Pires's instance Den-aux.
//!
//! Two new nodes begin in two new colours. They are joined to every old node, but not to each other, so while
//! they share a colour the old nodes have one to spare. A measurement is then turned back into a colouring of
//! the old graph, or discarded.

use slotwright_common::bits;

use crate::Colourable;
use crate::graph::{Graph, Key, Nodes};

pub struct Auxiliary {
    /// The old nodes, and then the two new ones.
    pub graph: Graph,
    /// The first of the two new colours.
    new: usize,
}

impl Auxiliary {
    /// Nothing if it does not fit a key.
    pub fn new(problem: &dyn Colourable, plain: &Graph) -> Option<Self> {
        let (palette, old) = (plain.palette(), plain.nodes.len());
        let new = palette.last().map_or(0, |last| last + 1);
        let lists = problem.colours().iter().chain([&palette; 2]);
        let colours: Vec<Vec<usize>> =
            lists.map(|own| [own, &[new, new + 1][..]].concat()).collect();
        let clash = |a: (usize, usize), b: (usize, usize)| match (a.0 < old, b.0 < old) {
            (true, true) if a.1.max(b.1) < new => problem.clash(a, b),
            (true, true) => {
                a.1 == b.1 && plain.nodes[a.0].neighbours.iter().any(|it| it.node == b.0)
            }
            (false, false) => false,
            _ => a.1 == b.1,
        };
        Some(Self { graph: Graph::new(&colours, clash)?, new })
    }

    pub fn encode(&self, plain: &Graph, key: Key) -> Key {
        let colours =
            plain.nodes.iter().map(|node| node.colour(key)).chain([self.new, self.new + 1]);
        self.graph.nodes.iter().zip(colours).filter_map(|(node, colour)| node.with(colour)).sum()
    }

    /// A node in a new colour takes the colour of that one's auxiliary node. If that is new too, it takes the lowest
    /// that is free. Nothing if that gives no proper colouring.
    pub fn decode(&self, plain: &Graph, key: Key) -> Option<Key> {
        let (old, helpers) = self.graph.nodes.split_at(plain.nodes.len());
        let (mut decoded, mut coloured): (Key, Nodes) = (0, 0);
        for (at, (node, own)) in old.iter().zip(&plain.nodes).enumerate() {
            let colour = node.colour(key);
            let colour = colour.checked_sub(self.new).map_or(colour, |it| helpers[it].colour(key));
            if colour < self.new {
                (decoded, coloured) = (decoded | own.with(colour)?, coloured | 1 << at);
            }
        }
        for (_, node) in plain.nodes.iter().enumerate().filter(|(at, _)| coloured >> at & 1 == 0) {
            decoded |= node.field.put(bits(node.free_among(decoded, coloured)).next()?);
        }
        plain.is_proper(decoded).then_some(decoded)
    }
}
