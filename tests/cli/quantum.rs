use serde_json::Value;

use crate::sandbox::Sandbox;

/// Four lessons in three periods, of which Art can be only in the last. The best timetable costs 0/1.
pub fn small_school() -> Sandbox {
    let sandbox = Sandbox::with_files(&[]);
    std::fs::create_dir(sandbox.path("school")).unwrap();
    for (sheet, text) in [
        ("Days", "Day\nMonday"),
        ("Periods", "Period\n1\n2\n3"),
        ("Teachers", "Teacher\nA\nB"),
        ("Classes", "Class\nX\nY"),
        (
            "Lessons",
            "Subject,Classes,Teacher,Periods\nMaths,X,A,1\nMaths,Y,A,1\nArt,X,B,1\nMusic,Y,B,1",
        ),
        (
            "Rules",
            "Rule,For,When,Importance\npreferred times,Art,3,must\npreferred times,Maths,1,1",
        ),
    ] {
        sandbox.write(&format!("school/{sheet}.csv"), text);
    }
    sandbox
}

fn cost(line: &Value) -> (i64, i64) {
    (line["hard"].as_i64().unwrap(), line["soft"].as_i64().unwrap())
}

#[test]
fn evolution_solves_a_department_and_its_rotation_matters() {
    let sandbox = Sandbox::with_files(&[]);
    assert_eq!(sandbox.run("example department -o department.xlsx --size 1").code, 0);
    let solve = |member: &str, file: &str| {
        let flags = format!("--engines {member} --effort 0.5 --threads 2 --seed 1 -o {file}");
        let run = sandbox.run(&format!("solve department.xlsx {flags} --json --quiet"));
        assert_eq!(run.stderr, "");
        assert_eq!(sandbox.run(&format!("check department.xlsx {file} --json")).cost(), run.cost());
        cost(&run.lines()[0])
    };
    let (with, without) = (solve("qea", "qea.csv"), solve("qea-without-rotation", "control.csv"));
    assert!(with.0 == 0 && with < without, "{with:?} and {without:?}");
    assert_eq!(with, solve("qea", "again.csv"));
    assert!(!sandbox.read("qea.csv").contains("marker"));
}

#[test]
fn departments_of_any_size_have_a_valid_timetable() {
    let sandbox = Sandbox::with_files(&[]);
    for (size, seed) in [(1, 2), (2, 3), (7, 4)] {
        sandbox.run(&format!("example department -o {size}.xml --size {size} --seed {seed}"));
        assert_eq!(
            sandbox.run(&format!("solve {size}.xml --effort 5 --seed 1 --target 9999")).code,
            0
        );
    }
}

#[test]
fn qaoa_reports_each_depth_of_both_variants() {
    let sandbox = small_school();
    let solve = "solve school --engines qaoa --effort 100 --threads 1 --seed 1";
    let line = &sandbox.run(&format!("{solve} --json")).lines()[0];
    let rows = line["measurements"].as_array().unwrap();
    let names =
        rows.iter().map(|row| format!("{} {}", row["member"].as_str().unwrap(), row["depth"]));
    assert_eq!(
        names.collect::<Vec<_>>(),
        ["two", "one"].map(|it| [1, 2, 4].map(|p| format!("qaoa/{it}-stage/p4 {p}.0"))).concat()
    );
    for row in rows {
        let figure = |name: &str| row[name].as_f64().unwrap();
        assert_eq!([figure("optimum"), figure("pruned")], [1.0, 0.0]);
        // Every other timetable costs more than the optimum, by at least 1.
        assert!(figure("expected_cost") > 2.0 - figure("optimum_probability") - 1e-9, "{row}");
    }
    assert_eq!(cost(line), (0, 1));
    assert!(sandbox.run(solve).stdout.contains("expected cost  best sample  optimum"));
}

#[test]
fn a_real_school_is_refused_with_its_size_but_its_neighbourhoods_are_not() {
    let sandbox = Sandbox::with_files(&[]);
    sandbox.run("example department -o school.xml");
    for command in
        ["solve school.xml --engines qaoa --time 1h", "export school.xml -o circuit.qasm"]
    {
        sandbox.run(command).assert_refused(1, "qubits, and have up to 1e");
    }
    let flags = "--engines qaoa/lns --effort 0.3 --threads 1 --seed 1 --json";
    let line = &sandbox.run(&format!("solve school.xml {flags}")).lines()[0];
    assert_eq!(line["neighbourhoods"][0]["name"], "qaoa/lns");
    assert!(line["neighbourhoods"][0]["improved"].as_u64() > Some(0), "{line}");
}

#[test]
fn a_member_that_does_not_exist_is_refused_with_the_right_form() {
    let sandbox = small_school();
    sandbox.run("example courses -o week.tim --size 10");
    for (command, code, message) in [
        ("solve school --engines qaoa/p0", 2, "a depth from p1 to p32"),
        ("solve school --engines qea-without-rotaton", 2, "did you mean \"qea-without-rotation\""),
        ("solve week.tim --engines qaoa", 2, "choose from anneal, maxsat, lns, qea"),
        ("export school -o c.qasm --circuit three-stage", 1, "cannot have \"three-stage\""),
        ("export school -o c.xml --circuit p2", 2, "ends in .qasm"),
        ("export week.tim -o c.qasm", 1, "must end in .tim or .wcnf"),
    ] {
        sandbox.run(command).assert_refused(code, message);
    }
}
