//! The colouring against the plain evaluator.

use school_document::generate::{self, Size};
use slotwright_common::{Limit, Random};
use slotwright_qaoa::{Angles, Circuit, Colourable, Settings};

use super::colouring::Colouring;
use crate::model::Mode;
use crate::presolve::presolve;
use crate::tests::plain_cost;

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
                    [plain_cost(&school, &part.solution().unpack().unwrap()); 2],
                    "seed {seed}"
                );
                adopted += 1;
            }
        }
    }
    assert!(adopted > 500, "{adopted}");
}
