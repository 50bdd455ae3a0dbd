//! Some components as a graph of their own, in which interchangeable exams are one node.
//!
//! Exams are *twins* if they share equally many students with every third exam. Twins that share none
//! with each other have one period in some optimal timetable.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use index_vec::{IndexVec, define_index_type, index_vec};

use crate::model::{ExamId, Session, Timetable};

define_index_type! {
    /// Exams of a part that have one period. Those that share the most students come first.
    pub struct Node = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}

pub struct Part {
    pub periods: usize,
    pub exams: IndexVec<Node, Vec<ExamId>>,
    /// For each node, its neighbours in ascending order, each with the number of students that they
    /// share.
    pub neighbours: IndexVec<Node, Vec<(Node, i32)>>,
    /// How many words a bit set of nodes takes.
    pub words: usize,
    /// Each node's neighbours as a bit set, one after the other.
    adjacency: Vec<u64>,
    nodes: IndexVec<ExamId, Option<Node>>,
}

impl Part {
    pub fn new(session: &Session, exams: &[ExamId]) -> Self {
        let mut nodes: IndexVec<ExamId, Option<Node>> = index_vec![None; session.exams.len()];
        exams.iter().for_each(|&exam| nodes[exam] = Some(Node::new(0)));
        let mut twins: BTreeMap<Vec<(ExamId, i64)>, Vec<ExamId>> = BTreeMap::new();
        for &exam in exams {
            let within =
                session.conflicts[exam].iter().filter(|&&(other, _)| nodes[other].is_some());
            twins.entry(within.copied().collect()).or_default().push(exam);
        }
        let mut twins: Vec<_> = twins.into_iter().collect();
        twins.sort_by_cached_key(|(conflicts, exams)| {
            Reverse(conflicts.iter().map(|&(_, shared)| shared).sum::<i64>() * exams.len() as i64)
        });
        for (node, (_, exams)) in twins.iter().enumerate() {
            exams.iter().for_each(|&exam| nodes[exam] = Some(Node::new(node)));
        }
        let words = twins.len().div_ceil(64);
        let (mut neighbours, mut adjacency) = (IndexVec::new(), vec![0; words * twins.len()]);
        for (conflicts, exams) in &twins {
            let mut sums: BTreeMap<Node, i32> = BTreeMap::new();
            for (other, shared) in
                conflicts.iter().filter_map(|&(other, shared)| Some((nodes[other]?, shared)))
            {
                *sums.entry(other).or_default() += shared as i32 * exams.len() as i32;
                adjacency[neighbours.len() * words + other.index() / 64] |=
                    1 << (other.index() % 64);
            }
            neighbours.push(sums.into_iter().collect());
        }
        let exams = twins.into_iter().map(|(_, exams)| exams).collect();
        Self { periods: session.periods.len(), exams, neighbours, words, adjacency, nodes }
    }

    pub fn len(&self) -> usize {
        self.exams.len()
    }

    #[inline(always)]
    pub fn adjacent(&self, node: Node) -> &[u64] {
        &self.adjacency[node.index() * self.words..][..self.words]
    }

    /// The sets of two or more nodes that students sit, each with the number of those students.
    pub fn groups(&self, session: &Session) -> BTreeMap<Vec<Node>, i32> {
        let mut groups = BTreeMap::new();
        for student in &session.students {
            let mut nodes: Vec<Node> =
                student.exams.iter().filter_map(|&exam| self.nodes[exam]).collect();
            nodes.sort_unstable();
            if nodes.len() > 1 {
                *groups.entry(nodes).or_default() += 1;
            }
        }
        groups
    }

    /// Whether two neighbours are twins, and so can trade periods at no cost.
    pub fn are_twins(&self, a: Node, b: Node) -> bool {
        let others = |node: Node| {
            self.neighbours[node].iter().filter(move |&&(other, _)| other != a && other != b)
        };
        others(a).eq(others(b))
    }

    /// Gives a node's exams a period, or none.
    pub fn set(&self, node: Node, period: Option<usize>, timetable: &mut Timetable) {
        self.exams[node].iter().for_each(|&exam| timetable[exam] = period);
    }
}
