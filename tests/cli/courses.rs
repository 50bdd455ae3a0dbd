use crate::sandbox::Sandbox;

/// Three events in the form of ITC2002. One student has them all, and only room 1 has the feature that
/// event 2 needs.
const TIM: &str = "3 2 1 1\n1\n1\n1\n1\n1\n0\n1\n0\n0\n1\n";

fn sandbox() -> Sandbox {
    Sandbox::with_files(&[("a.tim", TIM), ("a.sln", "6 0\n7 0\n8 0\n")])
}

#[test]
fn a_solution_is_scored_and_explained_rule_by_rule() {
    let sandbox = sandbox();
    assert_eq!(sandbox.run("check a.tim a.sln --json").cost(), "1/2");
    let explained = sandbox.run("explain a.tim a.sln").stdout;
    for sentence in [
        "Event 2 is in room 0, which lacks feature 0.",
        "Student 0 has 3 events in a row, on Monday 7-9.",
        "Student 0 has an event in the last period on Monday.",
    ] {
        assert!(explained.contains(sentence), "{explained}");
    }
    sandbox.write("b.sln", "6 0\n-1 -1\n8 1\n");
    assert_eq!(sandbox.run("check a.tim b.sln --json").lines()[0]["distance_to_feasibility"], 1.0);
}

#[test]
fn bad_input_is_refused_with_its_line() {
    let sandbox = sandbox();
    for (content, message) in [
        (TIM[..14].into(), "b.tim:4: the file ends here, within the students' events"),
        (
            TIM.replace("3 2 1 1", "3 2 1 2"),
            "b.tim:11: the file ends here, within the events' features",
        ),
        (
            TIM.replace("\n0\n0\n", "\n0\n2\n"),
            "b.tim:10: an entry of the events' features has to be a whole number from 0 to 1",
        ),
        (
            TIM.replace("3 2 1 1", "3 65 1 1"),
            "b.tim:1: the number of rooms has to be a whole number from 1 to 64",
        ),
        (
            format!("{TIM}{}{}0\n", "1\n".repeat(135), "0\n".repeat(9)),
            "b.tim:156: the file should have ended",
        ),
    ] {
        sandbox.write("b.tim", content);
        sandbox.run("check b.tim a.sln").assert_refused(1, message);
    }
    for (solution, message) in [
        ("0 0\n1 0\n", "b.sln:2: the file ends here, after 2 of the week's 3 events"),
        ("0 0\n1 0\n2 1\n3 1\n", "b.sln:4: this line is one too many"),
        ("0 0\n45 0\n2 1\n", "b.sln:2: the slot has to be a whole number from -1 to 44"),
        ("0 0\n1 -1\n2 1\n", "b.sln:2: an event has both a slot and a room"),
    ] {
        sandbox.write("b.sln", solution);
        sandbox.run("check a.tim b.sln").assert_refused(1, message);
    }
    sandbox.run("solve a.tim --periods 40").assert_refused(2, "leave out --periods");
}

#[test]
fn an_example_is_solved_and_its_timetable_reads_back_from_every_format() {
    let sandbox = sandbox();
    sandbox.run("example courses --size 60 -o made.tim");
    sandbox.write("unnamed", sandbox.read("made.tim"));
    let solved = sandbox
        .run("solve unnamed --effort 5 --seed 1 --json -o t.sln -o t.csv -o t.xlsx -o t.html");
    assert_eq!((solved.cost(), &solved.lines()[0]["problem"]), ("0/0".into(), &"courses".into()));
    for solution in ["t.sln", "t.csv", "t.xlsx"] {
        assert_eq!(sandbox.run(&format!("check made.tim {solution} --json")).cost(), "0/0");
    }
    assert!(sandbox.read("t.csv").starts_with("Event,Day,Period,Room,Students\r\n0,"));
    assert!(sandbox.read("t.html").contains("Room 1"));
}

#[test]
fn an_event_that_no_room_suits_is_named() {
    let sandbox =
        Sandbox::with_files(&[("a.tim", &TIM.replace("\n0\n1\n0\n0\n", "\n0\n0\n0\n0\n"))]);
    let run = sandbox.run("explain a.tim");
    assert!(
        run.code == 3 && run.stdout.contains("Event 2 has no room with seats"),
        "{}",
        run.stdout
    );
    assert_eq!(sandbox.run("solve a.tim --effort 0.1 --json").lines()[0]["status"], "infeasible");
}
