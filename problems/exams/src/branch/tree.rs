//! Depth-first search over one component's exams, the most shared first.
//!
//! The bound gives each *group* of students with the same exams to the first of those that is still
//! open. That exam takes the one period that is best for all its groups, and each group then spreads
//! its other exams as it likes. Open exams that share no group any more are solved apart. Where
//! exams form [`Classes`], those come last, and give a second bound.
//!
//! Twins keep their order, and one exam without a twin keeps to the first half: a timetable costs the
//! same as its mirror image.

use slotwright_common::Limit;

use super::classes::Classes;
use super::groups::{Group, NEVER, Nodes, members};
use super::rows::Rows;
use crate::model::Session;
use crate::presolve::{Node, Part};
use crate::spread::cost_of;

const TICKS_PER_EFFORT: f64 = 7e7;
/// Nodes between two looks at the limit.
const SLICE: u64 = 64;

pub enum Answer {
    /// The least cost, which is below the cutoff, and the periods that have it.
    Solved(i64, Vec<(Node, usize)>),
    /// Nothing costs less than this, which is the cutoff or more.
    AtLeast(i64),
}

pub struct Tree {
    groups: Vec<Group>,
    groups_of: Vec<Vec<usize>>,
    pub neighbours: Vec<Nodes>,
    classes: Option<Classes>,
    twins: Vec<Nodes>,
    /// The periods that each node may have at the root.
    domains: Vec<u64>,
    /// Whether the search keeps twins in their order.
    orders_twins: bool,
    all_periods: u64,
    /// How many placements have been tried.
    pub nodes: u64,
}

/// Open nodes that hang together, with their bound.
struct Piece {
    open: Nodes,
    bound: i64,
    /// The node to place next, and the bound under each of its periods.
    next: usize,
    options: Vec<(i64, usize)>,
}

/// The periods before this one.
fn before(period: usize) -> u64 {
    ((1u128 << period) - 1) as u64
}

impl Tree {
    pub fn new(part: &Part, session: &Session) -> Self {
        let set = |nodes: &mut dyn Iterator<Item = Node>| {
            nodes.fold(0, |set: Nodes, node| set | 1 << node.index())
        };
        let group = |(nodes, students): (Vec<Node>, i32)| Group {
            nodes: set(&mut nodes.into_iter()),
            students,
            taken: 0,
        };
        let groups: Vec<Group> = part.groups(session).into_iter().map(group).collect();
        let around = |node: Node| part.neighbours[node].iter().map(|&(other, _)| other);
        let groups_of = |node: usize| {
            (0..groups.len()).filter(|&at| groups[at].nodes >> node & 1 == 1).collect()
        };
        let twins_of =
            |node: Node| set(&mut around(node).filter(|&other| part.are_twins(node, other)));
        let twins: Vec<Nodes> = part.exams.indices().map(twins_of).collect();
        let mut domains = vec![before(part.periods); part.len()];
        for (node, domain) in domains.iter_mut().enumerate() {
            let earlier = (twins[node] & ((1 << node) - 1)).count_ones() as usize;
            let later = twins[node].count_ones() as usize - earlier;
            *domain &= before(part.periods.saturating_sub(later)) & !before(earlier.min(64));
        }
        if let Some(pivot) = twins.iter().position(|&twins| twins == 0) {
            domains[pivot] = before(part.periods.div_ceil(2));
        }
        let groups_of: Vec<Vec<usize>> = (0..part.len()).map(groups_of).collect();
        Self {
            classes: Classes::new(&groups_of, &groups, part.periods),
            orders_twins: true,
            all_periods: before(part.periods),
            groups_of,
            neighbours: part.exams.indices().map(|node| set(&mut around(node))).collect(),
            groups,
            twins,
            domains,
            nodes: 0,
        }
    }

    /// Whether most nodes are in classes.
    pub fn is_mostly_classes(&self) -> bool {
        self.classes
            .as_ref()
            .is_some_and(|classes| 2 * classes.nodes.count_ones() as usize > self.domains.len())
    }

