//! The workbook's rules between lessons, on sites, weeks and shares, with costs that are worked out from the manual.
//!
//! In the school of [`super::workbook`], A teaches X Maths on Monday 1-2 and 5 and on Tuesday 4, and Science on Monday 3
//! and Tuesday 1. A short break follows period 2, and lunch follows period 3.

use super::workbook::{TIMETABLE, agenda, open, sentences};

const HEADER: &str = "Rule|For|When|At least|At most|After|Per|Counting|Rooms|Importance";

fn rules(row: &str) -> String {
    format!("{HEADER}\n{row}{}|1", "|".repeat(8 - row.matches('|').count()))
}

fn cost(changes: &[(&str, &str)], row: &str, timetable: &str) -> (i64, String) {
    let agenda = agenda(&[changes, &[("Rules", &rules(row))]].concat(), timetable);
    assert_eq!(agenda.cost.hard, 0, "{row}: {:?}", agenda.faults);
    (agenda.cost.soft, sentences(agenda).first().cloned().unwrap_or_default())
}

/// What the reader says of a workbook.
fn said(changes: &[(&str, &str)]) -> String {
    open(changes).map_or_else(|fault| fault, |it| it.warnings().concat())
}

#[test]
fn each_rule_charges_what_the_manual_says() {
    for (row, expected, sentence) in [
        (
            "spread|all lessons|||2||class",
            1,
            "Class X (in all lessons) has 3 lessons on Monday; the limit is 2",
        ),
        ("days apart|Science||2", 1, "Science X has 2 lessons in the whole week; the limit is 1"),
        (
            "days apart|Science|||0",
            1,
            "Science X has lessons on Monday 3 with lessons on Tuesday 1, which do not go together",
        ),
        (
            "subjects a day|Maths, Science|||1",
            2,
            "Class X (in Maths, Science) has 2 subjects on Monday and 2 subjects on Tuesday; the limit is 1",
        ),
        ("same day|Maths, Science", 0, ""),
        ("different days|Maths, Science", 3, "but should have lessons that are on different days"),
        ("side by side|Maths", 3, "Maths X has 2 gaps on Monday"),
        ("periods apart|Maths, Science||2", 3, "at least 2 periods apart on one day"),
        (
            "directly after|Science||||Maths",
            1,
            "Science X has 1 lesson on Tuesday 1, but should be directly after Maths X",
        ),
        ("never directly after|Science||||Maths", 1, "The pair of Maths X and Science X has"),
        ("never directly after|Maths||||Science", 0, ""),
        (
            "first of the day|Science",
            1,
            "Science X has 1 lesson on Monday 3, but should be the first of the day",
        ),
        ("last of the day|Science", 2, "but should be the last of the day"),
        ("first or last of the day|Maths", 0, ""),
        (
            "first or last of the day|Science",
            1,
            "on Monday 3, but should be the first or the last of the day",
        ),
        ("preferred starts|Maths|1; 4", 1, "Maths X has a lesson on Monday 5"),
        ("preferred rooms|Science|||||||Lab 2", 1, "Science X"),
        ("length of day|A|||4", 1, "Teacher A has 1 period past a day's span of 4 on Monday 5"),
        (
            "late starts a week|A|||0|||Science",
            2,
            "Teacher A (in Science) has 2 free periods before the first lesson",
        ),
        (
            "lessons a day|Pair|||2|||Maths",
            1,
            "Teacher A (in Maths) has 3 periods on Monday; the limit is 2",
        ),
        ("lessons a day|all teachers except B|||3", 1, "Teacher A has 4 periods on Monday"),
        (
            "fair share|Pair|first",
            1,
            "Teacher A has 2 days with lessons in period 1, and Teacher B has 0; the difference should be at most 1",
        ),
        ("fair share of gaps|Pair|||0", 3, "Teacher A has 3 gaps, and Teacher B has 0"),
    ] {
        let (found, words) = cost(&[], row, TIMETABLE);
        assert!(found == expected && words.contains(sentence), "{row}: {found}, {words}");
    }
}

