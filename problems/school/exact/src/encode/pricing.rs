//! From deviations to clauses and costs.

use std::iter::repeat_n;

use school_document::primitives::Tolerance;
use school_document::{Bounds, CostFunction};
use slotwright_maxsat::{Encoding, Formula, Lit};

/// A deviation: the total weight of its true literals.
pub type Deviation = Vec<(Lit, i64)>;

/// Encodes the points of one constraint.
pub struct Pricer<'a> {
    pub formula: &'a mut Formula,
    encoding: Encoding,
    function: CostFunction,
    /// The weight of a unit of cost. An enforced constraint has none: its deviations are forbidden.
    weight: Option<u128>,
    /// No deviation of the current point is higher.
    ceiling: i64,
}

impl<'a> Pricer<'a> {
    pub fn new(
        formula: &'a mut Formula,
        encoding: Encoding,
        function: CostFunction,
        weight: Option<u128>,
    ) -> Self {
        Self { formula, encoding, function, weight, ceiling: i64::MAX }
    }

    pub fn is_enforced(&self) -> bool {
        self.weight.is_none()
    }

    /// Encodes a point with one deviation.
    pub fn point(&mut self, deviation: impl FnOnce(&mut Self) -> Deviation) {
        self.point_with_entries(|pricer| vec![deviation(pricer)]);
    }

    /// Encodes a point with one deviation that is known to be at most `ceiling`.
    pub fn point_up_to(&mut self, ceiling: i64, deviation: impl FnOnce(&mut Self) -> Deviation) {
        self.ceiling = ceiling;
        self.point(deviation);
        self.ceiling = i64::MAX;
    }

    /// Encodes a point with a deviation for each time or time group.
    pub fn point_with_entries(&mut self, entries: impl FnOnce(&mut Self) -> Vec<Deviation>) {
        if self.formula.has_overflowed() {
            return;
        }
        let mark = self.formula.open_soft_rule();
        let entries = entries(self);
        let Some(weight) = self.weight else {
            return entries
                .iter()
                .flatten()
                .filter(|&&(_, units)| units > 0)
                .for_each(|&(lit, _)| self.formula.clause([!lit]));
        };
        match self.function {
            CostFunction::Linear => entries
                .iter()
                .flatten()
                .for_each(|&(lit, units)| self.formula.penalise(lit, weight * units as u128)),
            CostFunction::Quadratic => self.square(&entries.concat(), weight),
            CostFunction::Step => self.step(&entries.concat(), weight),
            CostFunction::SumSquares => entries.iter().for_each(|entry| self.square(entry, weight)),
            CostFunction::SumSteps => entries.iter().for_each(|entry| self.step(entry, weight)),
        }
        self.formula.close_soft_rule(mark);
    }

    fn step(&mut self, deviation: &Deviation, weight: u128) {
        let any = self
            .formula
            .any(deviation.iter().filter(|&&(_, units)| units > 0).map(|&(lit, _)| lit));
        self.formula.penalise(any, weight);
    }

    /// The v-th unit of a deviation costs 2v - 1.
    fn square(&mut self, deviation: &Deviation, weight: u128) {
        let certain: i64 =
            deviation.iter().filter(|&&(lit, _)| lit == Lit::TRUE).map(|&(_, units)| units).sum();
        let open = deviation.iter().filter(|(lit, _)| !lit.is_constant());
        let most: i64 = open.clone().map(|&(_, units)| units).sum();
        // Costs that the plain evaluator could not count either are not worth a formula.
        let fits = weight
            .checked_mul(((certain + most) as u128).pow(2))
            .is_some_and(|cost| cost < 1 << 100);
        if !self.formula.reserve(if fits { most as usize } else { usize::MAX }) {
            return;
        }
        self.formula.penalise(Lit::TRUE, weight * (certain as u128).pow(2));
        let units: Vec<Lit> =
            open.flat_map(|&(lit, units)| repeat_n(lit, units as usize)).collect();
        let most = most.min(self.ceiling - certain);
        let count = self.formula.count(&units, most, self.encoding);
        (1..=most).for_each(|more| {
            self.formula.penalise(count.at_least(more), weight * (2 * (certain + more) - 1) as u128)
        });
    }

    /// How far the number of true literals is outside the bounds.
    pub fn outside(&mut self, literals: &[Lit], bounds: Bounds) -> Deviation {
        self.outside_up_to(i64::MAX, literals, bounds)
    }

    /// Literals that say whether at least one, two and so on of these are true.
    pub fn levels(&mut self, literals: &[Lit]) -> Vec<Lit> {
        let size = literals.iter().filter(|&&lit| lit != Lit::FALSE).count() as i64;
        let count = self.formula.count(literals, size, self.encoding);
        (1..=size).map(|least| count.at_least(least)).collect()
    }

    /// How many of the true literals in some groups are not tolerated.
    pub fn untolerated(
        &mut self,
        groups: Vec<Vec<Lit>>,
        Tolerance { each, spare }: Tolerance,
    ) -> Deviation {
        let up_to = |most: u32| Bounds { min: 0, max: most.into() };
        if spare == 0 {
            return groups.iter().flat_map(|group| self.outside(group, up_to(each))).collect();
        }
        let excess = groups.iter().flat_map(|group| self.outside_if(Lit::TRUE, group, up_to(each)));
        let excess: Vec<Lit> = excess.filter(|&(_, units)| units > 0).map(|(lit, _)| lit).collect();
        self.outside(&excess, up_to(spare))
    }

    /// Like [`Self::outside`], where at most `most` of the literals can be true.
    pub fn outside_up_to(&mut self, most: i64, literals: &[Lit], bounds: Bounds) -> Deviation {
        if self.is_enforced() {
            let max = if bounds.max < most { bounds.max } else { i64::MAX };
            self.formula.require(literals, bounds.min, max, self.encoding);
            return Vec::new();
        }
        self.priced(Lit::TRUE, most, literals, bounds)
    }

    /// Like [`Self::outside`] while `guard` is true, and otherwise 0.
    pub fn outside_if(&mut self, guard: Lit, literals: &[Lit], bounds: Bounds) -> Deviation {
        self.priced(guard, i64::MAX, literals, bounds)
    }

    fn priced(&mut self, guard: Lit, most: i64, literals: &[Lit], bounds: Bounds) -> Deviation {
        let deviation: Deviation = if bounds == Bounds::NONE {
            literals.iter().map(|&lit| (lit, 1)).collect()
        } else {
            let size = most.min(literals.iter().filter(|&&lit| lit != Lit::FALSE).count() as i64);
            let limit = if bounds.max < size { size } else { bounds.min.min(size) };
            let count = self.formula.count(literals, limit, self.encoding);
            let short = (1..=bounds.min.min(size)).map(|least| (!count.at_least(least), 1));
            // Where the bounds cross, an excess counts only from the minimum on.
            let over = (bounds.max + 1..=size).map(|least| least.max(bounds.min));
            let over = over.filter(|&least| least <= size).map(|least| (count.at_least(least), 1));
            short.chain(over).chain([(Lit::TRUE, (bounds.min - size).max(0))]).collect()
        };
        deviation.into_iter().map(|(lit, units)| (self.formula.all([guard, lit]), units)).collect()
    }
}
