//! What prices tell the other engines: where a timetable loses against the bound, and which pieces cannot pay.
//!
//! A valid timetable costs at least the certificate's total, plus the *regret* of each week: the amount by which
//! that week costs more at the prices than its block's floor. So a piece whose every week has a regret above the gap
//! between the bound and the incumbent is in no better timetable.

use index_vec::index_vec;
use school_document::{Piece, ResourceId, School, Timetable, View};
use school_exact::Hopeless;
use slotwright_bound::{Column, Decomposition, NEVER, PARTS, Prices};

use crate::lessons::LessonId;
use crate::pricing;
use crate::relaxation::Relaxation;
use crate::week::Placement;

/// A relaxation with prices that have been verified.
pub struct Guidance<'a> {
    relaxation: &'a Relaxation,
    prices: Prices,
}

impl Relaxation {
    /// The columns that a valid timetable gives to the weeks, each with its block.
    pub fn columns(&self, school: &School, timetable: &Timetable) -> Vec<(usize, Column)> {
        let prices = vec![0; self.rows().len()];
        let column = |(block, chosen, cost): (usize, Vec<usize>, i64)| {
            (block, self.layout.weeks[block].column(&chosen, cost, &prices))
        };
        self.weeks_in(school, timetable, &prices).into_iter().map(column).collect()
    }

    /// Each week as it is in a valid timetable: its block, its placements and its cost at the prices.
    pub(crate) fn weeks_in(
        &self,
        school: &School,
        timetable: &Timetable,
        prices: &[i64],
    ) -> Vec<(usize, Vec<usize>, i64)> {
        let Ok(view) = View::new(school, timetable) else { return Vec::new() };
        let has = |lesson: LessonId, placement: &Placement| {
            let is_it = |piece: &Piece| {
                piece.start == Some(placement.start.into())
                    && piece.duration as usize == placement.length
            };
            self.lessons.lessons[lesson].events().flat_map(|&event| view.pieces(event)).any(is_it)
        };
        let mut weeks = Vec::new();
        for (block, (week, resource)) in
            self.layout.weeks.iter().zip(&self.layout.resources).enumerate()
        {
            let (mut chosen, mut time) = (Vec::new(), 0);
            while time < week.times() {
                let is_busy = resource.is_some_and(|resource| view.is_busy(resource, time.into()));
                let starting =
                    || week.starting[time].clone().map(|index| (index, &week.placements[index]));
                let own =
                    starting().find(|(_, it)| it.lesson.is_some_and(|lesson| has(lesson, it)));
                let taken =
                    own.or_else(|| starting().find(|(_, it)| is_busy && it.lesson.is_none()));
                chosen.extend(taken.map(|(index, _)| index));
                time += taken.map_or(1, |(_, placement)| placement.length);
            }
            let cost = week.cost_of(&chosen, prices);
            weeks.extend((cost < NEVER).then_some((block, chosen, cost)));
        }
        weeks
    }
}

impl<'a> Guidance<'a> {
    /// Takes prices that the coordinator has verified. Returns `None` if they do not fit the relaxation.
    pub fn new(relaxation: &'a Relaxation, prices: Prices) -> Option<Self> {
        prices.check_ranges(relaxation).is_ok().then_some(Self { relaxation, prices })
    }

    /// The resources whose week in a valid timetable has a regret, each with that regret in units of cost.
    pub fn regrets(&self, school: &School, timetable: &Timetable) -> Vec<(ResourceId, f64)> {
        let regret = |(block, _, cost): (usize, Vec<usize>, i64)| {
            let regret = (cost - self.prices.blocks[block].least) as f64 / PARTS as f64;
            Some((self.relaxation.layout.resources[block]?, regret)).filter(|_| regret > 0.0)
        };
        self.relaxation
            .weeks_in(school, timetable, &self.prices.prices)
            .into_iter()
            .filter_map(regret)
            .collect()
    }

    /// For each event, the starts and lengths, ascending, that none of its pieces has in any valid timetable with a
    /// soft cost of at most `most`.
    pub fn hopeless_pieces(&self, school: &School, most: i64) -> Hopeless {
        let (Self { relaxation, prices }, mut hopeless) =
            (self, index_vec![Vec::new(); school.events.len()]);
        let affordable = i128::from(most) * i128::from(PARTS) - prices.total(*relaxation);
        for (week, floor) in relaxation.layout.weeks.iter().zip(&prices.blocks) {
            if week.placements.iter().all(|placement| placement.lesson.is_none()) {
                continue;
            }
            let least = pricing::least_with_each(week, &prices.prices, &floor.multipliers);
            for (Placement { lesson, start, length, .. }, least) in
                week.placements.iter().zip(least)
            {
                let lesson = lesson.filter(|_| i128::from(least - floor.least) > affordable);
                let events = lesson.iter().flat_map(|&it| relaxation.lessons.lessons[it].events());
                events.for_each(|&event| hopeless[event].push((*start, *length)));
            }
        }
        hopeless.iter_mut().for_each(|pieces| pieces.sort_unstable());
        hopeless
    }
}
