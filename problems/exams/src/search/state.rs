//! A timetable of a part of a session, with the tables that moves are judged from.
//!
//! Between moves, no two nodes that share a student are in one period, and the tables and the cost
//! are those of the current periods.

use index_vec::{IndexVec, index_vec};
use slotwright_common::{Cost, Random};

use crate::model::{REACH, Timetable};
use crate::presolve::{Node, Part};

const UNPLACED: u16 = u16::MAX;

pub struct State<'a> {
    pub part: &'a Part,
    pub periods: IndexVec<Node, u16>,
    pub unplaced: Vec<Node>,
    pub cost: Cost,
    /// For each node and period, the students that the node shares with the exams there. A row has
    /// [`REACH`] zeros at each end, so that pricing a period needs no test for the session's ends.
    shared: Vec<i32>,
    /// For each period, the set of its nodes.
    members: Vec<u64>,
    /// For each pair of periods `(a, b)`, a number that adds up with that of `(b, a)` to the
    /// students that the two share. A move then has to update only one row.
    between: Vec<i64>,
    /// The work done so far.
    pub ticks: u64,
}

impl<'a> State<'a> {
    /// The nodes keep their periods of `start` as far as they do not clash. The others get a random
    /// period that is free for them, or stay unplaced.
    pub fn new(part: &'a Part, start: &Timetable, random: &mut Random) -> Self {
        let mut state = Self {
            part,
            periods: index_vec![UNPLACED; part.len()],
            unplaced: part.exams.indices().collect(),
            cost: Cost::new(part.exams.iter().map(Vec::len).sum::<usize>() as i64, 0),
            shared: vec![0; part.len() * (part.periods + 2 * REACH)],
            members: vec![0; part.periods * part.words],
            between: vec![0; part.periods * part.periods],
            ticks: 0,
        };
        for (node, exams) in part.exams.iter_enumerated() {
            let kept = start[exams[0]].filter(|&period| state.shared(node, period) == 0);
            kept.into_iter().for_each(|period| state.place(node, period));
        }
        for node in state.unplaced.clone() {
            let free: Vec<usize> =
                (0..part.periods).filter(|&period| state.shared(node, period) == 0).collect();
            random.pick(&free).into_iter().for_each(|period| state.place(node, period));
        }
        state
    }

    /// The period that an entry of [`State::periods`] stands for, or `None` for an unplaced node.
    #[inline(always)]
    pub fn placed(period: u16) -> Option<usize> {
        (period != UNPLACED).then_some(period.into())
    }

    #[inline(always)]
    pub fn period(&self, node: Node) -> Option<usize> {
        Self::placed(self.periods[node])
    }

    /// Where a node's row begins, before its zeros.
    #[inline(always)]
    fn row(&self, node: Node) -> usize {
        node.index() * (self.part.periods + 2 * REACH)
    }

    /// The students that a node shares with the exams in a period.
    #[inline(always)]
    pub fn shared(&self, node: Node, period: usize) -> i32 {
        self.shared[self.row(node) + REACH + period]
    }

    /// Whether a node is in the same period as one that it shares a student with.
    pub fn clashes(&self, node: Node) -> bool {
        self.period(node).is_some_and(|period| self.shared(node, period) > 0)
    }

    /// What the node would cost in a period, with all other nodes where they are.
    #[inline(always)]
    pub fn price(&self, node: Node, period: usize) -> i32 {
        let near = &self.shared[self.row(node) + period..][..2 * REACH + 1];
        (0..REACH).map(|far| (near[far] + near[2 * REACH - far]) << far).sum()
    }

    /// The nodes in a period, as a set of bits.
    #[inline(always)]
    pub fn members(&self, period: usize) -> &[u64] {
        &self.members[period * self.part.words..][..self.part.words]
    }

    /// The students that two different periods share, each counted for every pair of their exams.
    #[inline(always)]
    pub fn between(&self, a: usize, b: usize) -> i64 {
        self.between[a * self.part.periods + b] + self.between[b * self.part.periods + a]
    }

    /// Gives an unplaced node a period.
    pub fn place(&mut self, node: Node, period: usize) {
        debug_assert!(self.period(node).is_none() && self.shared(node, period) == 0);
        self.unplaced.retain(|&other| other != node);
        self.cost.hard -= self.part.exams[node].len() as i64;
        self.enter(node, period, 1);
        self.periods[node] = period as u16;
    }

    /// Takes a placed node's period away.
    pub fn lift(&mut self, node: Node) {
        debug_assert!(self.period(node).is_some());
        self.unplaced.push(node);
        self.cost.hard += self.part.exams[node].len() as i64;
        let period = std::mem::replace(&mut self.periods[node], UNPLACED);
        self.enter(node, period.into(), -1);
    }

    /// Moves a placed node. It may clash until the rest of its chain has followed.
    #[inline(always)]
    pub fn shift(&mut self, node: Node, to: usize) {
        let from = usize::from(std::mem::replace(&mut self.periods[node], to as u16));
        debug_assert!(from != to && from.max(to) < self.part.periods);
        self.account(node, from, -1);
        self.account(node, to, 1);
        let width = self.part.periods + 2 * REACH;
        for &(other, shared) in &self.part.neighbours[node] {
            let row = other.index() * width + REACH;
            self.shared[row + from] -= shared;
            self.shared[row + to] += shared;
        }
        self.ticks += 4 + self.part.neighbours[node].len() as u64 / 6;
    }

    /// Adds a node to a period (`sign` 1) or takes it away (-1), in all tables.
    fn enter(&mut self, node: Node, period: usize, sign: i32) {
        self.account(node, period, sign);
        for &(other, shared) in &self.part.neighbours[node] {
            let place = self.row(other) + REACH + period;
            self.shared[place] += sign * shared;
        }
        self.ticks += 4 + self.part.neighbours[node].len() as u64 / 8;
    }

    /// Does the part of [`State::enter`] that is not in the rows of the node's neighbours.
    #[inline(always)]
    fn account(&mut self, node: Node, period: usize, sign: i32) {
        let (periods, row) = (self.part.periods, self.row(node) + REACH);
        self.cost.soft += i64::from(sign * self.price(node, period));
        self.members[period * self.part.words + node.index() / 64] ^= 1 << (node.index() % 64);
        let sums = &mut self.between[period * periods..][..periods];
        for (sum, &shared) in sums.iter_mut().zip(&self.shared[row..]) {
            *sum += i64::from(sign * shared);
        }
    }

    /// Exchanges two periods with all their exams. The cost is left to the caller.
    pub fn swap_periods(&mut self, a: usize, b: usize) {
        let Part { periods, words, .. } = *self.part;
        for row in self.shared.chunks_exact_mut(periods + 2 * REACH) {
            row.swap(REACH + a, REACH + b);
        }
        for period in
            self.periods.iter_mut().filter(|period| [a, b].contains(&usize::from(**period)))
        {
            *period ^= (a ^ b) as u16;
        }
        (0..words).for_each(|word| self.members.swap(a * words + word, b * words + word));
        (0..periods).for_each(|other| self.between.swap(a * periods + other, b * periods + other));
        (0..periods).for_each(|other| self.between.swap(other * periods + a, other * periods + b));
        self.ticks += (self.part.len() + periods) as u64 / 4;
    }
}