    /// Nothing if the limit was reached.
    pub fn search(&mut self, cutoff: i64, rows: &mut Rows, limit: &mut Limit) -> Option<Answer> {
        self.groups.iter_mut().for_each(|group| group.taken = 0);
        self.orders_twins = true;
        let (all, domains) = (Nodes::MAX >> (128 - self.domains.len()), self.domains.clone());
        let mut search = Search { tree: self, rows, limit };
        let answer = search.solve(all, &domains, cutoff);
        search.may_go_on().and(answer)
    }

    /// The same search for the timetables in which some nodes have these periods, which do not conflict.
    pub fn complete(
        &mut self,
        placed: impl Iterator<Item = (usize, usize)>,
        cutoff: i64,
        rows: &mut Rows,
        limit: &mut Limit,
    ) -> Option<Answer> {
        self.groups.iter_mut().for_each(|group| group.taken = 0);
        self.orders_twins = false;
        let (mut open, mut periods) = (Nodes::MAX >> (128 - self.domains.len()), Vec::new());
        let mut domains = vec![self.all_periods; self.domains.len()];
        let mut search = Search { tree: self, rows, limit };
        for (node, period) in placed {
            open &= !(1 << node);
            search.toggle(node, period);
            members(search.tree.neighbours[node])
                .for_each(|other| domains[other] &= !(1 << period));
            periods.push((Node::new(node), period));
        }
        let closed = search.tree.groups.iter().filter(|group| group.nodes & open == 0);
        let closed: i64 =
            closed.map(|group| cost_of(group.taken) * i64::from(group.students)).sum();
        search.rows.ticks += 2 * search.tree.groups.len() as u64;
        let answer = match search.solve(open, &domains, cutoff - closed)? {
            Answer::Solved(cost, rest) => Answer::Solved(closed + cost, [periods, rest].concat()),
            Answer::AtLeast(bound) => Answer::AtLeast(closed + bound),
        };
        search.may_go_on().and(Some(answer))
    }
}

struct Search<'a> {
    tree: &'a mut Tree,
    rows: &'a mut Rows,
    limit: &'a mut Limit,
}

