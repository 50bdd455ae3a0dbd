use std::path::Path;

use crate::{annealed, assert_expected_costs, data, json_lines, run, table};

#[test]
#[ignore = "needs ../shared/data"]
fn check_agrees_with_every_expected_cost() {
    assert_expected_costs("machine");
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_examples_optimum_is_proved() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("example.sol");
    let flags = ["--effort=20", "--threads=2", "--seed=1", "-o", output.to_str().unwrap()];
    let solved = &run("solve", &[&data("machine").join("example1.txt")], &flags).0[0];
    assert_eq!((&solved["status"], &solved["soft"]), (&"optimal".into(), &20.into()));
}

#[test]
#[ignore = "needs ../shared/data"]
fn brief_annealing_comes_within_two_in_a_hundred_of_the_best_known() {
    for (name, best) in [("i120_7_4", 4021), ("i500_20_1", 7569), ("i1000_100_2", 75101)] {
        let solved = annealed(&data("machine").join(format!("{name}.txt")), "sol", "1");
        assert!(
            solved["hard"] == 0 && solved["soft"].as_i64().unwrap() <= best * 102 / 100,
            "{solved}"
        );
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_records_are_below_the_best_known() {
    let (folder, mut records) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("records/machine"), 0);
    for row in table(&data("machine").join("best-known.tsv")) {
        let record = folder.join(&row[0]).with_extension("sol");
        if record.exists() {
            let line = &json_lines("check", &[&data("machine").join(&row[0]), &record], &[])[0];
            assert!(line["hard"] == 0 && line["soft"].as_i64() < row[1].parse().ok(), "{line}");
            records += 1;
        }
    }
    assert_eq!(records, 18);
}
