use std::fs;

use crate::sandbox::Sandbox;

/// Ann is the only professor, so she sits twice, which costs 1. Bo can only attend the second session.
const SHEETS: [(&str, &str); 4] = [
    ("Levels", "Level,Title,At least,At most\n1,Professor,1,\n2,Lecturer,2,2\n"),
    (
        "Sessions",
        "Session,Date,Starts,Ends,Places,Room\nA,2027-06-14,9:00,11:00,1,Aula\nB,15/6/2027,9:00,11:00,2,Aula\n",
    ),
    ("Faculty", "Name,Level,Unavailable\nAnn,professor,\n\"Bo, Jr.\",2,6/14/2027\nCy,Lecturer,\n"),
    (
        "Candidates",
        "Candidate,Supervisor,Opponents\nXi,Ann,Cy\nYo,\"Bo, Jr.\",\nZed,Ann,\"Bo, Jr.\"\n",
    ),
];

fn department(old: &str, new: &str) -> Sandbox {
    let sandbox = Sandbox::with_files(&[]);
    fs::create_dir(sandbox.path("june")).unwrap();
    SHEETS.iter().for_each(|(name, text)| {
        sandbox.write(&format!("june/{name}.csv"), text.replacen(old, new, 1))
    });
    sandbox
}

#[test]
fn a_department_is_solved_and_its_timetable_reads_back_from_every_format() {
    let sandbox = department("", "");
    let solved =
        sandbox.run("solve june --effort 5 --seed 1 --json -o t.json -o t.csv -o t.xlsx -o t.html");
    assert_eq!((solved.cost(), &solved.lines()[0]["status"]), ("0/1".into(), &"optimal".into()));
    sandbox.run("export june -o june.json");
    for solution in ["t.json", "t.csv", "t.xlsx"] {
        let checked = sandbox.run(&format!("check june.json {solution} --json"));
        assert_eq!((checked.cost(), &*checked.stderr), ("0/1".into(), ""));
    }
    assert!(
        sandbox
            .read("t.csv")
            .contains("\r\nB,2027-06-15,09:00,11:00,\"Ann, Bo, Jr.\",\"Yo, Zed\",Aula\r\n")
    );
    assert!(sandbox.read("t.html").contains("Opponents present"));

    sandbox.write("moved.csv", sandbox.read("t.csv").replacen("09:00", "10:00", 1));
    sandbox
        .run("check june moved.csv")
        .assert_refused(1, "moved!C2: the sheet Sessions says otherwise");
    assert!(sandbox.run("diff june t.csv moved.csv").stderr.contains("moved!C2"));

    sandbox.run("export june t.xlsx -o calendars/ --zone Europe/Rome");
    assert_eq!(sandbox.read("calendars/Bo__Jr_.ics").matches("BEGIN:VEVENT").count(), 1);
    let calendar = sandbox.read("calendars/Ann.ics");
    for line in [
        "DTSTART;TZID=Europe/Rome:20270614T090000",
        "DTEND;TZID=Europe/Rome:20270615T110000",
        "SUMMARY:Session B",
        "LOCATION:Aula",
    ] {
        assert!(calendar.contains(line) && !calendar.contains("RRULE"), "{calendar}");
    }
}

#[test]
fn a_timetable_is_scored_and_explained_rule_by_rule() {
    let sandbox = department("15/6/2027", "2027-06-14");
    sandbox.edit("june/Faculty.csv", |text| text.replace("6/14/2027", "A"));
    sandbox.write(
        "t.csv",
        "Session,Examiner,Candidate\nA,\"Bo, Jr.; Ann\",\"Xi, Yo\"\nB,\"Bo, Jr.\",Zed\n",
    );
    assert_eq!(sandbox.run("check june t.csv --json").cost(), "6/4");
    let explained = sandbox.run("explain june t.csv").stdout;
    for sentence in [
        "Zed is in Session B without the supervisor, Ann.",
        "Session A has 2 candidates for 1 place.",
        "Bo, Jr. sits in Session A and Session B at once.",
        "Bo, Jr. sits in Session A, but cannot attend it.",
        "Session B needs at least 1 of the level Professor, and has 0.",
        "Xi has no opponent in Session A.",
    ] {
        assert!(explained.contains(sentence), "{explained}");
    }
}

#[test]
fn bad_input_is_refused_with_its_cell() {
    for (old, new, message) in [
        (
            "6/14/2027",
            "A and B",
            "Candidates!B3: Bo, Jr. supervises Yo, but is unavailable for every session",
        ),
        ("Xi,Ann", "Xi,Anne", "Candidates!B2: there is no member of the faculty \"Anne\""),
        ("Cy,Lecturer", "Cy,3", "Faculty!B4: there is no level \"3\""),
        ("15/6/2027", "31/6/2027", "Sessions!B3: \"31/6/2027\" is no date"),
        ("15/6/2027", "Tuesday", "Sessions!B3: \"Tuesday\" is no date"),
        ("9:00,11:00", "9:00,8:00", "Sessions!D2: the session has to end after its start"),
        ("Lecturer,2,2", "Lecturer,3,2", "Levels!D3: at most 2 is fewer than the 3"),
        ("Zed,", "xi,", "Candidates!A4: this is the second row for \"xi\""),
    ] {
        department(old, new).run("explain june").assert_refused(1, message);
    }
    department("", "")
        .run("explain june/Candidates.csv")
        .assert_refused(1, "has no sheet Sessions");
}

#[test]
fn an_impossible_department_is_explained() {
    let run = department("Ann,professor,", "Ann,professor,A").run("explain june");
    assert!(
        run.code == 3
            && run.stdout.contains(
                "Session A: the need is for 1 of the level Professor at once, and 0 can attend"
            ),
        "{}",
        run.stdout
    );
}
