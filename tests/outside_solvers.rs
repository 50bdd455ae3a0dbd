//! Checks against RC2, the maxSAT solver of python-sat, whose `rc2.py` has to be on the path.
//! Run them with `cargo test --test outside_solvers -- --ignored`.

use std::fs;
use std::path::Path;
use std::process::Command;

use slotwright::{Options, Status};

#[test]
#[ignore = "needs python-sat"]
fn rc2_finds_our_optimum_and_its_model_is_a_timetable_of_that_cost() {
    let folder = tempfile::tempdir().unwrap();
    let [example, formula, answer] =
        ["example.xml", "school.wcnf", "answer"].map(|name| folder.path().join(name));
    fs::write(&example, slotwright::example("school", Some(1), 1).unwrap()).unwrap();
    for path in [Path::new("tests/fixtures/tiny.xml"), &example] {
        let school = slotwright::read(path).unwrap();
        let options = Options::default().engines(["maxsat"]).effort(100.0).threads(1).seed(1);
        let ours =
            slotwright::solve(&school, &options, |_| std::ops::ControlFlow::Continue(())).unwrap();
        assert_eq!(ours.status, Status::Optimal);

        school.export(&formula).unwrap();
        let printed = Command::new("rc2.py").arg("-vv").arg(&formula).output().unwrap().stdout;
        let optimum = format!("\no {}\n", ours.solution.cost().soft);
        assert!(String::from_utf8_lossy(&printed).contains(&optimum), "{path:?}");
        fs::write(&answer, printed).unwrap();
        assert_eq!(school.import(&answer).unwrap().cost(), ours.solution.cost());
    }
}
