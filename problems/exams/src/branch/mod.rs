//! Proves small components optimal, by branch and bound.
//!
//! Each component is searched again and again under a rising cutoff, so that its bound rises even
//! if the time runs out. The one whose last search was the shortest goes next. When that has become slow,
//! a component with few [colourings](Colourings) is finished by those in one go.

mod classes;
mod colourings;
mod groups;
mod orders;
mod rows;
mod tree;

use std::time::Instant;

use slotwright_common::{Cost, Limit, Monitor, Outcome, Task, Work};

use self::colourings::Colourings;
use self::groups::NEVER;
use self::rows::Rows;
use self::tree::{Answer, Tree};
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

/// A component of so many nodes is soon searched, whatever its structure.
const TINY: usize = 10;
/// The colourings take over once they are expected to take less than so many times the last search.
const PATIENCE: f64 = 30.0;

/// The most times as long as the last search that a leap to the end may be expected to take.
const LONGEST_LEAP: f64 = 16.0;

struct Proof {
    part: Part,
    tree: Tree,
    colourings: Option<Colourings>,
    lower: i64,
    /// The cost of its best known timetable, or [`NEVER`].
    upper: i64,
    step: i64,
    /// The effort of its last search.
    effort: f64,
    /// How much the logarithm of the effort has grown for each unit of the cutoff, if that is known.
    growth: Option<f64>,
}

/// Whether a component is small enough for the sets of nodes and of periods.
pub fn suits(session: &Session, component: &[ExamId]) -> bool {
    component.len() <= u128::BITS as usize && session.periods.len() <= u64::BITS as usize
}

/// Whether a component is tiny or has a structure that the search makes use of, so that a proof may be in reach.
pub fn is_promising(session: &Session, component: &[ExamId]) -> bool {
    suits(session, component) && {
        let part = Part::new(session, component);
        let tree = Tree::new(&part, session);
        part.len() <= TINY || tree.is_mostly_classes() || Colourings::new(&part, &tree).is_some()
    }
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
        let tree = Tree::new(&part, session);
        Self {
            colourings: Colourings::new(&part, &tree),
            tree,
            part,
            lower: 0,
            upper,
            step: 1,
            effort: 0.0,
            growth: None,
        }
    }

    /// Searches under the next cutoff, and tells whether that gave the optimum.
    fn advance(
        &mut self,
        BranchSettings { quick, slow, least_effort }: BranchSettings,
        rows: &mut Rows,
        limit: &mut Limit,
        timetable: &mut Timetable,
    ) -> bool {
        let is_due = |it: &mut Colourings| {
            self.upper < NEVER && it.effort(self.part.periods) < PATIENCE * self.effort
        };
        let colourings = self.colourings.take_if(is_due);
        // Each search repeats the work of the last, so the way to the end is taken in one leap as soon as it is near.
        let to_the_end =
            self.growth.take().map(|growth| (growth * (self.upper - self.lower) as f64).exp());
        let leap = to_the_end.filter(|&factor| factor < LONGEST_LEAP);
        let cutoff =
            if leap.is_some() { self.upper } else { self.upper.min(self.lower + self.step) };
        let mut allowance = match colourings {
            Some(_) => limit.clone(),
            None => limit.capped(least_effort + slow * self.effort * leap.unwrap_or(1.0)),
        };
        let answer = match colourings {
            Some(colourings) => {
                colourings.search(&self.part, &mut self.tree, self.upper, rows, &mut allowance)
            }
            None => self.tree.search(cutoff, rows, &mut allowance),
        };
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
                let rise = bound.min(self.upper) - self.lower;
                self.lower += rise;
                if effort < quick * self.effort {
                    self.step = (2 * self.step).min(NEVER);
                } else if self.effort > least_effort {
                    self.growth = Some((effort / self.effort).ln() / rise as f64);
                }
                self.effort = effort;
            }
            // It also has more patience the next time, as even the least step may be too much.
            None => (self.step, self.effort) = ((self.step / 2).max(1), quick * effort / slow),
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use slotwright_common::Random;
    use slotwright_kit::Rules;

    use super::*;
    use crate::tests::{brute_force, random_session, session};

    /// What a search of each component finds below no cutoff, in all.
    fn least_cost(
        session: &Session,
        search: impl Fn(&Part, &mut Tree, &mut Rows) -> Option<Answer>,
    ) -> Option<i64> {
        let (mut rows, mut timetable) = (Rows::new(session.periods.len()), session.blank());
        for exams in &session.presolved().components {
            let part = Part::new(session, exams);
            let Answer::Solved(_, periods) =
                search(&part, &mut Tree::new(&part, session), &mut rows)?
            else {
                return None;
            };
            periods
                .into_iter()
                .for_each(|(node, period)| part.set(node, Some(period), &mut timetable));
        }
        session.presolved().put_back(session, &mut timetable);
        let cost = session.cost(session.exams.indices(), &timetable);
        cost.is_feasible().then_some(cost.soft)
    }

    #[test]
    fn the_colourings_in_all_orders_give_the_optimum_of_brute_force() {
        let mut tried = 0;
        for seed in 0..90 {
            let (periods, exams) =
                [(3, 7), (4, 7), (5, 7), (6, 6), (7, 6), (8, 5)][seed as usize % 6];
            let session = random_session(seed, periods, exams);
            let Some(optimum) = brute_force(&session, &mut session.blank(), 0) else { continue };
            let by_colourings = |part: &Part, tree: &mut Tree, rows: &mut Rows| {
                Colourings::new(part, tree)?.search(part, tree, NEVER, rows, &mut Limit::none())
            };
            if let Some(cost) = least_cost(&session, by_colourings) {
                assert_eq!(cost, optimum, "seed {seed}");
                tried += 1;
            }
        }
        assert!(tried > 40, "{tried}");
    }

    #[test]
    fn a_light_exam_is_set_aside_and_put_back() {
        let clique = vec![(0..7).collect::<Vec<usize>>(); 30];
        let light = (7..11).flat_map(|exam| [vec![exam - 7, exam], vec![exam, 7 + (exam + 1) % 4]]);
        let session = session(8, 11, clique.into_iter().chain(light).chain(vec![vec![0, 1]; 9]));
        let by_tree =
            least_cost(&session, |_, tree, rows| tree.search(NEVER, rows, &mut Limit::none()));
        let by_colourings = least_cost(&session, |part, tree, rows| {
            Colourings::new(part, tree)?.search(part, tree, NEVER, rows, &mut Limit::none())
        });
        assert_eq!((by_colourings, by_tree.is_some()), (by_tree, true));
    }

    #[test]
    fn classes_of_exams_leave_the_optimum_of_brute_force() {
        for seed in 0..12 {
            let mut random = Random::new(seed);
            let student = |number: usize| {
                let class = 2 + 3 * (number % 2);
                (0..2).filter(|_| random.chance(0.6)).chain(class..class + 3).collect::<Vec<_>>()
            };
            let session =
                session(5 + seed as usize % 2, 8, (0..9).map(student).collect::<Vec<_>>());
            let cost = least_cost(&session, |_, tree, rows| {
                assert!(tree.is_mostly_classes(), "seed {seed}");
                tree.search(NEVER, rows, &mut Limit::none())
            });
            assert_eq!(cost, brute_force(&session, &mut session.blank(), 0), "seed {seed}");
        }
    }
}
