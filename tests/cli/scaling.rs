use crate::sandbox::{EXAMPLE, Sandbox};

#[test]
fn simulated_workers_repeat_exactly() {
    let sandbox = Sandbox::with(EXAMPLE);
    let timetable = |name: &str| {
        let flags = "--engines anneal --effort 1 --threads 5 --simulate-workers 3 --seed 1";
        let run = sandbox.run(&format!("solve school.xml {flags} -o {name} --json"));
        assert!(!run.stderr.contains("warning"), "{}", run.stderr);
        (run.lines()[0]["engines"][0]["moves"].clone(), sandbox.read(name))
    };
    assert_eq!(timetable("a.csv"), timetable("b.csv"));
}

#[test]
fn workers_are_simulated_only_on_the_counted_clock_and_with_a_thread_each() {
    let sandbox = Sandbox::with(EXAMPLE);
    for (flags, message) in [
        ("--threads 2", "needs --effort"),
        ("--threads 2 --effort 1 --time 5", "neither --time nor --stall"),
        ("--threads 1 --effort 1", "raise --threads"),
        ("--threads 2 --effort 1 --coordinator http://127.0.0.1:1", "has real workers"),
    ] {
        sandbox
            .run(&format!("solve school.xml --simulate-workers 2 {flags}"))
            .assert_refused(2, message);
    }
}

#[test]
fn scaling_sets_each_number_of_threads_against_one_thread_with_more_time() {
    let sandbox = Sandbox::with(EXAMPLE);
    let command = "bench school.xml --scaling 4,1 --effort 0.02 --seeds 1 --engines anneal";
    let curve =
        sandbox.run(&format!("{command} --json -o s.md -o s.csv -o s.svg")).lines().remove(0);
    let alone = |effort: f64| {
        let flags =
            format!("--threads 1 --effort {effort} --seed 1 --engines anneal -o {effort}.csv");
        sandbox.run(&format!("solve school.xml {flags} --json")).lines()[0]["soft"].clone()
    };
    assert_eq!(
        [0, 1].map(|rung| curve["ladder"][rung]["median"]["soft"].clone()),
        [0.02, 0.04].map(alone)
    );
    assert!(curve["points"][0]["speed_up"] == 1.0 && curve["points"][1]["threads"] == 4, "{curve}");
    assert!(
        sandbox.read("s.md").contains("are simulated")
            && sandbox.read("s.svg").contains("(simulated)")
    );
    assert_eq!(sandbox.read("s.csv").lines().count(), 3);
    assert!(sandbox.run(command).stderr.contains("taken from"));
    sandbox.run(&format!("{command} --threads 2")).assert_refused(2, "cannot be used with");
}
