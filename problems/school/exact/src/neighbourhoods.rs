//! A timetable, in the terms that large neighbourhood search asks for.

use school_document::{Point, School, Timetable, View};
use slotwright_common::{Cost, Limit, Random, Solution};
use slotwright_lns::{Aim, Neighbourhood, Neighbourhoods};
use slotwright_maxsat::{Assignment, Encodings};

use super::MEMORY;
use super::encode::{Decoder, encode};
use super::selection::{Focus, Selector};

/// The total duration that the first neighbourhoods free.
const FIRST_SIZE: f64 = 20.0;
/// Effort for each piece of the school: every neighbourhood looks at them all, and a plain
/// evaluation does much more.
const EFFORT_PER_PIECE: (f64, f64) = (1e-6, 5e-6);

pub struct Repairer<'a> {
    school: &'a School,
    selector: Selector<'a>,
    current: Current,
    /// Of the neighbourhood that was opened last.
    decoder: Option<Decoder>,
    upkeep: f64,
}

struct Current {
    timetable: Timetable,
    cost: Cost,
    /// For each constraint, whether it is required and holds. A neighbourhood keeps it so.
    enforced: Vec<bool>,
    /// The points that cost something, and how much: only those with hard cost, if there are any.
    violated: Vec<(Point, f64)>,
}

impl Current {
    fn new(school: &School, timetable: Timetable) -> Result<Self, String> {
        let view = View::new(school, &timetable).map_err(|fault| fault.0)?;
        let (mut enforced, mut points, mut costs) =
            (Vec::new(), [Vec::new(), Vec::new()], [0i64; 2]);
        for constraint in &school.constraints {
            let (charges, level) = (constraint.charges(&view), usize::from(!constraint.required));
            enforced.push(constraint.required && constraint.weight > 0 && charges.is_empty());
            for (point, cost) in charges {
                points[level].push((point, cost as f64));
                costs[level] = costs[level].saturating_add(cost.try_into().unwrap_or(i64::MAX));
            }
        }
        let [hard, soft] = points;
        let violated = if hard.is_empty() { soft } else { hard };
        Ok(Self { timetable, cost: Cost::new(costs[0], costs[1]), enforced, violated })
    }

    /// A violated point at random, in proportion to its cost.
    fn violation(&self, random: &mut Random) -> Option<Point> {
        let mut draw = random.unit() * self.violated.iter().map(|&(_, cost)| cost).sum::<f64>();
        self.violated.iter().find_map(|&(point, cost)| {
            draw -= cost;
            (draw <= 0.0).then_some(point)
        })
    }
}

impl<'a> Repairer<'a> {
    pub fn new(
        school: &'a School,
        start: Timetable,
        other: Option<Timetable>,
    ) -> Result<Self, String> {
        let current = Current::new(school, start)?;
        Ok(Self {
            school,
            selector: Selector::new(school, other),
            current,
            decoder: None,
            upkeep: 0.0,
        })
    }
}

impl Neighbourhoods for Repairer<'_> {
    fn kinds(&self) -> Vec<String> {
        self.selector.names()
    }

    fn first_difficulty(&self) -> f64 {
        (FIRST_SIZE / self.selector.total_duration.max(1) as f64).min(0.5)
    }

    fn open(
        &mut self,
        kind: usize,
        aim: Aim,
        difficulty: f64,
        limit: &mut Limit,
        random: &mut Random,
    ) -> Option<Neighbourhood> {
        let Current { timetable, enforced, .. } = &self.current;
        let focus = Focus { point: self.current.violation(random), is_needed: aim == Aim::Strict };
        self.upkeep += EFFORT_PER_PIECE.0 * (100 + self.selector.total_duration) as f64;
        let mut partial = self.selector.select(kind, difficulty, timetable, focus, random);
        partial.enforced.clone_from(enforced);
        let encoded = encode(self.school, &partial, Encodings::AUTO, MEMORY, limit).ok()?;
        let (mut formula, decoder) = (encoded.formula, self.decoder.insert(encoded.decoder));
        let (mut current, chosen) = decoder.assign(timetable);
        let cost = formula.complete(&mut current)?;
        formula.clause(chosen.into_iter().map(|lit| !lit));
        Some(Neighbourhood { formula, current, cost })
    }

    fn adopt(&mut self, model: &Assignment) {
        self.upkeep += EFFORT_PER_PIECE.1 * self.selector.total_duration as f64;
        let decoded = self.decoder.as_ref().map(|decoder| decoder.decode(model));
        let next = decoded.and_then(|timetable| Current::new(self.school, timetable).ok());
        if let Some(next) = next.filter(|next| next.cost <= self.current.cost) {
            self.current = next;
        }
    }

    fn upkeep(&mut self) -> f64 {
        std::mem::take(&mut self.upkeep)
    }

    fn cost(&self) -> Cost {
        self.current.cost
    }

    fn solution(&self) -> Solution {
        Solution::pack(&self.current.timetable)
    }
}
