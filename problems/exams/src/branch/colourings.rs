//! Proves a crowded component optimal by trying each of its colourings in each order, after Dimitsas (2025).
//!
//! Where a clique takes nearly all periods, the other exams can share periods with it in only a few ways, once the
//! lightest exams are set aside. Every timetable is one of those *colourings*, with its colours in some order. The
//! [`Orders`] of each colouring that stay below the cutoff are few, and the [`Tree`] puts the light exams back in.

use slotwright_common::Limit;

use super::groups::{Nodes, members};
use super::orders::{self, Orders};
use super::rows::Rows;
use super::tree::{Answer, Tree};
use crate::presolve::{Node, Part};

/// The most colourings that are tried.
const MOST_COLOURINGS: usize = 200;
/// The most steps of the search for the colourings of one set of exams.
const MOST_STEPS: usize = 100_000;
/// The exams that are set aside may have at most this share of all conflicts.
const LIGHT_SHARE: f64 = 0.02;

/// The ways in which the heavier nodes of a component can share periods. Each lists the nodes of every colour.
pub struct Colourings(Vec<Vec<Nodes>>);

impl Colourings {
    /// Those of as many of the heaviest nodes as have few colourings, if that is nearly all of the component.
    pub fn new(part: &Part, tree: &Tree) -> Option<Self> {
        orders::effort(part.periods)?;
        let weight = |node: Node| {
            part.neighbours[node].iter().map(|&(_, shared)| f64::from(shared)).sum::<f64>()
        };
        let (total, mut set_aside) = (part.exams.indices().map(weight).sum::<f64>(), 0.0);
        for last in part.exams.indices().rev() {
            let mut search = Colouring {
                tree,
                periods: part.periods,
                colours: Vec::new(),
                found: Vec::new(),
                steps: 0,
            };
            if search.extend(Nodes::MAX >> (127 - last.index())).is_some() {
                return Some(Self(search.found));
            }
            set_aside += weight(last);
            if set_aside > LIGHT_SHARE * total {
                break;
            }
        }
        None
    }

    /// About how much effort a search takes.
    pub fn effort(&self, periods: usize) -> f64 {
        self.0.len() as f64 * orders::effort(periods).unwrap_or(f64::INFINITY)
    }

    /// The component's least cost if that is below the cutoff, or `None` if the limit is reached first.
    pub fn search(
        &self,
        part: &Part,
        tree: &mut Tree,
        mut cutoff: i64,
        rows: &mut Rows,
        limit: &mut Limit,
    ) -> Option<Answer> {
        let (mut orders, mut best) = (Orders::new(part.periods), None);
        for colours in &self.0 {
            let shared = |a: Nodes, b: Nodes| -> i64 {
                let edges = members(a).flat_map(|node| &part.neighbours[Node::new(node)]);
                edges
                    .filter(|(other, _)| b >> other.index() & 1 == 1)
                    .map(|&(_, shared)| i64::from(shared))
                    .sum()
            };
            let weights: Vec<Vec<i64>> =
                colours.iter().map(|&a| colours.iter().map(|&b| shared(a, b)).collect()).collect();
            orders.each_below(&weights, &mut cutoff, limit, &mut |order, cutoff, limit| {
                let placed = order.iter().enumerate().flat_map(|(period, &colour)| {
                    members(colours.get(colour).copied().unwrap_or(0))
                        .map(move |node| (node, period))
                });
                if let Answer::Solved(cost, periods) =
                    tree.complete(placed, *cutoff, rows, limit)?
                {
                    (*cutoff, best) = (cost, Some(Answer::Solved(cost, periods)));
                }
                Some(())
            })?;
        }
        Some(best.unwrap_or(Answer::AtLeast(cutoff)))
    }
}

/// Lists the colourings of some nodes, always colouring next the node with the fewest choices.
struct Colouring<'a> {
    tree: &'a Tree,
    periods: usize,
    colours: Vec<Nodes>,
    found: Vec<Vec<Nodes>>,
    steps: usize,
}

impl Colouring<'_> {
    /// Returns `None` if there are too many.
    fn extend(&mut self, open: Nodes) -> Option<()> {
        self.steps += 1;
        (self.steps <= MOST_STEPS && self.found.len() < MOST_COLOURINGS).then_some(())?;
        let choices = |node: usize| {
            self.colours.iter().filter(|&&it| it & self.tree.neighbours[node] == 0).count()
        };
        let Some(node) = members(open).min_by_key(|&node| choices(node)) else {
            self.found.push(self.colours.clone());
            return Some(());
        };
        let (own, rest) = (1 << node, open & !(1 << node));
        for colour in 0..self.colours.len() {
            if self.colours[colour] & self.tree.neighbours[node] == 0 {
                self.colours[colour] ^= own;
                self.extend(rest)?;
                self.colours[colour] ^= own;
            }
        }
        if self.colours.len() < self.periods {
            self.colours.push(own);
            self.extend(rest)?;
            self.colours.pop();
        }
        Some(())
    }
}
