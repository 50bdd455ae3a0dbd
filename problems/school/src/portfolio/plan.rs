//! How a campaign's budget is shared between the engines that the user chose.

use slotwright_common::{Member, Stage, Start, Strategy};

use super::annealers::{Annealer, COOL, LATE, REFINE, REHEAT, RELAX};
use super::{ANNEAL, LNS, MAXSAT};

/// For the threads in turn. The first two attack the gap from both ends.
const CONFIGURATIONS: [&str; 8] = [
    "auto-auto/cores/cadical",
    "auto-auto/linear/cadical",
    "auto-auto/boosted/cadical",
    "auto-auto/lazy/cadical",
    "CN-CN/cores/cadical",
    "S-S/cores/batsat",
    "CN-C/cores/cadical",
    "S-C/linear/batsat",
];

/// The share of maxSAT, and that of LNS, relative to annealing's.
const EXACT_SHARE: f64 = 0.3;
/// After each round the threads' neighbourhood searches go on from the best of them all.
const LNS_ROUNDS: usize = 30;

/// With no engine named, it anneals.
pub fn plan(engines: &[String]) -> Vec<Stage> {
    let uses = |engine: &str| engines.iter().any(|name| name == engine);
    let (anneal, maxsat, lns) = (engines.is_empty() || uses(ANNEAL), uses(MAXSAT), uses(LNS));
    let mut stages = Vec::new();
    // A short cooling gives an early timetable, finishes easy schools, and starts the other engines.
    if anneal || lns {
        stages.push(annealing(
            if anneal { 0.02 } else { EXACT_SHARE / 20.0 },
            &[&REFINE],
            &[&REFINE],
        ));
    }
    if maxsat {
        stages.push(stage(
            EXACT_SHARE,
            CONFIGURATIONS.map(|name| member(MAXSAT, name, false)).into(),
        ));
    }
    // One long cooling earns the most. The two stages after it polish the pool.
    if anneal {
        stages.extend([
            annealing(0.80, &[&REFINE, &COOL], &[&REFINE, &COOL]),
            annealing(0.12, &[&REHEAT], &[&RELAX, &REHEAT]),
            annealing(0.06, &[&LATE, &REHEAT], &[&RELAX, &LATE]),
        ]);
    }
    if lns {
        stages.extend(
            (0..LNS_ROUNDS)
                .map(|_| stage(EXACT_SHARE / LNS_ROUNDS as f64, vec![member(LNS, "all", true)])),
        );
    }
    stages
}

fn annealing(share: f64, feasible: &[&Annealer], infeasible: &[&Annealer]) -> Stage {
    let members = |annealers: &[&Annealer]| {
        annealers
            .iter()
            .map(|annealer| Member {
                start: annealer.start,
                ..member(ANNEAL, annealer.name, false)
            })
            .collect()
    };
    Stage { share, feasible: members(feasible), infeasible: members(infeasible) }
}

fn stage(share: f64, members: Vec<Member>) -> Stage {
    Stage { share, feasible: members.clone(), infeasible: members }
}

fn member(engine: &str, name: &str, patches: bool) -> Member {
    Member {
        strategy: Strategy { engine: engine.into(), name: name.into() },
        start: Start::Best,
        patches,
    }
}
