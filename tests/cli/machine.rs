use crate::sandbox::Sandbox;

/// At best, job 2 runs first and job 1 beside job 3, which costs 4 + 3.
const MACHINE: &str = "NOP: 3\nNINT: 2\n0 5 1\n5 100 2\n1 8 9\n2 5 5\n3 6 8\n";

#[test]
fn a_schedule_is_scored_and_explained() {
    let sandbox = Sandbox::with_files(&[("a.txt", MACHINE), ("a.sol", "# a note\n2 7 0\n1 0 3\n")]);
    assert_eq!(sandbox.run("check a.txt a.sol --json").cost(), "3/2");
    let explained = sandbox.run("explain a.txt a.sol").stdout;
    for sentence in [
        "Job 3 has no start.",
        "From 3 to 5 the machine has 1 job too many.",
        "Job 1 ends at 11, and is due at 9.",
    ] {
        assert!(explained.contains(sentence), "{explained}");
    }
}

#[test]
fn a_machine_is_solved_and_its_schedule_reads_back_from_every_format() {
    let sandbox = Sandbox::with_files(&[("unnamed", MACHINE)]);
    let solved = sandbox
        .run("solve unnamed --effort 5 --seed 1 --json -o t.sol -o t.csv -o t.xlsx -o t.html");
    assert_eq!((solved.cost(), &solved.lines()[0]["status"]), ("0/7".into(), &"optimal".into()));
    for solution in ["t.sol", "t.csv", "t.xlsx"] {
        assert_eq!(sandbox.run(&format!("check unnamed {solution} --json")).cost(), "0/7");
    }
    assert!(
        sandbox
            .read("t.csv")
            .starts_with("Job,Start,End,Duration,Due,Tardiness\r\n1,5,13,8,9,4\r\n")
    );
    assert_eq!(sandbox.read("t.html").matches("<rect class=\"late\"").count(), 2);
    sandbox.write("later.csv", sandbox.read("t.csv").replace("\n1,5,", "\n1.0,9,"));
    assert!(
        sandbox
            .run("diff unnamed t.sol later.csv")
            .stdout
            .contains("Job 1 moves from time 5 to time 9")
    );
}

#[test]
fn bad_input_is_refused_with_its_line() {
    let sandbox = Sandbox::with_files(&[("a.txt", MACHINE)]);
    for (old, new, message) in [
        (
            "2 5 5",
            "2 101 5",
            "b.txt:6: job 2 fits nowhere: it takes 101, and the longest span with any capacity is 100",
        ),
        ("5 100", "6 100", "b.txt:4: this step has to begin at 5"),
        ("3 6 8\n", "", "b.txt:6: the file ends here, after 2 of its 3 jobs"),
        ("3 6 8", "1 6 8", "b.txt:7: job 1 is on line 5 already"),
        ("NINT", "INT", "b.txt:2: this line should be \"NINT:\" and the number of steps"),
        ("1 8 9", "1 0 9", "b.txt:5: a duration has to be a whole number from 1"),
    ] {
        sandbox.write("b.txt", MACHINE.replace(old, new));
        sandbox.run("explain b.txt").assert_refused(1, message);
    }
    for (schedule, message) in [
        ("4 0 0\n", "b.sol:1: the job has to be a whole number from 1 to 3"),
        ("1 0 0\n1 0 9\n", "b.sol:2: job 1 has a start already"),
        ("1 0 -1\n", "b.sol:1: the start has to be a whole number from 0"),
    ] {
        sandbox.write("b.sol", schedule);
        sandbox.run("check a.txt b.sol").assert_refused(1, message);
    }
}

#[test]
fn jobs_that_cannot_all_fit_are_named() {
    let sandbox = Sandbox::with_files(&[(
        "a.txt",
        "NOP: 3\nNINT: 3\n0 7 1\n7 8 0\n8 11 1\n1 4 0\n2 1 0\n3 4 0\n",
    )]);
    let line = &sandbox.run("explain a.txt --json").lines()[0];
    let named: Vec<_> = line["rules"].as_array().unwrap().iter().map(|it| &it["about"]).collect();
    assert_eq!(
        (&line["status"], named),
        (&"infeasible".into(), vec![&"Job 1".into(), &"Job 3".into()])
    );
}
