//! The bitvector model against brute force, with Z3 as its solver.

use std::io::Write;
use std::process::{Command, Stdio};

use school_document::generate::{self, Size};
use school_document::{School, brute_force};
use slotwright_common::Source;

use super::plain_cost;
use crate::smt2::{export, import};

fn z3(script: &str) -> String {
    let mut command = Command::new("z3");
    let mut child =
        command.arg("-in").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap()
}

fn without_refused_rules(mut school: School) -> School {
    let mut alone = School { constraints: Vec::new(), ..school.clone() };
    school.constraints.retain(|constraint| {
        alone.constraints = vec![constraint.clone()];
        export(&alone).is_ok()
    });
    school
}

#[test]
#[ignore = "needs z3"]
fn z3_finds_the_optimum_of_brute_force() {
    let mut priced = 0;
    for seed in 0..300 {
        let school = without_refused_rules(generate::school(seed, Size::tiny(seed)));
        let (optimum, answer) = (brute_force::optimum(&school), z3(&export(&school).unwrap()));
        if !optimum.is_feasible() {
            assert!(answer.starts_with("unsat\n"), "seed {seed}: {answer}");
            continue;
        }
        assert!(answer.starts_with("sat\n") && !answer.contains("error"), "seed {seed}: {answer}");
        let timetable = import(&school, &Source::from_text("answer", &answer), &answer).unwrap();
        assert_eq!(plain_cost(&school, &timetable), optimum, "seed {seed}");
        assert!(
            optimum.soft == 0 || answer.contains(&format!(" {})", optimum.soft)),
            "seed {seed}"
        );
        priced += usize::from(optimum.soft > 0);
    }
    assert!(priced > 50, "{priced}");
}
