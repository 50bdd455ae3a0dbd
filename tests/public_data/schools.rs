use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use serde_json::Value;

use crate::{data, json_lines, table};

fn schools() -> PathBuf {
    data("schools")
}

fn cost(line: &Value) -> [i64; 2] {
    ["hard", "soft"].map(|part| line[part].as_i64().unwrap())
}

fn rows(name: &str) -> Vec<Vec<String>> {
    table(&schools().join(name))
}

#[test]
#[ignore = "needs ../shared/data"]
fn check_agrees_with_every_published_cost() {
    let mut files: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for row in rows("expected.tsv") {
        files.entry(row[0].clone()).or_default().push(row[1..5].join(" "));
    }
    for (file, expected) in files {
        let describe = |line: &Value| {
            format!(
                "{} {} {} {}",
                line["solution"].as_str().unwrap(),
                line["position"],
                line["hard"],
                line["soft"]
            )
        };
        let found: Vec<String> =
            json_lines("check", &[&schools().join(&file)], &[]).iter().map(describe).collect();
        assert_eq!(found, expected, "{file}");
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_school_is_solved_and_check_confirms_the_cost() {
    // These need more effort to become valid, or never do. Each ceiling is about twice the hard cost
    // that is reached.
    let hard_ceilings = BTreeMap::from([
        ("AU-BG-98.xml", 10),
        ("Abramson15.xml", 15),
        ("All15.xml", 100),
        ("DK-HG-12.xml", 20),
        ("UK-SP-06.xml", 50),
        // On these, about one seed in six ends with one broken rule.
        ("Kottenpark2008.xml", 2),
        ("NL-KP-09.xml", 2),
    ]);
    let folder = tempfile::tempdir().unwrap();
    for (number, row) in rows("best-known.tsv").into_iter().enumerate() {
        let (name, output) = (row[0].as_str(), folder.path().join(format!("{number}.xml")));
        let input = schools().join(name);
        let flags = ["--effort=2", "--threads=1", "--seed=1", "-o", output.to_str().unwrap()];
        let [hard, soft] = cost(&json_lines("solve", &[&input], &flags)[0]);
        println!("{name}: {hard}/{soft}");
        assert_eq!([hard, soft], cost(&json_lines("check", &[&input, &output], &[])[0]), "{name}");
        let hard_ceiling = hard_ceilings.get(name).copied().unwrap_or(0);
        // Before a timetable is valid, its soft cost differs by half from seed to seed.
        let factor = if hard > 0 { 8 } else { 5 };
        let soft_ceiling = row[8].parse().map_or(i64::MAX, |best: i64| factor * best + 50);
        assert!(hard <= hard_ceiling && soft <= soft_ceiling, "{name}: {hard}/{soft}");
    }
}

/// The work is counted, so the machine's speed plays no part. Each ceiling lies a little above the
/// worst of six seeds. Lower it when the search gets better.
#[test]
#[ignore = "needs ../shared/data"]
fn a_unit_of_effort_keeps_its_quality() {
    let ceilings = [
        ("AU-TE-99", 31),
        ("BR-SM-00", 73),
        ("DK-FG-12", 1720),
        ("ES-SS-08", 505),
        ("IT-I4-96", 46),
        ("KS-PR-11", 5),
        ("NL-KP-03", 1450),
        ("ZA-WD-09", 17),
    ];
    let folder = tempfile::tempdir().unwrap();
    let runs = folder.path().join("runs.jsonl");
    let flags = ["--effort=1", "--threads=1", "--engines=anneal", "--runs", runs.to_str().unwrap()];
    for (school, ceiling) in ceilings {
        let row = &json_lines("bench", &[&schools().join(format!("{school}.xml"))], &flags)[0];
        let [hard, soft] = ["hard", "soft"].map(|part| row["median"][part].as_i64().unwrap());
        assert!(hard == 0 && soft <= ceiling, "{school}: {hard}/{soft}, above 0/{ceiling}");
    }
}

/// The files that hold a valid solution.
fn possible_schools() -> BTreeSet<PathBuf> {
    let valid = rows("expected.tsv").into_iter().filter(|row| row[3] == "0");
    valid.map(|row| schools().join(&row[0])).collect()
}

#[test]
#[ignore = "needs ../shared/data"]
fn no_school_with_a_valid_timetable_is_called_impossible() {
    for school in possible_schools() {
        let line = &json_lines("explain", &[&school], &["--time", "3"])[0];
        println!("{}: {}", line["instance"], line["status"]);
        assert_ne!(line["status"], "infeasible", "{line}");
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn a_stored_solution_costs_the_same_as_a_table_and_in_sentences() {
    for school in possible_schools() {
        let folder = tempfile::tempdir().unwrap();
        let explained = &json_lines("explain", &[&school, &school], &[])[0];
        let faults = explained["faults"].as_array().unwrap();
        let total: i64 = faults.iter().map(|fault| fault["cost"].as_i64().unwrap()).sum();
        assert_eq!([0, total], cost(explained), "{school:?}");
        for table in ["t.csv", "t.xlsx"].map(|name| folder.path().join(name)) {
            json_lines("export", &[&school], &["-o", table.to_str().unwrap()]);
            let checked = &json_lines("check", &[&school, &table], &[])[0];
            assert_eq!(cost(checked), cost(explained), "{school:?} as {table:?}");
        }
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_relaxation_proves_published_optima_and_passes_no_best_known_cost() {
    let proved =
        ["BR-SA-00", "BR-SM-00", "BrazilInstance1", "BrazilInstance3", "FI-MP-06", "IT-I4-96"];
    let folder = tempfile::tempdir().unwrap();
    for row in rows("bounds.tsv") {
        let (name, input) = (row[0].as_str(), schools().join(format!("{}.xml", row[0])));
        let best = row[1].strip_prefix("0/").map(|soft| soft.parse::<i64>().unwrap());
        let Some(best) = best.filter(|_| input.exists()) else { continue };
        let [output, proof] =
            ["xml", "proof"].map(|ending| folder.path().join(format!("{name}.{ending}")));
        let effort = if proved.contains(&name) { "--effort=12" } else { "--effort=1" };
        let files = ["-o", output.to_str().unwrap(), "--proof", proof.to_str().unwrap()];
        json_lines(
            "solve",
            &[&input],
            &[&["--engines=bound", "--threads=1", "--seed=1", effort], &files[..]].concat(),
        );
        let bound =
            json_lines("check", &[&input, &output], &files[2..])[0]["bound"].as_i64().unwrap();
        println!("{name}: {bound} of {best}");
        assert!(bound == best || (bound < best && !proved.contains(&name)), "{name}: {bound}");
    }
}
