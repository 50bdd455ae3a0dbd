//! From deviations to assertions.

use std::iter::repeat_n;

use school_document::{Bounds, CostFunction};

use super::script::{Script, Vector};

/// Vectors, each with the units of deviation that a set bit stands for.
pub type Deviation = Vec<(Vector, i64)>;

/// Asserts the points of one constraint.
pub struct Pricer<'a> {
    pub script: &'a mut Script,
    function: CostFunction,
    /// The weight of a unit of cost. A required constraint has none: its deviations are forbidden.
    weight: Option<u128>,
}

impl<'a> Pricer<'a> {
    pub fn new(script: &'a mut Script, function: CostFunction, weight: Option<u128>) -> Self {
        Self { script, function, weight }
    }

    /// Whether the cost depends on how a deviation is divided into entries.
    pub fn prices_entries(&self) -> bool {
        self.weight.is_some()
            && matches!(self.function, CostFunction::SumSquares | CostFunction::SumSteps)
    }

    pub fn point(&mut self, deviation: impl FnOnce(&mut Self) -> Deviation) {
        self.point_with_entries(|pricer| vec![deviation(pricer)]);
    }

    /// A point with a deviation for each time or time group.
    pub fn point_with_entries(&mut self, entries: impl FnOnce(&mut Self) -> Vec<Deviation>) {
        if self.script.is_full() {
            return;
        }
        let entries = entries(self);
        for mut entry in if self.prices_entries() { entries } else { vec![entries.concat()] } {
            entry.retain(|(vector, units)| *units > 0 && !vector.live.is_empty());
            match self.weight {
                Some(weight) => self.charge(&entry, weight),
                None => entry.iter().for_each(|(vector, _)| self.script.forbid(vector)),
            }
        }
    }

    fn charge(&mut self, deviation: &Deviation, weight: u128) {
        let script = &mut *self.script;
        match self.function {
            CostFunction::Linear => deviation
                .iter()
                .for_each(|(vector, units)| script.charge(vector, weight * *units as u128)),
            CostFunction::Step | CostFunction::SumSteps => {
                let all = script.concat(deviation.iter().map(|(vector, _)| vector));
                let any = script.any(&all);
                script.charge(&any, weight);
            }
            CostFunction::Quadratic | CostFunction::SumSquares => {
                let units = deviation.iter().flat_map(|(v, units)| repeat_n(v, *units as usize));
                let all = script.concat(units);
                for (level, reached) in (1..).zip(script.count(&all, i64::MAX)) {
                    script.charge(&reached, weight * (2 * level - 1));
                }
            }
        }
    }

    /// How far the number of set bits is outside the bounds.
    pub fn outside(&mut self, vector: &Vector, bounds: Bounds) -> Deviation {
        self.outside_if(&Vector::truth(), vector, bounds)
    }

    /// The same while `guard` is true, and otherwise 0.
    pub fn outside_if(&mut self, guard: &Vector, vector: &Vector, bounds: Bounds) -> Deviation {
        let size = vector.live.len() as i64;
        let highest = if self.weight.is_some() { size } else { size.min(bounds.max + 1) };
        let needed = if bounds.max < size { highest.max(bounds.min) } else { bounds.min };
        let levels = self.script.count(vector, needed);
        let none = Vector::zero(1);
        let at_least = |least: i64| levels.get(least as usize - 1).unwrap_or(&none);
        let mut deviation = vec![(guard.clone(), (bounds.min - size).max(0))];
        for least in 1..=bounds.min.min(size) {
            deviation.push((self.script.without(guard, at_least(least)), 1));
        }
        // Where the bounds cross, an excess counts only from the minimum on.
        for least in bounds.max + 1..=highest {
            deviation.push((self.script.and(guard, at_least(least.max(bounds.min))), 1));
        }
        deviation
    }
}