#[test]
fn a_break_of_a_quarter_of_an_hour_is_time_to_travel() {
    let rooms = ("Rooms", "Room|Kind|Building\nHome||North\nLab 1|Lab|South\nLab 2|Lab|North");
    assert_eq!(
        cost(&[rooms], "time to travel|A", TIMETABLE).0,
        1,
        "only the short break is too short"
    );
    assert_eq!(cost(&[rooms], "changes of building a day|A|||0", TIMETABLE).0, 2);
    assert_eq!(cost(&[rooms], "changes of building a week|X Red|||1", TIMETABLE).0, 2);
    assert!(said(&[("Rules", &rules("time to travel|A"))]).contains("no room has a building"));
}

#[test]
fn a_hall_holds_lessons_up_to_its_number_and_its_seats() {
    let faults = |hall: &str| {
        let lessons = "Subject|Classes|Teacher|Periods|Room|Size\nP|X|A|1|Hall|30\nQ|Y|B|1|Hall|20";
        let rooms = format!("Room|Seats|At once\nHome\nHall|{hall}");
        sentences(agenda(
            &[("Lessons", lessons), ("Rooms", &rooms)],
            "Lesson|Day|Period\nP X|Mon|1\nQ Y|Mon|1",
        ))
        .concat()
    };
    assert_eq!([faults("50|2"), faults("|any")], ["", ""]);
    assert_eq!(faults("49|any"), "The school has 50 pupils on Monday 1 in Hall; the limit is 49");
    assert!(faults("50").contains("several lessons at once"));
}

#[test]
fn a_lesson_has_all_the_rooms_that_it_needs() {
    let hard = |rooms: &str| {
        let lessons = ("Lessons", "Subject|Classes|Teacher|Periods|Room\nP|Y|A|1|Lab + Lab + Home");
        agenda(&[lessons], &format!("Lesson|Day|Period|Room\nP Y|Mon|1|{rooms}")).cost.hard
    };
    assert_eq!(["Lab 1, Lab 2, Home", "Lab 1, Lab 1, Home", "Lab 1, Lab 2"].map(hard), [0, 1, 1]);
}

#[test]
fn lessons_have_the_lengths_that_are_listed() {
    let lessons = |cells: &str| format!("Subject|Classes|Teacher|Periods|Lengths\nP|Y|A|{cells}");
    let periods = (
        "Periods",
        "Period|Starts|Ends|Break\n1|8:00|9:00\n2|9:00|10:00\nRest|10:00|10:10|yes\n3|10:10|11:00\n4|11:00|12:00",
    );
    let is_valid = |cells: &str, rows: &str| {
        let timetable = format!("Lesson|Day|Period|Length{}", rows.replace(';', "\nP Y|"));
        agenda(&[periods, ("Lessons", &lessons(cells))], &timetable).cost.is_feasible()
    };
    assert!(
        is_valid("4|4", ";Mon|1|4")
            && is_valid("4|4E+00", ";Mon|1|4")
            && is_valid("2+1", ";Mon|1|2;Tue|1|1")
            && is_valid("4|2", ";Mon|1|2;Mon|3|2")
    );
    assert!(!is_valid("|4", ";Mon|1|2;Mon|3|2") && !is_valid("|2+1", ";Mon|2|2;Tue|1|1"));
    for (cells, cause) in
        [("5|2+2", "do not make up"), ("4|4", "no day has 4 periods"), ("|two", "is not a number")]
    {
        assert!(said(&[("Lessons", &lessons(cells))]).contains(cause), "{cells}");
    }
}

const WEEKS: (&str, &str) = ("Days", "Day|Week\nMonday|A\nTuesday\nMonday|B\nTuesday|B");
const PERIODS: (&str, &str) = ("Periods", "Period\n1\n2");
const FOUR: (&str, &str) = ("Lessons", "Subject|Classes|Teacher|Periods\nP|Y|A|4");
const UNEVEN: &str =
    "Lesson|Day|Period\nP Y|Monday A|1\nP Y|Tuesday A|1\nP Y|Tuesday A|2\nP Y|Monday B|1";

