//! Which member a free lane runs next, and for how long.
//!
//! All lengths are shares of one pass through the plan, in which the stages follow each other.
//! Within a stage, the member that is furthest behind its share goes next. A member's share is
//! weighted by its *merit*, which follows how often its recent tasks gained something, and never
//! falls to zero. Members whose tasks last a whole stage keep a fixed merit.
//!
//! A lane counts as given to a cooling for the whole of that cooling, although it comes back after
//! each leg. A cooling that has begun gets a lane before any other member does.

use std::collections::BTreeMap;

use slotwright_common::{Member, Span, Stage, Strategy};

/// What is left of a stage is not worth a task if it is less than this share of the stage.
const NEGLIGIBLE_SHARE: f64 = 0.02;
/// A stage has room for at least so many batches on each lane.
const LEAST_BATCHES: f64 = 8.0;
/// A stage with a cooling is over when less than this share of a leg is left.
const NEGLIGIBLE_LEG: f64 = 0.25;
/// A contest's champion has so many lanes to itself. More gain it less than they gain a rival.
const CHAMPION_LANES: usize = 128;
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
    /// Whether the lane runs legs. One that does not takes a whole cooling of its own.
    pub runs_legs: bool,
    /// Whether a member wins the contest between these eligible members of its stage.
    pub is_champion: &'a dyn Fn(&Member, &[&Member]) -> bool,
    /// The cooling of a strategy that ends at this progress, if that has begun.
    pub cooling: &'a dyn Fn(&Strategy, f64) -> Option<Begun>,
}

/// A cooling that is cut into legs, and has begun.
#[derive(Clone, Copy)]
pub struct Begun {
    /// The progress at which it began.
    pub began: f64,
    /// The lanes that walk for it in the present round.
    pub lanes: usize,
    /// The usual length of its legs.
    pub leg: f64,
}

