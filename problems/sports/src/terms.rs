//! The constraints as the engines see them: for timetables in which every team plays once in every slot.

use slotwright_common::bits;

use crate::evaluate::STRUCTURE_PENALTY;
use crate::model::{Bounds, Constraint, ConstraintKind, GameId, League, Point, Venue, pairs};

/// The longest runs of games at one venue that are counted as such.
pub const LONGEST_RUN: usize = 3;

/// One count, and what its deviation costs.
pub struct Term {
    pub measure: Measure,
    pub point: Point,
    pub bounds: Bounds,
    pub required: bool,
    pub penalty: i64,
    /// A place among the constraints, or their number for the phases.
    pub source: usize,
}

pub enum Measure {
    /// These games, in the point's slots. Those of a group share a team, so at most one of them is in a slot.
    Games(Vec<Vec<GameId>>),
    /// How often one of the point's teams has, in one of its slots, the last of so many games in a row at one venue.
    Runs(usize, Venue),
    /// The most home games by which one of a pair is ahead, in one of the point's slots.
    Lead,
    /// The slots between a pair's games.
    Gap,
}

impl League {
    /// The hard ones first.
    pub fn terms(&self) -> &[Term] {
        self.derived.get::<Vec<Term>>(|| {
            let mut terms: Vec<Term> = Vec::new();
            for (source, it) in self.constraints.iter().enumerate().filter(|(_, it)| it.penalty > 0)
            {
                let Constraint { required, penalty, .. } = *it;
                let term = |(measure, point, bounds)| Term {
                    measure,
                    point,
                    bounds,
                    required,
                    penalty,
                    source,
                };
                terms.extend(self.counts(it).into_iter().map(term));
            }
            terms.extend(pairs(self.all_teams()).filter(|_| self.is_phased).map(|(a, b)| Term {
                measure: Measure::Games(vec![self.legs((a, b)).into()]),
                point: Point { teams: 1 << a | 1 << b, slots: self.first_half() },
                bounds: Bounds { min: 1, max: 1 },
                required: true,
                penalty: STRUCTURE_PENALTY,
                source: self.constraints.len(),
            }));
            terms.sort_by_key(|term| !term.required);
            terms
        })
    }

    fn counts(&self, it: &Constraint) -> Vec<(Measure, Point, Bounds)> {
        let is_against_all = it.kind.opponents() & self.all_teams() == self.all_teams();
        if let ConstraintKind::Ca3 { span: span @ 1..=LONGEST_RUN, .. } = it.kind
            && is_against_all
            && it.venue != Venue::Either
            && it.bounds == (Bounds { min: 0, max: span as i64 - 1 })
        {
            let of_team = |team: usize| Point { teams: 1 << team, slots: it.slots };
            let none = Bounds { min: 0, max: 0 };
            return bits(it.teams)
                .map(|team| (Measure::Runs(span, it.venue), of_team(team), none))
                .collect();
        }
        let measure = |point: Point| match &it.kind {
            ConstraintKind::Ca1 => Measure::Runs(1, it.venue),
            ConstraintKind::Ga1 { games } => {
                Measure::Games(games.iter().map(|&game| vec![game]).collect())
            }
            ConstraintKind::Br1 | ConstraintKind::Br2 => Measure::Runs(2, it.venue),
            ConstraintKind::Fa2 if it.venue == Venue::Either => Measure::Games(Vec::new()),
            ConstraintKind::Fa2 => Measure::Lead,
            ConstraintKind::Se1 => Measure::Gap,
            kind => Measure::Games(self.groups(point.teams, it.venue, kind.opponents())),
        };
        it.points().into_iter().map(|point| (measure(point), point, it.bounds)).collect()
    }

    /// For each team its games, but for those that an earlier one has.
    fn groups(&self, teams: u64, venue: Venue, opponents: u64) -> Vec<Vec<GameId>> {
        let of_team = |team: usize| {
            let others = bits(self.all_teams() & !(1 << team));
            let is_own = move |&id: &GameId| {
                let counts_for = |it: &usize| self.game(id).is_of(1 << it, venue, opponents);
                bits(self.game(id).teams() & teams).find(counts_for) == Some(team)
            };
            others.flat_map(move |other| self.legs((team, other))).filter(is_own).collect()
        };
        bits(teams).map(of_team).collect()
    }
}
