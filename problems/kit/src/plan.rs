//! Lays out a portfolio in time. The stages of annealing are each problem's own.

use slotwright_common::{Member, Plan, Share, Span, Stage, Start, Strategy, TASK_MEMORY};

use crate::{ANNEAL, EXACT, LNS, MAXSAT};

/// Each short cooling is so many times as long as the one before.
const GROWTH: f64 = 8.0;
/// Beyond the last two, there is none of fewer seconds than this.
const SHORTEST: f64 = 0.1;
/// Engines that need a solution to start from give this part of their share to a cooling, if no
/// other runs.
const OPENING: f64 = 0.045;
/// Beside other engines, maxSAT needs a second of its share for so many literals of the formula.
const LITERALS_PER_SECOND: f64 = 3e5;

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
    /// members that search the whole instance at once, and the member of LNS.
    pub fn plan(
        &self,
        portfolio: &[Share],
        seconds: f64,
        annealing: impl FnOnce(&[&Share], Vec<Member>, Member) -> Vec<Vec<Member>>,
    ) -> Plan {
        let own = || portfolio.iter().filter(|line| !line.strategy.is_outside());
        let lines = |engine| own().filter(move |line| line.strategy.engine == engine);
        let total = |engine| lines(engine).map(|line| line.share).sum::<f64>();
        let (maxsat, all) = (total(MAXSAT), own().map(|line| line.share).sum::<f64>());

        let has_rivals = maxsat > 0.0 && own().any(|line| line.strategy.engine != MAXSAT);
        let note = has_rivals.then(|| self.unsuitable(seconds * maxsat / all)).flatten();
        let searches_whole = |line: &&Share| match line.strategy.engine.as_str() {
            ANNEAL | LNS => false,
            MAXSAT => note.is_none() || line.strategy.is_outside(),
            _ => true,
        };
        let member =
            |line: &Share| Member::new(line.strategy.clone(), line.share, Start::Best, Span::Share);
        let mut whole: Vec<Member> = portfolio.iter().filter(searches_whole).map(member).collect();
        let repair = Member::new(Strategy::new(LNS, LNS), total(LNS), Start::Patch, Span::Batch);
        let stages = if total(ANNEAL) > 0.0 {
            annealing(&lines(ANNEAL).collect::<Vec<_>>(), whole, repair)
        } else {
            let (opening, share) =
                (Strategy::new(ANNEAL, self.opening), OPENING * (total(LNS) + total(EXACT)));
            whole.push(repair);
            vec![vec![Member::new(opening, share, Start::Fresh, Span::Stage)], whole]
        };
        Plan {
            stages: stages.into_iter().filter_map(stage).collect(),
            notes: note.into_iter().collect(),
        }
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
