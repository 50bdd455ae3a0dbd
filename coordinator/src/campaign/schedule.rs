//! Which member a free lane runs next, and for how long.
//!
//! All lengths are shares of one pass through the plan, in which the stages follow each other.
//! Within a stage, the member that is furthest behind its share goes next. A member's share is
//! weighted by its *merit*, which follows how often its recent tasks gained something, and never
//! falls to zero. Members whose tasks last a whole stage keep a fixed merit.

use std::collections::BTreeMap;

use slotwright_common::{Member, Span, Stage, Strategy};

/// What is left of a stage is not worth a task if it is less than this share of the stage.
const NEGLIGIBLE_SHARE: f64 = 0.02;
/// A stage has room for at least so many batches on each lane.
const LEAST_BATCHES: f64 = 8.0;
/// How much of a strategy's merit is left after each task.
const MERIT_DECAY: f64 = 0.7;
/// Merit is a running mean, in which a task with a gain counts as 1, and any other as this.
const LEAST_MERIT: f64 = 0.15;
const FIRST_MERIT: f64 = 0.5;

/// What the schedule has to know to choose.
pub struct Situation<'a> {
    /// The campaign's progress, in passes through the plan.
    pub progress: f64,
    pub lanes: usize,
    /// The usual length of a batch.
    pub batch: f64,
    pub is_eligible: &'a dyn Fn(&Member) -> bool,
}

/// A member's turn on a lane.
pub struct Turn {
    pub member: Member,
    /// The progress at which the turn ends.
    pub until: f64,
}

pub struct Schedule {
    stages: Vec<StageState>,
    passes: f64,
    merits: BTreeMap<Strategy, f64>,
}

/// A stage of the plan, in the pass in which it is next due.
struct StageState {
    members: Vec<Member>,
    /// The total length of each member's turns.
    given: Vec<f64>,
    /// The stage's share of a pass.
    length: f64,
    /// The progress at which the stage ends.
    end: f64,
}

/// How much of a stage an eligible member has had, and how much it is still owed.
struct Standing {
    index: usize,
    span: Span,
    weight: f64,
    given: f64,
    owed: f64,
}

impl Schedule {
    pub fn new(stages: Vec<Stage>, passes: f64) -> Self {
        let total: f64 = stages.iter().map(|stage| stage.share).sum();
        let mut before = 0.0;
        let stage = |Stage { share, members }| {
            before += share;
            let given = vec![0.0; Vec::len(&members)];
            StageState { members, given, length: share / total, end: before / total }
        };
        Self { stages: stages.into_iter().map(stage).collect(), passes, merits: BTreeMap::new() }
    }

    /// Chooses the next turn, or returns `None` if no stage has an eligible member left.
    pub fn next(&mut self, situation: &Situation<'_>) -> Option<Turn> {
        self.stages.iter_mut().for_each(|stage| stage.catch_up(situation.progress));
        self.stages.sort_by(|a, b| a.end.total_cmp(&b.end));
        let (merits, passes) = (&self.merits, self.passes);
        let mut ahead = self.stages.iter_mut().filter(|stage| stage.is_within(passes));
        ahead.find_map(|stage| stage.next(situation, merits))
    }

    /// Whether all passes were over at the last call of [`Self::next`].
    pub fn is_over(&self) -> bool {
        self.stages.iter().all(|stage| !stage.is_within(self.passes))
    }

    /// Whether the strategy is one of the plan's.
    pub fn knows(&self, strategy: &Strategy) -> bool {
        self.stages.iter().flat_map(|stage| &stage.members).any(|m| m.strategy == *strategy)
    }

    /// Updates a strategy's merit by whether its task improved the incumbent or the bound.
    pub fn record_task(&mut self, strategy: &Strategy, has_gained: bool) {
        let merit = self.merits.entry(strategy.clone()).or_insert(FIRST_MERIT);
        *merit =
            MERIT_DECAY * *merit + (1.0 - MERIT_DECAY) * if has_gained { 1.0 } else { LEAST_MERIT };
    }
}

impl StageState {
    /// Moves the stage on to the first pass in which it is not over.
    fn catch_up(&mut self, progress: f64) {
        let overdue = progress - (self.end - NEGLIGIBLE_SHARE * self.length);
        if overdue >= 0.0 {
            self.end += overdue.floor() + 1.0;
            self.given.fill(0.0);
        }
    }

    fn is_within(&self, passes: f64) -> bool {
        self.end - self.length / 2.0 < passes
    }

