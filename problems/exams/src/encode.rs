//! An exam session as a formula, and the neighbourhoods of a timetable.

use std::collections::{BTreeMap, BTreeSet};

use slotwright_common::{Demand, Random};
use slotwright_kit::single::{self, Encode, Freed, Shortfall, all_placed};
use slotwright_maxsat::{Encodings, Formula, Lit};

use crate::model::{ExamId, REACH, Session, Timetable, proximity};

/// The exams that a neighbourhood of difficulty 1 frees. Far fewer can be solved to the end.
const MOST_FREED: f64 = 200.0;
/// The periods among which the exams of a window, or of some periods, may move.
const WIDTH: usize = 4;

type Choices = single::Choices<ExamId, usize>;
type Open = BTreeSet<ExamId>;

impl Session {
    /// Exams that share students, from a random one on. They may take any period, or keep to a few.
    fn free(
        &self,
        kind: usize,
        difficulty: f64,
        timetable: &Timetable,
        random: &mut Random,
    ) -> Freed<ExamId, usize> {
        let unplaced: Vec<ExamId> =
            timetable.indices().filter(|&exam| timetable[exam].is_none()).collect();
        let first = random.pick(&unplaced).unwrap_or(ExamId::new(random.below(timetable.len())));
        let (all, own) =
            (self.periods.len(), timetable[first].unwrap_or(random.below(self.periods.len())));
        let periods: BTreeSet<usize> = match Self::NEIGHBOURHOODS[kind] {
            "window" => (own.saturating_sub(random.below(WIDTH))..all).take(WIDTH).collect(),
            "periods" => (1..WIDTH).map(|_| random.below(all)).chain([own]).collect(),
            _ => (0..all).collect(),
        };
        let may_move =
            |exam: &ExamId| timetable[*exam].is_none_or(|period| periods.contains(&period));
        let (mut freed, mut waiting) = (Open::new(), vec![first]);
        while freed.len() < 2 + (difficulty * MOST_FREED) as usize && !waiting.is_empty() {
            let exam = waiting.swap_remove(random.below(waiting.len()));
            if freed.insert(exam) {
                waiting
                    .extend(self.conflicts[exam].iter().map(|&(other, _)| other).filter(may_move));
            }
        }
        let options = |&exam: &ExamId| {
            let fixed = self.conflicts[exam].iter().filter(|(other, _)| !freed.contains(other));
            let taken: BTreeSet<usize> = fixed.filter_map(|&(other, _)| timetable[other]).collect();
            (exam, periods.difference(&taken).copied().collect())
        };
        freed.iter().map(options).collect()
    }

    /// The pairs of open exams that share students, each once.
    fn open_pairs<'a>(
        &'a self,
        open: &'a Open,
    ) -> impl Iterator<Item = (ExamId, ExamId, i64)> + 'a {
        open.iter()
            .flat_map(|&exam| self.pairs_from(exam))
            .filter(|(_, other, _)| open.contains(other))
    }

    /// The periods of an exam's fixed neighbours, each with the students that they share.
    fn fixed_around(&self, exam: ExamId, choices: &Choices) -> BTreeMap<usize, i64> {
        let mut periods = BTreeMap::new();
        for &(other, shared) in &self.conflicts[exam] {
            if let [(period, Lit::TRUE)] = *choices.of(other) {
                *periods.entry(period).or_default() += shared;
            }
        }
        periods
    }
}

impl Encode for Session {
    type Choices = Choices;

    const NEIGHBOURHOODS: &'static [&'static str] = &["connected", "window", "periods"];

    fn formula_size(&self) -> usize {
        self.pairs().count() * self.periods.len() * (8 * REACH + 3)
    }

    fn open_all(&self, encodings: Encodings, formula: &mut Formula) -> Choices {
        Choices::all(
            self.exams.iter().map(|_| (0..self.periods.len()).collect()),
            encodings,
            formula,
        )
    }

    fn open_part(
        &self,
        kind: usize,
        difficulty: f64,
        timetable: &Timetable,
        random: &mut Random,
        formula: &mut Formula,
    ) -> Option<Choices> {
        Some(Choices::new(timetable, self.free(kind, difficulty, timetable, random), formula))
    }

    fn demands(&self, timetable: &Timetable) -> Vec<(Demand, bool)> {
        all_placed(timetable, |exam| self.title(exam))
    }

    fn require(&self, choices: &Choices, _: Encodings, formula: &mut Formula) -> Vec<Shortfall> {
        let open: Open = choices.open().iter().copied().collect();
        for &exam in &open {
            let taken = self.fixed_around(exam, choices);
            let clashing = choices.of(exam).iter().filter(|(period, _)| taken.contains_key(period));
            clashing.for_each(|&(_, lit)| formula.clause([!lit]));
        }
        for (a, b, _) in self.open_pairs(&open) {
            for &(period, lit) in choices.of(a) {
                let same = choices.of(b).binary_search_by_key(&period, |&(period, _)| period);
                same.into_iter().for_each(|at| formula.clause([!lit, !choices.of(b)[at].1]));
            }
        }
        choices.unplaced(formula)
    }

    /// A pair pays for being within 5 periods, more for being within 4, and so on.
    fn price(&self, choices: &Choices, _: Encodings, formula: &mut Formula) {
        let open: Open = choices.open().iter().copied().collect();
        for &exam in &open {
            let taken = self.fixed_around(exam, choices);
            for &(period, lit) in choices.of(exam) {
                let cost: i64 = taken
                    .iter()
                    .map(|(other, shared)| shared * proximity(other.abs_diff(period)))
                    .sum();
                formula.penalise(lit, cost as u128);
            }
        }
        let mut windows = BTreeMap::new();
        for (a, b, shared) in self.open_pairs(&open) {
            for distance in 1..=REACH {
                let is_near = formula.variable();
                for &(period, lit) in choices.of(a) {
                    let near = choices
                        .of(b)
                        .iter()
                        .filter(|(other, _)| other.abs_diff(period) <= distance);
                    let is_within = *windows
                        .entry((b, period, distance))
                        .or_insert_with(|| formula.any(near.map(|&(_, lit)| lit)));
                    formula.clause([!lit, !is_within, is_near]);
                    formula.clause([!lit, is_within, !is_near]);
                }
                formula.clause(choices.literals(a).chain([!is_near]));
                formula.penalise(
                    is_near,
                    (shared * (proximity(distance) - proximity(distance + 1))) as u128,
                );
            }
        }
    }
}
