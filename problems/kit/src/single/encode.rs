//! An instance as a formula: the whole of it, or a part around a solution.

use slotwright_common::{Demand, Limit, Random, TASK_MEMORY};
use slotwright_maxsat::{Assignment, Encodings, Formula, Lit};

use crate::maxsat::Formulate;
use crate::rules::Rules;
use crate::whole::{LITERALS_PER_EFFORT, Unbuilt, Whole, WholeFormula};

/// The rules as clauses, and the neighbourhoods of a solution.
pub trait Encode: Rules {
    /// The decisions of a formula. Those that are fixed are constants.
    type Choices: Decoder<Self::Solution>;

    /// The names of the kinds of neighbourhood.
    const NEIGHBOURHOODS: &'static [&'static str];

    /// About how many literals the whole formula has.
    fn formula_size(&self) -> usize;

    /// Leaves every decision open.
    fn open_all(&self, encodings: Encodings, formula: &mut Formula) -> Self::Choices;

    /// Opens a random part of a solution, which grows with the `difficulty` from 0 to 1.
    fn open_part(
        &self,
        kind: usize,
        difficulty: f64,
        solution: &Self::Solution,
        random: &mut Random,
        formula: &mut Formula,
    ) -> Option<Self::Choices>;

    /// The hard rules that could be given up, in people's terms, each with whether the solution meets it.
    fn demands(&self, solution: &Self::Solution) -> Vec<(Demand, bool)>;

    /// Adds the hard rules that go without saying, and returns how the demands can fall short.
    fn require(
        &self,
        choices: &Self::Choices,
        encodings: Encodings,
        formula: &mut Formula,
    ) -> Vec<Shortfall>;

    /// Adds the soft cost, as far as an open decision has a part in it.
    fn price(&self, choices: &Self::Choices, encodings: Encodings, formula: &mut Formula);

    /// With every decision open, rules out valid solutions of which one that is as good remains.
    fn break_symmetries(&self, _: &Self::Choices, _: Encodings, _: &mut Formula) {}
}

/// A step by which a hard rule can be broken.
#[derive(Clone, Copy)]
pub struct Shortfall {
    /// A place among the [`Encode::demands`].
    pub demand: usize,
    /// Whether it is taken.
    pub lit: Lit,
}

/// What the decisions of a formula stand for.
pub trait Decoder<S> {
    /// The open literals, each as it is in the solution.
    fn decisions(&self, solution: &S) -> impl Iterator<Item = Lit>;

    /// The solution that a model stands for.
    fn decode(&self, model: &Assignment) -> S;

    /// The decisions that make a solution, as far as there are literals for it.
    fn assign(&self, solution: &S) -> Assignment {
        let mut assignment = Assignment::default();
        self.decisions(solution).for_each(|lit| assignment.set(lit));
        assignment
    }
}

impl<E: Encode> Formulate for E {
    fn whole(&self) -> impl Whole<Solution = E::Solution> {
        AllOpen(self)
    }
}

/// An instance with every decision open.
struct AllOpen<'a, E>(&'a E);

impl<E: Encode> Whole for AllOpen<'_, E> {
    type Solution = E::Solution;
    type Decoder = E::Choices;

    const NOUN: &'static str = E::NOUNS.instance;
    const PRICES_HARD_RULES: bool = false;

    fn estimated_size(&self) -> Option<usize> {
        Some(self.0.formula_size()).filter(|&size| size <= Formula::new(TASK_MEMORY).room())
    }

    fn formula(
        &self,
        _enforce: bool,
        encodings: Encodings,
        memory: usize,
        limit: &mut Limit,
    ) -> Result<WholeFormula<E::Choices>, Unbuilt> {
        let mut formula = Formula::new(memory);
        formula.reserve(self.0.formula_size());
        Unbuilt::check(&formula, limit)?;
        let choices = self.0.open_all(encodings, &mut formula);
        for shortfall in self.0.require(&choices, encodings, &mut formula) {
            formula.clause([!shortfall.lit]);
        }
        self.0.break_symmetries(&choices, encodings, &mut formula);
        Unbuilt::check(&formula, limit)?;
        self.0.price(&choices, encodings, &mut formula);
        limit.spend(formula.size() as f64 / LITERALS_PER_EFFORT);
        Unbuilt::check(&formula, limit)?;
        Ok(WholeFormula { hard_unit: formula.highest_cost() + 1, formula, decoder: choices })
    }

    fn assign(choices: &E::Choices, solution: &E::Solution) -> Assignment {
        choices.assign(solution)
    }

    fn decode(choices: &E::Choices, model: &Assignment) -> E::Solution {
        choices.decode(model)
    }
}
