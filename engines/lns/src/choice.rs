//! Which kind of neighbourhood to try next. Half of the work is shared evenly, so that no kind
//! starves, and half by how often each has improved the solution for its work.

use slotwright_common::{NeighbourhoodRecord, Random};

pub fn next(known: &[NeighbourhoodRecord], random: &mut Random) -> usize {
    let rate = |kind: &NeighbourhoodRecord| (kind.improved as f64 + 0.1) / (kind.effort + 0.1);
    let mean_rate = known.iter().map(rate).sum::<f64>() / known.len() as f64;
    let calls_per_effort =
        |kind: &NeighbourhoodRecord| (kind.calls as f64 + 1.0) / (kind.effort + 0.05);
    let odds: Vec<f64> =
        known.iter().map(|kind| (1.0 + rate(kind) / mean_rate) * calls_per_effort(kind)).collect();
    let mut draw = random.unit() * odds.iter().sum::<f64>();
    let is_drawn = |odds: &f64| {
        draw -= odds;
        draw <= 0.0
    };
    odds.iter().position(is_drawn).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_kind_that_earns_gets_more_and_none_starves() {
        let kind = |improved| NeighbourhoodRecord {
            calls: 100,
            effort: 10.0,
            improved,
            ..NeighbourhoodRecord::default()
        };
        let (known, mut random) = ([kind(0), kind(50)], Random::new(1));
        let idle = (0..1000).filter(|_| next(&known, &mut random) == 0).count();
        assert!((200..300).contains(&idle), "{idle}");
    }
}