#[test]
fn times_and_limits_follow_the_weeks() {
    for (row, expected) in [
        ("unavailable|A|Mon", 2),
        ("unavailable|A|Week A", 3),
        ("unavailable|A|Mon B; week a Tue 2", 2),
        ("unavailable|A|Mon-Tue B", 1),
        ("unavailable|A|day #2 #2", 1),
        ("days a week|A|||1", 1),
        ("periods a week|A||2|2", 2),
        ("days apart|P||2", 3),
        ("balanced weeks|P", 1),
        ("same every week|P", 2),
    ] {
        assert_eq!(cost(&[WEEKS, PERIODS, FOUR], row, UNEVEN).0, expected, "{row}");
    }
}

#[test]
fn without_a_column_week_all_days_are_one_week_as_in_the_first_release() {
    let (days, rule) =
        (("Days", "Day\nMonday A\nTuesday A\nMonday B\nTuesday B"), "days a week|A|||1");
    assert_eq!(cost(&[days, PERIODS, FOUR], rule, UNEVEN).0, 2);
    assert_eq!(
        cost(&[days, PERIODS, FOUR], "days apart|P||2", UNEVEN).0,
        4,
        "Monday B is next to Tuesday A"
    );
    assert!(
        said(&[days, PERIODS, FOUR, ("Rules", &rules(rule))])
            .contains("counts all 4 days as one week")
    );
}

#[test]
fn somebodys_own_limit_takes_the_place_of_that_for_all_others() {
    let sheet = |general: &str, own: &str| {
        format!(
            "Rule|For|At most|Importance\nlessons a day|{general}|3|must\nlessons a day|A|4|{own}"
        )
    };
    let hard = |general, own| agenda(&[("Rules", &sheet(general, own))], TIMETABLE).cost.hard;
    assert_eq!(
        [
            hard("all other teachers", "must"),
            hard("all other teachers", "5"),
            hard("all teachers", "must")
        ],
        [0, 1, 1]
    );
    assert!(
        said(&[("Rules", &sheet("all teachers", "must"))])
            .contains("Rules!B3: the stricter limit in Rules!B2")
    );
}

#[test]
fn a_job_share_is_counted_over_its_rows_on_request_and_otherwise_gets_a_warning() {
    let lessons = ("Lessons", "Subject|Classes|Teacher|Periods\nP|Y|A|1\nP|Y|B|1");
    let timetable = "Lesson|Day|Period\nP Y|Mon|1\nP Y (2)|Mon|2";
    assert_eq!(
        ["spread|P", "spread|P|||||subject"].map(|row| cost(&[lessons], row, timetable).0),
        [0, 1]
    );
    assert!(
        said(&[lessons, ("Rules", &rules("spread|P"))])
            .contains("counts each row of Lessons alone")
    );
    assert_eq!(said(&[lessons, ("Rules", &rules("spread|P|||||lesson"))]), "");
}

#[test]
fn a_duty_in_a_break_respects_its_teachers_day() {
    let faults = |rule: &str, rows: &str| {
        let changes = [("Duties", "Duty|When|Teachers\nYard|Rest|Pair"), ("Rules", &*rules(rule))];
        let duties = rows
            .split(' ')
            .zip(["Monday", "Tuesday"])
            .map(|(who, day)| format!("\nYard {day} Rest|{day}|Rest|1||{who}"));
        let lessons: String = TIMETABLE.lines().skip(1).map(|row| format!("\n{row}|A")).collect();
        sentences(agenda(
            &changes,
            &format!(
                "Lesson|Day|Period|Length|Room|Teacher{lessons}{}",
                duties.collect::<String>()
            ),
        ))
        .join(". ")
    };
    assert_eq!(faults("duties a week|A|||2", "A B"), "");
    assert!(faults("unavailable|B|Tue", "A B").contains("Teacher B has 1 period on Tuesday Rest"));
    assert!(
        faults("duties a week|B|||2", "A A")
            .contains("Teacher A has 2 duties, and Teacher B has 0")
    );
    assert!(
        faults("duty beside a lesson|A", "B A")
            .contains("on Tuesday Rest with none on Tuesday 2-3")
    );
    assert!(faults("duties a week|A|||0", "A B").contains("The rota of A has 1 duty"));
}

