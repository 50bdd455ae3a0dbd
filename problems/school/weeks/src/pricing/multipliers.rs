//! Finds the multipliers that give a week's [`Outlook`] its highest bound.
//!
//! That is column generation again, in small: the columns are the outlook's cheapest weeks, which may break
//! the counters, and each counter is a row. Nothing here is trusted, since any multipliers give a valid bound.

use slotwright_bound::{Column, Master, NEVER, Row};

use super::Path;
use super::outlook::Outlook;
use crate::tariff::is_possible;
use crate::week::Week;

/// The master's sweeps in each step.
const SWEEPS: usize = 4;
/// The master's stiffness, in steps of the school's cost.
const STIFFNESS: f64 = 0.3;

/// What the search for one week's multipliers keeps from call to call.
#[derive(Default)]
pub struct Multipliers {
    /// Its block 0 has the outlook's weeks, with their placements as parts. Each counter with costs of its
    /// own is a further block.
    master: Option<Master>,
    /// What the placements cost when the master's columns were last priced.
    priced: Vec<i64>,
}

impl Multipliers {
    /// Raises the outlook's bound in at most so many steps, and leaves it at the best multipliers. Returns those,
    /// the cheapest true week below `below` that it has come across, and the master's effort.
    pub(super) fn tighten(
        &mut self,
        outlook: &mut Outlook<'_>,
        mut below: i64,
        steps: usize,
        cost_step: i64,
    ) -> (Vec<i64>, Option<Path>, f64) {
        let master = self.master.get_or_insert_with(|| master(outlook.week, cost_step));
        master.reprice(0, |column| {
            let (old, new) = (&self.priced, &outlook.priced);
            column.cost
                + column.parts.iter().map(|&it| new[it as usize] - old[it as usize]).sum::<i64>()
        });
        self.priced.clone_from(&outlook.priced);
        let (mut best, mut found, mut effort) = ((i64::MIN, Vec::new()), None, 0.0);
        for _ in 0..steps {
            if master.columns(0).next().is_some() {
                effort += master.advance(SWEEPS).effort;
            }
            let multipliers = master.prices();
            outlook.update(&multipliers);
            let bound = outlook.bound();
            if bound > best.0 {
                best = (bound, multipliers);
            }
            if bound >= below || !is_possible(bound) {
                break;
            }
            let (path, column) = outlook.cheapest_week();
            master.add(0, column);
            if path.cost < below {
                (below, found) = (path.cost, Some(path));
            }
            if best.0 >= below {
                break;
            }
        }
        outlook.update(&best.1);
        (best.1, found, effort)
    }
}

fn master(week: &Week, step: i64) -> Master {
    let (mut rows, mut blocks) = (Vec::new(), Vec::new());
    for (row, costs) in (0..).zip(week.counters.iter().map(|counter| &counter.costs)) {
        let allowed = || (0..).zip(costs).filter(|&(_, &cost)| cost < NEVER);
        let limit = costs.len() as i64 - 1;
        if costs.iter().all(|&cost| cost == 0) || allowed().count() <= 1 {
            rows.push(Row { limit, is_equation: allowed().count() <= 1 });
        } else {
            rows.push(Row { limit: 0, is_equation: true });
            let column = |(count, &cost): (i32, &i64)| Column {
                cost,
                entries: vec![(row, -count)],
                parts: Vec::new(),
            };
            blocks.push(allowed().map(column).collect::<Vec<_>>());
        }
    }
    let mut master =
        Master::new(&rows, 1 + blocks.len(), &vec![0; rows.len()], STIFFNESS * step as f64);
    for (block, columns) in (1..).zip(blocks) {
        master.complete(block, columns);
    }
    master
}
