//! The names that a portfolio may hold.

use slotwright_common::{Share, Strategy};
use slotwright_input::did_you_mean;
use slotwright_maxsat::Configuration;
use slotwright_qea::Rotation;

/// Simulated annealing.
pub const ANNEAL: &str = "anneal";
/// MaxSAT on the whole instance.
pub const MAXSAT: &str = "maxsat";
/// Large neighbourhood search.
pub const LNS: &str = "lns";
/// A problem's own branch and bound.
pub const EXACT: &str = "exact";
/// The sampler of a quadratic binary model.
pub const QUBO: &str = "qubo";
/// Quantum-inspired evolution.
pub const QEA: &str = "qea";
/// Its member that does not learn, to compare it with.
const QEA_WITHOUT_ROTATION: &str = "qea-without-rotation";
/// Simulated QAOA.
pub const QAOA: &str = "qaoa";
/// Its member that solves small neighbourhoods.
pub const QAOA_LNS: &str = "qaoa/lns";

/// The configurations that are ranked. The first four stand for the best four of Demirović (2017),
/// with BatSat for the second solver there.
pub const CONFIGURATIONS: [&str; 12] = [
    "CN-CN/linear/cadical",
    "CN-C/cores/cadical",
    "CN-CN/cores/cadical",
    "S-S/cores/batsat",
    "S-C/linear/cadical",
    "S-C/cores/cadical",
    "auto-auto/linear/cadical",
    "auto-auto/cores/cadical",
    "auto-auto/boosted/cadical",
    "auto-auto/lazy/cadical",
    "auto-auto/cores/batsat",
    "auto-auto/boosted/batsat",
];

/// The portfolio with these names and shares. `member` says what a name stands for.
pub fn portfolio(
    lines: &[(&str, f64)],
    member: impl Fn(&str) -> Result<Strategy, String>,
) -> Vec<Share> {
    let line = |&(name, share)| Some(Share { strategy: member(name).ok()?, share });
    lines.iter().filter_map(line).collect()
}

/// What a name stands for: one of the engines, or for maxSAT a configuration or the outside program.
pub fn member(name: &str, engines: &[&str]) -> Result<Strategy, String> {
    let whole_engines = engines.iter().copied().filter(|&engine| engine != MAXSAT);
    let words: Vec<&str> = whole_engines.chain([Strategy::OUTSIDE]).collect();
    let control = engines.contains(&QEA).then_some(QEA_WITHOUT_ROTATION);
    match name.trim().to_lowercase().as_str() {
        Strategy::OUTSIDE => Ok(Strategy::new(MAXSAT, Strategy::OUTSIDE)),
        engine if words.contains(&engine) => Ok(Strategy::new(engine, engine)),
        QEA_WITHOUT_ROTATION if control.is_some() => Ok(Strategy::named(QEA, QEA_WITHOUT_ROTATION)),
        other
            if other.contains(['/', '-'])
                && !other.starts_with(QEA)
                && !other.starts_with(QAOA) =>
        {
            Ok(Strategy::new(MAXSAT, &name.parse::<Configuration>()?.to_string()))
        }
        _ => Err(format!(
            "there is no member {name:?}{}: choose {}, or a configuration such as {}",
            did_you_mean(name, words.iter().copied().chain(control)),
            words.join(", "),
            CONFIGURATIONS[0]
        )),
    }
}

/// What a member of [`QEA`] does.
pub fn rotation(member: &Strategy) -> Rotation {
    if member.without.is_some() { Rotation::Off } else { Rotation::On }
}