#[test]
fn sheets_and_columns_that_the_first_release_did_not_read_still_let_a_workbook_open() {
    let changes = [
        ("Lessons", "Subject|Classes|Teacher|Periods|Length|Place\nP|Y|A|4|45|x"),
        ("Teachers", "Teacher|Mode\nA|x"),
        ("Pupils", "Name|Class\nKim|old"),
        ("Duties", "Monday\nA"),
    ];
    assert_eq!(open(&changes).unwrap().warnings().len(), 5);
}

#[test]
fn a_fault_in_the_pupils_choices_is_told_with_its_cell() {
    let lessons =
        ("Lessons", "Subject|Classes|Teacher|Periods|Room|Places\nArt|Y|A|1|none|1\nP|X Red|B|1");
    for (rows, message) in [
        ("Kim|Y|Atr", "Pupils!C2: there is no subject \"Atr\" (did you mean \"Art\"?)"),
        ("Kim|Y|P", "Pupils!C2: P is no option"),
        ("Kim|X Red|Art", "Pupils!C2: no set of Art is for this class"),
        ("Kim|X", "Pupils!B2: it is not known whether the pupil has P X Red"),
        ("Kim|Year 7", "Pupils!B2: a pupil is in one class"),
        ("Kim|Y|Art\nLee|Y|Art", "Lessons!F2: 2 pupils can only be in Art Y, with 1 place in all"),
        ("Kim|Y\nkim|Y", "Pupils!A3: \"kim\" is listed twice"),
    ] {
        let said = said(&[lessons, ("Pupils", &format!("Pupil|Class|Choices\n{rows}"))]);
        assert!(said.contains(message), "{rows}: {said}");
    }
}

#[test]
fn a_rule_holds_for_the_group_that_has_fewer_lessons_too() {
    let sheets = [
        ("Days", "Day\nMonday\nTuesday\nWednesday\nThursday\nFriday"),
        ("Classes", "Class|Groups\nY|Boys / Girls"),
        ("Lessons", "Subject|Classes|Teacher|Periods|Name\nP|Y|A|2|All\nP|Y Boys|A|1|Extra"),
    ];
    let rows = |all: [&str; 2], extra| {
        format!("Lesson|Day|Period\nAll|{}\nAll|{}\nExtra|{extra}", all[0], all[1])
    };
    assert_eq!(
        cost(&sheets, "days apart|P|||2", &rows(["Monday|1", "Friday|1"], "Wednesday|1")).0,
        1
    );
    assert_eq!(cost(&sheets, "side by side|P", &rows(["Monday|1", "Monday|3"], "Monday|2")).0, 1);
}

#[test]
fn rows_that_are_held_equally_often_share_their_days_in_either_order() {
    let timetable = "Lesson|Day|Period\nP Y|Monday|1\nP Y|Monday|3\nQ Y|Monday|2\nQ Y|Tuesday|1";
    for rows in ["P|Y|A|2\nQ|Y|A|2", "Q|Y|A|2\nP|Y|A|2"] {
        let lessons = format!("Subject|Classes|Teacher|Periods\n{rows}");
        assert_eq!(cost(&[("Lessons", &lessons)], "same day|P, Q", timetable).0, 1, "{rows}");
    }
}

#[test]
fn any_kind_of_space_may_stand_around_except() {
    let cost = |whom: &str| cost(&[], &format!("lessons a day|{whom}|||1"), TIMETABLE).0;
    assert_eq!(cost("all\u{a0}teachers\u{a0}except\u{a0}B"), cost("A"));
    assert!(cost("A") > 0);
}
