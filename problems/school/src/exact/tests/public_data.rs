//! The formula against the published costs of the public schools in `../shared/data`.

use std::path::Path;

use slotwright_common::{Archive, Cost, Limit, Source};
use slotwright_maxsat::Encodings;

use super::{charged, formula_cost};
use crate::archive::SchoolArchive;
use crate::exact::MEMORY;
use crate::exact::encode::encode;
use crate::exact::partial::Partial;
use crate::timetable::Timetable;

/// Where the whole formula is too large, each slot is offered just what the solution gives it.
#[test]
#[ignore = "needs ../shared/data"]
fn the_formula_charges_each_valid_stored_solution_its_published_cost() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data/schools");
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let valid: Vec<Vec<&str>> = table
        .lines()
        .map(|line| line.split('\t').collect::<Vec<_>>())
        .filter(|row| row[3] == "0")
        .collect();
    assert!(!valid.is_empty());
    for rows in valid.chunk_by(|a, b| a[0] == b[0]) {
        let archive =
            SchoolArchive::open(&Source::read(&folder.join(rows[0][0])).unwrap()).unwrap();
        let (stored, school) = (
            archive.solutions(None).unwrap(),
            archive.school(&archive.instance_ids()[0], None).unwrap().school().clone(),
        );
        let whole = encode(
            &school,
            &Partial::whole(&school, true),
            Encodings::AUTO,
            MEMORY,
            &mut Limit::none(),
        )
        .ok();
        println!(
            "{}: {}",
            rows[0][0],
            if whole.is_some() { "whole" } else { "with its own resources" }
        );
        for row in rows {
            let timetable: Timetable =
                stored[row[2].parse::<usize>().unwrap() - 1].solution.unpack().unwrap();
            let narrow =
                Partial { few_choices: Some((&timetable, 0)), ..Partial::whole(&school, true) };
            let cost = match &whole {
                Some(whole) => charged(whole, &timetable),
                None => formula_cost(&school, &narrow, Encodings::AUTO, &timetable),
            };
            assert_eq!(cost, Some(Cost::new(0, row[4].parse().unwrap())), "{row:?}");
        }
    }
}
