use serde_json::{Value, json};

use crate::sandbox::{Sandbox, TINY};

/// A school whose relaxation meets its optimum, solved with a proof.
fn proved() -> (Sandbox, Value) {
    let sandbox = Sandbox::with(TINY);
    let run =
        sandbox.run("solve school.xml --engines anneal,bound --effort 5 --seed 1 --proof p --json");
    let line = run.lines().remove(0);
    (sandbox, line)
}

#[test]
fn check_verifies_the_certificate_that_solve_writes() {
    let (sandbox, solved) = proved();
    let run = sandbox.run("check school.xml school.solution.xml --proof p --json");
    let checked = &run.lines()[0];
    assert_eq!(
        (run.code, &checked["bound"], &checked["status"]),
        (0, &solved["bound"], &solved["status"])
    );
    assert!(checked["bound"].as_i64() > Some(0));
    assert_eq!(
        sandbox.run("check school.xml school.solution.xml --json").lines()[0].get("bound"),
        None
    );
}

#[test]
fn a_certificate_that_overstates_its_bound_does_not_hold() {
    let (sandbox, _) = proved();
    let honest: Value = serde_json::from_str(&sandbox.read("p")).unwrap();
    let raise = |number: &mut Value, by: i64| *number = json!(number.as_i64().unwrap() + by);
    let mut changes = [honest.clone(), honest.clone(), honest.clone(), honest];
    raise(&mut changes[0]["bound"], 1);
    raise(&mut changes[1]["blocks"][0]["least"], 1 << 30);
    changes[2]["prices"].as_array_mut().unwrap().push(json!(0));
    changes[3]["format"] = json!("slotwright-prices-2");
    for (changed, cause) in changes.iter().zip([
        "it claims the bound",
        "block 0 is not",
        "it is for another",
        "its format",
    ]) {
        sandbox.write("q", changed.to_string());
        let run = sandbox.run("check school.xml school.solution.xml --proof q");
        run.assert_refused(1, &format!("q: the certificate does not hold: {cause}"));
    }
}

#[test]
fn a_proof_replaces_nothing_but_a_weaker_proof() {
    let (sandbox, _) = proved();
    let certificate = sandbox.read("p");
    sandbox.run("solve school.xml --engines anneal --effort 0.01 --proof p");
    assert_eq!(sandbox.read("p"), certificate);
    sandbox.write("notes", "my notes");
    for (flags, code, message) in [
        ("--proof school.xml", 1, "it is the input"),
        ("--proof notes", 1, "it holds something other than a proof"),
        ("--proof new.xml -o ./new.xml", 1, "cannot hold both"),
        ("--proof -", 2, "needs a file"),
        (
            "--proof p --from school.solution.xml --stay -o new.xml",
            2,
            "cannot be used with --pin or --stay",
        ),
    ] {
        sandbox
            .run(&format!("solve school.xml --effort 0.01 {flags}"))
            .assert_refused(code, message);
    }
    sandbox.run("example exams -o exams.in");
    sandbox
        .run("solve exams.in --effort 0.01 --proof q")
        .assert_refused(2, "only schools have proofs");
}

#[test]
fn the_proof_of_another_school_is_kept_and_not_taken_for_this_ones() {
    let sandbox = Sandbox::with(TINY);
    sandbox.write("p.drat", "my notes");
    sandbox
        .run("solve school.xml --effort 0.01 --proof p")
        .assert_refused(1, "p.drat: cannot be written");
    sandbox.run("solve school.xml --engines maxsat --effort 5 --proof q.json");
    sandbox.run("solve school.xml --engines anneal,bound --effort 5 --proof q.json");
    let certificate = sandbox.read("q.json");
    sandbox.run("example school --size 2 -o other.xml");
    let run = sandbox.run("solve other.xml --engines anneal --effort 0.01 --proof q.json");
    assert_eq!(sandbox.read("q.previous.json"), certificate);
    assert!(run.stderr.contains("q.json.drat are from an earlier run"), "{}", run.stderr);
}

#[test]
fn a_teacher_who_has_no_possible_week_makes_the_school_infeasible() {
    let sandbox = Sandbox::with_fortnight();
    sandbox.write("school/Rules.csv", "Rule,For,When,Importance\nonly available,Ada,Mon A,must");
    let solved = sandbox
        .run("solve school --engines bound --time 60 --threads 1 -o t.csv --json")
        .lines()
        .remove(0);
    assert_eq!((&solved["status"], &solved["bound"]), (&json!("infeasible"), &Value::Null));
}

#[test]
fn a_certificate_without_prices_is_said_to_prove_nothing() {
    let (sandbox, _) = proved();
    sandbox.run("solve school.xml --engines anneal --effort 0.1 --proof none");
    assert!(
        sandbox
            .run("check school.xml school.solution.xml --proof none")
            .stdout
            .contains("proves nothing")
    );
}
