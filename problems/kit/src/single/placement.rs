//! Solutions that give each item one place, such as each exam a period, and their decisions in a formula.

use index_vec::{Idx, IndexVec};
use slotwright_common::Demand;
use slotwright_maxsat::{Assignment, Encodings, Formula, Lit};

use super::encode::{Decoder, Shortfall};

/// Each item's place, if it has one.
pub type Placement<I, P> = IndexVec<I, Option<P>>;

/// Items that may move, each with the places that it may take.
pub type Freed<I, P> = Vec<(I, Vec<P>)>;

/// The demands that each item has a place. `title` says what an item is called.
pub fn all_placed<I: Idx, P>(
    placement: &Placement<I, P>,
    title: impl Fn(I) -> String,
) -> Vec<(Demand, bool)> {
    let demand = |item| Demand::new("unplaced", title(item), "needs a place in the timetable");
    placement.iter_enumerated().map(|(item, place)| (demand(item), place.is_some())).collect()
}

/// A literal for each place that an item may take, of which at most one is true. That of a fixed item is
/// the constant true.
pub struct Choices<I: Idx, P> {
    options: IndexVec<I, Vec<(P, Lit)>>,
    open: Vec<I>,
}

impl<I: Idx, P: Copy> Choices<I, P> {
    /// All but the freed items are fixed as they are in the placement.
    pub fn new(placement: &Placement<I, P>, freed: Freed<I, P>, formula: &mut Formula) -> Self {
        let fixed = |place: &Option<P>| place.iter().map(|&place| (place, Lit::TRUE)).collect();
        let mut choices = Self { options: placement.iter().map(fixed).collect(), open: Vec::new() };
        for (item, places) in freed {
            choices.free(item, places, Encodings::AUTO, formula);
        }
        choices
    }

    /// All items are open. `places` has a list for each.
    pub fn all(
        places: impl Iterator<Item = Vec<P>>,
        encodings: Encodings,
        formula: &mut Formula,
    ) -> Self {
        let mut choices = Self { options: IndexVec::new(), open: Vec::new() };
        for places in places {
            let item = choices.options.push(Vec::new());
            choices.free(item, places, encodings, formula);
        }
        choices
    }

    fn free(&mut self, item: I, places: Vec<P>, encodings: Encodings, formula: &mut Formula) {
        let literals: Vec<Lit> = places.iter().map(|_| formula.variable()).collect();
        formula.require(&literals, 0, 1, encodings.main);
        self.options[item] = places.into_iter().zip(literals).collect();
        self.open.push(item);
    }

    /// An item's places, each with its literal.
    pub fn of(&self, item: I) -> &[(P, Lit)] {
        &self.options[item]
    }

    /// The items that are not fixed.
    pub fn open(&self) -> &[I] {
        &self.open
    }

    /// The literals of an item's places.
    pub fn literals(&self, item: I) -> impl DoubleEndedIterator<Item = Lit> {
        self.options[item].iter().map(|&(_, lit)| lit)
    }

    /// How the demands of [`all_placed`] can fall short.
    pub fn unplaced(&self, formula: &mut Formula) -> Vec<Shortfall> {
        let of_item =
            |&item: &I| Shortfall { demand: item.index(), lit: !formula.any(self.literals(item)) };
        self.open.iter().map(of_item).collect()
    }
}

impl<I: Idx, P: Copy + Eq> Decoder<Placement<I, P>> for Choices<I, P> {
    fn decisions(&self, placement: &Placement<I, P>) -> impl Iterator<Item = Lit> {
        self.open.iter().flat_map(move |&item| {
            let options = self.options[item].iter();
            options.map(move |&(place, lit)| lit.is(placement[item] == Some(place)))
        })
    }

    fn decode(&self, model: &Assignment) -> Placement<I, P> {
        let chosen = |options: &Vec<(P, Lit)>| {
            options.iter().find(|&&(_, lit)| model.holds(lit)).map(|&(place, _)| place)
        };
        self.options.iter().map(chosen).collect()
    }
}
