use serde_json::json;

use crate::sandbox::{Sandbox, TINY, excerpt};

#[test]
fn maxsat_proves_the_optimum_and_stops() {
    for limit in ["--time 1h", "--effort 5"] {
        let run =
            Sandbox::with(TINY).run(&format!("solve school.xml --engines maxsat {limit} --json"));
        let line = &run.lines()[0];
        assert_eq!(
            [&line["status"], &line["soft"], &line["bound"]],
            [&json!("optimal"), &json!(4003), &json!(4003)]
        );
    }
}

#[test]
fn maxsat_proves_that_no_timetable_is_valid_and_finds_the_least_bad() {
    let sandbox = Sandbox::with(TINY.replace("<Duration>3<", "<Duration>7<"));
    let run = sandbox.run("solve school.xml --engines maxsat --time 1h --json");
    let line = &run.lines()[0];
    assert_eq!(
        [&line["status"], &line["hard"], &line["bound"]],
        [&json!("infeasible"), &json!(2), &json!(null)]
    );
    assert_eq!(run.code, 3);
}

#[test]
fn neighbourhood_search_improves_a_timetable_and_repeats_exactly() {
    let sandbox = Sandbox::with("");
    sandbox.run("example school --size 60 -o school.xml");
    let solve = || {
        let run = sandbox.run("solve school.xml --engines lns --from school.xml --effort 2.5 --seed 1 --threads 2 --json");
        (
            run.lines().remove(0),
            excerpt(&sandbox.read("school.solution.xml"), "<Solution ", "</Solution>").to_owned(),
        )
    };
    let (line, timetable) = solve();
    assert_eq!(line["engines"][1]["name"], "lns");
    assert!(line["engines"][1]["improvements"].as_u64() > Some(0));
    assert!(
        line["neighbourhoods"]
            .as_array()
            .unwrap()
            .iter()
            .any(|kind| kind["name"].as_str().unwrap().starts_with("Room only"))
    );
    assert!(timetable == solve().1);
}

#[test]
fn a_school_too_large_for_an_export_is_refused() {
    let physics = excerpt(TINY, "<Event Id=\"Physics\">", "</Event>");
    let heavy = |id: &str| physics.replace(">4<", ">1000000<").replace("Physics", id);
    let sandbox = Sandbox::with(TINY.replace(physics, &["Physics", "B", "C"].map(heavy).concat()));
    sandbox.run("export school.xml -o school.smt2").assert_refused(1, "would not fit");
}

#[test]
fn an_unknown_engine_is_wrong_usage() {
    Sandbox::with(TINY)
        .run("solve school.xml --engines anneal,tabu")
        .assert_refused(2, "no engine \"tabu\"");
}

#[test]
fn only_a_model_of_the_exported_formula_is_imported() {
    let sandbox = Sandbox::with(TINY);
    sandbox.run("export school.xml -o school.txt").assert_refused(1, "must end in .xml or .wcnf");
    sandbox.run("export school.xml -o school.wcnf");
    assert!(sandbox.read("school.wcnf").contains("\nh 1 0\n"));
    for (answer, cause) in [
        ("v 1 2 3 4 5 6", "not one of this school's formula"),
        ("c\nv 1 x", "answer:2: \"x\""),
        ("s UNSATISFIABLE", "cannot all hold"),
        ("unsat", "cannot all hold"),
        ("unknown", "there is no model"),
        ("sat\n((starts_e0_d1_0 #b1))", "not one of this school's formula"),
    ] {
        sandbox.write("answer", answer);
        sandbox.run("import school.xml answer -o a.xml").assert_refused(1, cause);
    }
}
