//! Lays out a portfolio in time.
//!
//! Coolings follow each other, each much longer than the last. The short ones give an early
//! timetable and finish easy schools, and maxSAT runs beside the last of them. The long one earns
//! the most. The last stages polish the pool.

use slotwright_common::{Member, Plan, Share, Span, Stage, Start, Strategy};

use super::annealers::{Annealer, COOL, LOOSEN, REFINE, REHEAT, RELAX, STIR};
use super::members::{ANNEAL, LNS, MAXSAT};
use crate::exact;
use crate::model::School;

/// The parts of annealing's share that go to the long cooling, to reheating and to the polish. The
/// short coolings take the rest.
const LONG: f64 = 0.74;
const REHEATING: f64 = 0.09;
const POLISH: f64 = 0.04;
/// Each short cooling is so many times as long as the one before.
const GROWTH: f64 = 8.0;
/// Beyond the last two, there is none of fewer seconds than this.
const SHORTEST: f64 = 0.1;
/// In a search of more seconds, maxSAT waits for the long cooling. On many lanes its runs can then be
/// as long as that is, which a hard proof needs.
const LONG_SEARCH: f64 = 1800.0;
/// The part of its share that LNS alone gives to a cooling.
const LNS_OPENING: f64 = 0.045;
/// Beside other engines, maxSAT needs a second of its share for so many literals of the formula.
const LITERALS_PER_SECOND: f64 = 3e5;

pub fn plan(school: &School, portfolio: &[Share], seconds: f64) -> Plan {
    let lines = |engine| portfolio.iter().filter(move |line| line.strategy.engine == engine);
    let total = |engine| lines(engine).map(|line| line.share).sum::<f64>();
    let (anneal, lns) = (total(ANNEAL), total(LNS));

    let mut exact: Vec<Member> = lines(MAXSAT).map(whole_school).collect();
    let mut notes = Vec::new();
    let own: f64 = exact.iter().filter(|m| !m.strategy.is_outside()).map(|m| m.share).sum();
    if anneal + lns > 0.0 && own > 0.0 {
        notes.extend(unsuitable(school, seconds * own / (anneal + lns + own)));
        exact.retain(|member| notes.is_empty() || member.strategy.is_outside());
    }
    let repair = member(Strategy::new(LNS, LNS), lns, Start::Patch, Span::Batch);
    let stages = if anneal > 0.0 {
        annealing(&lines(ANNEAL).collect::<Vec<_>>(), exact, repair, seconds)
    } else {
        let opening = Strategy::new(ANNEAL, REFINE.name);
        exact.push(repair);
        vec![vec![member(opening, LNS_OPENING * lns, REFINE.start, Span::Stage)], exact]
    };
    Plan { stages: stages.into_iter().filter_map(stage).collect(), notes }
}

/// The stages of a portfolio that has these lines of annealing.
fn annealing(
    lines: &[&Share],
    exact: Vec<Member>,
    repair: Member,
    seconds: f64,
) -> Vec<Vec<Member>> {
    // On few lanes only the first members of a stage run.
    let team = |annealers: &[&Annealer], part: f64, span: Span| -> Vec<Member> {
        let each = part / annealers.iter().filter(|it| !it.is_relaxed()).count() as f64;
        let pairs = annealers.iter().flat_map(|it| lines.iter().map(move |line| (it, line)));
        pairs.map(|(it, line)| annealer(it, line, each, span)).collect()
    };
    let mut parts = vec![(1.0 - LONG - REHEATING - POLISH) * (1.0 - 1.0 / GROWTH)];
    while parts.len() < 2 || (parts[0] / GROWTH * seconds >= SHORTEST && parts.len() < 8) {
        parts.insert(0, parts[0] / GROWTH);
    }
    let mut stages: Vec<_> =
        parts.iter().map(|&part| team(&[&REFINE, &COOL], part, Span::Stage)).collect();
    let mut long = team(&[&REFINE, &LOOSEN, &COOL], LONG, Span::Stage);
    for member in exact {
        let is_late = member.strategy.is_outside() || seconds > LONG_SEARCH;
        if is_late { &mut long } else { &mut stages[parts.len() - 1] }.push(member);
    }
    stages.push(long);
    stages.push(team(&[&RELAX, &REHEAT], REHEATING, Span::Stage));
    stages.push([team(&[&RELAX, &STIR], POLISH, Span::Batch), vec![repair]].concat());
    stages
}

/// Why maxSAT cannot suit the school in so many seconds, if it cannot.
fn unsuitable(school: &School, seconds: f64) -> Option<String> {
    let reason = match exact::estimated_size(school) {
        None => format!("would not fit {} MiB", exact::MEMORY >> 20),
        Some(size) if size as f64 > LITERALS_PER_SECOND * seconds => {
            "is too large for so short a search".into()
        }
        Some(_) => return None,
    };
    Some(format!("maxsat was left out: the school's formula {reason}"))
}

fn member(strategy: Strategy, share: f64, start: Start, span: Span) -> Member {
    Member { strategy, share, start, span, while_feasible: None }
}

/// An annealer with a part of a line's share. It leaves out what the line does.
fn annealer(annealer: &Annealer, line: &Share, part: f64, span: Span) -> Member {
    let name = line.strategy.name.replacen(ANNEAL, annealer.name, 1);
    Member {
        while_feasible: annealer.is_relaxed().then_some(false),
        ..member(Strategy::new(ANNEAL, &name), part * line.share, annealer.start, span)
    }
}

fn whole_school(line: &Share) -> Member {
    member(line.strategy.clone(), line.share, Start::Best, Span::Share)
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
    use crate::generate::{self, Size};
    use crate::portfolio::member;

    fn stages(name: &str, seconds: f64) -> Vec<Stage> {
        let line = Share { strategy: member(name).unwrap(), share: 1.0 };
        plan(&generate::school(1, Size::small(6)), &[line], seconds).stages
    }

    #[test]
    fn a_search_of_any_length_has_a_cooled_timetable_within_a_second() {
        for seconds in [1.0, 60.0, 3600.0, 86400.0] {
            let stages = stages(ANNEAL, seconds);
            let total: f64 = stages.iter().map(|stage| stage.share).sum();
            assert!(stages[0].share / total * seconds < 1.0, "{seconds} s");
            assert!(stages.iter().any(|stage| stage.share / total > 0.7), "{seconds} s");
        }
    }

    #[test]
    fn every_annealer_leaves_out_the_part_that_the_member_names() {
        let stages = stages("Anneal-without-guide", 60.0);
        let mut members = stages.iter().flat_map(|stage| &stage.members);
        assert!(members.all(|it| it.strategy.name.ends_with("-without-guide")));
    }
}
