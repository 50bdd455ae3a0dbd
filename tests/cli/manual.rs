//! The examples of docs/rules.md, each in the school of `tests/fixtures/fortnight`.

use std::collections::BTreeSet;

use crate::sandbox::Sandbox;

const MANUAL: &str = include_str!("../../docs/rules.md");
/// The timetables that are made without any rule. Each example has to charge one of them.
const SEEDS: std::ops::Range<u64> = 1..7;

/// Each table that begins with the column Rule, as the text of a sheet.
fn examples() -> Vec<String> {
    let tables = MANUAL.split("\n\n").filter(|block| block.starts_with("| Rule | For |"));
    let sheet = |table: &str| {
        let rows = table.lines().filter(|line| !line.starts_with("| ---"));
        rows.fold("sep=|".to_owned(), |sheet, row| {
            sheet + "\n" + &row.trim_matches(['|', ' ']).replace(" | ", "|")
        })
    };
    tables.map(sheet).collect()
}

#[test]
fn every_rule_of_the_drop_down_has_an_example() {
    let sandbox = Sandbox::with_files(&[]);
    sandbox.run("example school -o school/");
    let help = sandbox.read("school/Help.csv");
    let listed = help.lines().skip_while(|line| !line.starts_with("The rules,")).skip(1);
    let listed: BTreeSet<&str> = listed.filter_map(|line| line.split(',').next()).collect();
    let headed = MANUAL.lines().filter_map(|line| line.strip_prefix("### "));
    let has_example = |rule: &&str| examples().iter().any(|it| it.contains(&format!("\n{rule}|")));
    assert_eq!(headed.filter(has_example).collect::<BTreeSet<_>>(), listed);
    assert!(listed.len() > 40);
}

#[test]
fn every_example_is_read_without_a_word_and_can_be_both_broken_and_kept() {
    let sandbox = Sandbox::with_fortnight();
    for seed in SEEDS {
        assert_eq!(
            sandbox
                .run(&format!("solve school --effort 0.2 --threads 1 --seed {seed} -o {seed}.csv"))
                .code,
            0
        );
    }
    let mut faults = Vec::new();
    for example in examples() {
        sandbox.write("school/Rules.csv", &example);
        let is_broken =
            |seed| sandbox.run(&format!("check school {seed}.csv --json")).cost() != "0/0";
        let kept =
            sandbox.run("solve school --effort 2 --threads 1 --seed 1 -q -o kept.xlsx --json");
        std::fs::remove_file(sandbox.path("kept.xlsx")).unwrap();
        if !kept.stderr.is_empty() || kept.cost() != "0/0" || !SEEDS.into_iter().any(is_broken) {
            faults.push(format!(
                "{example}\n{}{}",
                kept.stderr,
                &kept.stdout[..kept.stdout.len().min(120)]
            ));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}
