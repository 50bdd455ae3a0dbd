//! The decisions of a formula: a literal for each place that an item may take.

use index_vec::IndexVec;
use slotwright_maxsat::{Assignment, Encodings, Formula, Limit, Lit};

use super::{Encode, Freed, Placement, Rules};
use crate::{LITERALS_PER_EFFORT, Unbuilt, Whole, WholeFormula};

/// An item has at most one of its places. That of a fixed item is the constant true.
pub struct Choices<R: Rules> {
    options: IndexVec<R::Item, Vec<(R::Place, Lit)>>,
    open: Vec<R::Item>,
}

impl<R: Rules> Choices<R> {
    /// All but the freed items are fixed as they are in the placement.
    pub(super) fn new(
        placement: &Placement<R>,
        freed: Freed<R>,
        encodings: Encodings,
        formula: &mut Formula,
    ) -> Self {
        let fixed =
            |place: &Option<R::Place>| place.iter().map(|&place| (place, Lit::TRUE)).collect();
        let mut choices = Self { options: placement.iter().map(fixed).collect(), open: Vec::new() };
        for (item, places) in freed {
            let literals: Vec<Lit> = places.iter().map(|_| formula.variable()).collect();
            formula.require(&literals, 0, 1, encodings.main);
            choices.options[item] = places.into_iter().zip(literals).collect();
            choices.open.push(item);
        }
        choices
    }

    /// An item's places, each with its literal.
    pub fn of(&self, item: R::Item) -> &[(R::Place, Lit)] {
        &self.options[item]
    }

    /// The items that are not fixed.
    pub fn open(&self) -> &[R::Item] {
        &self.open
    }

    /// The literals of an item's places.
    pub fn literals(&self, item: R::Item) -> impl Iterator<Item = Lit> {
        self.options[item].iter().map(|&(_, lit)| lit)
    }

    /// The decisions that make a placement, as far as there are literals for it.
    pub(super) fn assign(&self, placement: &Placement<R>) -> Assignment {
        let mut assignment = Assignment::default();
        self.decisions(placement).for_each(|lit| assignment.set(lit));
        assignment
    }

    /// The literals of the open items, each as it is in the placement.
    pub(super) fn decisions(&self, placement: &Placement<R>) -> impl Iterator<Item = Lit> {
        self.open.iter().flat_map(move |&item| {
            self.options[item]
                .iter()
                .map(move |&(place, lit)| lit.is(placement[item] == Some(place)))
        })
    }

    pub(super) fn decode(&self, model: &Assignment) -> Placement<R> {
        let chosen = |options: &Vec<(R::Place, Lit)>| {
            options.iter().find(|&&(_, lit)| model.holds(lit)).map(|&(place, _)| place)
        };
        self.options.iter().map(chosen).collect()
    }
}

/// The hard rules of the whole instance, except that items need places.
pub(super) fn open_all<R: Encode>(
    rules: &R,
    encodings: Encodings,
    formula: &mut Formula,
) -> Choices<R> {
    let blank = rules.blank();
    let freed = blank.indices().map(|item| (item, rules.places(item))).collect();
    let choices = Choices::new(&blank, freed, encodings, formula);
    rules.require(&choices, encodings, formula);
    choices
}

impl<R: Encode> Whole for R {
    type Solution = Placement<R>;
    type Decoder = Choices<R>;

    const NOUN: &'static str = R::NOUNS.instance;
    const PRICES_HARD_RULES: bool = false;

    fn formula(
        &self,
        _enforce: bool,
        encodings: Encodings,
        memory: usize,
        limit: &mut Limit,
    ) -> Result<WholeFormula<Choices<R>>, Unbuilt> {
        let mut formula = Formula::new(memory);
        formula.reserve(self.formula_size());
        Unbuilt::check(&formula, limit)?;
        let choices = open_all(self, encodings, &mut formula);
        choices.open.iter().for_each(|&item| formula.clause(choices.literals(item)));
        Unbuilt::check(&formula, limit)?;
        self.price(&choices, encodings, &mut formula);
        limit.spend(formula.size() as f64 / LITERALS_PER_EFFORT);
        Unbuilt::check(&formula, limit)?;
        Ok(WholeFormula { hard_unit: formula.highest_cost() + 1, formula, decoder: choices })
    }

    fn assign(choices: &Choices<R>, placement: &Placement<R>) -> Assignment {
        choices.assign(placement)
    }

    fn decode(choices: &Choices<R>, model: &Assignment) -> Placement<R> {
        choices.decode(model)
    }
}
