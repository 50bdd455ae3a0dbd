//! Schools in FET's files. `tests/python/test_fet_*.py` compare us with FET itself.

use crate::sandbox::Sandbox;

/// Its two days cannot keep the wish on line 46, so its best timetables cost 0/955.
const SCHOOL: &str = include_str!("../fixtures/school.fet");

fn with(school: &str) -> Sandbox {
    Sandbox::with_files(&[("school.fet", school)])
}

fn solved() -> Sandbox {
    let sandbox = with(SCHOOL);
    assert_eq!(sandbox.run("solve school.fet --effort 0.2 --seed 1 --json").cost(), "0/955");
    sandbox
}

/// The school with more constraints, from line 49 on.
fn constrained(constraints: &[(&str, &str)]) -> String {
    let line = |(kind, fields): &(&str, &str)| {
        format!(
            "<Constraint{kind}><Weight_Percentage>100</Weight_Percentage>{fields}</Constraint{kind}>\n"
        )
    };
    let end = "</Time_Constraints_List>";
    SCHOOL.replace(end, &(constraints.iter().map(line).collect::<String>() + end))
}

fn contradicting_lines(school: &str) -> Vec<usize> {
    let run = with(school).run("explain school.fet");
    assert_eq!(run.code, 3);
    (44..=56).filter(|it| run.stdout.contains(&format!("line {it} "))).collect()
}

#[test]
fn a_timetable_is_the_users_file_with_a_lock_for_each_time_and_room() {
    let sandbox = solved();
    let written = sandbox.read("school.solution.fet");
    let mut lines = written.lines();
    assert!(SCHOOL.lines().all(|own| lines.any(|line| line == own)));
    assert_eq!(written.matches("<ConstraintActivityPreferredStartingTime>").count(), 7);
    assert_eq!(written.matches("<ConstraintActivityPreferredRoom>").count(), 2);
    for files in ["school.fet school.solution.fet", "school.solution.fet"] {
        let run = sandbox.run(&format!("check {files} --json"));
        assert_eq!((run.cost(), &run.lines()[0]["fet_conflicts"]), ("0/955".into(), &0.955.into()));
    }
}

#[test]
fn rows_hold_the_same_timetable_as_locks() {
    let sandbox = solved();
    for rows in ["t.csv", "t.xlsx"] {
        assert_eq!(
            sandbox.run(&format!("export school.fet school.solution.fet -o {rows}")).code,
            0
        );
        assert_eq!(sandbox.run(&format!("check school.fet {rows} --json")).cost(), "0/955");
        let changes = sandbox.run(&format!("diff school.fet school.solution.fet {rows}")).stdout;
        assert_eq!(changes, "Nothing has changed.\n");
    }
    assert!(sandbox.read("t.csv").contains(",5,ليلى,"));
}

#[test]
fn a_calendar_puts_a_morning_and_an_afternoon_on_one_weekday() {
    let sandbox = solved();
    let export = |hours: &[u8]| {
        let bells: Vec<String> =
            hours.iter().map(|hour| format!("{hour:02}:00-{hour:02}:45")).collect();
        sandbox.run(&format!(
            "export school.fet school.solution.fet -o ada.ics --for Ada --term 2027-01-11..2027-03-26 --zone UTC \
             --weekdays Wed,Wed --bells {}",
            bells.join(",")
        ))
    };
    export(&[8, 9, 10, 11]).assert_refused(1, "4 periods in the morning and 4 in the afternoon");
    assert_eq!(export(&[6, 7, 8, 9, 14, 15, 16, 17]).code, 0);
    // Ada's lessons with 5a have to be on different days of the file.
    let calendar = sandbox.read("ada.ics");
    assert!(calendar.contains(":20270113T0") && calendar.contains(":20270113T1"), "{calendar}");
}

#[test]
fn a_pinned_teacher_keeps_her_lessons() {
    let sandbox = solved();
    sandbox.run("export school.fet school.solution.fet -o before.csv");
    let flags = "--from school.solution.fet --pin Ada --effort 0.2 --seed 2 -o after.csv --json";
    assert_eq!(sandbox.run(&format!("solve school.fet {flags}")).cost(), "0/955");
    let of_ada = |name| -> Vec<String> {
        sandbox.read(name).lines().filter(|row| row.contains("Ada")).map(String::from).collect()
    };
    assert_eq!((of_ada("before.csv").len(), of_ada("before.csv")), (4, of_ada("after.csv")));
}

#[test]
fn a_fault_is_refused_with_its_line_and_cause() {
    for (from, to, message) in [
        (
            "<Teacher>Ben</Teacher><Number",
            "<Teacher>Bem</Teacher><Number",
            ":48: the teacher \"Bem\" is not defined",
        ),
        ("95.5", "195", ":46: <Weight_Percentage> is \"195\", but must be a number from 0 to 100"),
        (
            "GapsPerWeek",
            "GapsPerYear",
            ":47: <ConstraintStudentsMaxGapsPerYear> is no kind of constraint",
        ),
        ("<Activity_Id>2<", "<Activity_Id>22<", ":45: there is no activity with the Id 22"),
        ("</fet>\n", "", ":54: the file is cut short"),
    ] {
        let run = with(&SCHOOL.replace(from, to)).run("solve school.fet --effort 0.1");
        run.assert_refused(1, &format!("school.fet{message}"));
    }
}

