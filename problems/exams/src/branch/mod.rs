//! Proves small components optimal, by branch and bound.
//!
//! Each component is searched again and again under a rising cutoff, so that its bound rises even
//! if the time runs out. The one whose last search was the shortest goes next.

mod rows;
mod tree;

use std::time::Instant;

use slotwright_common::{Cost, Limit, Monitor, Outcome, Task, Work};

use self::rows::Rows;
use self::tree::{Answer, NEVER, Tree};
use crate::model::{ExamId, Session, Timetable};
use crate::presolve::Part;
use crate::spread::least_costs;

slotwright_common::settings! {
    /// How fast the cutoff of branch and bound rises.
    pub struct BranchSettings in exact {
        /// The cutoff's step doubles if a search took less than so many times as long as the last.
        quick: f64 = 1.5, 1.1..=100.0;
        /// A search that takes so many times as long as the last is given up, and the step halves.
        slow: f64 = 4.0, 1.1..=1000.0;
        /// The effort that any search under one cutoff may take.
        least_effort: f64 = 0.02, 0.0001..=1000.0;
    }
}

struct Proof {
    part: Part,
    tree: Tree,
    lower: i64,
    /// The cost of its best known timetable, or [`NEVER`].
    upper: i64,
    step: i64,
    /// The effort of its last search.
    effort: f64,
}

/// Whether a component is small enough for the sets of nodes and of periods.
pub fn suits(session: &Session, component: &[ExamId]) -> bool {
    component.len() <= u128::BITS as usize && session.periods.len() <= u64::BITS as usize
}

/// The sum over some students of the least that their exams can cost, from their numbers of exams.
pub fn student_bound(periods: usize, loads: impl Iterator<Item = (usize, i64)> + Clone) -> i64 {
    let least = least_costs(periods, loads.clone().map(|(exams, _)| exams).max().unwrap_or(0));
    loads.map(|(exams, students)| least[exams] * students).sum()
}

pub fn prove(
    session: &Session,
    mut timetable: Timetable,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Outcome {
    let (started, mut limit) = (Instant::now(), Limit::new(task.budget, monitor.cancellation()));
    let settings = BranchSettings::new(&task.overrides);
    let presolved = session.presolved();
    presolved.put_back(session, &mut timetable);
    let (small, large): (Vec<_>, Vec<_>) =
        presolved.components.iter().cloned().partition(|exams| suits(session, exams));
    let groups = Part::new(session, &large.concat()).groups(session);
    let rest = student_bound(
        session.periods.len(),
        groups.iter().map(|(nodes, &students)| (nodes.len(), students.into())),
    );
    let mut proofs: Vec<Proof> =
        small.iter().map(|exams| Proof::new(session, exams, &timetable)).collect();
    let (mut rows, mut bound) = (Rows::new(session.periods.len()), Cost::new(0, rest));
    while let Some(proof) = proofs
        .iter_mut()
        .filter(|it| it.lower < it.upper)
        .min_by(|a, b| a.effort.total_cmp(&b.effort))
    {
        if limit.is_reached() {
            break;
        }
        if proof.advance(settings, &mut rows, &mut limit, &mut timetable) {
            presolved.put_back(session, &mut timetable);
            monitor.improved(session.found(&timetable));
        }
        let total = proofs.iter().map(|proof| proof.lower).fold(rest, i64::saturating_add);
        bound = if total < NEVER { Cost::new(0, total) } else { Cost::new(1, 0) };
        monitor.proved(bound);
    }
    let best = session.found(&timetable);
    let is_done = proofs.iter().all(|proof| proof.lower >= proof.upper) && bound < best.claimed;
    let reason = if bound.is_feasible() {
        "it takes components of up to 128 exams, in up to 64 periods"
    } else {
        "there is no valid timetable"
    };
    let finished = is_done.then(|| format!("exact has nothing left to prove: {reason}"));
    let moves = proofs.iter().map(|proof| proof.tree.nodes).sum();
    Outcome {
        bound: Some(bound),
        finished,
        ..Outcome::new(best, Work { time: started.elapsed(), moves, conflicts: 0 })
    }
}

impl Proof {
    fn new(session: &Session, exams: &[ExamId], timetable: &Timetable) -> Self {
        let (part, cost) =
            (Part::new(session, exams), session.cost(exams.iter().copied(), timetable));
        let upper = if cost.is_feasible() { cost.soft } else { NEVER };
        Self { tree: Tree::new(&part, session), part, lower: 0, upper, step: 1, effort: 0.0 }
    }

    /// Searches under the next cutoff, and tells whether that gave the optimum.
    fn advance(
        &mut self,
        BranchSettings { quick, slow, least_effort }: BranchSettings,
        rows: &mut Rows,
        limit: &mut Limit,
        timetable: &mut Timetable,
    ) -> bool {
        let mut allowance = limit.capped(least_effort + slow * self.effort);
        let answer = self.tree.search(self.upper.min(self.lower + self.step), rows, &mut allowance);
        let effort = allowance.spent() - limit.spent();
        limit.spend(effort);
        match answer {
            Some(Answer::Solved(cost, periods)) => {
                periods
                    .into_iter()
                    .for_each(|(node, period)| self.part.set(node, Some(period), timetable));
                (self.lower, self.upper) = (cost, cost);
                return true;
            }
            Some(Answer::AtLeast(bound)) => {
                self.lower = bound.min(self.upper);
                if effort < quick * self.effort {
                    self.step = (2 * self.step).min(NEVER);
                }
                self.effort = effort;
            }
            // It also has more patience the next time, as even the least step may be too much.
            None => (self.step, self.effort) = ((self.step / 2).max(1), quick * effort / slow),
        }
        false
    }
}
