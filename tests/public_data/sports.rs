use crate::{annealed, assert_expected_costs, data};

#[test]
#[ignore = "needs ../shared/data"]
fn check_agrees_with_every_expected_cost() {
    assert_expected_costs("sports");
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_small_leagues_reach_their_proved_optima() {
    for (number, optimum) in [(1, 1066), (2, 176), (3, 1253), (4, 4535)] {
        let solved =
            annealed(&data("sports").join(format!("ITC2021_Test{number}.xml")), "xml", "2");
        assert_eq!([&solved["hard"], &solved["soft"]], [0, optimum]);
    }
}
