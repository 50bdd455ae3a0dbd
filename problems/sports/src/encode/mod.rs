//! A league as a formula whose models are double round robins.

mod grid;
mod measures;
mod parts;

use slotwright_common::{Demand, Random, bits};
use slotwright_kit::single::{Choices, Encode, Shortfall};
use slotwright_maxsat::{Encodings, Formula};

use self::grid::Grid;
use crate::evaluate::Cause;
use crate::model::{League, Timetable};
use crate::round_robin;
use crate::terms::{Measure, Term};

impl Encode for League {
    type Choices = Grid;

    const NEIGHBOURHOODS: &'static [&'static str] = &parts::KINDS;

    fn formula_size(&self) -> usize {
        let (teams, slots) = (self.teams.len(), self.slots.len());
        let of_term = |Term { measure, point, .. }: &Term| {
            let per_slot = match measure {
                Measure::Games(groups) => groups.iter().map(|games| 5 * games.len() + 30).sum(),
                Measure::Runs(..) => point.teams.count_ones() as usize * 20 * teams,
                Measure::Lead => 15 * teams,
                Measure::Gap => 5 * slots,
            };
            point.slots.count_ones() as usize * per_slot
        };
        50 * teams * teams * slots + self.terms().iter().map(of_term).sum::<usize>()
    }

    fn open_all(&self, encodings: Encodings, formula: &mut Formula) -> Grid {
        let places = self.games().map(|_| bits(self.all_slots()).collect());
        Grid::new(self, Choices::all(places, encodings, formula), true, encodings, formula)
    }

    fn open_part(
        &self,
        kind: usize,
        difficulty: f64,
        timetable: &Timetable,
        random: &mut Random,
        formula: &mut Formula,
    ) -> Option<Grid> {
        round_robin::is_complete(self, timetable).then(|| {
            let freed = parts::free(self, kind, difficulty, timetable, random);
            Grid::new(
                self,
                Choices::new(timetable, freed, formula),
                false,
                Encodings::AUTO,
                formula,
            )
        })
    }

    /// One for each constraint, of which the soft ones cannot fall short, and one for the phases.
    fn demands(&self, timetable: &Timetable) -> Vec<(Demand, bool)> {
        let phases = Demand::new("gameMode", "Each pair".into(), "meets once in each half");
        let all = self.constraints.iter().map(|constraint| self.demand(constraint)).chain([phases]);
        let mut demands: Vec<_> = all.map(|demand| (demand, true)).collect();
        for breach in self.breaches(timetable).iter().filter(|breach| breach.rule.required) {
            match breach.cause {
                Cause::Count { constraint, .. } => demands[constraint].1 = false,
                Cause::Phase => demands[self.constraints.len()].1 = false,
                Cause::Unplaced(_) | Cause::Clash { .. } => {}
            }
        }
        demands
    }

    fn require(&self, grid: &Grid, encodings: Encodings, formula: &mut Formula) -> Vec<Shortfall> {
        // In the whole formula no step may be taken, so the first is enough.
        let (mut shortfalls, most) = (Vec::new(), if grid.is_whole { 1 } else { i64::MAX });
        for term in self.terms().iter().filter(|term| term.required) {
            let steps = measures::steps(self, term, grid, most, encodings, formula);
            shortfalls.extend(steps.into_iter().map(|lit| Shortfall { demand: term.source, lit }));
        }
        shortfalls
    }

    fn price(&self, grid: &Grid, encodings: Encodings, formula: &mut Formula) {
        for term in self.terms().iter().filter(|term| !term.required) {
            formula.concern(bits(term.point.teams).take(2));
            let mark = formula.open_soft_rule();
            for lit in measures::steps(self, term, grid, i64::MAX, encodings, formula) {
                formula.penalise(lit, term.penalty as u128);
            }
            formula.close_soft_rule(mark);
        }
    }
}