#[test]
fn an_inactive_constraint_costs_nothing() {
    let school =
        SCHOOL.replace("<MinDays>2</MinDays><Active>true", "<MinDays>2</MinDays><Active>false");
    assert_eq!(with(&school).run("solve school.fet --effort 0.2 --json").cost(), "0/0");
}

#[test]
fn a_teachers_second_list_of_unavailable_times_is_left_out_with_a_warning() {
    let slot = |day, hour| {
        format!("<Not_Available_Time><Day>{day}</Day><Hour>{hour}:00</Hour></Not_Available_Time>")
    };
    let always: String = (8..12).flat_map(|hour| [slot("Mon", hour), slot("Tue", hour)]).collect();
    let solve = |teacher| {
        let school = constrained(&[(
            "TeacherNotAvailableTimes",
            &format!("<Teacher>{teacher}</Teacher>{always}"),
        )]);
        with(&school).run("solve school.fet --effort 0.2 --json")
    };
    let (second, first) = (solve("Ben"), solve("Ada"));
    assert_eq!((second.cost(), first.code), ("0/955".into(), 3));
    let warning = "school.fet:49: this \"teacher not available times\" is left out";
    assert!(
        second.stderr.contains(warning) && !first.stderr.contains(warning),
        "{}",
        second.stderr
    );
}

#[test]
fn an_impossible_school_is_explained_by_the_lines_that_contradict_each_other() {
    let pair = "<Activity_Id>1</Activity_Id><Activity_Id>7</Activity_Id>";
    let school = constrained(&[
        ("MinDaysBetweenActivities", &format!("{pair}<MinDays>1</MinDays>")),
        ("ActivitiesSameStartingTime", pair),
    ]);
    assert_eq!(contradicting_lines(&school), [49, 50]);
}

#[test]
fn an_explanation_names_activities_that_may_not_overlap() {
    let pair = "<Activity_Id>1</Activity_Id><Activity_Id>7</Activity_Id>";
    let school =
        constrained(&[("ActivitiesNotOverlapping", pair), ("ActivitiesSameStartingTime", pair)]);
    assert_eq!(contradicting_lines(&school), [49, 50]);
}

#[test]
fn an_explanation_names_both_lists_of_rooms_that_have_none_in_common() {
    let only = |room| {
        format!(
            "<ConstraintActivityPreferredRoom><Weight_Percentage>100</Weight_Percentage>\
             <Activity_Id>1</Activity_Id><Room>{room}</Room></ConstraintActivityPreferredRoom>\n"
        )
    };
    let end = "</Space_Constraints_List>";
    let school = SCHOOL.replace(end, &(only("Hall") + &only("Studio") + end));
    assert_eq!(contradicting_lines(&school), [53, 54]);
    let explained = with(&school).run("explain school.fet").stdout;
    assert!(
        explained.contains("(room Hall)") && explained.contains("(room Studio)"),
        "{explained}"
    );
}

#[test]
fn a_file_of_one_line_gets_each_of_its_warnings() {
    let school = constrained(&[("TeacherNotAvailableTimes", "<Teacher>Ben</Teacher>")]);
    let school = school.replace("<Capacity>30<", "<Capacity>19<").replace('\n', "");
    let stderr = with(&school).run("explain school.fet").stderr;
    let counts = ["is left out", "greatest capacity"].map(|it| stderr.matches(it).count());
    assert_eq!(counts, [1, 1], "{stderr}");
}

#[test]
fn rooms_that_are_all_too_small_are_warned_of() {
    let run = with(&SCHOOL.replace("<Capacity>30<", "<Capacity>19<")).run("explain school.fet");
    let warning = "school.fet:52: the activity with the Id 6 has 20 students, but the greatest capacity among these rooms is 19";
    assert!(run.code == 3 && run.stderr.contains(warning), "{}", run.stderr);
}

#[test]
fn any_line_may_be_lost_without_a_panic() {
    let lines: Vec<&str> = SCHOOL.lines().collect();
    for lost in 0..lines.len() {
        let school = [&lines[..lost], &lines[lost + 1..]].concat().join("\n");
        let run = with(&school).run("export school.fet -o out.fet");
        assert!(
            run.code == 0 || run.code == 1 && run.stderr.contains("school.fet"),
            "{}",
            run.stderr
        );
    }
}

#[test]
fn a_lock_may_list_its_real_rooms_in_any_order() {
    let set =
        |room| format!("<Set_of_Real_Rooms><Real_Room>{room}</Real_Room></Set_of_Real_Rooms>");
    let both = format!(
        "<Room><Name>Both</Name><Virtual>true</Virtual>{}{}</Room></Rooms_List>",
        set("Hall"),
        set("Studio")
    );
    let lock = "<ConstraintActivityPreferredRoom><Weight_Percentage>100</Weight_Percentage>\
        <Activity_Id>5</Activity_Id><Room>Both</Room><Real_Room>Studio</Real_Room><Real_Room>Hall</Real_Room>\
        </ConstraintActivityPreferredRoom></Space_Constraints_List>";
    let sandbox =
        with(&SCHOOL.replace("</Rooms_List>", &both).replace("</Space_Constraints_List>", lock));
    assert_eq!(sandbox.run("solve school.fet --effort 0.2 --json").cost(), "0/955");
    assert_eq!(sandbox.run("check school.solution.fet --json").cost(), "0/955");
}