    fn next(
        &mut self,
        situation: &Situation<'_>,
        merits: &BTreeMap<Strategy, f64>,
    ) -> Option<Turn> {
        let (left, negligible) = (self.end - situation.progress, NEGLIGIBLE_SHARE * self.length);
        let standings = self.standings(situation, merits);
        // A task to the end of the stage has to leave enough lanes for the others.
        let (long, short): (Vec<&Standing>, Vec<&Standing>) =
            standings.iter().partition(|standing| standing.span == Span::Stage);
        let long_fits = long.iter().map(|standing| standing.owed).sum::<f64>() >= left - negligible
            || short.iter().all(|standing| standing.owed <= 0.0 || standing.is_served(negligible));
        let is_due = |standing: &&Standing| match standing.span {
            Span::Stage => long_fits,
            Span::Share | Span::Batch => !standing.is_served(negligible),
        };
        let by_lag =
            |a: &&Standing, b: &&Standing| (a.given / a.weight).total_cmp(&(b.given / b.weight));
        let standing = standings
            .iter()
            .filter(is_due)
            .min_by(by_lag)
            .or_else(|| standings.iter().min_by(by_lag))?;
        let length = match standing.span {
            Span::Share if !standing.is_served(negligible) => standing.owed,
            Span::Stage | Span::Share => left,
            Span::Batch => situation.batch.min(self.length / LEAST_BATCHES),
        };
        let is_last = left - length <= negligible.min(length);
        let until = if is_last { self.end } else { situation.progress + length };
        self.given[standing.index] += until - situation.progress;
        Some(Turn { member: self.members[standing.index].clone(), until })
    }

    fn standings(
        &self,
        situation: &Situation<'_>,
        merits: &BTreeMap<Strategy, f64>,
    ) -> Vec<Standing> {
        let standing = |(index, member): (usize, &Member)| {
            let merit = merits.get(&member.strategy).filter(|_| member.span != Span::Stage);
            let weight = member.share * merit.unwrap_or(&FIRST_MERIT);
            Standing { index, span: member.span, weight, given: self.given[index], owed: 0.0 }
        };
        let members = self.members.iter().enumerate();
        let mut standings: Vec<Standing> =
            members.filter(|(_, member)| (situation.is_eligible)(member)).map(standing).collect();
        let total: f64 = standings.iter().map(|standing| standing.weight).sum();
        for standing in &mut standings {
            standing.owed =
                standing.weight / total * self.length * situation.lanes as f64 - standing.given;
        }
        standings
    }
}

impl Standing {
    /// Whether the member has had a turn, and the rest of its share is not worth another start.
    fn is_served(&self, negligible: f64) -> bool {
        self.span == Span::Share && self.given > 0.0 && self.owed <= negligible
    }
}

#[cfg(test)]
mod tests {
    use slotwright_common::Start;

    use super::*;

    /// Each turn's member and length, in hundredths, in the order of handing out.
    fn play(members: &[(&str, f64, Span)], lanes: usize, earner: &str) -> Vec<(String, f64)> {
        let member = |&(name, share, span): &(&str, f64, Span)| Member {
            strategy: Strategy::new("toy", name),
            share,
            start: Start::Best,
            span,
            while_feasible: None,
        };
        let stage = Stage { share: 1.0, members: members.iter().map(member).collect() };
        let (mut schedule, mut clocks, mut turns) =
            (Schedule::new(vec![stage], 1.0), vec![0.0; lanes], Vec::new());
        loop {
            clocks.sort_by(f64::total_cmp);
            let situation =
                Situation { progress: clocks[0], lanes, batch: 0.01, is_eligible: &|_| true };
            let Some(Turn { member, until }) = schedule.next(&situation) else { return turns };
            schedule.record_task(&member.strategy, member.strategy.preset == earner);
            turns.push((member.strategy.preset, (100.0 * (until - clocks[0])).round()));
            clocks[0] = until;
        }
    }

    #[test]
    fn long_tasks_are_kept_whole_and_leave_room_for_the_others() {
        let members =
            [("cool", 8.0, Span::Stage), ("a", 1.5, Span::Share), ("b", 0.5, Span::Share)];
        let text = |lanes| {
            let turns = play(&members, lanes, "");
            turns
                .iter()
                .map(|(name, length)| format!("{name} {length}"))
                .collect::<Vec<_>>()
                .join(", ")
        };
        assert_eq!(text(1), "a 15, b 5, cool 80");
        assert_eq!(text(2), "cool 100, a 30, b 10, cool 60");
    }

    #[test]
    fn batches_go_to_the_member_that_earns_and_none_starves() {
        let turns = play(&[("idle", 1.0, Span::Batch), ("rich", 1.0, Span::Batch)], 2, "rich");
        let idle = turns.iter().filter(|(name, _)| name == "idle").count() as f64;
        assert!((0.1..0.2).contains(&(idle / turns.len() as f64)), "{idle} of {}", turns.len());
    }
}
