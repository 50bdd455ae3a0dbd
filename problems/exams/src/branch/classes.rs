//! A bound for components in which whole classes of exams have the same students, such as the five exams of an option.
//!
//! Each group of students is given to its first class that has an open exam. That class takes the one set of periods
//! that is best for all its groups, and each group then spreads its other exams as it likes. Once the exams that
//! several classes share are placed, the bound is exact.

use std::collections::BTreeMap;

use super::groups::{Group, NEVER, Nodes, members};
use crate::spread::{IMPOSSIBLE, cost_of};

/// The most periods for which a table has the cost of every set of them.
const MOST_PERIODS: usize = 16;
/// A smaller class gains too little for the work.
const SMALLEST_CLASS: u32 = 3;
/// Looking at so many sets of periods for one group takes about as long as a tick of the search.
const SETS_PER_TICK: usize = 8;

pub struct Classes {
    classes: Vec<Nodes>,
    /// The nodes of all classes.
    pub nodes: Nodes,
    /// By a number of further exams, and then by a set of taken periods: the least that they cost a student.
    least: Vec<Vec<i32>>,
    /// The groups of one class: their taken periods, their further exams, and their students.
    sitters: Vec<(u64, usize, i64)>,
}

impl Classes {
    /// The classes of a component, unless it has none or the session has too many periods.
    pub fn new(groups_of: &[Vec<usize>], groups: &[Group], periods: usize) -> Option<Self> {
        let mut by_groups: BTreeMap<&[usize], Nodes> = BTreeMap::new();
        for (node, groups) in groups_of.iter().enumerate() {
            *by_groups.entry(groups).or_default() |= 1 << node;
        }
        let classes: Vec<Nodes> =
            by_groups.into_values().filter(|it| it.count_ones() >= SMALLEST_CLASS).collect();
        if classes.is_empty() || periods > MOST_PERIODS {
            return None;
        }
        let mut least = vec![(0..1 << periods).map(|set| cost_of(set) as i32).collect::<Vec<_>>()];
        for more in 0..groups.iter().map(|group| group.nodes.count_ones() as usize).max()? {
            let with_one_more = |set: usize| {
                let free = (0..periods).filter(|period| set >> period & 1 == 0);
                free.map(|period| least[more][set | 1 << period]).min().unwrap_or(IMPOSSIBLE)
            };
            least.push((0..1 << periods).map(with_one_more).collect());
        }
        let nodes = classes.iter().fold(0, |all, class| all | class);
        Some(Self { classes, nodes, least, sitters: Vec::new() })
    }

    /// The least cost of the groups that have an open node, and the ticks that it took to find.
    pub fn bound(
        &mut self,
        open: Nodes,
        domains: &[u64],
        groups: &[Group],
        groups_of: &[Vec<usize>],
    ) -> (i64, u64) {
        let unclassed =
            groups.iter().filter(|it| it.nodes & open != 0 && it.nodes & open & self.nodes == 0);
        let alone = |it: &Group| {
            i64::from(self.least[(it.nodes & open).count_ones() as usize][it.taken as usize])
                * i64::from(it.students)
        };
        let (mut total, mut earlier, mut looks) =
            (unclassed.map(alone).sum::<i64>(), 0, groups.len());
        for class in self.classes.iter().map(|class| class & open).filter(|&class| class != 0) {
            let own =
                groups_of[class.trailing_zeros() as usize].iter().map(|&group| &groups[group]);
            self.sitters.clear();
            for group in own.filter(|group| group.nodes & earlier == 0) {
                let more = (group.nodes & open & !class).count_ones() as usize;
                match self.sitters.iter_mut().find(|it| (it.0, it.1) == (group.taken, more)) {
                    Some(same) => same.2 += i64::from(group.students),
                    None => self.sitters.push((group.taken, more, group.students.into())),
                }
            }
            let (periods, mut best) =
                (members(class).fold(0, |all, node| all | domains[node]), NEVER);
            for_each_subset(periods, class.count_ones(), 0, &mut |set| {
                let cost = |&(taken, more, students): &(u64, usize, i64)| {
                    i64::from(self.least[more][(taken | set) as usize]) * students
                };
                best = best.min(self.sitters.iter().map(cost).sum());
                looks += 4 + self.sitters.len();
            });
            (total, earlier) = ((total + best).min(NEVER), earlier | class);
        }
        (total, (looks / SETS_PER_TICK) as u64)
    }
}

/// Visits `chosen` with each way to add so many of these periods.
fn for_each_subset(mut periods: u64, count: u32, chosen: u64, visit: &mut impl FnMut(u64)) {
    if count == 0 {
        return visit(chosen);
    }
    while periods.count_ones() >= count {
        let first = periods & periods.wrapping_neg();
        periods ^= first;
        for_each_subset(periods, count - 1, chosen | first, visit);
    }
}
