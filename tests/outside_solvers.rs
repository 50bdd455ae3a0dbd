//! Checks against RC2, the maxSAT solver of python-sat, Z3, and the proof checker rate. `rc2.py`, `z3`
//! and `rate` have to be on the path. Run them with `cargo test --test outside_solvers -- --ignored`.

use std::fs;
use std::ops::ControlFlow;
use std::process::Command;

use slotwright::{Instance, Options, Portfolio, Report, Status};

fn small_schools() -> [Instance; 2] {
    let folder = tempfile::tempdir().unwrap();
    let example = folder.path().join("example.xml");
    fs::write(&example, slotwright::example("school", Some(1), 1).unwrap()).unwrap();
    ["tests/fixtures/tiny.xml".into(), example].map(|path| slotwright::read(path).unwrap())
}

fn prove(school: &Instance, options: Options) -> Report {
    let options = options.threads(1).seed(1);
    let report = slotwright::solve(school, &options, |_| ControlFlow::Continue(())).unwrap();
    assert_eq!((report.status, &report.warnings), (Status::Optimal, &Vec::new()));
    report
}

/// `claim` is how the solver states an optimum.
fn finds_our_optimum(command: &[&str], file: &str, claim: fn(i64) -> String) {
    let folder = tempfile::tempdir().unwrap();
    let [formula, answer] = [file, "answer"].map(|name| folder.path().join(name));
    for school in small_schools() {
        let ours = prove(&school, Options::default().engines(["maxsat"]).effort(100.0)).solution;
        school.export(&formula).unwrap();
        let printed = Command::new(command[0]).args(&command[1..]).arg(&formula).output().unwrap();
        assert!(String::from_utf8_lossy(&printed.stdout).contains(&claim(ours.cost().soft)));
        fs::write(&answer, printed.stdout).unwrap();
        assert_eq!(school.import(&answer).unwrap().cost(), ours.cost());
    }
}

#[test]
#[ignore = "needs python-sat"]
fn rc2_finds_our_optimum_and_its_model_is_a_timetable_of_that_cost() {
    finds_our_optimum(&["rc2.py", "-vv"], "school.wcnf", |cost| format!("\no {cost}\n"));
}

#[test]
#[ignore = "needs z3"]
fn z3_finds_our_optimum_and_its_model_is_a_timetable_of_that_cost() {
    finds_our_optimum(&["z3"], "school.smt2", |cost| format!("(objectives\n ( {cost})"));
}

#[test]
#[ignore = "needs python-sat"]
fn rc2_as_the_only_member_proves_the_optimum() {
    let options = Options::default().portfolio(Portfolio::default().with("outside", 1.0));
    let report = prove(&small_schools()[0], options.maxsat_program("rc2.py -vv {input}"));
    assert_eq!((report.solution.cost().soft, report.members[0].bounds), (4003, 1));
}

#[test]
#[ignore = "needs python-sat"]
fn a_proof_of_another_cost_than_the_models_is_not_believed() {
    let options = Options::default().portfolio(Portfolio::default().with("outside", 1.0));
    let options = options.maxsat_program("sh -c 'rc2.py -vv $0; echo o 12' {input}");
    let options = options.target(slotwright::Cost::new(0, 4003)).threads(1);
    let report = slotwright::solve(&small_schools()[0], &options, |_| ControlFlow::Continue(()));
    assert_eq!(report.unwrap().status, Status::Feasible);
}

/// Whether `rate` accepts the refutation that `solve --proof` has written, for a school in this folder.
fn is_accepted(folder: &std::path::Path) -> bool {
    // CaDiCaL deletes the reasons of units, as checkers in the manner of drat-trim allow.
    let mut rate = Command::new("rate");
    let output = rate
        .args(["--skip-unit-deletions", "p.cnf", "p.drat"])
        .current_dir(folder)
        .output()
        .unwrap();
    String::from_utf8_lossy(&output.stdout).lines().any(|line| line == "s VERIFIED")
}

#[test]
#[ignore = "needs rate"]
fn an_outside_checker_accepts_the_proofs_of_optimal_and_infeasible() {
    let tiny = fs::read_to_string("tests/fixtures/tiny.xml").unwrap();
    for (school, status) in
        [(tiny.clone(), "optimal"), (tiny.replace("<Duration>3<", "<Duration>7<"), "infeasible")]
    {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("school.xml"), school).unwrap();
        let mut solve = Command::new(env!("CARGO_BIN_EXE_slotwright"));
        let flags = "solve school.xml --engines maxsat --time 1h --proof p --json".split(' ');
        let output = solve.args(flags).current_dir(folder.path()).output().unwrap();
        assert_eq!(
            serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["status"],
            status
        );
        assert!(is_accepted(folder.path()), "{status}");

        // The same reasoning does not refute a formula that has models.
        let formula = fs::read_to_string(folder.path().join("p.cnf")).unwrap();
        let variables =
            formula.lines().find_map(|line| line.strip_prefix("p cnf ")?.split(' ').next());
        fs::write(folder.path().join("p.cnf"), format!("p cnf {} 1\n1 0\n", variables.unwrap()))
            .unwrap();
        assert!(!is_accepted(folder.path()), "{status}");
    }
}

#[test]
fn a_false_claim_is_not_refuted_and_leaves_no_file() {
    let (folder, [tiny, _]) = (tempfile::tempdir().unwrap(), small_schools());
    let [formula, proof] = ["p.cnf", "p.drat"].map(|name| folder.path().join(name));
    let optimum =
        prove(&tiny, Options::default().engines(["maxsat"]).effort(100.0)).solution.cost().soft;
    for below in [None, Some(optimum + 1)] {
        let fault = tiny.refute(below, &formula, &proof, &Options::default()).unwrap_err();
        assert!(fault.to_string().contains("the claim is false"), "{fault}");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    }
    assert!(tiny.refute(Some(optimum), &formula, &proof, &Options::default()).unwrap());
}