/// A member's turn on a lane.
pub struct Turn {
    pub member: Member,
    /// The progress at which the turn ends. For a member with legs, that is the end of its cooling.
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
    /// The share of a pass at which the stage ends.
    end_in_pass: f64,
    /// The number of the pass, from 0.
    pass: f64,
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
            StageState {
                members,
                given,
                length: share / total,
                end_in_pass: before / total,
                pass: 0.0,
            }
        };
        Self { stages: stages.into_iter().map(stage).collect(), passes, merits: BTreeMap::new() }
    }

    /// Chooses the next turn, or returns `None` if no stage has an eligible member left.
    pub fn next(&mut self, situation: &Situation<'_>) -> Option<Turn> {
        self.stages.iter_mut().for_each(|stage| stage.catch_up(situation));
        self.stages.sort_by(|a, b| a.end().total_cmp(&b.end()));
        let (merits, passes) = (&self.merits, self.passes);
        let mut ahead = self.stages.iter_mut().filter(|stage| stage.is_within(passes));
        ahead.find_map(|stage| stage.next(situation, merits))
    }

    /// Makes the pass of this number, counted from 0, the first and the last.
    pub fn keep_only_pass(&mut self, pass: f64) {
        self.passes = 1.0;
        self.stages.iter_mut().for_each(|stage| stage.pass -= pass);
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
    /// The progress at which the stage ends.
    fn end(&self) -> f64 {
        self.pass + self.end_in_pass
    }

    /// Moves the stage on to the first pass in which it is not over.
    fn catch_up(&mut self, situation: &Situation<'_>) {
        let coolings = self.members.iter().filter_map(|member| self.cooling(member, situation));
        let margins = coolings.map(|cooling| NEGLIGIBLE_LEG * cooling.leg);
        let overdue = situation.progress
            - (self.end() - margins.fold(NEGLIGIBLE_SHARE * self.length, f64::min));
        if overdue >= 0.0 {
            self.pass += overdue.floor() + 1.0;
            self.given.fill(0.0);
        }
    }

    fn cooling(&self, member: &Member, situation: &Situation<'_>) -> Option<Begun> {
        member.span.has_legs().then(|| (situation.cooling)(&member.strategy, self.end()))?
    }

    /// The eligible members, without those that have lost a contest.
    fn runners(&self, situation: &Situation<'_>) -> Vec<usize> {
        let is_eligible = |&index: &usize| (situation.is_eligible)(&self.members[index]);
        let mut runners: Vec<usize> = (0..self.members.len()).filter(is_eligible).collect();
        let eligible: Vec<&Member> = runners.iter().map(|&index| &self.members[index]).collect();
        let lanes = |member: &&Member| self.cooling(member, situation).map_or(0, |it| it.lanes);
        if eligible.iter().map(lanes).sum::<usize>() < CHAMPION_LANES {
            runners.retain(|&index| {
                let member = &self.members[index];
                member.span != Span::Contest || (situation.is_champion)(member, &eligible)
            });
        }
        runners
    }

    fn is_within(&self, passes: f64) -> bool {
        self.end() - self.length / 2.0 < passes
    }

    fn next(
        &mut self,
        situation: &Situation<'_>,
        merits: &BTreeMap<Strategy, f64>,
    ) -> Option<Turn> {
        let (left, negligible) = (self.end() - situation.progress, NEGLIGIBLE_SHARE * self.length);
        let standings = self.standings(situation, merits);
        let is_unattended = |member: &&Member| {
            situation.runs_legs && self.cooling(member, situation).is_some_and(|it| it.lanes == 0)
        };
        if let Some(member) = standings.iter().map(|it| &self.members[it.index]).find(is_unattended)
        {
            return Some(Turn { member: member.clone(), until: self.end() });
        }
        // A task to the end of the stage has to leave enough lanes for the others.
        let (long, short): (Vec<&Standing>, Vec<&Standing>) =
            standings.iter().partition(|standing| lasts_the_stage(standing.span));
        let long_fits = long.iter().map(|standing| standing.owed).sum::<f64>() >= left - negligible
            || short.iter().all(|standing| standing.owed <= 0.0 || standing.is_served(negligible));
        let is_due = |standing: &&Standing| match standing.span {
            Span::Stage | Span::Legs | Span::Contest => long_fits,
            Span::Share | Span::Crew | Span::Batch => !standing.is_served(negligible),
        };
        let by_lag =
            |a: &&Standing, b: &&Standing| (a.given / a.weight).total_cmp(&(b.given / b.weight));
        let standing = standings
            .iter()
            .filter(is_due)
            .min_by(by_lag)
            .or_else(|| standings.iter().min_by(by_lag))?;
        let length = match standing.span {
            Span::Share | Span::Crew if !standing.is_served(negligible) => standing.owed,
            Span::Stage | Span::Legs | Span::Contest | Span::Share | Span::Crew => left,
            Span::Batch => situation.batch.min(self.length / LEAST_BATCHES),
        };
        let is_last = left - length <= negligible.min(length);
        let until = if is_last { self.end() } else { situation.progress + length };
        if !(standing.span.has_legs() && situation.runs_legs) {
            self.given[standing.index] += until - situation.progress;
        }
        Some(Turn { member: self.members[standing.index].clone(), until })
    }

    fn standings(
        &self,
        situation: &Situation<'_>,
        merits: &BTreeMap<Strategy, f64>,
    ) -> Vec<Standing> {
        let runners = self.runners(situation);
        // A champion also has the shares of the rivals that it has beaten.
        let contested = |indices: &mut dyn Iterator<Item = usize>| -> f64 {
            let members = indices.map(|index| &self.members[index]);
            let rivals =
                members.filter(|it| it.span == Span::Contest && (situation.is_eligible)(it));
            rivals.map(|member| member.share).sum()
        };
        let spoils =
            contested(&mut (0..self.members.len())) / contested(&mut runners.iter().copied());
        let standing = |&index: &usize| {
            let member = &self.members[index];
            let merit = merits.get(&member.strategy).filter(|_| !lasts_the_stage(member.span));
            let share = member.share * if member.span == Span::Contest { spoils } else { 1.0 };
            let cooling = self.cooling(member, situation);
            let walking = cooling.map_or(0.0, |it| it.lanes as f64 * (self.end() - it.began));
            let given = self.given[index] + walking;
            let weight = share * merit.unwrap_or(&FIRST_MERIT);
            Standing { index, span: member.span, weight, given, owed: 0.0 }
        };
        let mut standings: Vec<Standing> = runners.iter().map(standing).collect();
        let total: f64 = standings.iter().map(|standing| standing.weight).sum();
        for standing in &mut standings {
            standing.owed =
                standing.weight / total * self.length * situation.lanes as f64 - standing.given;
        }
        standings
    }
}

fn lasts_the_stage(span: Span) -> bool {
    span == Span::Stage || span.has_legs()
}

impl Standing {
    /// Whether the member has had a turn, and the rest of its share is not worth another start.
    fn is_served(&self, negligible: f64) -> bool {
        matches!(self.span, Span::Share | Span::Crew) && self.given > 0.0 && self.owed <= negligible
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
            let situation = Situation {
                progress: clocks[0],
                lanes,
                batch: 0.01,
                is_eligible: &|_| true,
                runs_legs: true,
                is_champion: &|_, _| true,
                cooling: &|_, _| None,
            };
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
