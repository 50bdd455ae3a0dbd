//! The formula against the published costs of the public schools in `../shared/data`.

use std::path::Path;

use school_document::Timetable;
use school_formats::xhstt::{read_school, read_timetable};
use slotwright_common::{Cost, Limit, Source};
use slotwright_input::xml::Document;
use slotwright_maxsat::Encodings;

use super::{charged, formula_cost};
use crate::MEMORY;
use crate::encode::encode;
use crate::partial::Partial;

/// Where the whole formula is too large, each slot is offered just what the solution gives it.
#[test]
#[ignore = "needs ../shared/data"]
fn the_formula_charges_each_valid_stored_solution_its_published_cost() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../../shared/data/schools");
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let valid: Vec<Vec<&str>> = table
        .lines()
        .map(|line| line.split('\t').collect::<Vec<_>>())
        .filter(|row| row[3] == "0")
        .collect();
    assert!(!valid.is_empty());
    for rows in valid.chunk_by(|a, b| a[0] == b[0]) {
        let archive = Document::parse(&Source::read(&folder.join(rows[0][0])).unwrap()).unwrap();
        let (school, _) =
            read_school(archive.root().required("Instances").unwrap().children().next().unwrap())
                .unwrap();
        let groups = archive.root().all("SolutionGroups").flat_map(|it| it.children());
        let stored: Vec<_> = groups.flat_map(|it| it.all("Solution")).collect();
        let whole = encode(
            &school.lower(),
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
                read_timetable(stored[row[2].parse::<usize>().unwrap() - 1], &school).unwrap();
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
