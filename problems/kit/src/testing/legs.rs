//! Checks that a problem's walker can be packed, taken up again, and shared by a crew.

use slotwright_common::{Checkpoint, Cost, Leg, Outcome, PackedWalker, Random, Task};

use super::{run, task};
use crate::annealing::ANNEAL;
use crate::search::Search;

const LEGS: u32 = 4;

fn leg<S: Search>(
    rules: &S,
    number: u32,
    lanes: usize,
    effort: f64,
    from: Option<&PackedWalker>,
) -> Outcome {
    let share = |legs: u32| f64::from(legs) / f64::from(LEGS);
    let (checkpoint, to) = (from.map(Checkpoint::new), share(number + 1));
    let leg = Leg { cooling: 7, from: share(number), to, is_warm: false, checkpoint, delay: 0.0 };
    run(rules, &Task { leg: Some(leg), lanes, seed: number.into(), ..task(ANNEAL, "cool", effort) })
}

#[track_caller]
fn walker(outcome: &Outcome) -> PackedWalker {
    let checkpoint = outcome.checkpoint.clone().expect("a leg hands in a checkpoint");
    checkpoint.and_then(|it| it.open()).expect("its own checkpoint was sound")
}

/// Runs a cooling in legs of this effort, on one lane and on three in turn. Panics unless every leg
/// claims true costs and repeats exactly, and its walker is taken up as it was packed. A walker that is
/// false or damaged has to be refused, or at least do no harm.
#[track_caller]
pub fn assert_walks_in_legs<S: Search>(rules: &S, effort: f64) {
    let mut last: Option<PackedWalker> = None;
    for (number, lanes) in (0..LEGS).zip([3, 1].into_iter().cycle()) {
        let [outcome, again] = [(); 2].map(|()| leg(rules, number, lanes, effort, last.as_ref()));
        assert_eq!(walker(&outcome), walker(&again), "leg {number} repeats");
        let best = rules.unpack(&outcome.best.solution).expect("it is of this instance");
        assert_eq!(rules.score(&best).cost, outcome.best.claimed, "leg {number}");

        let packed = walker(&outcome);
        let resumed = walker(&leg(rules, number, 1, 0.0, Some(&packed)));
        if resumed.lap == packed.lap && resumed.reading.cost == packed.reading.cost {
            assert_eq!((&resumed.solution, &resumed.memory), (&packed.solution, &packed.memory));
        } else {
            assert!(resumed.reading.cost <= packed.reading.cost, "leg {number}");
        }
        last = Some(packed);
    }
    assert_bad_walkers_do_no_harm(rules, effort, &last.expect("there are legs"));
}

#[track_caller]
fn assert_bad_walkers_do_no_harm<S: Search>(rules: &S, effort: f64, sound: &PackedWalker) {
    let spoilers: [fn(&mut PackedWalker); 4] = [
        |it| it.reading.cost = it.reading.cost - Cost::new(1, 0),
        |it| it.solution.truncate(it.solution.len() / 2),
        |it| it.memory.push((1, 0)),
        |it| it.memory.clear(),
    ];
    for (number, spoil) in spoilers.into_iter().enumerate() {
        let mut spoilt = sound.clone();
        spoil(&mut spoilt);
        let outcome = leg(rules, 1, 1, effort, Some(&spoilt));
        assert!(matches!(outcome.checkpoint, Some(Err(_))), "spoiler {number} was taken up");
    }
    let mut random = Random::new(1);
    for _ in 0..20 {
        let mut spoilt = sound.clone();
        let place = random.below(spoilt.memory.len());
        spoilt.memory[place].1 = [0, u32::MAX, random.bits() as u32][random.below(3)];
        let outcome = leg(rules, 1, 1, effort / 10.0, Some(&spoilt));
        let best = rules.unpack(&outcome.best.solution).expect("it is of this instance");
        assert_eq!(rules.score(&best).cost, outcome.best.claimed);
    }
}