impl Search<'_> {
    fn may_go_on(&mut self) -> Option<()> {
        self.limit.spend((100 + std::mem::take(&mut self.rows.ticks)) as f64 / TICKS_PER_EFFORT);
        (!self.limit.is_reached()).then_some(())
    }

    /// The least cost of the groups that have an open node.
    fn solve(&mut self, mut open: Nodes, domains: &[u64], cutoff: i64) -> Option<Answer> {
        let (mut pieces, mut total) = (Vec::new(), 0);
        while open != 0 {
            let piece = self.estimate(self.first_piece(open), domains, cutoff - total);
            (open, total) = (open & !piece.open, total + piece.bound);
            if total >= cutoff {
                return Some(Answer::AtLeast(total));
            }
            pieces.push(piece);
        }
        pieces.sort_by_key(|piece| piece.open.count_ones());
        let mut periods = Vec::new();
        for piece in pieces {
            let others = total - piece.bound;
            match self.branch(piece, domains, cutoff - others)? {
                Answer::AtLeast(bound) => return Some(Answer::AtLeast(others + bound)),
                Answer::Solved(cost, own) => {
                    total = others + cost;
                    periods.extend(own);
                }
            }
        }
        Some(if total < cutoff { Answer::Solved(total, periods) } else { Answer::AtLeast(total) })
    }

    fn first_piece(&self, open: Nodes) -> Nodes {
        let (mut piece, mut fresh) = (0, 1 << open.trailing_zeros());
        while fresh != 0 {
            piece |= fresh;
            fresh = members(fresh).fold(0, |all, node| all | self.tree.neighbours[node])
                & open
                & !piece;
        }
        piece
    }

    fn estimate(&mut self, open: Nodes, domains: &[u64], cutoff: i64) -> Piece {
        let forced = members(open).find(|&node| domains[node].count_ones() <= 1);
        let shared = open & !self.tree.classes.as_ref().map_or(0, |classes| classes.nodes);
        let next =
            forced.unwrap_or(if shared != 0 { shared } else { open }.trailing_zeros() as usize);
        let mut piece = Piece { open, bound: 0, next, options: Vec::new() };
        // While the classes give the better bound, the time for their own is not well spent.
        let is_by_classes = shared != 0 && shared != open;
        for node in members(if is_by_classes { 1 << next } else { open }) {
            let sums = self.sums(node, open, (1 << node) - 1);
            let options =
                members(domains[node].into()).map(|period| (i64::from(sums[period]), period));
            let Some((least, _)) = options.clone().min() else {
                return Piece { bound: NEVER, ..piece };
            };
            piece.bound += least;
            if node == next {
                piece.options = options.map(|(sum, period)| (sum - least, period)).collect();
            }
        }
        piece.options.iter_mut().for_each(|(bound, _)| *bound += piece.bound);
        piece.options.sort_unstable();
        let Tree { classes, groups, groups_of, .. } = &mut *self.tree;
        if let Some(classes) = classes.as_mut().filter(|_| piece.bound < cutoff && shared != open) {
            let (bound, ticks) = classes.bound(open, domains, groups, groups_of);
            self.rows.ticks += ticks;
            piece.bound = piece.bound.max(bound);
            piece.options.iter_mut().for_each(|(own, _)| *own = bound.max(*own));
        }
        piece
    }

    /// For each period of the node, the least cost of those of its groups that have none of the open
    /// nodes among the `rivals`. The sums of periods that it cannot take mean nothing.
    #[inline(always)]
    fn sums(&mut self, node: usize, open: Nodes, rivals: Nodes) -> [i32; 64] {
        let mut sums = [0i32; 64];
        self.rows.ticks += 2 + self.tree.groups_of[node].len() as u64 / 8;
        for group in self.tree.groups_of[node].iter().map(|&group| &self.tree.groups[group]) {
            if group.nodes & open & rivals == 0 {
                let row = self.rows.get(group.taken, (group.nodes & open).count_ones() as usize);
                for (sum, &least) in sums.iter_mut().zip(row) {
                    *sum = sum.saturating_add(least.saturating_mul(group.students));
                }
            }
        }
        sums
    }

    fn branch(&mut self, piece: Piece, domains: &[u64], mut cutoff: i64) -> Option<Answer> {
        let (node, rest) = (piece.next, piece.open & !(1 << piece.next));
        let closed = self.sums(node, piece.open, rest);
        let (mut best, mut least) = (None, NEVER);
        for (bound, period) in piece.options {
            if bound >= cutoff {
                least = least.min(bound);
                break;
            }
            self.tree.nodes += 1;
            if self.tree.nodes.is_multiple_of(SLICE) {
                self.may_go_on()?;
            }
            let (closed, narrowed) =
                (i64::from(closed[period]), self.narrowed(domains, node, period));
            self.toggle(node, period);
            let answer = self.solve(rest, &narrowed, cutoff - closed)?;
            self.toggle(node, period);
            match answer {
                Answer::AtLeast(bound) => least = least.min(closed + bound),
                Answer::Solved(cost, mut periods) => {
                    periods.push((Node::new(node), period));
                    cutoff = closed + cost;
                    best = Some(Answer::Solved(cutoff, periods));
                }
            }
        }
        Some(best.unwrap_or(Answer::AtLeast(least)))
    }

    fn toggle(&mut self, node: usize, period: usize) {
        let Tree { groups, groups_of, .. } = &mut *self.tree;
        groups_of[node].iter().for_each(|&group| groups[group].taken ^= 1 << period);
    }

    fn narrowed(&self, domains: &[u64], node: usize, period: usize) -> Vec<u64> {
        let mut domains = domains.to_vec();
        members(self.tree.neighbours[node]).for_each(|other| domains[other] &= !(1 << period));
        for twin in members(self.tree.twins[node]).filter(|_| self.tree.orders_twins) {
            domains[twin] &= if twin < node { before(period) } else { !before(period) };
        }
        domains
    }
}
