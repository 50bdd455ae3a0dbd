use serde_json::{Value, json};

use crate::sandbox::Sandbox;

const SEARCH: &str = "--effort 0.5 --seed 1 --threads 2 --json -q";

/// With its timetable as `old.csv`, `old.xlsx` and `old.xml`.
fn planned(classes: usize) -> Sandbox {
    let sandbox = Sandbox::with_sheets(classes);
    assert_eq!(
        sandbox
            .run(&format!(
                "solve school {SEARCH} --engines anneal -o old.csv -o old.xlsx -o old.xml"
            ))
            .code,
        0
    );
    sandbox
}

/// Takes away the first lesson of Maths 7A from its teacher, and returns its day and period.
fn block_a_lesson(sandbox: &Sandbox) -> String {
    let text = sandbox.read("old.csv");
    let row: Vec<&str> =
        text.lines().find(|row| row.starts_with("Maths 7A,")).unwrap().split(',').collect();
    sandbox.add_row("Rules", &format!("unavailable,{},{} {},,,,must", row[8], row[2], row[3]));
    format!("{} {}", row[2], row[3])
}

fn concerns(change: &Value, name: &str) -> bool {
    change.to_string().contains(&format!("\"name\":\"{name}\""))
}

#[test]
fn every_format_gives_the_timetable_back() {
    let sandbox = planned(3);
    let cost = sandbox.run("check school old.xml --json").cost();
    for file in ["old.csv", "old.xlsx", "old.xml"] {
        let run =
            sandbox.run(&format!("solve school --from {file} --effort 0 --json -q -o new.xml"));
        assert_eq!((run.cost(), run.stderr.as_str()), (cost.clone(), ""), "{file}");
        assert_eq!(
            sandbox.run(&format!("diff school {file} new.xml")).stdout,
            "Nothing has changed.\n"
        );
    }
}

#[test]
fn every_engine_moves_few_lessons_when_moving_costs() {
    let sandbox = planned(3);
    let when = block_a_lesson(&sandbox);
    for engine in ["anneal", "lns", "maxsat"] {
        let run = sandbox.run(&format!(
            "solve school --from old.xlsx --stay --engines {engine} -o new.csv {}",
            SEARCH.replace("0.5", "3")
        ));
        assert!(
            run.code == 0 && run.stderr.contains(&format!("on {when}, which should be free")),
            "{engine}: {}",
            run.stderr
        );
        assert!(
            (1..=5).contains(&run.lines()[0]["from"]["moved"].as_u64().unwrap()),
            "{engine}: {}",
            run.stdout
        );
        assert_eq!(run.cost(), sandbox.run("check school new.csv --json").cost());
    }
    let text = sandbox.run("diff school old.xlsx new.csv").stdout;
    assert!(
        text.contains("Class 7A\n") && text.contains(&format!("Maths 7A moves from {when} to")),
        "{text}"
    );
}

#[test]
fn what_is_pinned_stays_while_the_rest_moves() {
    let sandbox = planned(6);
    sandbox.add_row("Rules", "preferred times,French,afternoon,,,,50");
    let pins = "--pin '7a, Gym 1' --pin tue --pin 'French 8B' --pin 'Maths teacher 1'";
    assert_eq!(
        sandbox.run(&format!("solve school --from old.csv {pins} -o new.csv {SEARCH}")).code,
        0
    );
    let changes = sandbox.run("diff school old.csv new.csv --json").lines();
    assert!(changes.len() > 5);
    for change in changes {
        assert!(
            !["7A", "Gym 1", "Maths teacher 1"].iter().any(|name| concerns(&change, name)),
            "{change}"
        );
        assert!(
            change["lesson"] != "French 8B" && !change.to_string().contains("Tuesday"),
            "{change}"
        );
    }
}

#[test]
fn a_pin_that_contradicts_a_rule_is_named() {
    let sandbox = planned(3);
    block_a_lesson(&sandbox);
    let run = sandbox.run("solve school --from old.csv --pin 7B --pin 'Maths 7A'");
    run.assert_refused(1, "--pin \"Maths 7A\"  Maths 7A stays on");
    assert!(run.stderr.contains("Rules!A") && !run.stderr.contains("--pin \"7B\""));
    sandbox
        .run("solve school --from old.csv --pin 'Math 7A'")
        .assert_refused(2, "did you mean \"Maths 7A\"");
    sandbox.run("solve school --stay").assert_refused(2, "--from");
}

#[test]
fn a_changed_school_starts_from_what_still_fits_and_keeps_the_old_file() {
    for file in ["old.csv", "old.xlsx", "old.xml"] {
        let sandbox = planned(3);
        let old = std::fs::read(sandbox.path(file)).unwrap();
        sandbox.add_row("Teachers", "New,");
        sandbox.edit("school/Lessons.csv", |text| {
            text.replace("History,7A,", "Civics,7A,").replace("Art,7B,Art teacher 1", "Art,7B,New")
        });
        sandbox.run(&format!("check school {file}")).assert_refused(1, "History 7A");
        let run = sandbox.run(&format!("solve school --from {file} --stay -o {file} {SEARCH}"));
        for misfit in [
            "no lesson \"History 7A\"",
            "Civics 7A is not in",
            "Art 7B has Art teacher 1 here, but New",
        ] {
            assert!(run.code == 0 && run.stderr.contains(misfit), "{file}: {}", run.stderr);
        }
        let kept = file.replace("old.", "old.previous.");
        assert_eq!(std::fs::read(sandbox.path(&kept)).unwrap(), old);
        let changes = sandbox.run(&format!("diff school {kept} {file} --json")).lines();
        assert!(
            changes.iter().any(|it| it["lesson"] == "History 7A" && it["after"] == json!(null)),
            "{file}"
        );
        assert!(
            changes.iter().any(|it| concerns(it, "New") && concerns(it, "Art teacher 1")),
            "{file}"
        );
    }
}
