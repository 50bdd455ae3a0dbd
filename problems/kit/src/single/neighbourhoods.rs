//! The neighbourhoods of an instance that has an [encoding](Encode), for large neighbourhood search.

use slotwright_common::{Cost, Limit, Random, Solution, TASK_MEMORY};
use slotwright_lns::{Encoded, Lns, Repairable, Repairer, Request, Upkeep};
use slotwright_maxsat::{Assignment, Encodings, Formula};

use super::encode::{Decoder, Encode};
use crate::adapter::Adapter;
use crate::whole::{LITERALS_PER_EFFORT, Unbuilt};

/// The share of a solution that the first neighbourhoods free.
const FIRST_DIFFICULTY: f64 = 0.05;
/// The upkeep for each byte of a packed solution.
const UPKEEP_PER_BYTE: Upkeep = Upkeep { opening: 5e-7, adopting: 2e-6 };
/// Opening a neighbourhood of even the smallest instance costs as much as this many bytes.
const OPENING_BYTES: usize = 200;

struct Neighbourhoods<'a, E> {
    rules: &'a E,
    /// The size of a packed solution, which stands for the size of the instance.
    bytes: usize,
}

/// The adapter of large neighbourhood search.
pub const fn lns<E: Encode>() -> Adapter<E> {
    Adapter::new(&Lns, |rules, start, task, monitor| {
        Ok(slotwright_lns::search(&mut repairer(rules, start), task, monitor))
    })
}

/// A neighbourhood search that begins at this solution.
pub fn repairer<E: Encode>(rules: &E, start: E::Solution) -> Repairer<impl Repairable> {
    let (cost, bytes) = (rules.score(&start).cost, Solution::pack(&start).bytes().len());
    Repairer::new(Neighbourhoods { rules, bytes }, start, cost)
}

impl<E: Encode> Repairable for Neighbourhoods<'_, E> {
    type Current = E::Solution;
    type Decoder = E::Choices;

    fn kinds(&self) -> Vec<String> {
        E::NEIGHBOURHOODS.iter().map(|&name| name.into()).collect()
    }

    fn first_difficulty(&self) -> f64 {
        FIRST_DIFFICULTY
    }

    fn upkeep(&self) -> Upkeep {
        Upkeep {
            opening: UPKEEP_PER_BYTE.opening * (OPENING_BYTES + self.bytes) as f64,
            adopting: UPKEEP_PER_BYTE.adopting * self.bytes as f64,
        }
    }

    fn encode(
        &self,
        solution: &E::Solution,
        Request { kind, difficulty, .. }: Request,
        limit: &mut Limit,
        random: &mut Random,
    ) -> Option<Encoded<E::Choices>> {
        let mut formula = Formula::new(TASK_MEMORY);
        formula.share();
        let choices = self.rules.open_part(kind, difficulty, solution, random, &mut formula)?;
        let shortfalls = self.rules.require(&choices, Encodings::AUTO, &mut formula);
        self.rules.price(&choices, Encodings::AUTO, &mut formula);
        limit.spend(formula.size() as f64 / LITERALS_PER_EFFORT);
        Unbuilt::check(&formula, limit).ok()?;
        let (current, signature) =
            (choices.assign(solution), choices.decisions(solution).collect());
        let breaches = shortfalls.iter().map(|shortfall| shortfall.lit).collect();
        Some(Encoded { formula, decoder: choices, current, signature, parts: Vec::new(), breaches })
    }

    fn decode(
        &self,
        _: &Self::Current,
        choices: &E::Choices,
        model: &Assignment,
    ) -> Option<(E::Solution, Cost)> {
        let solution = choices.decode(model);
        let cost = self.rules.score(&solution).cost;
        Some((solution, cost))
    }

    fn pack(solution: &E::Solution) -> Solution {
        Solution::pack(solution)
    }
}
