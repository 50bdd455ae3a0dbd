//! A placement, in the terms that large neighbourhood search asks for.

use slotwright_common::{Cost, Random, Solution, TASK_MEMORY};
use slotwright_lns::{Aim, Neighbourhood, Neighbourhoods};
use slotwright_maxsat::{Assignment, Encodings, Formula, Limit};

use super::{Choices, Encode, Placement};
use crate::{LITERALS_PER_EFFORT, Unbuilt};

const FIRST_DIFFICULTY: f64 = 0.05;
/// Effort for each item of the instance: every neighbourhood looks at them all, and a plain
/// evaluation does much more.
const EFFORT_PER_ITEM: (f64, f64) = (1e-6, 4e-6);

/// An item that has a place keeps one. Giving one to an item that has none outweighs all soft cost.
pub struct Repairer<'a, R: Encode> {
    rules: &'a R,
    placement: Placement<R>,
    cost: Cost,
    /// Of the neighbourhood that was opened last.
    choices: Option<Choices<R>>,
    upkeep: f64,
}

impl<'a, R: Encode> Repairer<'a, R> {
    /// Begins at this placement.
    pub fn new(rules: &'a R, placement: Placement<R>) -> Self {
        Self { rules, cost: rules.score(&placement).cost, placement, choices: None, upkeep: 0.0 }
    }
}

impl<R: Encode> Neighbourhoods for Repairer<'_, R> {
    fn kinds(&self) -> Vec<String> {
        R::NEIGHBOURHOODS.iter().map(|&name| name.into()).collect()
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
        let Self { rules, placement, .. } = self;
        self.upkeep += EFFORT_PER_ITEM.0 * (100 + rules.items()) as f64;
        let mut formula = Formula::new(TASK_MEMORY);
        formula.share();
        let freed = rules.free(kind, difficulty, placement, random);
        let choices =
            self.choices.insert(Choices::new(placement, freed, Encodings::AUTO, &mut formula));
        rules.require(choices, Encodings::AUTO, &mut formula);
        rules.price(choices, Encodings::AUTO, &mut formula);
        let hard_unit = formula.highest_cost() + 1;
        for &item in choices.open() {
            if placement[item].is_some() {
                formula.clause(choices.literals(item));
            } else {
                let is_placed = formula.any(choices.literals(item));
                formula.penalise(!is_placed, hard_unit);
            }
        }
        limit.spend(formula.size() as f64 / LITERALS_PER_EFFORT);
        Unbuilt::check(&formula, limit).ok()?;
        let mut current = choices.assign(placement);
        let cost = formula.complete(&mut current)?;
        formula.clause(choices.decisions(placement).map(|lit| !lit));
        Some(Neighbourhood { formula, current, cost })
    }

    fn adopt(&mut self, model: &Assignment) {
        self.upkeep += EFFORT_PER_ITEM.1 * self.rules.items() as f64;
        let Some(next) = self.choices.as_ref().map(|choices| choices.decode(model)) else { return };
        let cost = self.rules.score(&next).cost;
        if cost <= self.cost {
            (self.placement, self.cost) = (next, cost);
        }
    }

    fn upkeep(&mut self) -> f64 {
        std::mem::take(&mut self.upkeep)
    }

    fn cost(&self) -> Cost {
        self.cost
    }

    fn solution(&self) -> Solution {
        Solution::pack(&self.placement)
    }
}
