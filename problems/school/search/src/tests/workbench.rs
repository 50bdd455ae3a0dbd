//! What quantum-inspired evolution and QAOA make of a school, against the plain evaluator.

use school_document::Timetable;
use school_document::generate::{self, Size};
use slotwright_common::{Limit, Random, Solution};
use slotwright_qaoa::{Angles, Circuit, Colourable, Settings};
use slotwright_qea::Board;

use super::plain_cost;
use crate::boards::{Seats, Starts};
use crate::colouring::Colouring;
use crate::model::Mode;
use crate::presolve::presolve;

fn unpacked(solution: Solution) -> Timetable {
    solution.unpack().unwrap()
}

#[test]
fn a_board_costs_what_the_plain_evaluator_says_after_every_step() {
    let mut placed = [0; 2];
    for seed in 0..80 {
        let (school, random) = (generate::school(seed, Size::small(12)), &mut Random::new(seed));
        let model = presolve::<1>(&school, Mode::Strict);
        let mut walk = |board: &mut dyn Board, placed: &mut usize| {
            let choices = board.choices();
            for _ in (0..60).filter(|_| !choices.is_empty()) {
                let item = random.below(choices.len());
                let choice = random.below(choices[item]);
                if board.choice(item).is_some() {
                    board.lift(item);
                } else if choices[item] > 0 && board.is_free(item, choice) {
                    let foreseen = board.hard_cost_with(item, choice);
                    board.place(item, choice);
                    assert_eq!(
                        (board.choice(item), board.cost().hard),
                        (Some(choice), foreseen),
                        "seed {seed}"
                    );
                    *placed += 1;
                } else if choices[item] > 0 {
                    assert!(board.rival(item, choice).is_none_or(|it| board.choice(it).is_some()));
                }
                assert_eq!(
                    board.cost(),
                    plain_cost(&school, &unpacked(board.solution())),
                    "seed {seed}"
                );
            }
            unpacked(board.solution())
        };
        let times = walk(&mut Starts::board(&school, &model, None), &mut placed[0]);
        walk(&mut Seats::board(&school, &model, Some(&times)), &mut placed[1]);
    }
    assert!(placed.iter().all(|&count| count > 300), "{placed:?}");
}

#[test]
fn a_colouring_without_clashes_costs_its_price() {
    let mut adopted = 0;
    for seed in 0..80 {
        let (school, random) = (generate::school(seed, Size::small(12)), &mut Random::new(seed));
        let model = presolve::<1>(&school, Mode::Strict);
        let mut part = Colouring::new(&school, &model, None);
        for _ in 0..30 {
            part.narrow(random);
            // The circuit adds up the prices of nodes that do not interact, and so has to come to the same.
            let still = Angles { opening: 0.0, gammas: Vec::new(), betas: Vec::new() };
            let limit = &mut Limit::none();
            let own: Vec<_> = (0..part.colours().len()).map(|node| part.colour(node)).collect();
            // Pricing seats the nodes anew, so this may differ from the cost of the timetable as it stands.
            let (cost, penalty) = (part.price(&own), part.penalty());
            let summary =
                Circuit::new(&mut part, Settings::default()).unwrap().simulate(&still, limit);
            assert_eq!(
                summary.unwrap().expected,
                Some(cost.soft as f64 + penalty * cost.hard as f64),
                "seed {seed}"
            );

            let drawn: Vec<_> = part.colours().iter().map(|own| random.pick(own)).collect();
            let nodes = || drawn.iter().flatten().copied().enumerate();
            if nodes().all(|a| nodes().all(|b| a == b || !part.clash(a, b))) {
                let price = part.price(&drawn);
                part.adopt(&drawn);
                assert_eq!(
                    [price, part.cost()],
                    [plain_cost(&school, &unpacked(part.solution())); 2],
                    "seed {seed}"
                );
                adopted += 1;
            }
        }
    }
    assert!(adopted > 500, "{adopted}");
}
