//! Lays out a portfolio in time.
//!
//! Coolings follow each other, each much longer than the last. The short ones give an early
//! timetable and finish easy schools, and maxSAT runs beside the last of them. The long one earns
//! the most. The last stages polish the pool.

use school_document::{NOUNS, School};
use school_exact as exact;
use slotwright_common::{Member, Plan, Share, Span, Strategy};
use slotwright_kit::{Planner, short_coolings};

use super::annealers::{Annealer, COOL, LOOSEN, REFINE, REHEAT, RELAX, STIR};

/// The parts of annealing's share that go to the long cooling, to reheating and to the polish. The
/// short coolings take the rest.
const LONG: f64 = 0.74;
const REHEATING: f64 = 0.09;
const POLISH: f64 = 0.04;
/// In a search of more seconds, maxSAT waits for the long cooling. On many lanes its runs can then be
/// as long as that is, which a hard proof needs.
const LONG_SEARCH: f64 = 1800.0;

pub fn plan(school: &School, portfolio: &[Share], seconds: f64) -> Plan {
    let planner = Planner {
        noun: NOUNS.instance,
        opening: REFINE.name,
        formula_size: &|| exact::estimated_size(school),
    };
    planner
        .plan(portfolio, seconds, |lines, exact, repairs| annealing(lines, exact, repairs, seconds))
}

/// The stages of a portfolio that has these lines of annealing.
fn annealing(
    lines: &[&Share],
    exact: Vec<Member>,
    repairs: Vec<Member>,
    seconds: f64,
) -> Vec<Vec<Member>> {
    // On few lanes only the first members of a stage run.
    let team = |annealers: &[&Annealer], part: f64, span: Span| -> Vec<Member> {
        let each = part / annealers.iter().filter(|it| !it.is_relaxed()).count() as f64;
        let pairs = annealers.iter().flat_map(|it| lines.iter().map(move |line| (it, line)));
        pairs.map(|(it, line)| annealer(it, line, each, span)).collect()
    };
    let parts = short_coolings(1.0 - LONG - REHEATING - POLISH, seconds);
    let mut stages: Vec<_> =
        parts.iter().map(|&part| team(&[&REFINE, &COOL], part, Span::Stage)).collect();
    let mut long = team(&[&REFINE, &LOOSEN, &COOL], LONG, Span::Stage);
    for member in exact {
        let is_late = member.strategy.is_outside() || seconds > LONG_SEARCH;
        if is_late { &mut long } else { &mut stages[parts.len() - 1] }.push(member);
    }
    stages.push(long);
    stages.push(team(&[&RELAX, &REHEAT], REHEATING, Span::Stage));
    stages.push([team(&[&RELAX, &STIR], POLISH, Span::Batch), repairs].concat());
    stages
}

/// An annealer with a part of a line's share. It leaves out what the line does.
fn annealer(annealer: &Annealer, line: &Share, part: f64, span: Span) -> Member {
    let strategy = Strategy { preset: annealer.name.into(), ..line.strategy.clone() };
    Member {
        while_feasible: annealer.is_relaxed().then_some(false),
        ..Member::new(strategy, part * line.share, annealer.start, span)
    }
}

#[cfg(test)]
mod tests {
    use slotwright_common::Stage;
    use slotwright_kit::ANNEAL;

    use super::*;
    use crate::portfolio::member;
    use school_document::generate::{self, Size};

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
        assert!(members.all(|it| it.strategy.name().ends_with("-without-guide")));
    }
}
