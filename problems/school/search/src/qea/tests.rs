//! The boards against the plain evaluator.

use school_document::Timetable;
use school_document::generate::{self, Size};
use slotwright_common::Random;
use slotwright_qea::Board;

use super::boards::{Seats, Starts};
use crate::model::Mode;
use crate::presolve::presolve;
use crate::tests::plain_cost;

#[test]
fn a_board_costs_what_the_plain_evaluator_says_after_every_step() {
    let mut placed = [0; 2];
    for seed in 0..80 {
        let (school, random) = (generate::school(seed, Size::small(12)), &mut Random::new(seed));
        let model = presolve::<1>(&school, Mode::Strict);
        let mut walk = |board: &mut dyn Board, placed: &mut usize| -> Timetable {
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
                    plain_cost(&school, &board.solution().unpack().unwrap()),
                    "seed {seed}"
                );
            }
            board.solution().unpack().unwrap()
        };
        let times = walk(&mut Starts::board(&school, &model, None), &mut placed[0]);
        walk(&mut Seats::board(&school, &model, Some(&times)), &mut placed[1]);
    }
    assert!(placed.iter().all(|&count| count > 300), "{placed:?}");
}
