//! A solution, in the terms that large neighbourhood search asks for.

use slotwright_common::{Cost, Limit, Random, Solution, TASK_MEMORY};
use slotwright_lns::{Aim, Neighbourhood, Neighbourhoods};
use slotwright_maxsat::{Assignment, Encodings, Formula};

use super::{Decoder, Encode, Shortfall};
use crate::{LITERALS_PER_EFFORT, Unbuilt};

const FIRST_DIFFICULTY: f64 = 0.05;
/// Effort for each byte of a packed solution: every neighbourhood looks at all decisions, and a plain
/// evaluation does much more.
const EFFORT_PER_BYTE: (f64, f64) = (5e-7, 2e-6);

/// No hard rule is broken more than it is now. A step towards keeping one outweighs all soft cost.
pub struct Repairer<'a, E: Encode> {
    rules: &'a E,
    solution: E::Solution,
    cost: Cost,
    bytes: usize,
    /// Of the neighbourhood that was opened last.
    choices: Option<E::Choices>,
    upkeep: f64,
}

impl<'a, E: Encode> Repairer<'a, E> {
    /// Begins at this solution.
    pub fn new(rules: &'a E, solution: E::Solution) -> Self {
        let (cost, bytes) = (rules.score(&solution).cost, Solution::pack(&solution).bytes().len());
        Self { rules, solution, cost, bytes, choices: None, upkeep: 0.0 }
    }
}

impl<E: Encode> Neighbourhoods for Repairer<'_, E> {
    fn kinds(&self) -> Vec<String> {
        E::NEIGHBOURHOODS.iter().map(|&name| name.into()).collect()
    }

    fn first_difficulty(&self) -> f64 {
        FIRST_DIFFICULTY
    }

    fn open(
        &mut self,
        kind: usize,
        _: Aim,
        difficulty: f64,
        limit: &mut Limit,
        random: &mut Random,
    ) -> Option<Neighbourhood> {
        let Self { rules, solution, .. } = self;
        self.upkeep += EFFORT_PER_BYTE.0 * (200 + self.bytes) as f64;
        let mut formula = Formula::new(TASK_MEMORY);
        formula.share();
        let choices = rules.open_part(kind, difficulty, solution, random, &mut formula)?;
        let choices = self.choices.insert(choices);
        let shortfalls = rules.require(choices, Encodings::AUTO, &mut formula);
        rules.price(choices, Encodings::AUTO, &mut formula);
        limit.spend(formula.size() as f64 / LITERALS_PER_EFFORT);
        Unbuilt::check(&formula, limit).ok()?;
        let (mut current, hard_unit) = (choices.assign(solution), formula.highest_cost() + 1);
        let mut cost = formula.complete(&mut current)?;
        for Shortfall { lit, .. } in shortfalls {
            if current.holds(lit) {
                formula.penalise(lit, hard_unit);
                cost += hard_unit;
            } else {
                formula.clause([!lit]);
            }
        }
        formula.clause(choices.decisions(solution).map(|lit| !lit));
        Some(Neighbourhood { formula, current, cost })
    }

    fn adopt(&mut self, model: &Assignment) {
        self.upkeep += EFFORT_PER_BYTE.1 * self.bytes as f64;
        let Some(next) = self.choices.as_ref().map(|choices| choices.decode(model)) else { return };
        let cost = self.rules.score(&next).cost;
        if cost <= self.cost {
            (self.solution, self.cost) = (next, cost);
        }
    }

    fn upkeep(&mut self) -> f64 {
        std::mem::take(&mut self.upkeep)
    }

    fn cost(&self) -> Cost {
        self.cost
    }

    fn solution(&self) -> Solution {
        Solution::pack(&self.solution)
    }
}
