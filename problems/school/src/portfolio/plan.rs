//! Lays out a portfolio in time.
//!
//! A short cooling gives an early timetable, finishes easy schools, and starts the other engines.
//! One long cooling earns the most, and maxSAT runs beside it. The last stages polish the pool.

use slotwright_common::{Member, Plan, Share, Span, Stage, Start, Strategy};

use super::annealers::{Annealer, COOL, LATE, REFINE, REHEAT, RELAX};
use super::members::{ANNEAL, LNS, MAXSAT};
use crate::exact;
use crate::model::School;

/// The parts of the time that go to the short cooling and to the long one. LNS takes its share from
/// what is left, as long as there is enough: a shorter cooling loses more than any polish gains.
const COOLINGS: [f64; 2] = [0.02, 0.80];
/// The part of annealing's remaining time that reheats. The rest polishes.
const REHEATING: f64 = 2.0 / 3.0;
/// The least part of annealing's share that remains for those two.
const LEAST_REST: f64 = 0.08;
/// The part of its share that LNS alone gives to the short cooling.
const LNS_OPENING: f64 = 0.045;
/// Beside other engines, maxSAT needs a second of its share for so many literals of the formula.
const LITERALS_PER_SECOND: f64 = 3e5;

pub fn plan(school: &School, portfolio: &[Share], seconds: f64) -> Plan {
    let lines = |engine| portfolio.iter().filter(move |line| line.strategy.engine == engine);
    let total = |engine| lines(engine).map(|line| line.share).sum::<f64>();
    let (anneal, lns) = (total(ANNEAL), total(LNS));
    let most = anneal * (1.0 - LEAST_REST) / COOLINGS.iter().sum::<f64>();
    let [short, long] = COOLINGS.map(|part| part * most.min(anneal + lns));
    let [reheat, polish] = [REHEATING, 1.0 - REHEATING].map(|part| part * (anneal - short - long));
    let short = if anneal > 0.0 { short } else { LNS_OPENING * lns };

    let mut exact: Vec<Member> = lines(MAXSAT).map(whole_school).collect();
    let mut notes = Vec::new();
    let own: f64 = exact.iter().filter(|m| !m.strategy.is_outside()).map(|m| m.share).sum();
    if anneal + lns > 0.0 && own > 0.0 {
        notes.extend(unsuitable(school, seconds * own / (anneal + lns + own)));
        exact.retain(|member| notes.is_empty() || member.strategy.is_outside());
    }
    let repair = member(Strategy::new(LNS, LNS), lns, Start::Patch, Span::Batch);
    let mut main = [&REFINE, &COOL].map(|it| annealer(it, long / 2.0, Span::Stage)).to_vec();
    main.extend(exact);
    let mut reheating = vec![annealer(&REHEAT, reheat, Span::Stage)];
    let mut last = vec![annealer(&LATE, polish, Span::Batch)];
    if anneal > 0.0 {
        last.push(repair);
    } else {
        main.push(repair);
    }
    for members in [&mut reheating, &mut last] {
        let relax = annealer(&RELAX, members[0].share, members[0].span);
        members.insert(0, Member { while_feasible: Some(false), ..relax });
    }
    let stages = [vec![annealer(&REFINE, short, Span::Stage)], main, reheating, last];
    Plan { stages: stages.into_iter().filter_map(stage).collect(), notes }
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

fn annealer(annealer: &Annealer, share: f64, span: Span) -> Member {
    member(Strategy::new(ANNEAL, annealer.name), share, annealer.start, span)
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
