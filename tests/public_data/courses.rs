use std::fs;

use crate::{annealed, data, json_lines, table};

#[test]
#[ignore = "needs ../shared/data"]
fn check_agrees_with_every_expected_count() {
    let expected = data("courses").join("expected.tsv");
    let header = fs::read_to_string(&expected).unwrap().lines().next().unwrap().to_owned();
    for row in table(&expected) {
        let [input, solution] = [0, 1].map(|column| data("courses").join(&row[column]));
        let line = &json_lines("check", &[&input, &solution], &[])[0];
        let found = |column: &str| match column {
            "hard" | "soft" => &line[column],
            "distance" => &line["distance_to_feasibility"],
            rule => {
                &line["constraints"].as_array().unwrap().iter().find(|it| it["id"] == rule).unwrap()
                    ["cost"]
            }
        };
        for (column, value) in header.split('\t').zip(&row).skip(2) {
            assert_eq!(found(column).as_f64(), value.parse().ok(), "{}: {column}", row[1]);
        }
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_week_gets_a_valid_timetable() {
    for row in table(&data("courses").join("best-known.tsv")) {
        let solved = annealed(&data("courses").join(format!("{}.tim", row[0])), "sln", "1");
        assert_eq!(solved["hard"], 0, "{}", row[0]);
    }
}
