//! Lays out a portfolio in time. The stages of annealing are each problem's own.

use slotwright_common::{Member, Plan, Share, Span, Stage, Start, Strategy, TASK_MEMORY};

use crate::{ANNEAL, EXACT, LNS, MAXSAT, QAOA, QAOA_LNS, QEA};

/// Each short cooling is so many times as long as the one before.
const GROWTH: f64 = 8.0;
/// Beyond the last two, there is none of fewer seconds than this.
const SHORTEST: f64 = 0.1;
/// Engines that need a solution to start from give this part of their share to a cooling, if no
/// other runs.
const OPENING: f64 = 0.045;
/// Beside other engines, maxSAT needs a second of its share for so many literals of the formula.
const LITERALS_PER_SECOND: f64 = 3e5;
/// Islands meet in the pool between so many stages.
const EPOCHS: usize = 6;

/// What has to be known of an instance to plan its search.
pub struct Planner<'a> {
    /// What notes call it.
    pub noun: &'a str,
    /// The annealer that makes a first solution for other engines.
    pub opening: &'a str,
    /// About how many literals its formula has; nothing if that would not fit a task's memory.
    pub formula_size: &'a dyn Fn() -> Option<usize>,
}

impl Planner<'_> {
    /// If the portfolio anneals, `annealing` makes the stages: from its lines of annealing, the
    /// members that search the whole instance at once, and those that search neighbourhoods.
    pub fn plan(
        &self,
        portfolio: &[Share],
        seconds: f64,
        annealing: impl FnOnce(&[&Share], Vec<Member>, Vec<Member>) -> Vec<Vec<Member>>,
    ) -> Plan {
        let own = || portfolio.iter().filter(|line| !line.strategy.is_outside());
        let lines = |engine| own().filter(move |line| line.strategy.engine == engine);
        let total = |engine| lines(engine).map(|line| line.share).sum::<f64>();
        let (maxsat, all) = (total(MAXSAT), own().map(|line| line.share).sum::<f64>());
        let has_rivals = maxsat > 0.0 && own().any(|line| line.strategy.engine != MAXSAT);
        let note = has_rivals.then(|| self.unsuitable(seconds * maxsat / all)).flatten();

        let (mut whole, mut repairs) = (Vec::new(), Vec::new());
        for Share { strategy, share } in portfolio {
            let member = |start, span| Member::new(strategy.clone(), *share, start, span);
            match (strategy.engine.as_str(), strategy.preset.as_str()) {
                (ANNEAL | QEA, _) => {}
                (MAXSAT, _) if note.is_some() && !strategy.is_outside() => {}
                (LNS, _) | (_, QAOA_LNS) => repairs.push(member(Start::Patch, Span::Batch)),
                (QAOA, _) => whole.push(member(Start::Fresh, Span::Share)),
                _ => whole.push(member(Start::Best, Span::Share)),
            }
        }
        let stages = if total(ANNEAL) > 0.0 {
            annealing(&lines(ANNEAL).collect::<Vec<_>>(), whole, repairs)
        } else {
            let needy = total(EXACT) + repairs.iter().map(|member| member.share).sum::<f64>();
            let opening = Strategy::new(ANNEAL, self.opening);
            let opening = Member::new(opening, OPENING * needy, Start::Fresh, Span::Stage);
            vec![vec![opening], [whole, repairs].concat()]
        };
        let mut stages: Vec<Stage> = stages.into_iter().filter_map(stage).collect();
        for _ in 0..EPOCHS {
            let start = if stages.is_empty() { Start::Fresh } else { Start::Pool };
            let island = |line: &Share| {
                Member::new(line.strategy.clone(), line.share / EPOCHS as f64, start, Span::Stage)
            };
            stages.extend(stage(lines(QEA).map(island).collect()));
        }
        Plan { stages, notes: note.into_iter().collect() }
    }

    /// Why maxSAT cannot suit the instance in so many seconds, if it cannot.
    fn unsuitable(&self, seconds: f64) -> Option<String> {
        let reason = match (self.formula_size)() {
            None => format!("would not fit {} MiB", TASK_MEMORY >> 20),
            Some(size) if size as f64 > LITERALS_PER_SECOND * seconds => {
                "is too large for so short a search".into()
            }
            Some(_) => return None,
        };
        Some(format!("maxsat was left out: the {}'s formula {reason}", self.noun))
    }
}

/// Cuts a part of a search of so many seconds into ever longer coolings. They give an early
/// solution, and finish easy instances.
pub fn short_coolings(part: f64, seconds: f64) -> Vec<f64> {
    let mut parts = vec![part * (1.0 - 1.0 / GROWTH)];
    while parts.len() < 2 || (parts[0] / GROWTH * seconds >= SHORTEST && parts.len() < 8) {
        parts.insert(0, parts[0] / GROWTH);
    }
    parts
}

/// Members that may be unable to run do not lengthen a stage, unless it has no others.
fn stage(mut members: Vec<Member>) -> Option<Stage> {
    members.retain(|member| member.share > 0.0);
    let sure = members.iter().filter(|m| m.while_feasible.is_none() && !m.strategy.is_outside());
    let share = sure.map(|member| member.share).reduce(|a, b| a + b);
    Some(Stage { share: share.or(members.first().map(|member| member.share))?, members })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn islands_begin_apart_and_then_meet_in_the_pool() {
        let planner = Planner { noun: "school", opening: "cool", formula_size: &|| None };
        let line = Share { strategy: Strategy::new(QEA, QEA), share: 1.0 };
        let stages = planner.plan(&[line], 60.0, |_, _, _| Vec::new()).stages;
        let starts: Vec<Start> =
            stages.iter().flat_map(|it| &it.members).map(|it| it.start).collect();
        assert_eq!(starts, [&[Start::Fresh][..], &[Start::Pool; EPOCHS - 1]].concat());
    }
}
